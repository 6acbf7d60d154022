// Builds the playground and serves it on loopback.
import { build } from "./build.mjs";
import { chosenPort, inProject, main } from "./shell.mjs";

await main(import.meta.url, async () => {
  const port = chosenPort(4173);
  await build(["site"]);
  const { preview } = await import("vite");
  const server = await preview({
    root: inProject(),
    build: { outDir: "dist/site" },
    // Without PORT, any free port will do.
    preview: { host: "127.0.0.1", port, strictPort: Boolean(process.env.PORT) },
  });
  console.log(`Clausal is at ${server.resolvedUrls?.local[0]}`);
});
