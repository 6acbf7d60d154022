import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import type { Span } from "../../wasm/types.ts";
import { addMathFonts } from "../fonts.ts";
import { baseStyles } from "../parts/base.ts";
import { define } from "../parts/element.ts";
import { listStyles } from "../parts/list.ts";
import { mathStyles } from "../parts/math.ts";
import { textFormStyles } from "../parts/text-form.ts";
import type { State } from "../state.ts";
import { theme } from "../theme.ts";
import { viewNamed } from "../views/registry.ts";
import { question } from "../views/search.ts";
import { wordsFor } from "../words/index.ts";
import { type Answer, ask, inputOf, questionOf } from "./ask.ts";
import { control, controlStyles } from "./controls.ts";
import { editorStyles } from "./editor.ts";
import { errorMarks, noticeStyles, notices } from "./notices.ts";
import { Runner } from "./runner.ts";
import { verdict, verdictStyles } from "./verdict.ts";

const styles = css`
  :host { container-type: inline-size; }
  .bench { display: grid; grid-template-columns: minmax(0, 1fr); gap: var(--gap); }
  .input {
    display: grid; grid-template-columns: auto minmax(0, 1fr); overflow: hidden;
    border: 1px solid var(--line); border-radius: var(--radius); background: var(--surface);
  }
  .caption { padding: 16px 0 0 16px; font-size: 0.87em; color: var(--muted); }
  .input:has(textarea:focus) { border-color: var(--accent); box-shadow: 0 0 0 3px var(--accent-soft); }
  .drawing { min-height: var(--drawing-height); transition: opacity 0.15s; }
  .drawing[inert] { opacity: 0.35; }
  @container (width < 480px) {
    .input { display: block; }
    .caption { display: none; }
  }
`;

/**
 * The input, its verdict and one view of it. Set `state`; the workbench fires `state-change` with the
 * new state when the user changes it, and a composed `clausal-result` with each result.
 */
export class Workbench extends LitElement {
  static override styles = [
    theme,
    baseStyles,
    mathStyles,
    listStyles,
    textFormStyles,
    editorStyles,
    noticeStyles,
    controlStyles,
    verdictStyles,
    styles,
  ];
  static override properties = {
    state: { attribute: false },
    readonly: { type: Boolean },
    pointed: { state: true },
    lit: { state: true },
  };
  declare state: State;
  declare readonly: boolean;
  declare pointed: number | undefined;
  declare lit: readonly Span[];

  readonly #runner = new Runner<Answer>(this, ({ result }) => {
    this.lit = [];
    this.dispatchEvent(new CustomEvent("clausal-result", { detail: result, bubbles: true, composed: true }));
  });

  constructor() {
    super();
    this.state = {};
    this.lit = [];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Being moved in the document stops a search that was under way.
    if (this.#runner.failure === "stopped") this.#run();
  }

  readonly #run = (): void => {
    const { state } = this;
    this.#runner.run((clausal, options) => ask(clausal, state, this.#runner.answer?.result, options));
  };

  readonly #change = (patch: State): void => {
    this.state = { ...this.state, ...patch };
    this.dispatchEvent(new CustomEvent("state-change", { detail: this.state }));
  };

  readonly #light = (spans: readonly Span[]): void => {
    this.lit = spans;
  };

  #onPoint(event: CustomEvent<{ offset: number | undefined }>): void {
    this.pointed = event.detail.offset;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("state")) this.#run();
  }

  #drawing(answer: Answer, current: boolean) {
    const { view, state, result } = answer;
    const pointed = current ? this.pointed : undefined;
    return guard([answer, pointed], () =>
      view.draw(result, { words: wordsFor(state.lang), state, pointed, light: this.#light }),
    );
  }

  protected override render() {
    const { failure, slow, answer: latest } = this.#runner;
    const words = wordsFor(this.state.lang);
    const view = viewNamed(this.state.view);
    const input = inputOf(this.state);
    const answer = latest?.view === view ? latest : undefined;
    const current = latest?.state.input === input;
    const invalid = typeof failure === "object" && failure.code === "syntax";
    const marks = failure === undefined && current && answer ? this.lit : errorMarks(failure);
    const settled = { ...this.state, question: questionOf(this.state, latest?.result) };
    const controls = view.question ? [question, ...view.controls] : view.controls;
    const described = slow && !current ? undefined : latest?.result;
    return html`<div class="bench">
      <div class="input">
        <span class="caption" aria-hidden="true">${words.workbench.formula}</span>
        <clausal-editor .value=${input} .label=${words.workbench.formula} .placeholder=${words.workbench.placeholder}
          .marks=${marks} .invalid=${invalid} .readonly=${this.readonly} @point=${this.#onPoint}
          @edit=${(event: CustomEvent<string>) => this.#change({ input: event.detail })}></clausal-editor>
        ${guard([failure, slow, described, words], () => notices(slow ? undefined : failure, described, words))}
      </div>
      <div class="controls">${keyed(
        view,
        controls.map((each) => control(each, settled, words, this.#change)),
      )}</div>
      ${verdict(this.#runner, answer, words, this.#run)}
      <div class="drawing" ?inert=${failure !== undefined || slow}>${answer ? this.#drawing(answer, current) : nothing}</div>
    </div>`;
  }
}

addMathFonts();
define("clausal-workbench", Workbench);
