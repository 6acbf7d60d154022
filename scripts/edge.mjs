// Serves the built API and site from local workerd, as wrangler.jsonc describes them.
import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "./build.mjs";
import { installPackages } from "./setup.mjs";
import { chosenPort, inProject, main } from "./shell.mjs";

// Wrangler itself is slow to start and calls home, so its file is kept to plain JSON and read here.
const config = JSON.parse(readFileSync(inProject("wrangler.jsonc"), "utf8"));
/** @type {{name: string, simple: {limit: number, period: 10 | 60}}[]} */
const limiters = config.ratelimits ?? [];

/**
 * @param {number} port 0 for any
 * @param {string} script the Worker, with its module beside it
 * @param {Partial<import("miniflare").WorkerOptions>} more such as other variables, or a rate limiter
 */
export async function serveEdge(port, script = inProject(config.main), more = {}) {
  const { Miniflare } = await import("miniflare");
  const server = new Miniflare({
    host: "127.0.0.1",
    port,
    cf: false,
    name: config.name,
    compatibilityDate: config.compatibility_date,
    scriptPath: script,
    modules: true,
    modulesRoot: dirname(script),
    modulesRules: [
      { type: "ESModule", include: ["**/*.js"] },
      { type: "CompiledWasm", include: ["**/*.wasm"] },
    ],
    assets: { directory: inProject(config.assets.directory), routerConfig: { has_user_worker: true } },
    bindings: config.vars,
    ratelimits: Object.fromEntries(limiters.map(({ name, simple }) => [name, { simple }])),
    ...more,
  });
  return { url: (await server.ready).origin, close: () => server.dispose() };
}

await main(import.meta.url, async () => {
  const port = chosenPort(8787);
  const isBuilt = [config.main, config.assets.directory].every((path) => existsSync(inProject(path)));
  if (isBuilt) installPackages();
  else await build(["site", "edge"]);
  const { url } = await serveEdge(port);
  console.log(`Clausal is at ${url}/, and its API at ${url}/v1/`);
});
