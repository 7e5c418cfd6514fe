import { BadValue } from "../../model/bad-value.ts";
import type { DataPath } from "../../model/position.ts";
import type { Fill, Ref, Template } from "../../model/template.ts";
import type { NameScope } from "../../references/name-scope.ts";
import { nameOf, writtenText } from "../../references/syntax.ts";
import { mustBe, textAt, PENDING } from "../../definitions/arguments.ts";

const SCHEME = /^([a-z][a-z\d+.-]*):\/\//i;
/** Such as `localhost:3000/books`, which would otherwise be taken for a path below `base_url`. */
const HOST_AND_PORT = /^(?:localhost|[\w-]+(?:\.[\w-]+)+):\d+(?:[/?]|$)/i;

export const isAbsoluteUrl = (url: string): boolean => SCHEME.test(url);

function encodeValue(text: string): string {
  // Alone in a segment, dots would be a step up.
  if (/^\.+$/.test(text)) return "%2E".repeat(text.length);
  if (/\p{Cs}/u.test(text))
    throw new BadValue("A URL cannot hold half of a surrogate pair.", "Send it in a JSON body.");
  return encodeURIComponent(text);
}

function brokenByEncoding(fill: Fill, ref: Ref, value: string): BadValue {
  const name = nameOf(ref);
  const character = /[/:?#@[]/.exec(value)?.[0];
  const example = character === undefined ? "" : `, so its "${character}" became ${encodeURIComponent(character)}`;
  const message = `{${name}} makes this URL invalid. !fill percent-encodes each value that does not start the URL${example}.`;
  const joined = `join the parts in a key of the row or of vars, link: !fill "${writtenText(fill)}", and write !fill "{link}" here.`;
  const hint = value.startsWith("/")
    ? `For a path below base_url, write !ref ${name}. For another host, ${joined}`
    : `To keep the value as it is, ${joined}`;
  return new BadValue(message, hint, ref.at);
}

/** A value that starts the text may be a base or a whole URL. Any other stays within its segment. */
export function fillUrl(fill: Fill, scope: NameScope): string {
  let firstChanged: { ref: Ref; value: string } | undefined;
  const url = scope.text(fill, (value, position) => {
    const encoded = position === 0 ? value : encodeValue(value);
    const ref = fill.parts[position];
    if (encoded !== value && typeof ref === "object") firstChanged ??= { ref, value };
    return encoded;
  });
  if (!firstChanged || !isAbsoluteUrl(url) || URL.canParse(url)) return url;
  // If it is invalid without the encoding too, `urlAt` says so.
  if (!URL.canParse(scope.text(fill))) return url;
  throw brokenByEncoding(fill, firstChanged.ref, firstChanged.value);
}

export function urlAt(value: unknown, path: DataPath): string {
  const url = textAt(value, path);
  const scheme = SCHEME.exec(url)?.[1];
  const isValid = scheme === undefined ? !HOST_AND_PORT.test(url) : /^https?$/i.test(scheme) && URL.canParse(url);
  if (isValid) return url;
  throw mustBe("a valid URL that starts with http:// or https://", value, path);
}

export function baseUrlAt(value: unknown, path: DataPath): string {
  const url = urlAt(value, path);
  if (value === PENDING || isAbsoluteUrl(url)) return url;
  throw mustBe("a URL that starts with http:// or https://", value, path);
}

export function noBaseUrl(url: string): BadValue {
  const hint = "Start it with http:// or https://, or set base_url under http: in the config.";
  return new BadValue(`The URL "${url}" is relative, and there is no base_url.`, hint, ["$http", "url"]);
}

/** Whether a URL is relative, as far as that is known before it is filled in. */
export function isRelativeAsWritten(url: Template | undefined): boolean | undefined {
  if (url?.kind === "value") return typeof url.value === "string" ? !isAbsoluteUrl(url.value) : undefined;
  const start = url?.kind === "fill" ? url.parts[0] : undefined;
  if (typeof start !== "string") return undefined;
  if (isAbsoluteUrl(start)) return false;
  return /^[a-z]*:?$/i.test(start) ? undefined : true;
}

function splitUrl(url: string): { path: string; query: string } {
  const match = /^([^?#]*)(?:\?([^#]*))?/.exec(url)!;
  return { path: match[1]!, query: match[2] ?? "" };
}

/** Unlike a browser, this keeps the base's path and query. Nothing is normalised. */
export function joinUrl(base: string, relative: string): string {
  const first = splitUrl(base);
  const second = splitUrl(relative);
  const path = second.path === "" ? first.path : `${first.path.replace(/\/+$/, "")}/${second.path.replace(/^\//, "")}`;
  const query = first.query && second.query ? `${first.query}&${second.query}` : first.query || second.query;
  return query === "" ? path : `${path}?${query}`;
}
