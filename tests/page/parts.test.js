import { expect, test } from "vitest";
import { literalText, pieces } from "../../site/parts/notation.ts";
import { layOutTree } from "../../site/parts/tree-layout.ts";

test.each([
  ["a_12", "variable a, subscript 12"],
  ["¬x_{a,1}", "symbol ¬, variable x, subscript a,1"],
  ["p'' ∧ q_i'", "variable p, prime ′′, symbol  ∧ , variable q, prime ′, subscript i"],
  ["is_raining", "variable is_raining"],
  ["été2", "variable été2"],
  [literalText(-2, ["1", "2"]), "symbol ¬, variable x, subscript 2"],
])("%s is set as %s", (notation, expected) => {
  expect(
    pieces(notation)
      .map(({ kind, text }) => `${kind} ${text}`)
      .join(", "),
  ).toBe(expected);
});

test("no two nodes of a row overlap, in forests of any shape", () => {
  let seed = 1;
  const below = (bound) => {
    seed = (seed * 48271) % 2147483647;
    return seed % bound;
  };
  for (let round = 0; round < 200; round++) {
    const parents = Array.from({ length: 60 }, (_, index) => index - 1 - below(Math.min(index + 1, 2 + (round % 9))));
    const { nodes } = layOutTree(parents, () => ({ left: 5 + below(40), right: 5 + below(90) }), 50);
    const sorted = nodes.toSorted((a, b) => a.y - b.y || a.x - b.x);
    const overlapping = sorted.filter((node, index) => {
      const next = sorted[index + 1];
      return next?.y === node.y && node.x + node.right > next.x - next.left;
    });
    expect(overlapping).toEqual([]);
  }
});

test("a tree may be as deep as it is large", () => {
  const parents = Array.from({ length: 50_000 }, (_, index) => index - 1);
  const { nodes } = layOutTree(parents, () => ({ left: 10, right: 30 }), 2);
  expect(nodes.at(-1)).toMatchObject({ x: 0, y: 99_998 });
});
