import { dpll } from "../dpll/view.ts";

export const resolution = { ...dpll, name: () => "resolution" };
