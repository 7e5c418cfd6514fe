import { resolve } from "node:path";
import type { HttpAction, Pairs, Pem } from "@yamlsuite/core/actions";
import { Mistake } from "../fault.ts";
import type { ProcessHost } from "../host.ts";
import { checkHeaders, firstValue, isToken, without } from "./headers.ts";
import { readFile } from "./project-files.ts";
import { encodeBody } from "./request-body.ts";
import { parseTarget, type Target } from "./target.ts";

export interface TlsSettings {
  ca?: string;
  cert?: string;
  key?: string;
  insecure?: boolean;
}

/** One request, before the headers that depend on where it goes are added. */
export interface Request {
  method: string;
  target: Target;
  headers: Pairs;
  withoutHeaders: string[];
  body: Buffer | undefined;
  tls: TlsSettings | undefined;
  socketPath: string | undefined;
  /** As in an action. Its headers are added for each request of a redirect. */
  auth?: HttpAction["auth"];
}

const METHODS_WITHOUT_LENGTH = new Set(["GET", "HEAD", "DELETE", "OPTIONS", "TRACE", "CONNECT"]);

function readTls({ tls }: HttpAction, host: ProcessHost): TlsSettings | undefined {
  if (!tls) return undefined;
  const read = (name: string, pem: Pem | undefined): string | undefined => {
    if (!pem) return undefined;
    const text = "text" in pem ? pem.text : readFile(pem.file, host).toString();
    if (!text.includes("-----BEGIN ")) throw new Mistake(`tls.${name} is not in PEM form: it has no -----BEGIN line.`);
    return text;
  };
  const cert = read("cert", tls.cert);
  // As for curl, one file may hold both.
  const key = read("key", tls.key) ?? (cert?.includes("PRIVATE KEY") ? cert : undefined);
  if ((cert === undefined) !== (key === undefined)) throw new Mistake("Give both tls.cert and tls.key, or neither.");
  return { ca: read("ca", tls.ca), cert, key, insecure: tls.insecure };
}

export function prepareRequest(action: HttpAction, host: ProcessHost): Request {
  const { method, withoutHeaders } = action;
  if (!isToken(method)) throw new Mistake(`"${method}" cannot be an HTTP method.`);
  const target = parseTarget(action.url, action.query);
  const body = action.body && encodeBody(action.body, firstValue(action.headers, "content-type"), host);
  const headers = without(action.headers, body ? ["content-type"] : []);
  const addDefault = (name: string, value: string | undefined): void => {
    const isDecided = withoutHeaders.includes(name) || firstValue(headers, name) !== undefined;
    if (value !== undefined && !isDecided) headers.push([name, value]);
  };
  addDefault("user-agent", "yamlsuite");
  addDefault("accept", "*/*");
  addDefault("content-type", body?.type);
  checkHeaders(headers);
  const socketPath = action.socket === undefined ? undefined : resolve(host.root, action.socket);
  const auth = action.auth ?? (target.credentials && { basic: target.credentials });
  return { method, target, headers, withoutHeaders, auth, body: body?.bytes, tls: readTls(action, host), socketPath };
}

/** Without either header, a server would take a body for the start of the next request. */
function framingOf({ method, headers, withoutHeaders, body }: Request): Pairs {
  if (headers.some(([name]) => name === "content-length" || name === "transfer-encoding")) return [];
  if (withoutHeaders.includes("content-length")) return body ? [["transfer-encoding", "chunked"]] : [];
  if (!body && METHODS_WITHOUT_LENGTH.has(method)) return [];
  return [["content-length", String(body?.length ?? 0)]];
}

/** The headers as they are sent. `cookie` takes the place of the row's own. */
export function completeHeaders(request: Request, cookie: string | undefined): Pairs {
  const { target, withoutHeaders } = request;
  const headers: Pairs = [];
  if (!withoutHeaders.includes("host")) headers.push(["host", firstValue(request.headers, "host") ?? target.host]);
  headers.push(...without(request.headers, cookie === undefined ? ["host"] : ["host", "cookie"]));
  if (cookie !== undefined) headers.push(["cookie", cookie]);
  headers.push(...framingOf(request));
  return headers;
}
