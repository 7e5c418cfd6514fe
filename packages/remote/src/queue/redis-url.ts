// Reads the value of `--queue`. ioredis is never given the text: it turns TLS on only for a lower-case `rediss://`.
import { isIP } from "node:net";
import type { RedisOptions } from "ioredis";
import { UsageError } from "@yamlsuite/core/model";

export interface RedisAddress {
  options: RedisOptions & { db: number };
  /** The URL without its credentials. */
  label: string;
}

/** The URL is never shown, since it may hold a password. */
function notRedisUrl(why = ""): UsageError {
  return new UsageError(`The value of --queue is not a Redis URL${why && `: ${why}`}.`, {
    hint: "Write redis://[USER:PASSWORD@]HOST:PORT[/DB], with the password percent-encoded, or rediss:// for TLS.",
  });
}

function decoded(credential: string): string {
  try {
    return decodeURIComponent(credential);
  } catch {
    throw notRedisUrl("a % in its user name or password must be written %25");
  }
}

export function parseRedisUrl(text: string): RedisAddress {
  if (!URL.canParse(text)) throw notRedisUrl();
  const url = new URL(text);
  // An `@` after the host means that a `/`, `?` or `#` cut a password in two.
  const isCut = (url.search + url.hash).includes("@");
  if (!/^rediss?:$/.test(url.protocol) || !/^(\/\d*)?$/.test(url.pathname) || isCut) throw notRedisUrl();

  // As in ioredis, the query gives further options, and the URL's own parts outrank them.
  const { db: queryDb, family, ...query } = Object.fromEntries(url.searchParams);
  const db = url.pathname.slice(1) || queryDb || "0";
  if (!/^\d+$/.test(db)) throw notRedisUrl("its database must be a number");
  const options: RedisAddress["options"] = { ...query, db: Number(db) };
  const host = url.hostname.replace(/^\[|\]$/g, "");
  if (host) options.host = host;
  if (url.port) options.port = Number(url.port);
  if (family) options.family = Number(family);
  if (url.username || url.password) {
    options.username = decoded(url.username);
    options.password = decoded(url.password);
  }
  // Node sends no server name by itself, and a proxy may route by it. An address is not a valid one.
  if (url.protocol === "rediss:" || query.tls === "true") options.tls = host && !isIP(host) ? { servername: host } : {};
  return { options, label: `${url.protocol}//${url.host}${url.pathname}` };
}
