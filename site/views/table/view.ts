import { dpll } from "../dpll/view.ts";

export const table = { ...dpll, name: () => "table" };
