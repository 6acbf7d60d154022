import { ClausalError } from "./errors.ts";

const MESSAGES = {
  tooLarge: "The file holds more text than the limit of {0} bytes.",
  badGzip:
    "The gzip file is damaged, cut off, or has more data after its end. Fetch it again, or unpack it and give the text.",
  badText: "The file is marked as {0}, but is damaged or cut off. Save it again as UTF-8.",
  unmarkedUtf16: "The file looks like UTF-16 without a byte order mark. Save it as UTF-8.",
  utf32: "The file is in UTF-32, which is not read. Save it as UTF-8.",
  document: "This is a {0} document, not plain text. Copy the formulas out of it, or save it as plain text.",
  zip: "This is a zip archive or an office document such as .docx, not plain text. Unpack the archive, or copy the formulas out of the document.",
  packed: "The file is compressed with {0}, and only one layer of gzip is read. Unpack it first.",
  binary: "The file is not plain text. Give a text file, or paste the formulas.",
};

export type Cause = keyof typeof MESSAGES;

/** Why a file cannot be read. There is no text to point into, so the place is its start. */
export function decodeError(cause: Cause, detail: string | number = ""): ClausalError {
  const message = MESSAGES[cause].replace("{0}", String(detail));
  if (cause === "tooLarge") return new ClausalError({ code: "limit", message });
  const place = { line: 1, column: 1, span: { start: 0, end: 0 } };
  return new ClausalError({ code: "syntax", message: `line 1, column 1: ${message}`, ...place });
}
