export { sequent } from "../en/sequent.ts";
