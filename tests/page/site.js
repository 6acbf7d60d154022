// The built site, served on loopback under a sub-path, in Chromium.
import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { serveFiles } from "../support/server.js";

const SITE = fileURLToPath(new URL("../../dist/site", import.meta.url));
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm", ".svg": "image/svg+xml" };

function siteFiles() {
  const paths = readdirSync(SITE, { recursive: true }).filter((path) => extname(path));
  const file = (path) => ({
    body: readFileSync(join(SITE, path)),
    "content-type": TYPES[extname(path)] ?? "application/octet-stream",
  });
  return Object.fromEntries(paths.map((path) => [`/logic/${path.replaceAll("\\", "/")}`, file(path)]));
}

/**
 * Sets up a test file, and returns `open(state, contextOptions)`, which gives a page at that link.
 * A test fails if its page throws, or asks another site for anything.
 */
export function useSite() {
  const faults = [];
  let server;
  let browser;
  beforeAll(async () => {
    server = await serveFiles(siteFiles());
    browser = await launchChromium();
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
  return async (state, options) => {
    const context = await browser.newContext({ locale: "en", viewport: { width: 1366, height: 768 }, ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => new URL(request.url()).origin !== server.url && faults.push(request.url()));
    await page.goto(`${server.url}/logic/index.html#${new URLSearchParams(state)}`);
    return page;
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
