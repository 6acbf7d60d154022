import type { workbench as english } from "../en/workbench.ts";
import { count } from "./count.ts";

export const workbench: typeof english = {
  formula: "Formuła",
  placeholder: "(p -> q) & ~q",
  reading: "Odczytano",
  wholeReading: "Cały odczyt",
  formats: {
    formula: "Formuła",
    sequent: "Sekwent",
    clauses: "Zbiór klauzul",
    dimacs: "DIMACS",
    graph: "Graf",
    tptp: "TPTP",
  },
  colors: "Kolory",
  colorsWanted: "To jest graf. Podaj poniżej liczbę kolorów, aby zapisać jego kolorowanie jako klauzule.",
  warning: "Ostrzeżenie",
  moreWarnings: (n) => `Jeszcze ${count(n, "ostrzeżenie", "ostrzeżenia", "ostrzeżeń")}`,
  place: (line, column) => `Wiersz ${line}, kolumna ${column}:`,
  loadFailed: "Nie udało się wczytać programu Clausal. Sprawdź połączenie i spróbuj ponownie.",
  status: {
    sat: "Spełnialna",
    unsat: "Niespełnialna",
    valid: "Tautologia",
    invalid: "Nie jest tautologią",
    unknown: "Nie rozstrzygnięto",
    error: "Brak wyniku",
  },
  outdated: "To ostatni rysunek, który udało się wykonać.",
  working: "Trwają obliczenia…",
  progress: ({ decisions, conflicts }) =>
    `${count(decisions, "decyzja", "decyzje", "decyzji")}, ${count(conflicts, "konflikt", "konflikty", "konfliktów")}`,
  stop: "Zatrzymaj",
  stopped: "Zatrzymano przed znalezieniem odpowiedzi.",
  retry: "Spróbuj ponownie",
  model: "Model",
  countermodel: "Kontrmodel",
  value: (value) => (value ? "prawda" : "fałsz"),
  coloring: "Kolorowanie",
  hasColor: (color) => `: kolor ${color}`,
  allValues: (label, n) => `${label}: ${count(n, "wartość", "wartości", "wartości")}`,
};
