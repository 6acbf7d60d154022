import { AxeBuilder } from "@axe-core/playwright";

/** What axe finds wrong with a page, each as its rule and the first element that breaks it. */
export async function violations(page, ...ignoredRules) {
  // Text that is still fading in would be judged at part of its contrast.
  await page.emulateMedia({ reducedMotion: "reduce" });
  const found = await new AxeBuilder({ page }).disableRules(ignoredRules).analyze();
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
