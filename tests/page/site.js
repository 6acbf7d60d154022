// The playground of the built site, in Chromium.
import { expect } from "vitest";
import { useHosts } from "./hosts.js";

/** Sets up a test file, and returns `open(state, contextOptions)`, which gives a page at that link. */
export function useSite() {
  const { serve, visit } = useHosts();
  return async (state, options) => {
    const link = `${(await serve()).site}index.html#${new URLSearchParams(state)}`;
    return visit(link, { viewport: { width: 1366, height: 768 }, ...options });
  };
}

export const formulaBox = (page) => page.getByRole("textbox", { name: "Formula", exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const verdict = (page, status) => page.locator(`[role=status][data-status=${status}]`).waitFor();
export const linked = (page, key) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(key);
export const eventually = (read) => expect.poll(read, { timeout: 10_000 });

/** The texts of the matching elements, with their white space tidied. */
export async function texts(page, selector) {
  const all = await page.locator(selector).allTextContents();
  return all.map((text) => text.replace(/\s+/g, " ").trim());
}
