import { css, html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { define, Part } from "./element.ts";

/** A list with no more rows than this is all in the DOM, and its rows may wrap. */
const MOST_ROWS = 400;
const ROW_HEIGHT = 36;
/** Browsers cap an element's height, so a longer list scrolls faster than its scrollbar. */
const TALLEST = 8_000_000;

/** A scrolling list of `count` rows. A long one holds only the rows in view, each on one line. */
export class List extends Part {
  static override properties = { count: {}, row: {}, label: {} };
  declare count: number;
  /** The list renders the rows, so their listeners must be arrow functions to keep their `this`. */
  declare row: (index: number) => unknown;
  declare label: string;

  constructor() {
    super();
    const redraw = () => this.count > MOST_ROWS && this.requestUpdate();
    this.watchSize(redraw);
    this.addEventListener("scroll", redraw, { passive: true });
  }

  get #height(): number {
    return Math.min(TALLEST, this.count * ROW_HEIGHT);
  }

  /** Pixels of rows that pass for each pixel scrolled. */
  get #pace(): number {
    return (this.count * ROW_HEIGHT - this.clientHeight) / (this.#height - this.clientHeight);
  }

  /** Scrolls the list, and never the page, until a row is in view. */
  reveal(index: number): void {
    const windowed = this.count > MOST_ROWS;
    const row = this.querySelectorAll<HTMLElement>("li")[index];
    const pace = windowed ? this.#pace : 1;
    const top = windowed ? index * ROW_HEIGHT : (row?.offsetTop ?? 0);
    const bottom = top + (windowed ? ROW_HEIGHT : (row?.offsetHeight ?? 0));
    this.scrollTop = Math.min(top, Math.max(this.scrollTop * pace, bottom - this.clientHeight)) / pace;
  }

  protected override willUpdate(): void {
    this.tabIndex = 0;
    this.role = "group";
    this.ariaLabel = this.label;
  }

  protected override render() {
    if (this.count === 0) return nothing;
    if (this.count <= MOST_ROWS) return html`<ul>${this.#rows(0, this.count)}</ul>`;
    const scrolled = Math.min(this.scrollTop, this.#height - this.clientHeight);
    const passed = scrolled * this.#pace;
    const first = Math.floor(passed / ROW_HEIGHT);
    const length = Math.min(this.count - first, Math.ceil(this.clientHeight / ROW_HEIGHT) + 2);
    const frame = { height: `${this.#height}px`, paddingTop: `${Math.max(0, scrolled - (passed % ROW_HEIGHT))}px` };
    return html`<ul class="windowed" style=${styleMap(frame)}>${this.#rows(first, length)}</ul>`;
  }

  #rows(first: number, length: number) {
    return Array.from({ length }, (_, offset) => {
      const index = first + offset;
      return html`<li aria-posinset=${index + 1} aria-setsize=${this.count}>${this.row(index)}</li>`;
    });
  }
}

define("clausal-list", List);

export const listStyles = css`
  clausal-list {
    position: relative; display: block; flex: 1 1 auto; min-height: 0; overflow: auto; overflow-anchor: none;
    scrollbar-width: thin;
  }
  clausal-list:focus-visible { outline-offset: -2px; }
  clausal-list li { position: relative; }
  .windowed { width: max-content; min-width: 100%; overflow: clip; }
  .windowed li { height: ${ROW_HEIGHT}px; white-space: nowrap; }
`;
