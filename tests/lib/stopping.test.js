// timeout, signal, onProgress and close.
import { getEventListeners } from "node:events";
import { afterAll, expect, test } from "vitest";
import { load } from "../../dist/lib/index.js";
import { ENDLESS } from "../support/problems.js";

const clausal = await load();
afterAll(() => clausal.close());

const ABORTED = { name: "AbortError" };

/** Starts an endless search, and waits until it runs. */
async function running() {
  const controller = new AbortController();
  let call;
  await new Promise((onProgress) => {
    call = clausal.solve(ENDLESS, { signal: controller.signal, onProgress });
  });
  return { call, controller };
}

test("a timeout gives a whole result", async () => {
  const result = await clausal.solve(ENDLESS, { timeout: 50 });
  expect(result).toMatchObject({ status: "unknown", reason: "timeout", format: "dimacs", method: "cdcl" });
});

test("a timeout ends other verbs with limit", async () => {
  const long = Array.from({ length: 20_000 }, (_, i) => `(p${i} <-> q${i})`).join(" | ");
  await expect(clausal.tseitin(long, { timeout: 0 })).rejects.toMatchObject({ code: "limit" });
});

test("waiting for its turn does not count against a call's timeout", async () => {
  const [, queued] = await Promise.all([
    clausal.solve(ENDLESS, { timeout: 1500 }),
    clausal.solve(ENDLESS, { timeout: 1400, budget: 300_000 }),
  ]);
  expect(queued.reason).toBe("budget");
});

test("progress rises, and comes at most ten times a second", async () => {
  const reports = [];
  const start = performance.now();
  await clausal.solve(ENDLESS, { timeout: 1000, onProgress: (progress) => reports.push(progress) });
  expect(reports.length).toBeLessThanOrEqual((performance.now() - start) / 100);
  expect(reports.length).toBeGreaterThan(1);
  for (const count of ["work", "conflicts", "decisions"]) {
    expect(reports.at(-1)[count]).toBeGreaterThan(reports[0][count]);
  }
});

test("an onProgress that throws ends its own call", async () => {
  const error = new Error("from the caller");
  const onProgress = () => {
    throw error;
  };
  await expect(clausal.solve(ENDLESS, { onProgress })).rejects.toBe(error);
  expect((await clausal.solve("p")).status).toBe("sat");
});

test("aborting the running call spares those that wait", async () => {
  const { call, controller } = await running();
  const waiting = clausal.solve("p & ~p");
  controller.abort("enough");
  await expect(call).rejects.toMatchObject({ ...ABORTED, cause: "enough" });
  expect((await waiting).status).toBe("unsat");
});

test("aborting a waiting call spares the one that runs", async () => {
  const first = clausal.solve(ENDLESS, { timeout: 400 });
  await expect(clausal.solve(ENDLESS, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject(ABORTED);
  expect(await first).toMatchObject({ reason: "timeout", format: "dimacs" });
  expect((await clausal.solve("p")).status).toBe("sat");
});

test("a signal that is already aborted rejects", async () => {
  await expect(clausal.solve("p", { signal: AbortSignal.abort() })).rejects.toMatchObject(ABORTED);
});

test("a finished call lets go of its signal", async () => {
  const { signal } = new AbortController();
  await clausal.solve("p", { signal });
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("close rejects every call under way, and a later call starts afresh", async () => {
  const { call } = await running();
  const calls = Promise.allSettled([call, clausal.solve("p"), clausal.prove("p")]);
  clausal.close();
  expect((await calls).map(({ reason }) => reason.name)).toEqual(Array(3).fill("AbortError"));
  expect((await clausal.solve("p")).status).toBe("sat");
});
