import type { ServiceCode, ServiceError } from "./types.ts";

type Code = ServiceCode | "";

const STATUSES: Record<Code, number> = {
  "": 200,
  syntax: 400,
  option: 400,
  unauthorized: 401,
  "not-found": 404,
  method: 405,
  limit: 413,
  "rate-limit": 429,
  internal: 500,
};

/** On every response, so that a page of any origin can read errors too. */
const SHARED = {
  "access-control-allow-origin": "*",
  "access-control-expose-headers": "allow, clausal-memory, clausal-work, retry-after, www-authenticate",
  "x-content-type-options": "nosniff",
};

type Headers = Record<string, string>;

/** A response whose body is JSON already. */
export function respond(json: BodyInit, code: Code = "", headers: Headers = {}): Response {
  const all = { ...SHARED, "content-type": "application/json", "cache-control": "no-store", ...headers };
  return new Response(json, { status: STATUSES[code], headers: all });
}

export function refuse(error: ServiceError, headers?: Headers): Response {
  return respond(JSON.stringify({ error }), error.code, headers);
}

export function preflight(methods: string): Response {
  const headers = {
    ...SHARED,
    allow: methods,
    "access-control-allow-methods": methods,
    "access-control-allow-headers": "authorization, content-encoding, content-type, *",
    "access-control-max-age": "86400",
  };
  return new Response(null, { status: 204, headers });
}
