import { dpll } from "../dpll/view.ts";

export const sequent = { ...dpll, name: () => "sequent" };
