// Usage: node scripts/build.mjs [wasm | lib | site | edge]…   Without a name, it builds them all.
import { installPackages } from "./setup.mjs";
import { chosen, main } from "./shell.mjs";

/** @param {string[]} names */
export async function build(names) {
  installPackages();
  const { TARGETS } = await import("./targets.mjs");
  const targets = chosen(TARGETS, names);
  for (const target of new Set([TARGETS.wasm, ...targets])) await target();
}

await main(import.meta.url, () => build(process.argv.slice(2)));
