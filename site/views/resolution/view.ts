import { html } from "lit";
import { clauseForm, type SearchVerb, searchCall } from "../search.ts";
import { type Control, chosen, type View } from "../view.ts";
import "./drawing.ts";

/** Left to itself, the core distributes while that stays small, as one does by hand. */
const variant: Control<"auto" | (typeof clauseForm.values)[number]> = {
  ...clauseForm,
  values: ["auto", ...clauseForm.values],
  words: (words) => {
    const { label, choices } = clauseForm.words(words);
    return { label, choices: { auto: words.resolution.automatic, ...choices } };
  },
};

export const resolution: View<SearchVerb> = {
  example: "(p ∨ q) ∧ (p → r) ∧ (q → r) ∧ (s ∨ ¬p) ∧ ¬r",
  question: "sat",
  controls: [variant],
  exports: ["dimacs", "latex"],
  name: (words) => words.resolution.name,
  task: () => "resolution",
  call: (state) => {
    const form = chosen(variant, state);
    return searchCall(state, { method: "resolution", ...(form === "auto" ? {} : { variant: form }) });
  },
  meaning: ({ status }, words) => (status === "unknown" ? words.search.unknown : words.resolution.meaning[status]),
  draw: (result, context) => html`<clausal-resolution .result=${result} .context=${context}></clausal-resolution>`,
};
