export { dpll } from "../en/dpll.ts";
