import type { Progress } from "../../../wasm/types.ts";
import { count, figure } from "./count.ts";

export const workbench = {
  formula: "Formula",
  placeholder: "(p -> q) & ~q",
  reading: "Read as",
  warning: "Warning",
  place: (line: number, column: number) => `Line ${line}, column ${column}`,
  loadFailed: "Clausal could not be loaded. Check the connection, then try again.",
  status: {
    sat: "Satisfiable",
    unsat: "Unsatisfiable",
    valid: "Valid",
    invalid: "Not valid",
    unknown: "Undecided",
    error: "No result",
  },
  outdated: "The drawing is the last one that could be made.",
  working: "Working…",
  progress: ({ decisions, conflicts }: Progress) => `${count(decisions, "decision")}, ${count(conflicts, "conflict")}`,
  stop: "Stop",
  stopped: "Stopped before the answer was found.",
  retry: "Try again",
  model: "Model",
  countermodel: "Countermodel",
  value: (value: boolean): string => (value ? "true" : "false"),
  allValues: (n: number) => `All ${figure(n)} values`,
};
