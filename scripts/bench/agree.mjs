// Clausal's verdicts beside CaDiCaL's, on disguised random problems of every family, some with a few clauses changed.
import { Failure } from "../shell.mjs";
import { CONTENDERS, satisfies } from "./contenders.mjs";
import { disguised, toDimacs } from "./dimacs.mjs";
import * as families from "./families.mjs";
import { seeded } from "./measure.mjs";

/** Sizes at which most outlast the first turn of the search. @type {((random: import("./measure.mjs").Random) => number[][])[]} */
const KINDS = [
  (random) => families.uniform(random, 100 + random(70), 4.1 + random(4) / 10),
  (random) => families.uniform(random, 40 + random(15), 9.5 + random(8) / 10, 4),
  (random) => families.pigeons(random, 7 + random(2), 7),
  (random) => families.pigeons(random, 12 + random(2), 12, 4 + random(2)),
  (random) => families.mutilatedBoard(7 + random(2)),
  (random) => families.parity(random, 10 + random(9), random(2)),
  (random) => families.mixedParity(random, 90, 30 + random(50), 1 + random(15) / 10),
  (random) => families.coloring(random, 100 + random(100), 4.4 + random(5) / 10, 3),
  (random) => families.coloring(random, 40 + random(15), 12 + random(3), 5),
  (random) => families.latinSquare(random, 8 + random(6), 30 + random(30)),
  (random) => families.factoring(2 ** 18 + random(2 ** 20), 12),
  (random) => families.commutedProduct(4 + random(2)),
  (random) => families.regroupedSum(4 + random(8)),
];

/** @param {number[][]} clauses @param {import("./measure.mjs").Random} random */
function disturbed(clauses, random) {
  const result = [...clauses];
  for (let changes = random(3); changes > 0; changes--) {
    const [[first, ...rest]] = result.splice(random(result.length), 1);
    if (random(2)) result.push([-first, ...rest]);
  }
  return result;
}

/** @param {string[]} args how many problems, and the first seed */
export async function bench([count = "3000", firstSeed = "0"]) {
  const own = await CONTENDERS.clausal();
  const tally = { sat: 0, unsat: 0, wrong: 0 };
  for (let seed = Number(firstSeed); seed < Number(firstSeed) + Number(count); seed++) {
    const random = seeded(seed);
    const clauses = disguised(disturbed(KINDS[seed % KINDS.length](random), random), random);
    const text = toDimacs(clauses);
    const [verdict, peer] = await Promise.all([own(text), CONTENDERS["cadical-wasm"]().then((solve) => solve(text))]);
    const isRight = verdict.status === peer.status && (verdict.status === "unsat" || satisfies(verdict, clauses));
    tally[isRight ? /** @type {"sat" | "unsat"} */ (verdict.status) : "wrong"]++;
    if (!isRight) console.log(`Seed ${seed}: Clausal says ${verdict.status}, and CaDiCaL ${peer.status}.`);
  }
  console.log(`${tally.sat} problems with a model, ${tally.unsat} with none, ${tally.wrong} disagreements.`);
  if (tally.wrong > 0) throw new Failure("The verdicts differ.");
}
