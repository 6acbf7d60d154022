export { playground } from "../en/playground.ts";
