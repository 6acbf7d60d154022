export { dpll } from "./dpll.ts";
export { files } from "./files.ts";
export { parts } from "./parts.ts";
export { playground } from "./playground.ts";
export { search } from "./search.ts";
export { tseitin } from "./tseitin.ts";
export { workbench } from "./workbench.ts";
