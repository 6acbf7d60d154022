export { tseitin } from "../en/tseitin.ts";
