// Adds the headers of a request's auth scheme.
import type { Pairs } from "@yamlsuite/core/actions";
import type { AuthDefinition } from "@yamlsuite/core/definitions";
import { checkHeaders, firstValue } from "./headers.ts";
import { completeHeaders, type Request } from "./request.ts";

export interface Authenticated {
  request: Request;
  /** The names of the added headers that reports must hide. */
  secretHeaders: readonly string[];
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
  return given instanceof Promise
    ? given.then((later) => withHeaders(request, scheme, later))
    : withHeaders(request, scheme, given);
}
