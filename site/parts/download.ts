/** How long a browser gets to start reading a file before its address is given up. */
const KEPT_MS = 60_000;

/** Hands a text to the browser as a file to save. */
export function download(name: string, text: string, type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}
