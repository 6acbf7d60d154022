export { parts } from "../en/parts.ts";
