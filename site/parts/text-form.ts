import { css, html, nothing } from "lit";
import { define, Part } from "./element.ts";
import "./list.ts";

/** Lines of text behind a disclosure, which cost nothing until it is opened. */
export class TextForm extends Part {
  static override properties = { label: {}, count: {}, row: {}, open: { state: true } };
  declare label: string;
  declare count: number;
  declare row: (index: number) => unknown;
  declare open: boolean;

  #onToggle(event: Event): void {
    this.open = (event.target as HTMLDetailsElement).open;
  }

  protected override render() {
    return html`<details @toggle=${this.#onToggle}>
      <summary>${this.label}</summary>
      ${this.open ? html`<clausal-list .label=${this.label} .count=${this.count} .row=${this.row}></clausal-list>` : nothing}
    </details>`;
  }
}

define("clausal-text-form", TextForm);

export const textFormStyles = css`
  clausal-text-form { display: block; margin-top: 6px; }
  clausal-text-form clausal-list {
    max-height: 20em; border: 1px solid var(--line); border-radius: var(--radius); background: var(--surface);
  }
  clausal-text-form li { padding: 3px 16px; }
`;
