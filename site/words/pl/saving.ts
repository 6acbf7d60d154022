export { saving } from "../en/saving.ts";
