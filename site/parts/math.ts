import { css, html, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { type Piece, pieces } from "./notation.ts";

function htmlPiece({ kind, text }: Piece): TemplateResult | string {
  if (kind === "variable") return html`<var>${text}</var>`;
  if (kind === "subscript") return html`<sub>${text}</sub>`;
  if (kind === "prime") return html`<sup>${text}</sup>`;
  return text;
}

/** Canonical notation, set in HTML. */
export function math(notation: string): TemplateResult {
  return html`<span class="math">${pieces(notation).map(htmlPiece)}</span>`;
}

/** How far each kind of piece stands below the baseline, as a share of the font size. */
const DROP = { variable: 0, symbol: 0, subscript: 0.2, prime: -0.36 };

/** Canonical notation, set in SVG and centred on a point. Scripts move by `dy`, as Firefox lacks `baseline-shift`. */
export function svgMath(notation: string, size: number, x = 0, y = 0): SVGTemplateResult {
  let drop = 0;
  const spans = pieces(notation).map(({ kind, text }) => {
    const dy = (DROP[kind] - drop) * size;
    drop = DROP[kind];
    return svg`<tspan class=${kind} dy=${dy}>${text}</tspan>`;
  });
  return svg`<text class="math" x=${x} y=${y + size * 0.26} text-anchor="middle" font-size=${size}>${spans}</text>`;
}

export const mathStyles = css`
  .math { font-family: var(--font-math); font-weight: 400; }
  span.math { font-size: 1.2em; }
  .math var, .math .variable { font-family: var(--font-variable); font-style: italic; }
  .math :is(sub, sup, .subscript, .prime) { font-size: 0.7em; line-height: 0; }
  .math sub { vertical-align: -0.28em; }
`;
