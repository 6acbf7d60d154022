// The entry for Cloudflare Workers, which get WebAssembly by import only.
import module from "./clausal.wasm";
import { createService } from "./service.ts";

export default { fetch: createService(module) };
