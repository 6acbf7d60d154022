export { normal } from "../en/normal.ts";
