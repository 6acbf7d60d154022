import { html } from "lit";
import { type SearchVerb, searchCall } from "../search.ts";
import type { View } from "../view.ts";
import "./drawing.ts";

export const sequent: View<SearchVerb> = {
  example: "p → q, ¬q ∨ r ⊢ p → r",
  question: "valid",
  controls: [],
  exports: ["latex"],
  name: (words) => words.sequent.name,
  task: () => "sequent",
  call: (state) => searchCall(state, { method: "sequent" }),
  meaning: ({ status }, words) => (status === "unknown" ? words.search.unknown : words.sequent.meaning[status]),
  draw: (result, context) => html`<clausal-sequent .result=${result} .context=${context}></clausal-sequent>`,
};
