import { css, nothing, svg } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { type Edge, layOutDag } from "../../parts/dag-layout.ts";
import { svgMath } from "../../parts/math.ts";
import { clauseText, literalText, mathWidth } from "../../parts/notation.ts";
import { EVERYTHING, type Scene } from "../../parts/stage.ts";
import { meets, pill } from "../../parts/tree.ts";
import type { Box, Point } from "../../parts/tree-layout.ts";
import type { Derivation } from "./derivation.ts";

/** A longer derivation is drawn by its last steps. */
export const MOST_STEPS = 20_000;
/** In a longer derivation a given clause stands by its first use, as a top row would be too wide to follow. */
const MOST_WITH_TOP_ROW = 60;
/** The most nodes and edges that are in the DOM at once. */
const MOST_NODES = 400;
const MOST_EDGES = 1500;
const MOST_LITERALS = 8;
const MATH_SIZE = 21;
const PIVOT_SIZE = 16;
const CLAUSE_HEIGHT = 34;
const PIVOT_HEIGHT = 20;
const DIGIT_WIDTH = 8;
const HOME_RISE = 80;

interface GraphNode extends Point {
  step: number;
  name: string;
  clause: string;
  width: number;
  /** Empty for a given clause. */
  pivot: string;
}

export interface Graph {
  nodes: Map<number, GraphNode>;
  edges: { from: GraphNode; to: GraphNode; path: string }[];
  bounds: Box;
  /** Where a graph too large to read whole opens: just above its last clause. */
  home: Point | undefined;
}

export function layOutGraph({ steps, cnf }: Derivation, nameOf = (step: number) => `${step + 1}`): Graph {
  const first = Math.max(0, steps.length - MOST_STEPS);
  const links: Edge[] = [];
  const nodes = steps.slice(first).map(({ clause, from, pivot = 0 }, place): GraphNode => {
    for (const parent of from ?? []) if (parent >= first) links.push([parent - first, place]);
    const text = clauseText(clause, cnf.variables, MOST_LITERALS);
    const width = Math.max(44, mathWidth(text) * MATH_SIZE + 24);
    return {
      step: first + place,
      name: nameOf(first + place),
      clause: text,
      width,
      pivot: from ? literalText(pivot, cnf.variables) : "",
      x: 0,
      y: 0,
    };
  });
  const sizes = nodes.map(({ name, width, pivot }) => ({
    width: Math.max(width + 2 * DIGIT_WIDTH * name.length, pivotWidth(pivot)),
    height: CLAUSE_HEIGHT + (pivot === "" ? 0 : PIVOT_HEIGHT),
  }));
  const sources = steps.length <= MOST_WITH_TOP_ROW ? "first" : "near";
  // A larger graph is wider, and its edges need more height to be told apart.
  const layerGap = Math.min(64, 16 + 2 * steps.length);
  const layout = layOutDag(sizes, links, { sources, layerGap, nodeGap: 14 });
  for (const [place, node] of nodes.entries()) {
    const { x = 0, y = 0 } = layout.nodes[place] ?? {};
    Object.assign(node, { x, y: y + (node.pivot === "" ? 0 : PIVOT_HEIGHT / 2) });
  }
  const edges = links.flatMap(([parent, child], index) => {
    const [from, to] = [nodes[parent], nodes[child]];
    return from && to ? [{ from, to, path: layout.edges[index]?.path ?? "" }] : [];
  });
  const last = nodes.at(-1);
  const home = last && { x: last.x, y: Math.max(last.y - HOME_RISE, last.y / 2) };
  return { home, nodes: new Map(nodes.map((node) => [node.step, node])), edges, bounds: layout.bounds };
}

const pivotWidth = (pivot: string) => Math.max(PIVOT_HEIGHT + 2, mathWidth(pivot) * PIVOT_SIZE + 12);

function drawNode({ name, clause, width, pivot }: GraphNode) {
  const joint = svg`<g class="pivot" transform="translate(0 ${-(CLAUSE_HEIGHT + PIVOT_HEIGHT) / 2})">
    ${pill(pivotWidth(pivot), PIVOT_HEIGHT)}${svgMath(pivot, PIVOT_SIZE, 0, -1)}</g>`;
  return svg`${pivot === "" ? nothing : joint}${pill(width, CLAUSE_HEIGHT, pivot === "" ? 6 : CLAUSE_HEIGHT / 2)}
    ${svgMath(clause, MATH_SIZE)}<text class="step" x=${-width / 2 - 5} y="5" text-anchor="end">${name}</text>`;
}

/** The graph as far as step `reached`, with the step in `focus` and its parents marked. */
export function graphScene(graph: Graph, derivation: Derivation, focus: number | undefined, reached: number): Scene {
  const all = [...graph.nodes.values()];
  const whole = all.length <= MOST_NODES;
  const inView = (view: Box, { x, y, width }: GraphNode) => whole || meets(view, x - width / 2, x + width / 2, y, y);
  const draw = (node: GraphNode) => {
    const { step, x, y, pivot, clause } = node;
    const kind = clause === "□" ? "refuted" : pivot === "" ? "given" : "";
    return svg`<g data-node=${step} data-step=${step} class="node ${kind} ${derivation.role(step, focus)} ${step > reached ? "ahead" : ""}"
      transform="translate(${x} ${y})">${guard([node], () => drawNode(node))}</g>`;
  };
  return (view) => {
    const shown = all.filter((node) => inView(view, node));
    const outline = view !== EVERYTHING && shown.length > MOST_NODES;
    // An edge that only passes through the view of a large graph would tell nothing.
    const edges = graph.edges.filter(({ from, to }) => inView(view, from) || inView(view, to));
    const stride = view === EVERYTHING ? 1 : Math.ceil(edges.length / MOST_EDGES);
    const paths = { ahead: "", plain: "", lit: "" };
    for (const [index, { to, path }] of edges.entries()) {
      if (to.step === focus) paths.lit += path;
      else if (index % stride === 0) paths[to.step > reached ? "ahead" : "plain"] += path;
    }
    const drawing = svg`${Object.entries(paths).map(([kind, path]) => svg`<path class="edge ${kind}" d=${path} />`)}
      ${repeat(outline ? [] : shown, ({ step }) => step, draw)}`;
    return { drawing, outline };
  };
}

export const graphStyles = css`
  .step { font-size: 13px; fill: var(--muted); stroke: var(--surface); stroke-width: 4px; paint-order: stroke; }
  .given > .pill { fill: var(--sunken); }
  .pivot { fill: var(--accent); }
  .pivot .pill { fill: var(--accent-soft); stroke: none; }
  .node.parent > .pill { fill: var(--lit-soft); stroke: var(--lit); stroke-width: 1.8; }
  .node.current > .pill { fill: var(--accent-soft); stroke: var(--accent); stroke-width: 2.6; }
  .node.refuted > .pill { stroke: var(--accent); }
  .node.ahead :is(.math, .pivot) { opacity: 0; }
  .node.ahead > .pill { fill: var(--surface); stroke: var(--line); }
`;
