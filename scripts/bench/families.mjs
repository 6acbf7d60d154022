// Families of clause sets, for the benchmark and the comparison with a peer.
import { Circuit } from "./circuit.mjs";
import { shuffled } from "./dimacs.mjs";
import { range } from "./measure.mjs";

/** @typedef {import("./measure.mjs").Random} Random */

/** @param {number[]} literals */
const atMostOne = (literals) => literals.flatMap((a, i) => literals.slice(0, i).map((b) => [-a, -b]));

/** @param {number[]} literals */
const exactlyOne = (literals) => [literals, ...atMostOne(literals)];

/** @param {Random} random @param {number} count @param {number} bound */
function distinct(random, count, bound) {
  const drawn = new Set();
  while (drawn.size < count) drawn.add(random(bound));
  return [...drawn];
}

/** @param {Random} random @param {number} variables @param {number} ratio @param {number} width */
export function uniform(random, variables, ratio, width = 3) {
  const clause = () => distinct(random, width, variables).map((index) => (random(2) ? index + 1 : -index - 1));
  return range(Math.round(variables * ratio)).map(clause);
}

/** Each pigeon may sit in `choices` of the holes. @param {Random} random @param {number} count @param {number} holes */
export function pigeons(random, count, holes, choices = holes) {
  const seats = range(count).map((pigeon) => distinct(random, choices, holes).map((hole) => pigeon * holes + hole + 1));
  return [...seats, ...range(holes).flatMap((hole) => atMostOne(seats.flat().filter((seat) => seat % holes === hole)))];
}

/** @param {number[]} variables @param {number} parity */
function sumIs(variables, parity) {
  const signs = range(2 ** variables.length).map((bits) => variables.map((v, i) => ((bits >> i) & 1 ? -v : v)));
  return signs.filter((clause) => clause.filter((literal) => literal < 0).length % 2 !== parity);
}

/** Tseitin's formula on two cycles through the vertices. @param {Random} random @param {number} vertices @param {number} charge */
export function parity(random, vertices, charge) {
  const place = shuffled(range(vertices), random);
  const edgesAt = (/** @type {number} */ i, /** @type {number} */ first) => [first + i, first + ((i + 1) % vertices)];
  return range(vertices).flatMap((v) => sumIs([...edgesAt(v, 1), ...edgesAt(place[v], vertices + 1)], v ? 0 : charge));
}

/** Random equations among random clauses. @param {Random} random @param {number} variables @param {number} equations @param {number} ratio */
export function mixedParity(random, variables, equations, ratio) {
  const equation = () =>
    sumIs(
      distinct(random, 3 + random(2), variables).map((index) => index + 1),
      random(2),
    );
  return [...range(equations).flatMap(equation), ...uniform(random, variables, ratio)];
}

/** @param {Random} random @param {number} vertices @param {number} degree @param {number} colors */
export function coloring(random, vertices, degree, colors) {
  const has = (/** @type {number} */ vertex) => range(colors).map((color) => vertex * colors + color + 1);
  const edges = range(Math.round((vertices * degree) / 2)).map(() => distinct(random, 2, vertices).map(has));
  return [...range(vertices).map(has).flatMap(exactlyOne), ...edges.flatMap(([a, b]) => a.map((l, i) => [-l, -b[i]]))];
}

/** A Latin square with `given` cells filled in from a solution. @param {Random} random @param {number} order @param {number} given */
export function latinSquare(random, order, given) {
  const all = range(order);
  /** @type {(row: number, column: number, value: number) => number} */
  const has = (row, column, value) => (row * order + column) * order + value + 1;
  const lines = all.flatMap((a) =>
    all.flatMap((b) => [all.map((c) => has(a, b, c)), all.map((c) => has(a, c, b)), all.map((c) => has(c, a, b))]),
  );
  const [rows, columns] = [shuffled(all, random), shuffled(all, random)];
  const cells = distinct(random, given, order * order).map((cell) => [Math.floor(cell / order), cell % order]);
  return [...lines.flatMap(exactlyOne), ...cells.map(([r, c]) => [has(r, c, (rows[r] + columns[c]) % order)])];
}

/** Dominoes on a board without two opposite corners. @param {number} side */
export function mutilatedBoard(side) {
  const cells = range(side * side).slice(1, -1);
  const pairs = cells
    .flatMap((a) => [
      [a, (a + 1) % side ? a + 1 : -1],
      [a, a + side],
    ])
    .filter(([, b]) => cells.includes(b));
  return cells.flatMap((cell) =>
    exactlyOne(
      range(pairs.length)
        .filter((i) => pairs[i].includes(cell))
        .map((i) => i + 1),
    ),
  );
}

/** That the number has two factors of `width` bits, neither of them 1. @param {number} number @param {number} width */
export function factoring(number, width) {
  const circuit = new Circuit();
  const [a, b] = [circuit.inputs(width), circuit.inputs(width)];
  const bits = circuit.product(a, b).map((bit, i) => [Math.floor(number / 2 ** i) % 2 ? bit : -bit]);
  return [...circuit.clauses, ...bits, a.slice(1), b.slice(1)];
}

/** That ab ≠ ba. @param {number} width */
export function commutedProduct(width) {
  const circuit = new Circuit();
  const [a, b] = [circuit.inputs(width), circuit.inputs(width)];
  return circuit.differ(circuit.product(a, b), circuit.product(b, a));
}

/** That (a + b) + c ≠ a + (b + c). @param {number} width */
export function regroupedSum(width) {
  const circuit = new Circuit();
  const [a, b, c] = range(3).map(() => circuit.inputs(width));
  return circuit.differ(circuit.sum(circuit.sum(a, b), c), circuit.sum(a, circuit.sum(b, c)));
}
