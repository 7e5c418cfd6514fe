import type { Pairs } from "@yamlsuite/core/actions";
import type { HttpHost } from "../host.ts";
import { valuesOf, without } from "./headers.ts";
import type { Request } from "./request.ts";
import { parseTarget, type Target } from "./target.ts";

export const MAX_REDIRECTS = 20;

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const FOR_ONE_ORIGIN = ["authorization", "proxy-authorization", "cookie", "host"];
const ABOUT_THE_BODY = [
  "content-type",
  "content-length",
  "content-encoding",
  "content-language",
  "content-location",
  "transfer-encoding",
];

function becomesGet(method: string, status: number): boolean {
  if (status === 303) return method !== "HEAD";
  return method === "POST" && (status === 301 || status === 302);
}

function targetOf(location: string, from: Target): Target {
  try {
    return parseTarget(new URL(location, from.url).href);
  } catch {
    throw new Error(`it redirects to "${location}", which is not an http or https URL`);
  }
}

/** The request that a response asks for, if it is a redirect. */
export function redirectOf(
  request: Request,
  status: number,
  headers: Pairs,
  host: Pick<HttpHost, "holdsSecret">,
): Request | undefined {
  const [location, ...others] = valuesOf(headers, "location");
  if (!REDIRECTS.has(status) || location === undefined) return undefined;
  const rival = others.find((other) => other !== location);
  if (rival !== undefined) throw new Error(`it redirects to both "${location}" and "${rival}", which browsers refuse`);
  const next = { ...request, target: targetOf(location, request.target) };
  if (becomesGet(request.method, status)) {
    next.method = "GET";
    next.body = undefined;
    next.headers = without(next.headers, ABOUT_THE_BODY);
  }
  if (next.target.origin !== request.target.origin) {
    next.headers = without(next.headers, FOR_ONE_ORIGIN).filter(([, value]) => !host.holdsSecret(value));
    next.tls &&= { ...next.tls, cert: undefined, key: undefined };
    next.socketPath = undefined;
    next.auth = undefined;
  }
  return next;
}
