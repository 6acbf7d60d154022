// The library in Chromium, without a bundler.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { inProject } from "../../scripts/shell.mjs";
import { launchChromium } from "../support/chromium.js";
import { buildFaultyModule, CRASHES } from "../support/faulty.js";
import { ENDLESS } from "../support/problems.js";
import { scratchFolder } from "../support/scratch.js";
import { serveFiles } from "../support/server.js";

const folder = scratchFolder();
const script = readFileSync(inProject("dist/lib/index.js"), "utf8");
const module = readFileSync(inProject("dist/lib/clausal.wasm"));

const library = await serveFiles({
  "/index.js": { body: script, "content-type": "text/javascript" },
  "/clausal.wasm": { body: module, "content-type": "application/wasm" },
  "/mistyped.wasm": { body: module, "content-type": "text/plain" },
  "/faulty.wasm": { body: readFileSync(buildFaultyModule(folder)) },
});
const html = {
  body: `<script type="module">import { load } from "${library.url}/index.js"; window.load = load;</script>`,
  "content-type": "text/html",
};
const course = await serveFiles({ "/": html, "/strict": { ...html, "content-security-policy": "worker-src 'none'" } });
const browser = await launchChromium();
afterAll(() => Promise.all([browser.close(), library.close(), course.close()]));

async function inPage(url, action, argument) {
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(url);
  const result = await page.evaluate(action, argument);
  await page.close();
  expect(errors).toEqual([]);
  return result;
}

const solveWith = async (wasm) => (await (await window.load({ wasm })).solve("p & ~q")).model;

test("from another origin it searches, stops and goes on, with one download and no globals", async () => {
  library.requests.length = 0;
  const session = async (endless) => {
    const globals = Object.keys(window);
    const clausal = await window.load();
    const controller = new AbortController();
    const outcomes = await Promise.allSettled([
      clausal.solve(endless, { signal: controller.signal, onProgress: () => controller.abort() }),
      clausal.solve(endless, { timeout: 50 }),
      clausal.solve(new TextEncoder().encode("p ∧ ¬p")),
      clausal.solve("p &"),
    ]);
    const gained = Object.keys(window).filter((name) => !globals.includes(name));
    return [outcomes.map(({ value, reason }) => value?.status ?? reason.name), gained];
  };
  const outcomes = ["AbortError", "unknown", "unsat", "ClausalError"];
  expect(await inPage(course.url, session, ENDLESS)).toEqual([outcomes, []]);
  expect(library.requests).toEqual(["/index.js", "/clausal.wasm"]);
});

test("the module may be served with the wrong type", async () => {
  expect(await inPage(course.url, solveWith, `${library.url}/mistyped.wasm`)).toEqual({ p: true, q: false });
});

test("it runs in a single file from disk", async () => {
  const file = join(folder, "alone.html");
  const wasm = `Uint8Array.from(atob("${module.toString("base64")}"), (byte) => byte.charCodeAt(0))`;
  writeFileSync(file, `<script type="module">${script}\nwindow.load = () => load({ wasm: ${wasm} });</script>`);
  expect(await inPage(pathToFileURL(file).href, solveWith)).toEqual({ p: true, q: false });
});

test("a policy that forbids the worker makes load reject, with the mend", async () => {
  const message = await inPage(`${course.url}/strict`, () => window.load().catch((error) => error.message));
  expect(message).toMatch(/worker-src blob:/);
});

test.each(CRASHES)("%s is an internal error, and the next call works", async (input, message) => {
  const crash = async ([wasm, fault]) => {
    const clausal = await window.load({ wasm });
    return [await clausal.solve(fault).catch((error) => [error.code, error.message]), await clausal.solve("")];
  };
  const outcome = await inPage(course.url, crash, [`${library.url}/faulty.wasm`, input]);
  expect(outcome).toEqual([["internal", expect.stringMatching(message)], { calls: 1 }]);
});
