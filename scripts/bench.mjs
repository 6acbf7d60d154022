// Usage: node scripts/bench.mjs --NAME [argument…]   Runs scripts/bench/NAME.mjs on a fresh build.
import { build } from "./build.mjs";
import { Failure, main } from "./shell.mjs";

/** Each benchmark's flag, with the targets that it measures. @type {Record<string, string[]>} */
const BENCHMARKS = { "--page": ["site"], "--edge": ["site", "edge"] };

await main(import.meta.url, async () => {
  const [flag = "--page", ...rest] = process.argv.slice(2);
  if (!Object.hasOwn(BENCHMARKS, flag)) {
    throw new Failure(`There is no benchmark "${flag}". Choose from ${Object.keys(BENCHMARKS).join(", ")}.`);
  }
  await build(BENCHMARKS[flag]);
  const { bench } = await import(`./bench/${flag.slice(2)}.mjs`);
  await bench(rest);
});
