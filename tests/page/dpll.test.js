import { expect, test } from "vitest";
import { pigeonhole } from "../support/problems.js";
import { button, eventually, formulaBox, texts, useSite, verdict } from "./site.js";

const open = useSite();
const FOUR_CLAUSES = "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0";

async function dpll(input, status, state, options) {
  const page = await open({ view: "dpll", input, ...state }, options);
  await verdict(page, status);
  return page;
}

const current = (page) => page.locator("[data-node].current").getAttribute("data-node");
const states = (page) => texts(page, "[data-clause] .state");
const scene = (page) => page.getByRole("img", { name: /search tree/ });
const transform = (page) => scene(page).locator("> g").getAttribute("transform");
const scale = async (page) => Number((await transform(page)).match(/scale\((.*)\)/)[1]);

test("the whole tree is in view, with decisions, propagations and falsified clauses", async () => {
  const page = await dpll(FOUR_CLAUSES, "unsat");
  expect(await texts(page, "[data-node] .math")).toEqual(["x1", "x2", "¬x1 ∨ ¬x2", "¬x1", "x2", "x1 ∨ ¬x2"]);
  expect(await texts(page, "[data-node] .note")).toEqual([
    "split",
    "unit C2",
    "conflict C4",
    "split",
    "unit C1",
    "conflict C3",
  ]);
  const frame = await scene(page).boundingBox();
  const tree = await scene(page).locator("> g").boundingBox();
  expect(tree.y).toBeGreaterThan(frame.y);
  expect(tree.y + tree.height).toBeLessThan(frame.y + frame.height);
  expect(frame.y + frame.height).toBeLessThan(768);
});

test("the clauses are struck out as they stand at the chosen node", async () => {
  const page = await dpll(FOUR_CLAUSES, "unsat");
  await page.locator('[data-node="1"]').click();
  await eventually(() => states(page)).toEqual(["satisfied", "unit", "satisfied", "unit"]);
  expect(await texts(page, "[data-clause] s")).toEqual(["x1 ∨ x2", "¬x1", "x1 ∨ ¬x2", "¬x1"]);
});

test("with every rule shown, one clause changes at a step", async () => {
  const page = await dpll(FOUR_CLAUSES, "unsat", { detail: "rules" });
  await page.getByRole("slider").fill("1");
  await eventually(() => states(page)).toEqual(["", "", "", ""]);
  await button(page, "Step forward").click();
  await eventually(() => states(page)).toEqual(["satisfied", "", "", ""]);
});

test("buttons and keys step, rewind and play", async () => {
  const page = await dpll(FOUR_CLAUSES, "unsat");
  const moves = [
    [() => button(page, "Step back").click(), "5"],
    [() => button(page, "Rewind").click(), "0"],
    [() => page.keyboard.press("ArrowRight"), "1"],
    [() => scene(page).press("End"), "6"],
    [() => scene(page).press("ArrowLeft"), "5"],
    [() => page.getByRole("slider").press("ArrowLeft"), "4"],
    [() => scene(page).press("Space"), "6"],
  ];
  for (const [move, node] of moves) {
    await move();
    await eventually(() => current(page)).toBe(node);
  }
  await button(page, "Play").waitFor();
});

test("the tree zooms, pans and fits, and leaves the wheel to a page that scrolls", async () => {
  const page = await dpll(FOUR_CLAUSES, "unsat", {}, { viewport: { width: 900, height: 560 } });
  const [fitted, fittedScale] = [await transform(page), await scale(page)];
  await scene(page).hover();
  await page.mouse.wheel(0, 60);
  await eventually(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await transform(page)).toBe(fitted);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -60);
  await page.keyboard.up("Control");
  await eventually(() => scale(page)).toBeGreaterThan(fittedScale);
  await button(page, "Fit the drawing").click();
  expect(await transform(page)).toBe(fitted);
  await scene(page).press("Shift+ArrowLeft");
  expect(await transform(page)).not.toBe(fitted);
  expect(await current(page)).toBe("6");
});

test("the pure rule can be turned off", async () => {
  const page = await dpll("p cnf 2 1\n1 2 0", "sat");
  expect(await texts(page, "[data-node] .note")).toEqual(["pure"]);
  await page.getByRole("combobox", { name: "Pure rule" }).selectOption("Off");
  await eventually(() => texts(page, "[data-node] .note")).toEqual(["split"]);
});

test("a sequent opens on validity, until the other question is chosen", async () => {
  const page = await dpll("p & ~q", "sat");
  expect(await texts(page, "[role=status] .value")).toEqual(["p = true", "q = false"]);
  await formulaBox(page).fill("p -> q, q |- p");
  await verdict(page, "invalid");
  expect(await texts(page, "[role=status] .value")).toEqual(["p = false", "q = true"]);
  await page.getByRole("radio", { name: "Is it satisfiable?" }).check();
  await verdict(page, "sat");
});

test("a large tree is drawn only where it is looked at", async () => {
  const page = await dpll(pigeonhole(7), "unsat");
  expect(await current(page)).toBe("9999");
  await button(page, "Fit the drawing").click();
  await page.getByText("Zoom in to read the nodes").waitFor();
  await button(page, "Rewind").click();
  expect(await current(page)).toBe("0");
  expect(await page.locator("[data-node]").count()).toBeLessThan(600);
});

test("the tree has a text form", async () => {
  const page = await dpll(FOUR_CLAUSES, "unsat");
  await page.getByText("The drawing as text").click();
  await eventually(async () => (await texts(page, "details li"))[3]).toBe(
    "3 (under 2) Conflict: every literal of C4 is false.",
  );
});
