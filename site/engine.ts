import wasm from "../build/clausal.wasm?url";
import { load } from "../wasm/browser.ts";
import type { Clausal } from "../wasm/types.ts";

let loading: Promise<Clausal> | undefined;

/** The one instance that every workbench on a page shares. A failed download is tried again by the next call. */
export function engine(): Promise<Clausal> {
  loading ??= load({ wasm }).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
