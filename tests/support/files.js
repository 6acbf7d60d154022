// Files as people save them, for every host's decoder.
import { gzipSync } from "node:zlib";

const TEXT = "¬cœur –> été\r\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const marked = utf16(`\ufeff${TEXT}`);
const windows = Buffer.from("\xacc\x9cur \x96> \xe9t\xe9\r\n", "latin1");
/** Its characters straddle the edges of the decoder's slices. */
const LONG = `p${"𝑝∧".repeat(100_000)}`;
const packed = gzipSync(TEXT);

/** [name, bytes, their text] */
export const READ = [
  ["UTF-8", Buffer.from(TEXT), TEXT],
  ["UTF-8 with a BOM", Buffer.from(`\ufeff${TEXT}`), TEXT],
  ["UTF-16LE", marked, TEXT],
  ["UTF-16BE", Buffer.from(marked).swap16(), TEXT],
  ["Windows-1252", windows, TEXT],
  ["Windows-1252 that ends in half a character of UTF-8", Buffer.from("caf\xe9", "latin1"), "café"],
  ["gzip", packed, TEXT],
  ["gzip of UTF-16", gzipSync(marked), TEXT],
  ["gzip of Windows-1252", gzipSync(windows), TEXT],
  ["long UTF-8", Buffer.from(LONG), LONG],
  ["long UTF-16", utf16(`\ufeff${LONG}`), LONG],
];

/** [name, bytes, what the `syntax` error says] */
export const REFUSED = [
  ["cut-off gzip", packed.subarray(0, -12), "gzip file is damaged"],
  [
    "gzip with a wrong checksum",
    packed.map((byte, at) => (at === packed.length - 6 ? ~byte : byte)),
    "gzip file is damaged",
  ],
  ["gzip twice", gzipSync(packed), "one layer"],
  ["cut-off UTF-16", marked.subarray(0, -1), "marked as UTF-16"],
  ["UTF-16 without a BOM", utf16(TEXT), "without a byte order mark"],
  ["a BOM before Windows-1252", Buffer.concat([Buffer.from("\ufeff"), windows]), "marked as UTF-8"],
  ["PDF", Buffer.from("%PDF-1.7\np"), "PDF document"],
  ["Word", Buffer.from("PK\x03\x04\x14\0"), ".docx"],
  ["PNG", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1"), "not plain text"],
];

export const spaces = (mebibytes) => gzipSync(Buffer.alloc(mebibytes * 2 ** 20, " "), { level: 1 });
