import { unescape } from "node:querystring";
import type { Pairs } from "@yamlsuite/core/actions";
import { Mistake } from "../fault.ts";

/** Where a request goes. */
export interface Target {
  /** Without credentials or fragment. */
  url: string;
  origin: string;
  isSecure: boolean;
  /** As in a `host` header. */
  host: string;
  /** An IPv6 address has no brackets. */
  hostname: string;
  port: number;
  /** With the query. */
  path: string;
  credentials: [user: string, password: string] | undefined;
}

const URL_PARTS = /^(https?:\/\/[^/\\?#]+)([/?][^#]*)?(?:#|$)/i;

function encode(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}

type Server = Omit<Target, "url" | "path">;

function parseServer(start: string): Server | undefined {
  const parsed = URL.parse(start);
  if (!parsed) return undefined;
  const { origin, protocol, host, hostname, port, username, password } = parsed;
  const isSecure = protocol === "https:";
  const defaultPort = isSecure ? 443 : 80;
  return {
    origin,
    isSecure,
    host,
    hostname: hostname.replace(/^\[|\]$/g, ""),
    port: port === "" ? defaultPort : Number(port),
    credentials: username || password ? [unescape(username), unescape(password)] : undefined,
  };
}

/** Most requests go where the one before went. */
let latest: { start: string; server: Server | undefined } | undefined;

/** `URL` reads only the origin. It would take `..` and `%2E%2E` in the path for steps up. */
export function parseTarget(url: string, query: Pairs = []): Target {
  const [, start = "", rest = ""] = URL_PARTS.exec(url) ?? [];
  if (latest?.start !== start) latest = { start, server: parseServer(start) };
  const { server } = latest;
  if (!server) throw new Mistake(`"${url}" is not a valid http or https URL.`);
  let path = (rest.startsWith("/") ? rest : `/${rest}`).replace(/[^!-~]+/g, encode);
  if (query.length > 0) {
    if (!path.includes("?")) path += "?";
    else if (!/[?&]$/.test(path)) path += "&";
    path += query.map(([name, value]) => `${encode(name)}=${encode(value)}`).join("&");
  }
  return { url: server.origin + path, path, ...server };
}
