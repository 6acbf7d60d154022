import { expect, test } from "vitest";
import { violations } from "./accessibility.js";
import { button, eventually, texts, useSite, verdict } from "./site.js";

const open = useSite();
const PHONE = { viewport: { width: 360, height: 740 } };

/** A valid sequent whose proof doubles with each variable. */
function parity(n) {
  const names = Array.from({ length: n }, (_, index) => `x${index}`);
  const chain = (list) => list.reduce((all, name) => `(${all} <-> ${name})`);
  return `${chain(names)} |- ${chain([...names].reverse())}`;
}

async function sequent(input, status, state, options) {
  const page = await open({ view: "sequent", input, ...state }, options);
  await verdict(page, status);
  await page.locator("[data-node]").first().waitFor();
  return page;
}

const box = (page, selector) => page.locator(selector).boundingBox();
const nodes = (page) => page.locator("[data-node]").count();

test("Peirce's law has its rules, principal formulas and axioms", async () => {
  const page = await sequent("((p -> q) -> p) -> p", "valid");
  expect((await texts(page, ".rule")).sort()).toEqual(["ax", "ax", "→L", "→R", "→R"]);
  expect(await texts(page, '[data-node="1"] .principal[data-side=left]')).toEqual(["(p → q) → p"]);
  expect(await texts(page, ".closed .principal")).toEqual(["p", "p", "p", "p"]);
  await page.getByText("The drawing as text").click();
  await eventually(async () => (await texts(page, "clausal-text-form li"))[1]).toBe(
    "2. (p → q) → p ⊢ p — (p → q) → p is taken apart by →L, which leaves 2 premises. See 3 and 5.",
  );
});

test("a bar spans its premises and its conclusion, and nothing overlaps", async () => {
  const page = await sequent("p & q |- q & p", "valid");
  const bar = await box(page, '[data-node="1"] .bar');
  for (const node of [1, 2, 3]) {
    const { x, y, width } = await box(page, `[data-node="${node}"] .frame`);
    expect(x).toBeGreaterThan(bar.x - 3);
    expect(x + width).toBeLessThan(bar.x + bar.width + 3);
    expect(y > bar.y).toBe(node === 1);
  }
  const larger = await sequent(parity(3), "valid");
  const boxes = await larger
    .locator(".node text")
    .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
  const overlap = (a, b) => Math.abs(a.top - b.top) < 2 && a.left < b.right - 2 && b.left < a.right - 2;
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
});

test("the open leaf that gives the countermodel, or the model, is singled out", async () => {
  const page = await sequent("p -> q, q |- p", "invalid");
  expect(await texts(page, ".witness [data-side=left]")).toEqual(["q"]);
  expect(await texts(page, ".witness [data-side=right]")).toEqual(["p"]);
  expect(await texts(page, ".witness .tag")).toEqual(["countermodel"]);
  const other = await sequent("p | q", "sat", { question: "sat", lang: "fr" });
  expect(await texts(other, ".tag")).toEqual(["modèle", "ouverte"]);
});

test("the keys walk the tree and fold it", async () => {
  const page = await sequent("p & q |- q & p", "valid");
  await page.locator(".scene").focus();
  for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "ArrowRight"]) await page.keyboard.press(key);
  expect(await page.locator(".node.current").getAttribute("data-node")).toBe("3");
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await eventually(() => texts(page, ".folded .tag")).toEqual(["+ 2 sequents"]);
  await page.locator(".folded .tag").click();
  await eventually(() => nodes(page)).toBe(4);
});

test("a large proof opens folded and readable at its root, and unfolded draws only what is in view", async () => {
  const page = await sequent(parity(9), "valid", {}, PHONE);
  const [stage, root] = [await box(page, "clausal-stage"), await box(page, '[data-node="0"] .frame')];
  expect(root.height).toBeGreaterThan(24);
  expect(root.y).toBeGreaterThan(stage.y + stage.height / 2);
  expect(root.y + root.height).toBeLessThan(stage.y + stage.height);
  expect(await nodes(page)).toBe(3);
  await page.locator(".folded .tag").first().dispatchEvent("click");
  await eventually(() => nodes(page)).toBe(5);
  await button(page, "Unfold all").click();
  await eventually(() => page.locator(".folded").count()).toBe(0);
  expect(await nodes(page)).toBeLessThan(50);
  expect(await violations(page)).toEqual([]);
});
