export { resolution } from "../en/resolution.ts";
