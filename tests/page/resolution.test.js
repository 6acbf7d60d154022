import { expect, test } from "vitest";
import { pigeonhole } from "../support/problems.js";
import { violations } from "./accessibility.js";
import { button, eventually, texts, useSite, verdict } from "./site.js";

const open = useSite();
const MODUS_PONENS = "p, p -> q, r | s |- q";

async function resolution(input, status, state, options) {
  const page = await open({ view: "resolution", input, ...state }, options);
  await verdict(page, status);
  return page;
}

test("the refutation is a numbered list and a graph, and unused clauses say so", async () => {
  const page = await resolution(MODUS_PONENS, "valid");
  expect(await texts(page, ".clauses .row")).toEqual(["C1 p", "C2 ¬p ∨ q", "C3 r ∨ s unused", "C4 ¬q"]);
  const lines = await texts(page, ".steps .row");
  expect(lines).toHaveLength(5);
  expect(lines.at(-1)).toMatch(/^5\. □ from \d and \d on [pq]$/);
  expect((await texts(page, ".pivot")).sort()).toEqual(["p", "q"]);
  const tops = (selector) =>
    page.locator(selector).evaluateAll((all) => all.map((node) => node.getBoundingClientRect().top));
  const given = await tops(".given > .pill");
  expect(given).toEqual([given[0], given[0], given[0]]);
  expect(await tops(".refuted > .pill")).toEqual([Math.max(...(await tops(".node > .pill")))]);
  expect(await violations(page)).toEqual([]);
});

test("pointing links the graph and the lists, and the keys step through them", async () => {
  const page = await resolution("p, ~p", "unsat");
  await page.locator(".refuted").hover();
  await eventually(() => texts(page, ".steps .current .number")).toEqual(["3."]);
  expect((await texts(page, ".steps .parent mark")).sort()).toEqual(["p", "¬p"]);
  await page.locator('.clauses [data-clause="1"]').hover();
  await eventually(() => texts(page, ".node.current > .math")).toEqual(["¬p"]);
  await page.locator(".steps").press("ArrowLeft");
  await eventually(() => page.locator(".node.ahead").count()).toBe(1);
});

test("with a model there is the clause form, with its true literals marked, and no graph", async () => {
  const page = await resolution("(p | q) & ~p", "sat", { lang: "pl" });
  expect(await texts(page, ".clauses mark")).toEqual(["q", "¬p"]);
  expect(await texts(page, ".empty")).toEqual([expect.stringContaining("Nie istnieje")]);
  expect(await page.locator("[data-node]").count()).toBe(0);
});

test("no clauses, and the empty clause as given", async () => {
  expect((await texts(await resolution("p cnf 0 0", "sat"), ".empty"))[0]).toContain("no clauses");
  expect(await texts(await resolution("p cnf 1 2\n1 0\n0", "unsat"), ".steps .row")).toEqual(["1. □ given, C2"]);
});

test("a long refutation opens at □ and draws only what is in view", async () => {
  const page = await resolution(pigeonhole(6), "unsat");
  await page.locator(".refuted").waitFor();
  expect(await page.locator("[data-node]").count()).toBeLessThan(200);
  expect(await page.locator(".steps .row").count()).toBeLessThan(30);
  await button(page, "Fit the drawing").click();
  await page.getByText("Zoom in to read the nodes").waitFor();
});
