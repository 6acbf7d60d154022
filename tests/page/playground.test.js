import { expect, test } from "vitest";
import { button, eventually, formulaBox, linked, useSite, verdict } from "./site.js";

const open = useSite();

test("a key types at the caret, keeps the focus, and can be undone", async () => {
  const page = await open({ view: "dpll", input: "p  q" });
  await formulaBox(page).focus();
  await formulaBox(page).evaluate((box) => box.setSelectionRange(2, 2));
  await button(page, "∧ and").click();
  await eventually(() => linked(page, "input")).toBe("p ∧ q");
  await page.keyboard.press("ControlOrMeta+z");
  expect(await formulaBox(page).inputValue()).toBe("p  q");
});

test("the language follows the browser until one is chosen, errors of files included", async () => {
  const page = await open({ view: "dpll", input: "p" }, { locale: "pl-PL" });
  await page.getByText("Spełnialna", { exact: true }).waitFor();
  expect([await page.getAttribute("html", "lang"), linked(page, "lang")]).toEqual(["pl", null]);
  const file = { name: "a.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF-1.7") };
  await page.locator("input[type=file]").setInputFiles(file);
  await page.getByText("To dokument PDF").waitFor();
  await page.getByRole("combobox", { name: "Język" }).selectOption("fr");
  await page.getByText("C’est un document PDF").waitFor();
  expect([await page.getAttribute("html", "lang"), linked(page, "lang")]).toEqual(["fr", "fr"]);
});

test("a chosen question gives way to a sequent, and to the sequent view", async () => {
  const page = await open({ view: "dpll", input: "p", question: "sat" });
  await verdict(page, "sat");
  await button(page, "Sequents").click();
  await verdict(page, "invalid");
  await page.goBack();
  await verdict(page, "sat");
  await formulaBox(page).fill("p |- p");
  await verdict(page, "valid");
});

test.each(["en", "fr", "pl"])("in %s, a phone shows every tab and a laptop the whole drawing", async (lang) => {
  const page = await open({ view: "dpll", lang });
  await verdict(page, "sat");
  const { y, height } = await page.locator(".panel").first().boundingBox();
  expect(y + height).toBeLessThanOrEqual(768);
  await page.setViewportSize({ width: 360, height: 740 });
  const edges = await page
    .locator("nav button")
    .evaluateAll((all) => all.map((tab) => tab.getBoundingClientRect().right));
  expect(edges.filter((edge) => edge <= 360)).toHaveLength(9);
  await eventually(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("print is light, without chrome, and has the whole of a drawing that was zoomed", async () => {
  const page = await open({ view: "dpll" }, { colorScheme: "dark" });
  await verdict(page, "sat");
  for (let times = 0; times < 3; times++) await button(page, "Zoom in").click();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  expect(await page.getByRole("button").count()).toBe(0);
  expect(await page.locator("h1").evaluate((title) => getComputedStyle(title).color)).toBe("rgb(27, 33, 48)");
  const [frame, drawing] = [await page.locator(".scene").boundingBox(), await page.locator(".scene > g").boundingBox()];
  expect([drawing.width <= frame.width, drawing.height <= frame.height]).toEqual([true, true]);
});
