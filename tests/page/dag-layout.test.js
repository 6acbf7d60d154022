import { expect, test } from "vitest";
import { layOutDag } from "../../site/parts/dag-layout.ts";

const sizesOf = (count) =>
  Array.from({ length: count }, (_, node) => ({ width: 20 + ((node * 37) % 60), height: 20 + (node % 3) * 9 }));

test.each([
  ["down", "first"],
  ["right", "near"],
])("edges point %s, and nodes stay apart and in bounds", (direction, sources) => {
  const sizes = sizesOf(80);
  const edges = sizes.flatMap((_, node) => (node < 12 ? [] : [7, 31].map((k) => [(k * k + 5) % node, node])));
  const { nodes, bounds } = layOutDag(sizes, edges, { direction, sources });
  const along = direction === "down" ? "y" : "x";
  expect(edges.filter(([from, to]) => nodes[from][along] >= nodes[to][along])).toEqual([]);
  const boxes = nodes.map(({ x, y }, node) => ({ x, y, ...sizes[node] }));
  const overlap = (a, b) =>
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  expect(
    boxes.filter(({ x, y }) => x < bounds.left || x > bounds.right || y < bounds.top || y > bounds.bottom),
  ).toEqual([]);
});

test("a chain of 50,000 nodes is one straight line", () => {
  const sizes = sizesOf(50_000);
  const { nodes } = layOutDag(
    sizes,
    sizes.slice(1).map((_, node) => [node, node + 1]),
  );
  expect(new Set(nodes.map(({ x }) => x)).size).toBe(1);
});
