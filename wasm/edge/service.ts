// The verbs over HTTP: `POST /v1/VERB` with `{"input": "…", …options}`.
import { isRecord, optionsToJson } from "../arguments.ts";
import { toUtf8 } from "../decode.ts";
import { Engine, type EngineCall } from "../engine.ts";
import { asClausalError, detailsOf, optionError } from "../errors.ts";
import type { ErrorCode, ErrorDetails } from "../types.ts";
import { isVerb, VERBS } from "../verbs.ts";

/** The default budget of a call, and the most that it can ask for. */
const BUDGET = 100_000_000;
/** Half of what Workers allow an isolate. */
const MOST_KEPT_BYTES = 64 * 2 ** 20;

const STATUS: Record<ErrorCode | "", number> = { "": 200, syntax: 400, option: 400, limit: 413, internal: 500 };

export function createService(module: WebAssembly.Module): (request: Request) => Promise<Response> {
  let engine: Engine | undefined;

  // Nothing in here waits, so requests never meet inside the instance that they share.
  function answer(call: EngineCall): Response {
    engine ??= new Engine(module);
    try {
      const { json, code } = engine.call(call);
      return new Response(json, { status: STATUS[code], headers: { "content-type": "application/json" } });
    } finally {
      if (!engine.isFit(MOST_KEPT_BYTES)) engine = undefined;
    }
  }

  return async (request) => {
    // Read before any refusal: workerd drops a connection with an unread body, and the next request on it is lost.
    const body: unknown = await request.json().catch(() => undefined);
    const verb = /^\/v1\/(\w+)$/.exec(new URL(request.url).pathname)?.[1] ?? "";
    if (!isVerb(verb)) {
      const routes = Object.keys(VERBS).map((name) => `/v1/${name}`);
      return refuse({ code: "option", message: `There is no such route. Use ${routes.join(", ")}.` }, 404);
    }
    if (request.method !== "POST") {
      return refuse({ code: "option", message: `Call /v1/${verb} with POST.` }, 405, { allow: "POST" });
    }
    try {
      return answer({ verb, ceiling: BUDGET, ...(await argumentsIn(body)) });
    } catch (error) {
      return refuse(detailsOf(asClausalError(error, "The request failed")));
    }
  };
}

async function argumentsIn(body: unknown): Promise<Pick<EngineCall, "input" | "options">> {
  const { input, ...options } = isRecord(body) ? body : { input: undefined };
  if (typeof input !== "string") {
    throw optionError('The body must be a JSON object with the text in "input", such as {"input": "p & q"}.');
  }
  return { input: await toUtf8(input), options: optionsToJson(options) };
}

function refuse(error: ErrorDetails, status = STATUS[error.code], headers?: HeadersInit): Response {
  return Response.json({ error }, { status, headers });
}
