import type { Input } from "./types.ts";

/** The input as the module reads it, in UTF-8. Text is never altered: positions refer to it. */
export async function toUtf8(input: Input): Promise<Uint8Array> {
  // Decoding drops a file's byte order mark, and turns malformed bytes into U+FFFD.
  const text = typeof input === "string" ? input : new TextDecoder().decode(input);
  return new TextEncoder().encode(text);
}
