// The rate limit and the bearer token. Each is off unless the deployment has its binding or its secret.
import { refuse } from "./responses.ts";
import type { Environment } from "./settings.ts";

/** The longest period that Cloudflare's limiter counts over. */
const RETRY_SECONDS = 60;

const digest = async (text: string) =>
  new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text)));

/** Compares digests, all bytes of them, so that the time taken tells nothing of the token. */
async function isToken(given: string, token: string): Promise<boolean> {
  const [a, b] = await Promise.all([digest(given), digest(token)]);
  return a.reduce((difference, byte, i) => difference | (byte ^ (b[i] ?? 0)), 0) === 0;
}

/** The refusal that a request meets, if any. The rate comes first, so that it also slows the guessing of tokens. */
export async function turnAway(request: Request, environment: Environment): Promise<Response | undefined> {
  const { RATE_LIMITER, API_TOKEN } = environment;
  if (RATE_LIMITER && !(await RATE_LIMITER.limit({ key: request.headers.get("cf-connecting-ip") ?? "" })).success) {
    const message =
      "There have been too many requests from this address. Wait, or send many calls to /v1/batch at once.";
    return refuse({ code: "rate-limit", message }, { "retry-after": String(RETRY_SECONDS) });
  }
  const given = /^Bearer +(.*)$/i.exec(request.headers.get("authorization") ?? "")?.[1] ?? "";
  if (API_TOKEN && !(await isToken(given, API_TOKEN))) {
    const message = 'This service needs its token, in the header "Authorization: Bearer …".';
    return refuse({ code: "unauthorized", message }, { "www-authenticate": "Bearer" });
  }
  return undefined;
}
