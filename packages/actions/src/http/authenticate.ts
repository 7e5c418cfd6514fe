// Adds the headers of a request's auth scheme.
import type { Pairs } from "@yamlsuite/core/actions";
import type { AuthDefinition } from "@yamlsuite/core/definitions";
import type { HttpHost } from "../host.ts";
import { checkHeaders, firstValue } from "./headers.ts";
import { completeHeaders, type Request } from "./request.ts";

export interface Authenticated {
  request: Request;
  /** The names of the added headers that reports must hide. */
  secretHeaders: readonly string[];
}

/** A misspelt name would leave the real header unmasked. */
function warnOfUnusedNames(
  { name, secretHeaders = [] }: AuthDefinition,
  given: Pairs,
  host: Pick<HttpHost, "warn">,
): void {
  const unmasked = given.map(([header]) => header).filter((header) => !secretHeaders.includes(header));
  if (unmasked.length === 0) return;
  for (const header of secretHeaders.filter((each) => firstValue(given, each) === undefined))
    host.warn({
      message: `The auth scheme "${name}" lists "${header}" in secretHeaders, but gave no such header.`,
      hint: `Check its spelling. These are not in the list: ${unmasked.join(", ")}.`,
    });
}

/** The row's own header wins, and so does its `null`. */
function withHeaders(request: Request, scheme: AuthDefinition, given: Pairs): Authenticated {
  const { headers, withoutHeaders } = request;
  const added = given.filter(([name]) => !withoutHeaders.includes(name) && firstValue(headers, name) === undefined);
  checkHeaders(added);
  // The headers that describe the body stay last.
  const at = headers.at(-1)?.[0] === "content-type" && request.body ? headers.length - 1 : headers.length;
  return {
    request: { ...request, headers: headers.toSpliced(at, 0, ...added) },
    secretHeaders: scheme.secretHeaders ?? added.map(([name]) => name),
  };
}

/** It is called for each request of a redirect, since a signature is for one URL. `cookie` is what the jar will send. */
export function authenticate(
  request: Request,
  cookie: string | undefined,
  schemes: readonly AuthDefinition[],
  host: Pick<HttpHost, "warn">,
): Authenticated | Promise<Authenticated> {
  const { auth, method, target, body } = request;
  const scheme = auth && schemes.find(({ name }) => Object.hasOwn(auth, name));
  if (!scheme) return { request, secretHeaders: [] };
  const given = scheme.headers(auth[scheme.name], {
    method,
    url: target.url,
    headers: completeHeaders(request, cookie),
    body,
  });
  const add = (headers: Pairs): Authenticated => {
    warnOfUnusedNames(scheme, headers, host);
    return withHeaders(request, scheme, headers);
  };
  return given instanceof Promise ? given.then(add) : add(given);
}
