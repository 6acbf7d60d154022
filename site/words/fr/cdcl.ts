export { cdcl } from "../en/cdcl.ts";
