import { dpll } from "../dpll/view.ts";

export const models = { ...dpll, name: () => "models" };
