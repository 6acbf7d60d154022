import { toDimacs } from "../../scripts/bench/dimacs.mjs";
import { uniform } from "../../scripts/bench/families.mjs";
import { seeded } from "../../scripts/bench/measure.mjs";

/** That `holes + 1` pigeons fit in `holes` holes, in DIMACS: no model, and every refutation is exponential. */
export function pigeonhole(holes) {
  const sits = (pigeon, hole) => pigeon * holes + hole + 1;
  const range = (length) => Array.from({ length }, (_, index) => index);
  const clauses = range(holes + 1).flatMap((pigeon) => [
    range(holes).map((hole) => sits(pigeon, hole)),
    ...range(pigeon).flatMap((other) => range(holes).map((hole) => [-sits(pigeon, hole), -sits(other, hole)])),
  ]);
  return `p cnf ${holes * (holes + 1)} ${clauses.length}\n${clauses.map((clause) => `${clause.join(" ")} 0\n`).join("")}`;
}

/** A search that no test waits out. */
export const ENDLESS = toDimacs(uniform(seeded(1), 900, 4.7));
