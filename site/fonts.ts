import upright from "katex/dist/fonts/KaTeX_Main-Regular.woff2?url";
import italic from "katex/dist/fonts/KaTeX_Math-Italic.woff2?url";

const LATIN_AND_GREEK_LETTERS = "U+41-5A, U+61-7A, U+391-3C9";

/** Adds the maths faces to the document, because `@font-face` has no effect inside a shadow root. */
export function addMathFonts(): void {
  // A second copy of the widget's script finds the faces of the first.
  if (customElements.get("clausal-workbench")) return;
  document.fonts.add(new FontFace("Clausal Math", `url("${upright}")`, { display: "swap" }));
  document.fonts.add(
    new FontFace("Clausal Variable", `url("${italic}")`, {
      display: "swap",
      style: "italic",
      unicodeRange: LATIN_AND_GREEK_LETTERS,
    }),
  );
}
