import type { Exchange, HttpTrip, Pairs } from "../model/action.ts";
import { mapData } from "../model/test-case.ts";
import { cutMiddle } from "../text/wording.ts";
import { MASK, type Masker } from "./masker.ts";

const LONGEST_TEXT = 4000;
/** A `curl` line works only while it is whole, so it gets more room. */
const LONGEST_CURL_WORD = 20_000;

const CREDENTIAL_HEADER = /^(authorization|proxy-authorization|cookie|set-cookie)$/i;
const CREDENTIAL_OPTIONS = ["-u", "--user", "-U", "--proxy-user", "-b", "--cookie", "--oauth2-bearer"];

const hideInHeaders = (headers: Pairs): Pairs =>
  headers.map(([name, value]) => [name, CREDENTIAL_HEADER.test(name) ? MASK : value]);

/** These become an `authorization` header. */
const hideInUrl = (url: string): string => url.replace(/^(https?:\/\/)[^/?#]*@/i, `$1${MASK}@`);

function hideInTrip({ response, ...trip }: HttpTrip): HttpTrip {
  const shown: HttpTrip = { ...trip, url: hideInUrl(trip.url), requestHeaders: hideInHeaders(trip.requestHeaders) };
  if (response) shown.response = { ...response, headers: hideInHeaders(response.headers) };
  return shown;
}

function hideInCurl(words: string[]): string[] {
  return words.map((word, at) => {
    const option = words[at - 1] ?? "";
    if (CREDENTIAL_OPTIONS.includes(option)) return MASK;
    if (option !== "-H" && option !== "--header") return hideInUrl(word);
    const [, name = ""] = /^([^:]+):\s*\S/.exec(word) ?? [];
    return CREDENTIAL_HEADER.test(name) ? `${name}: ${MASK}` : word;
  });
}

/** An exchange as reports hold it: masked first, and only then cut to size. */
export function shownExchange(exchange: Exchange, masker: Masker | undefined, showsCredentials: boolean): Exchange {
  const shown = <T>(value: T, limit: number): T =>
    mapData(value, (leaf) => (typeof leaf === "string" ? cutMiddle(masker?.text(leaf) ?? leaf, limit) : leaf)) as T;
  if (exchange.kind === "run") return { ...shown(exchange, LONGEST_TEXT), kind: "run" };
  const trips = showsCredentials ? exchange.trips : exchange.trips.map(hideInTrip);
  const curl = showsCredentials ? exchange.curl : hideInCurl(exchange.curl);
  return { kind: "http", trips: shown(trips, LONGEST_TEXT), curl: shown(curl, LONGEST_CURL_WORD) };
}
