// The keys that a request and the `http` setting have in common.
import type { HttpAction, Pem } from "./model.ts";
import type { AuthDefinition } from "../../definitions/auth.ts";
import { BadValue } from "../../model/bad-value.ts";
import type { Data } from "../../model/test-case.ts";
import type { DataPath } from "../../model/position.ts";
import { pairsAt } from "./body.ts";
import {
  PENDING,
  TOKEN,
  headerValueAt,
  booleanAt,
  fileAt,
  isGiven,
  mappingAt,
  mustBe,
  oneOf,
  optional,
  secondsAt,
} from "../../definitions/arguments.ts";

export const OPTION_KEYS = ["query", "headers", "auth", "follow", "tls", "timeout"];

/** Where a request is written. */
export interface RequestPlace {
  /** The test file's folder, or the root for the `http` setting. */
  folder: string;
  authSchemes: readonly AuthDefinition[];
}

export type RequestOptions = Pick<HttpAction, "query" | "headers" | "withoutHeaders" | "auth" | "tls" | "timeout"> & {
  follow?: boolean;
};

function headersAt(value: unknown, path: DataPath): HttpAction["headers"] {
  return pairsAt(value, path).map(([name, text]) => {
    if (!TOKEN.test(name))
      throw new BadValue(`"${name}" cannot name a header.`, "Use letters, digits and dashes.", [...path, name]);
    return [name.toLowerCase(), headerValueAt(text, [...path, name])];
  });
}

function removedHeadersAt(value: unknown, path: DataPath): string[] {
  const headers = Object.entries(mappingAt(value, path));
  return headers.filter(([, text]) => !isGiven(text)).map(([name]) => name.toLowerCase());
}

function authAt(value: unknown, path: DataPath, schemes: readonly AuthDefinition[]): HttpAction["auth"] {
  const names = schemes.map(({ name }) => name);
  const auth = mappingAt(value, path, names);
  if (Object.keys(auth).length === 0 && value !== PENDING)
    throw mustBe(schemes.map(({ name, example }) => `{${name}: ${example}}`).join(" or "), null, path);
  const bare = schemes.filter(({ name, takesNull }) => takesNull && Object.hasOwn(auth, name));
  // A scheme with an argument comes first, so that `null` can take back one that was merged in.
  const given =
    oneOf(auth, names, path) ?? oneOf(Object.fromEntries(bare.map(({ name }) => [name, true])), names, path);
  const scheme = schemes.find(({ name }) => name === given);
  return scheme && { [scheme.name]: scheme.read(auth[scheme.name], [...path, scheme.name]) };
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

export function optionsOf(keys: Data, path: DataPath, { folder, authSchemes }: RequestPlace): RequestOptions {
  return {
    query: optional(keys, "query", path, pairsAt) ?? [],
    headers: optional(keys, "headers", path, headersAt) ?? [],
    withoutHeaders: optional(keys, "headers", path, removedHeadersAt) ?? [],
    auth: optional(keys, "auth", path, (value, at) => authAt(value, at, authSchemes)),
    follow: optional(keys, "follow", path, booleanAt),
    tls: optional(keys, "tls", path, (value, at) => tlsAt(value, at, folder)),
    timeout: optional(keys, "timeout", path, secondsAt),
  };
}
