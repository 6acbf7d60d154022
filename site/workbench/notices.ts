import { css, html, nothing, type TemplateResult } from "lit";
import type { ErrorDetails, Span } from "../../wasm/types.ts";
import { icon } from "../parts/icons.ts";
import { math } from "../parts/math.ts";
import type { Result } from "../views/view.ts";
import type { Words } from "../words/index.ts";
import type { Failure } from "./runner.ts";

type Remark = Pick<ErrorDetails, "message" | "line" | "column">;

/** A message after its place, unless it begins by giving that itself. */
function placed({ message, line, column }: Remark, words: Words): TemplateResult {
  const place = line && column ? words.workbench.place(line, column) : "";
  const text = message.toLowerCase().startsWith(`${place.toLowerCase()}: `) ? message.slice(place.length + 2) : message;
  return html`<span>${place ? html`<b>${place}:</b> ` : nothing}${text}</span>`;
}

export function errorMarks(failure: Failure | undefined): Span[] {
  return typeof failure === "object" && failure.span ? [failure.span] : [];
}

/** What stands under the input: its error, or else how it was read and the warnings. */
export function notices(failure: Failure | undefined, result: Result | undefined, words: Words): TemplateResult {
  const { workbench } = words;
  if (failure !== undefined && failure !== "stopped") {
    const error = failure === "load" ? { message: workbench.loadFailed } : failure;
    return html`<p class="notice error" role="alert">${icon("alert")}${placed(error, words)}</p>`;
  }
  const { reading, warnings = [] } = (failure === undefined && result) || {};
  return html`
    <div class="notice reading ${result && reading === undefined ? "none" : ""}">${
      reading === undefined
        ? nothing
        : html`<span class="muted">${workbench.reading}</span>
            <span class="read" tabindex="0" role="group" aria-label=${workbench.reading}>${math(reading)}</span>`
    }</div>
    ${warnings.map(
      (warning) =>
        html`<p class="notice warning">${icon("alert")}<span class="unseen">${workbench.warning}</span>${placed(warning, words)}</p>`,
    )}`;
}

export const noticeStyles = css`
  .notice { grid-column: 1 / -1; position: relative; display: flex; gap: 10px; padding: 7px 16px; overflow-wrap: anywhere; }
  .notice b { font-weight: 600; }
  .notice .icon { margin-top: 2px; padding: 2px; border-radius: 50%; stroke: var(--surface); stroke-width: 2.6; }
  .reading { display: grid; grid-template-columns: subgrid; gap: 0; align-items: baseline; min-height: 36px; padding-block: 0 8px; }
  .reading.none { min-height: 0; padding-bottom: 4px; }
  .reading .muted { font-size: 0.87em; }
  .read { max-height: 4.6em; padding: 0 0 2px 16px; overflow: auto; scrollbar-width: thin; }
  .error { color: var(--bad); background: var(--bad-soft); }
  .error .icon { background: var(--bad); }
  .warning { background: var(--lit-soft); }
  .warning .icon { background: var(--lit); }
  @container (width < 480px) {
    .reading { grid-template-columns: auto minmax(0, 1fr); }
    .read { max-height: 6.4em; padding-left: 10px; }
  }
`;
