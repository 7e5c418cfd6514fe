// The keys that a request and the `http` setting have in common.
import type { HttpAction, Pem } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import type { Data, DataPath } from "../model/test-case.ts";
import { pairsAt } from "./request-body.ts";
import {
  PENDING,
  booleanAt,
  fileAt,
  isGiven,
  mappingAt,
  mustBe,
  oneOf,
  optional,
  secondsAt,
  textAt,
} from "./shapes.ts";

export const OPTION_KEYS = ["query", "headers", "auth", "follow", "tls", "timeout"];

/** What HTTP allows as a method or as the name of a header. */
export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export type RequestOptions = Pick<HttpAction, "query" | "headers" | "withoutHeaders" | "auth" | "tls" | "timeout"> & {
  follow?: boolean;
};

function checkOneLine(text: string, path: DataPath): string {
  if (!/[\r\n\0]/.test(text)) return text;
  throw new BadValue(
    "A header cannot hold a line break or a NUL character.",
    "Remove it from the value, or encode the value.",
    path,
  );
}

function headersAt(value: unknown, path: DataPath): HttpAction["headers"] {
  return pairsAt(value, path).map(([name, text]) => {
    if (!TOKEN.test(name))
      throw new BadValue(`"${name}" cannot name a header.`, "Use letters, digits and dashes.", [...path, name]);
    return [name.toLowerCase(), checkOneLine(text, [...path, name])];
  });
}

function removedHeadersAt(value: unknown, path: DataPath): string[] {
  const headers = Object.entries(mappingAt(value, path));
  return headers.filter(([, text]) => !isGiven(text)).map(([name]) => name.toLowerCase());
}

function authAt(value: unknown, path: DataPath): HttpAction["auth"] {
  const auth = mappingAt(value, path, ["basic", "bearer"]);
  const kind = oneOf(auth, ["basic", "bearer"], path);
  if (Object.keys(auth).length === 0 && value !== PENDING)
    throw mustBe("{basic: [user, password]} or {bearer: token}", null, path);
  if (kind === undefined || auth.basic === PENDING) return undefined;
  const at = [...path, kind];
  if (kind === "bearer") return { bearer: checkOneLine(textAt(auth.bearer, at), at) };
  if (!Array.isArray(auth.basic) || auth.basic.length !== 2) throw mustBe("[user, password]", auth.basic, at);
  return { basic: [textAt(auth.basic[0], [...at, 0]), textAt(auth.basic[1], [...at, 1])] };
}

function tlsAt(value: unknown, path: DataPath, folder: string): HttpAction["tls"] {
  const keys = mappingAt(value, path, ["ca", "cert", "key", "insecure"]);
  const pemAt = (pem: unknown, at: DataPath): Pem =>
    typeof pem === "string" && pem.includes("-----BEGIN") ? { text: pem } : { file: fileAt(pem, at, folder) };
  // A key that is set to null stays, so that it replaces a default.
  return Object.fromEntries(
    Object.keys(keys).map((key) => [key, optional<unknown>(keys, key, path, key === "insecure" ? booleanAt : pemAt)]),
  );
}

export function optionsOf(keys: Data, path: DataPath, folder: string): RequestOptions {
  return {
    query: optional(keys, "query", path, pairsAt) ?? [],
    headers: optional(keys, "headers", path, headersAt) ?? [],
    withoutHeaders: optional(keys, "headers", path, removedHeadersAt) ?? [],
    auth: optional(keys, "auth", path, authAt),
    follow: optional(keys, "follow", path, booleanAt),
    tls: optional(keys, "tls", path, (value, at) => tlsAt(value, at, folder)),
    timeout: optional(keys, "timeout", path, secondsAt),
  };
}
