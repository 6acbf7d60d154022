import { html } from "lit";
import { isOn, toggle } from "../toggle.ts";
import { type Control, chosen, type View } from "../view.ts";
import "./drawing.ts";

/** Counting, listing and finding a core can each take far longer than the verdict. This is a fraction of a second. */
const QUICK = 10_000_000;

const listed: Control<"20" | "200" | "2000"> = {
  key: "models",
  look: "menu",
  values: ["20", "200", "2000"],
  words: (words) => words.models.listed,
};

const patient = toggle("patient", (words) => words.models.patient);

export const models: View<"solve"> = {
  example: `let n = 4
forall i, j in 1..n: exactly 1 of k in 1..n: x[i,j,k]
forall i, k in 1..n: exactly 1 of j in 1..n: x[i,j,k]
forall j, k in 1..n: exactly 1 of i in 1..n: x[i,j,k]`,
  controls: [listed, patient],
  exports: ["csv", "latex", "dimacs"],
  name: (words) => words.models.name,
  task: () => "model",
  call: () => ({ verb: "solve", options: {} }),
  attempts(state) {
    const wanted = { models: Number(chosen(listed, state)), core: true };
    if (isOn(patient, state)) return [{ ...wanted, count: true }];
    const budget = QUICK * Math.ceil(wanted.models / 200);
    return [
      { ...wanted, count: true, budget },
      { ...wanted, budget: 4 * budget },
    ];
  },
  meaning({ status, count, graph, colors }, { models, search }) {
    if (status === "unknown") return search.unknown;
    if (status === "unsat") return graph ? models.noColoring : models.noModel;
    if (!graph) return count ? models.count(count) : models.uncounted;
    const fewest = colors === undefined ? "" : `${models.fewest(colors)} `;
    return fewest + (count ? models.colorings(count) : models.uncountedColorings);
  },
  draw: (result, context) => html`<clausal-models .result=${result} .context=${context}></clausal-models>`,
};
