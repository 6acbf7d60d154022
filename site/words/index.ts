import * as en from "./en/index.ts";
import * as fr from "./fr/index.ts";
import * as pl from "./pl/index.ts";

/** The English catalogue sets the shape that every other language fills. */
export type Words = typeof en;

const catalogues = { en, fr, pl } satisfies Record<string, Words>;

export type Language = keyof typeof catalogues;

/** The language asked for, if there is a catalogue for it, or else English. */
export function language(asked: string | undefined): Language {
  return asked !== undefined && Object.hasOwn(catalogues, asked) ? (asked as Language) : "en";
}

export function wordsFor(asked: string | undefined): Words {
  return catalogues[language(asked)];
}
