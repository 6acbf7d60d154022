import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pigeonhole } from "../support/problems.js";
import { violations } from "./accessibility.js";
import { button, eventually, formulaBox, texts, useSite, verdict } from "./site.js";

const open = useSite();

async function cdcl(state, status, options) {
  const page = await open({ view: "cdcl", ...state }, options);
  await verdict(page, status);
  return page;
}

const told = async (page) => (await texts(page, ".told p"))[0];

async function saved(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path(), "utf8");
}

/** The literals drawn to the right of the cut. */
async function beyondCut(page) {
  const cut = await page.locator(".cut").boundingBox();
  const beyond = await page
    .locator("[data-node] .math")
    .evaluateAll(
      (all, x) => all.filter((each) => each.getBoundingClientRect().x > x).map((each) => each.textContent),
      cut.x,
    );
  return beyond.sort();
}

test("the example opens on its first cut, then jumps over a level and asserts", async () => {
  const page = await cdcl({}, "sat");
  expect(await told(page)).toMatch(/only s has edges across the cut.* ¬s ∨ ¬p is learned as C8/);
  expect(await beyondCut(page)).toEqual(["t", "u", "⊥"]);
  expect(await texts(page, ".blamed .math")).toEqual(["p", "s"]);
  expect(await texts(page, ".learned .literals")).toHaveLength(1);
  await button(page, "Step forward").click();
  expect(await told(page)).toContain("jumps back to level 1");
  expect(await texts(page, ".level.undone > small")).toEqual(["level 2, undone", "level 3, undone"]);
  await button(page, "Step forward").click();
  expect(await told(page)).toBe("The learned clause C8 forces ¬s at level 1.");
  expect(await texts(page, ".entry .math")).toEqual(["p", "¬s"]);
  await page.getByRole("combobox", { name: "Go to a conflict" }).selectOption("Model");
  expect(await told(page)).toContain("the trail is a model");
  await page.getByRole("img", { name: "Implication graph" }).press("Home");
  expect(await texts(page, "[data-clause]")).toHaveLength(7);
});

test("in every conflict, the cut parts the resolved literals from all others", async () => {
  const page = await cdcl({ input: pigeonhole(3) }, "unsat");
  const menu = page.getByRole("combobox", { name: "Go to a conflict" });
  const conflicts = (await menu.locator("option").count()) - 1;
  expect(conflicts).toBeGreaterThan(3);
  for (let index = 0; index < conflicts; index++) {
    await menu.selectOption({ index });
    expect(await beyondCut(page)).toEqual((await texts(page, ".node.conflict .math")).sort());
  }
  await button(page, "Go to the end").click();
  expect(await told(page)).toContain("is false at level 0");
  expect((await saved(page, "Download the certificate")).trim().split("\n")).toHaveLength(conflicts + 1);
});

test("without a conflict, the trail is the model; no clauses and the empty clause are drawn too", async () => {
  const page = await cdcl({ input: "p & (p -> q) & (!q | !r)" }, "sat");
  expect(await texts(page, ".entry .math")).toEqual(["p", "q", "¬r"]);
  expect(JSON.parse(await saved(page, "Download the model"))).toEqual({ p: true, q: true, r: false });
  await formulaBox(page).fill("p cnf 0 1\n0");
  await eventually(() => told(page)).toContain("C1 is false at level 0");
  await formulaBox(page).fill("p cnf 0 0");
  await eventually(() => told(page)).toContain("the trail is a model");
});

test("a long search says where its record stops", async () => {
  const page = await cdcl({ input: pigeonhole(7) }, "unsat");
  expect((await texts(page, ".remark"))[0]).toContain("beyond conflict 100");
});

test("a large file gives statistics, and its model or certificate", async () => {
  const chain = Array.from({ length: 20_000 }, (_, index) => `-${index + 1} ${index + 2} 0\n`).join("");
  const page = await cdcl({}, "sat");
  const load = (text) =>
    page
      .locator("input[type=file]")
      .setInputFiles({ name: "chain.cnf", mimeType: "text/plain", buffer: Buffer.from(text) });
  await load(`p cnf 20001 20002\n${chain}1 0\n-20001 0\n`);
  await verdict(page, "unsat");
  expect(await texts(page, "dt")).toEqual(["Decisions", "Propagations", "Conflicts"]);
  expect(await page.locator("[data-clause]").count()).toBe(0);
  expect(await saved(page, "Download the certificate")).toMatch(/(^|\n)0\n$/);
  await load(`p cnf 20001 20001\n${chain}1 0\n`);
  await verdict(page, "sat");
  expect(await saved(page, "Download the model")).toMatch(/^s SATISFIABLE\nv 1 2 3 [\d ]* 20001 0\n$/);
});

test.each([
  ["fr", "light", "premier UIP"],
  ["pl", "dark", "pierwszy UIP"],
])("in %s and %s, it is accessible and fits a phone", async (lang, colorScheme, mark) => {
  const page = await cdcl({ lang }, "sat", { colorScheme, viewport: { width: 360, height: 740 } });
  expect(await texts(page, ".mark")).toContain(mark);
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});
