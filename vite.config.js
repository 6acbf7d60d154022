import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site work under any sub-path.
  base: "./",
  build: { outDir: "dist/site", target: "es2022" },
  worker: { format: "es" },
});
