import { html } from "lit";
import { isOn, toggle } from "../toggle.ts";
import type { View } from "../view.ts";
import "./drawing.ts";

const completeness = toggle("completeness", (words) => words.table.completeness);

export const table: View<"table"> = {
  example: "((p → q) ∧ (q → r)) → (p → r)",
  controls: [completeness],
  exports: ["csv", "latex"],
  name: (words) => words.table.name,
  task: () => "countermodel",
  call: (state) => ({ verb: "table", options: { completeness: isOn(completeness, state) } }),
  headline: ({ status }, words) => (status === "contingent" ? words.table.contingent : words.workbench.status[status]),
  meaning: ({ status }, words) => words.table.meaning[status],
  draw: (result, context) => html`<clausal-table .result=${result} .context=${context}></clausal-table>`,
};
