import { dpll } from "../dpll/view.ts";

export const normal = { ...dpll, name: () => "normal" };
