import { resolve } from "node:path";
import type { HttpAction, MultipartPart, Pairs } from "@yamlsuite/core/actions";
import { isPlainText } from "../content.ts";
import { firstValue, without } from "./headers.ts";
import { isAnyProxySet } from "./proxy.ts";
import { describeFilePart } from "./request-body.ts";
import { encodingsOf } from "./response-body.ts";
import type { Trip } from "./send.ts";

/** From this size on, curl asks the server before it sends a body. */
const CURL_EXPECT_BYTES = 1024 * 1024;
const CURL_DEFAULT_TYPE = "application/x-www-form-urlencoded";

interface CurlBody {
  words: string[];
  /** curl writes the content type, with a boundary of its own. */
  isForm?: boolean;
  /** Bytes that cannot be an argument. */
  piped?: Buffer;
}

function quoteInForm(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

function formWords(part: MultipartPart, root: string): string[] | undefined {
  if (part.field === "" || part.field.includes("=")) return undefined;
  if ("value" in part) {
    const isText = typeof part.value === "string" && !part.value.includes("\0");
    return isText ? ["--form-string", `${part.field}=${part.value}`] : undefined;
  }
  const { name, type } = describeFilePart(part);
  return [
    "--form",
    `${part.field}=@${quoteInForm(resolve(root, part.file))};filename=${quoteInForm(name)};type=${type}`,
  ];
}

function bodyOf(action: HttpAction, { request, headers }: Trip, root: string): CurlBody {
  const { body } = action;
  if (!request.body) return { words: firstValue(headers, "content-length") === undefined ? [] : ["--data-raw", ""] };
  if (body?.kind === "file") return { words: ["--data-binary", `@${resolve(root, body.file)}`] };
  if (body?.kind === "multipart" && body.parts.length > 0 && firstValue(action.headers, "content-type") === undefined) {
    const parts = body.parts.map((part) => formWords(part, root));
    if (parts.every((words) => words !== undefined)) return { words: parts.flat(), isForm: true };
  }
  if (isPlainText(request.body)) return { words: ["--data-raw", request.body.toString()] };
  return { words: ["--data-binary", "@-"], piped: request.body };
}

/** A method that curl would choose anyway is left to it, since it keeps a stated one after a redirect. */
function methodWords(method: string, hasBody: boolean): string[] {
  if (method === (hasBody ? "POST" : "GET")) return [];
  return method === "HEAD" && !hasBody ? ["--head"] : ["-X", method];
}

/**
 * curl keeps a method that `-X` states at every redirect, so after a 303 it would DELETE the page that it is sent to.
 * Such a line follows only the redirects that were seen to keep the method.
 */
function redirectWords(trips: Trip[], method: string, hasBody: boolean): string[] {
  // An empty `--cookie` makes curl keep the cookies that a redirect sets.
  const words = ["--location", "--cookie", ""];
  if (!methodWords(method, hasBody).includes("-X")) return words;
  // Without these, curl drops the body at a 301 or 302, whatever the method.
  if (hasBody) words.push("--post301", "--post302");
  if (method === "GET") return words;
  const kept = trips.slice(1).filter(({ request }) => request.method === method).length;
  return kept === 0 ? [] : [...words, "--max-redirs", String(kept)];
}

function headerWords({ request, headers }: Trip, body: CurlBody, isCompressed: boolean): string[] {
  const leftToCurl = ["host", "content-length"].filter((name) => firstValue(request.headers, name) === undefined);
  // curl would keep a stated type even after a redirect that drops the body.
  const isDefaultType = firstValue(headers, "content-type") === CURL_DEFAULT_TYPE && body.words.length > 0;
  if (body.isForm || isDefaultType) leftToCurl.push("content-type");
  const addedByCurl = ["host", "user-agent", "accept"];
  if (body.words.length > 0) addedByCurl.push("content-type");
  if (isCompressed) addedByCurl.push("accept-encoding");
  if ((request.body?.length ?? 0) >= CURL_EXPECT_BYTES) addedByCurl.push("expect");
  const stated: Pairs = without(headers, leftToCurl);
  // For curl, `name;` is an empty header and `name:` is none.
  const lines = stated.map(([name, value]) => (value.trim() === "" ? `${name};` : `${name}: ${value}`));
  const removed = addedByCurl.filter((name) => firstValue(headers, name) === undefined).map((name) => `${name}:`);
  return [...lines, ...removed].flatMap((line) => ["-H", line]);
}

function connectionWords({ tls, timeout }: HttpAction, { request, proxy }: Trip, root: string): string[] {
  const words: string[] = [];
  for (const [name, flag] of [
    ["ca", "--cacert"],
    ["cert", "--cert"],
    ["key", "--key"],
  ] as const) {
    const pem = tls?.[name];
    // curl takes files only, and a key must not be printed. The reader saves the text under this name.
    if (pem) words.push(flag, "file" in pem ? resolve(root, pem.file) : `${name}.pem`);
  }
  if (tls?.insecure) words.push("--insecure");
  if (request.socketPath !== undefined) words.push("--unix-socket", request.socketPath);
  if (proxy) words.push("--proxy", proxy.origin);
  else if (isAnyProxySet()) words.push("--noproxy", "*");
  // curl then asks for the password, which is no secret that a report would know to mask.
  if (proxy?.credentials) words.push("--proxy-user", proxy.credentials[0]);
  if (timeout !== undefined) words.push("--max-time", String(timeout));
  return words;
}

/** For `printf %b`. What is readable stays so, and so can be masked. */
function escapeBytes(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replace(/[^ -[\]-~]/g, (byte) => `\\0${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
}

/** The words of a command that makes the first of these requests. For a binary body, `sh` pipes that into curl. */
export function curlWords(action: HttpAction, trips: Trip[], root: string): string[] {
  const first = trips[0]!;
  const { method, target } = first.request;
  const body = bodyOf(action, first, root);
  const isCompressed = trips.some(({ head }) => head && encodingsOf(head.headers).length > 0);
  const words = [...methodWords(method, body.words.length > 0), target.url];
  if (/[[\]{}]/.test(target.url)) words.push("--globoff");
  if (/\/(?:\.|%2e){1,2}(?:[/?]|$)/i.test(target.path)) words.push("--path-as-is");
  if (action.follow) words.push(...redirectWords(trips, method, body.words.length > 0));
  if (isCompressed) words.push("--compressed");
  words.push(...connectionWords(action, first, root), ...headerWords(first, body, isCompressed), ...body.words);
  if (!body.piped) return ["curl", ...words];
  return ["sh", "-c", 'printf %b "$0" | curl "$@"', escapeBytes(body.piped), ...words];
}
