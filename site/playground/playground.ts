import { css, html, LitElement } from "lit";
import logo from "../icon.svg";
import { baseStyles } from "../parts/base.ts";
import { define } from "../parts/element.ts";
import { theme } from "../theme.ts";
import { viewNamed, views } from "../views/registry.ts";
import { inputOf } from "../workbench/ask.ts";
import "../workbench/workbench.ts";
import { language, wordsFor } from "../words/index.ts";
import type { StateChange } from "../workbench/workbench.ts";
import { Link } from "./link.ts";

const styles = css`
  :host { min-height: 100dvh; background: var(--page); }
  header, main { max-width: 1480px; margin: 0 auto; padding: 0 clamp(12px, 2.5vw, 32px); }
  header { display: flex; flex-wrap: wrap; align-items: center; gap: 0 clamp(14px, 3vw, 36px); min-height: 60px; }
  h1 { display: flex; align-items: center; gap: 9px; font-size: 1.33em; font-weight: 650; letter-spacing: -0.02em; }
  nav { display: flex; flex: 1 1 auto; gap: 4px; padding: 4px; overflow-x: auto; }
  nav button {
    flex: none; padding: 6px 14px; border: 0; border-radius: 9px; background: none; font-weight: 550; color: var(--muted);
  }
  nav button:hover { color: var(--ink); background: var(--sunken); }
  nav button[aria-current="page"] { color: var(--page); background: var(--ink); }
  main { padding-bottom: 8px; }
  /* The drawing takes what the header, a short input and the verdict leave of the window. */
  clausal-workbench { --drawing-height: var(--clausal-drawing-height, clamp(380px, 100dvh - 302px, 900px)); }
  @media (width < 720px) {
    header p { display: none; }
  }
`;

/** The page around the workbench: its name, the views' tabs, and the link that holds the state. */
class Playground extends LitElement {
  static override styles = [theme, baseStyles, styles];

  readonly #link = new Link(this);

  #show(view: string): void {
    const { state } = this.#link;
    if (viewNamed(view) !== viewNamed(state.view)) this.#link.push({ ...state, input: inputOf(state), view });
  }

  protected override updated(): void {
    const { lang, view } = this.#link.state;
    document.documentElement.lang = language(lang);
    document.title = `${viewNamed(view).name(wordsFor(lang))} · Clausal`;
  }

  protected override render() {
    const { state } = this.#link;
    const words = wordsFor(state.lang);
    return html`
      <header>
        <h1><img src=${logo} alt="" width="28" height="28">Clausal</h1>
        <nav aria-label=${words.playground.views}>
          ${Object.entries(views).map(
            ([name, view]) =>
              html`<button type="button" aria-current=${view === viewNamed(state.view) ? "page" : "false"}
                @click=${() => this.#show(name)}>${view.name(words)}</button>`,
          )}
        </nav>
        <p class="muted">${words.playground.tagline}</p>
        <clausal-embed .state=${{ ...state, input: inputOf(state) }} .words=${words}></clausal-embed>
      </header>
      <main>
        <clausal-workbench .state=${state}
          @state-change=${({ detail, undoable }: StateChange) => (undoable ? this.#link.push(detail) : this.#link.replace(detail))}></clausal-workbench>
      </main>`;
  }
}

define("clausal-playground", Playground);
