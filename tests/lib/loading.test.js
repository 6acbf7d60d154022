// load() in Node, and what it does to its process.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { inProject } from "../../scripts/shell.mjs";
import { ENDLESS } from "../support/problems.js";
import { serveFiles } from "../support/server.js";

const path = inProject("dist/lib/clausal.wasm");
const bytes = readFileSync(path);
const server = await serveFiles({ "/m.wasm": { body: bytes, "content-type": "application/wasm" } });
afterAll(server.close);

test.each([
  ["a path", path],
  ["a file URL", pathToFileURL(path)],
  ["an HTTP URL", `${server.url}/m.wasm`],
  ["bytes", bytes],
  ["a function", async () => new Uint8Array(bytes).buffer],
])("the module can come from %s", async (_, wasm) => {
  const clausal = await load({ wasm });
  expect((await clausal.solve("p")).status).toBe("sat");
  clausal.close();
});

test.each([
  ["a missing file", "missing.wasm", /missing\.wasm/],
  ["a missing page", `${server.url}/missing.wasm`, /status 404/],
  ["bytes that are no module", Buffer.from("<html>"), /could not load/],
  ["another module", Buffer.from("\0asm\x01\0\0\0"), /not Clausal's module/],
])("load rejects %s", async (_, wasm, message) => {
  await expect(load({ wasm })).rejects.toMatchObject({ code: "internal", message: expect.stringMatching(message) });
});

/** The output of a process that must end by itself. */
function outputOf(body) {
  const library = JSON.stringify(pathToFileURL(inProject("dist/lib/index.js")));
  const input = `const globals = Object.keys(globalThis); const { load } = await import(${library}); ${body}`;
  return execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8", timeout: 30_000 }).trim();
}

test.each([
  ["without a call", "await load(); console.log('done')"],
  ["after a failed load", "await load({ wasm: 'missing.wasm' }).catch(() => console.log('done'))"],
  ["after a call with a long timeout", "await (await load()).solve('p', { timeout: 1e6 }); console.log('done')"],
  [
    "only once its calls are over",
    `(await load()).solve(${JSON.stringify(ENDLESS)}, { timeout: 200 }).then(() => console.log('done'))`,
  ],
  [
    "after an abort",
    `const call = (await load()).solve(${JSON.stringify(ENDLESS)}, { signal: AbortSignal.timeout(200) });
     await call.catch(() => console.log('done'))`,
  ],
])("a process ends %s", (_, body) => expect(outputOf(body)).toBe("done"));

test("the process gains no globals", () => {
  const gained = "Object.keys(globalThis).filter((name) => !globals.includes(name))";
  expect(outputOf(`await (await load()).solve('p'); console.log(${gained})`)).toBe("[]");
});
