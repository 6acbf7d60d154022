// The module as it ships, with its assembly and after postlink, against the same Go compiled plainly.
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { toDimacs } from "../../scripts/bench/dimacs.mjs";
import * as families from "../../scripts/bench/families.mjs";
import { range, seeded } from "../../scripts/bench/measure.mjs";
import { compileGo } from "../../scripts/build-wasm.mjs";
import { scratchFolder } from "../support/scratch.js";

const module = join(scratchFolder(), "plain.wasm");
compileGo(module, "-tags=purego");
const [shipped, plain] = await Promise.all([load(), load({ wasm: `${module}.linked` })]);
afterAll(() => Promise.all([shipped.close(), plain.close()]));

const random = seeded(1);
const LONG_CLAUSES = [...families.uniform(random, 150, 4.2), ...families.uniform(random, 150, 20, 40)];

test.each([
  ["a circuit", families.commutedProduct(6)],
  ["factors", families.factoring(1_000_003 * 1009, 20)],
  ["pigeons", families.pigeons(random, 9, 8)],
  ["long clauses", LONG_CLAUSES],
])("both make the same search on %s, clause for clause", async (_, clauses) => {
  const [a, b] = await Promise.all(
    [shipped, plain].map((clausal) => clausal.solve(toDimacs(clauses), { certificate: true })),
  );
  expect(a.statistics.conflicts).toBeGreaterThan(500);
  expect(a.statistics).toEqual(b.statistics);
  expect(a.certificate === b.certificate).toBe(true);
  expect(a.model).toEqual(b.model);
});

const WIDE = range(20_000)
  .map((i) => `(x${i} <-> ~y${i % 97})`)
  .join(" | ");

test.each([
  ["tseitin", WIDE, { variant: "polarity" }],
  ["solve", toDimacs(families.uniform(random, 200, 4.4)), {}],
  ["solve", toDimacs(families.latinSquare(random, 4, 0)), { count: true, models: 50 }],
  ["solve", toDimacs(families.pigeons(random, 6, 5)), { method: "resolution", core: true }],
  ["prove", "((p -> q) -> p) -> p", { export: "latex" }],
  ["normalize", "(a <-> b) <-> (c <-> d)", { form: "dnf" }],
  ["table", `${WIDE} &`, { lang: "pl" }],
])("both give the same for %s, through garbage collections and refusals", async (verb, input, options) => {
  const answer = (clausal) => clausal[verb](input, options).then(JSON.stringify, ({ code, message }) => code + message);
  const [a, b] = await Promise.all([shipped, plain].map(answer));
  expect(a).toMatch(/^(\{|syntax)/);
  expect(a === b).toBe(true);
});
