// The catalogues' part on practice, which is loaded with the rest of it.
import { practice as en } from "../words/en/practice.ts";
import { practice as fr } from "../words/fr/practice.ts";
import { language, type Words, wordsFor } from "../words/index.ts";
import { practice as pl } from "../words/pl/practice.ts";

export type PracticeWords = Words & { practice: typeof en };

const catalogues = { en, fr, pl };

export function practiceWords(asked: string | undefined): PracticeWords {
  return { ...wordsFor(asked), practice: catalogues[language(asked)] };
}
