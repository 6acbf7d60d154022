import { dpll } from "../dpll/view.ts";

export const cdcl = { ...dpll, name: () => "cdcl" };
