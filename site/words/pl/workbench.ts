export { workbench } from "../en/workbench.ts";
