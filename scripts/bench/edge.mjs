// The service in workerd on loopback, beside an empty Worker under the same configuration.
import { serveEdge } from "../edge.mjs";
import { Failure, inProject, update } from "../shell.mjs";
import { machine, median, percentile, range, rounded, seeded, timed } from "./measure.mjs";
import { anyTrial, solving } from "./requests.mjs";

const STARTS = 5;
const WARM_UP = 500;
const CALLS = 2000;
const MIXED = 20_000;
const CLIENTS = 8;
const MOST_RATIO = 3;
const MOST_MB = 96;

const EMPTY = inProject("build/empty-worker/index.js");
const SCRIPTS = { "empty Worker": EMPTY, Clausal: undefined };

/** @param {string} url @param {import("./requests.mjs").Trial} trial */
async function send(url, { path, body }) {
  const response = await fetch(`${url}/v1/${path}`, { method: "POST", body: /** @type {BodyInit} */ (body) });
  return {
    status: response.status,
    answer: await response.json(),
    memory: Number(response.headers.get("clausal-memory")),
  };
}

/** From starting workerd to the first answer, and the part of that spent on the request. @param {string} [script] */
async function coldStart(script) {
  const start = performance.now();
  const edge = await serveEdge(0, script);
  const request = await timed(() => send(edge.url, solving(seeded(0))));
  const whole = performance.now() - start;
  await edge.close();
  return { whole, request };
}

/** The servers take turns, so that both meet the same noise. @param {string[]} urls */
async function latencies(urls) {
  const random = seeded(1);
  const times = urls.map(() => /** @type {number[]} */ ([]));
  for (let call = 0; call < WARM_UP + CALLS; call++) {
    const trial = solving(random);
    for (const [i, url] of urls.entries()) times[i].push(await timed(() => send(url, trial)));
  }
  return times.map((all) => all.slice(WARM_UP));
}

/** @param {string} url */
async function mixedLoad(url) {
  let [wrong, mostBytes] = [0, 0];
  const client = async (/** @type {number} */ seed) => {
    const random = seeded(seed);
    for (let call = 0; call < MIXED / CLIENTS; call++) {
      const trial = anyTrial(random);
      const { status, answer, memory } = await send(url, trial);
      mostBytes = Math.max(mostBytes, memory);
      if (trial.isRight(status, answer)) continue;
      if (wrong++ < 5) console.log("Wrong:", trial.body.slice(0, 200), status, JSON.stringify(answer).slice(0, 300));
    }
  };
  const ms = await timed(() => Promise.all(range(CLIENTS).map(client)));
  return { wrong, megabytes: mostBytes / 2 ** 20, seconds: ms / 1000 };
}

export async function bench() {
  update(EMPTY, 'export default { fetch: async (request) => (await request.text(), new Response("{}")) };\n');
  console.log(`workerd on loopback, ${machine()}`);
  const scripts = Object.values(SCRIPTS);
  const starts = scripts.map(() => /** @type {{whole: number, request: number}[]} */ ([]));
  for (let round = 0; round < STARTS; round++) {
    for (const [i, script] of scripts.entries()) starts[i].push(await coldStart(script));
  }
  const edges = await Promise.all(scripts.map((script) => serveEdge(0, script)));
  try {
    const times = await latencies(edges.map(({ url }) => url));
    const rows = Object.keys(SCRIPTS).map((name, i) => [
      name,
      {
        "start to first answer, ms": rounded(median(starts[i].map(({ whole }) => whole))),
        "first request, ms": rounded(median(starts[i].map(({ request }) => request))),
        "median, ms": rounded(median(times[i])),
        "99th percentile, ms": rounded(percentile(times[i], 0.99)),
      },
    ]);
    console.table(Object.fromEntries(rows));
    const ratio = median(times[1]) / median(times[0]);
    console.log(`The median is ${rounded(ratio)} times the empty Worker's. Target: ${MOST_RATIO}.`);
    const { wrong, megabytes, seconds } = await mixedLoad(edges[1].url);
    console.log(`${MIXED} mixed requests in ${rounded(seconds)} s: ${wrong} wrong answers.`);
    console.log(`The module's memory reached ${rounded(megabytes)} MB. Target: under ${MOST_MB}.`);
    if (wrong > 0 || ratio > MOST_RATIO || megabytes >= MOST_MB) throw new Failure("A target is missed.");
  } finally {
    await Promise.all(edges.map((edge) => edge.close()));
  }
}
