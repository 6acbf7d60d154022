// Usage: node attempt.mjs SOLVER < DIMACS   One solver on one problem. Its last line of output is the outcome, in JSON.
import { readFileSync } from "node:fs";
import { CONTENDERS, satisfies } from "./contenders.mjs";
import { clausesOf } from "./dimacs.mjs";

const text = readFileSync(0, "latin1");
const solve = await CONTENDERS[process.argv[2]]();
const start = performance.now();
const verdict = await solve(text);
const seconds = (performance.now() - start) / 1000;
const megabytes = process.resourceUsage().maxRSS / 1024;
const status = verdict.status === "sat" && !satisfies(verdict, clausesOf(text)) ? "wrong" : verdict.status;
console.log(`\n${JSON.stringify({ status, seconds, megabytes })}`);
