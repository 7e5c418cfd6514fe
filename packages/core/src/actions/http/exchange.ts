// A request and its response, as reports hold and show them.
import type { ExchangeDefinition } from "../../definitions/action.ts";
import type { Exchange, HttpTrip, Section } from "../../model/exchange.ts";
import { hideHeaders } from "../../secrets/headers.ts";
import { MASK } from "../../secrets/masker.ts";

/** A `curl` line works only while it is whole, so it gets more room. */
const LONGEST_CURL_WORD = 20_000;

const CREDENTIAL_OPTIONS = ["-u", "--user", "-U", "--proxy-user", "-b", "--cookie", "--oauth2-bearer"];

/** These become an `authorization` header. */
const hideInUrl = (url: string): string => url.replace(/^(https?:\/\/)[^/?#]*@/i, `$1${MASK}@`);

function hideInTrip({ response, ...trip }: HttpTrip, names: readonly string[]): HttpTrip {
  const shown: HttpTrip = {
    ...trip,
    url: hideInUrl(trip.url),
    requestHeaders: hideHeaders(trip.requestHeaders, names),
  };
  if (response) shown.response = { ...response, headers: hideHeaders(response.headers, names) };
  return shown;
}

function hideInCurl(words: string[], names: readonly string[]): string[] {
  return words.map((word, at) => {
    const option = words[at - 1] ?? "";
    if (CREDENTIAL_OPTIONS.includes(option)) return MASK;
    if (option !== "-H" && option !== "--header") return hideInUrl(word);
    const [, name = ""] = /^([^:]+):\s*\S/.exec(word) ?? [];
    return names.includes(name.toLowerCase()) ? `${name}: ${MASK}` : word;
  });
}

function tripSections({ method, url, requestHeaders, requestBody = "", response }: HttpTrip): Section[] {
  const request: Section = {
    kind: "text",
    title: "request",
    summary: `${method} ${url}`,
    headers: requestHeaders,
    body: requestBody,
  };
  if (!response) return [request, { kind: "text", title: "response", summary: "none came" }];
  const { status, statusText, headers, body } = response;
  return [request, { kind: "text", title: "response", summary: `${status} ${statusText}`.trim(), headers, body }];
}

export const httpExchange: ExchangeDefinition<Extract<Exchange, { kind: "http" }>> = {
  shown({ trips, curl }, cut, secretHeaders) {
    const showsAll = secretHeaders.length === 0;
    return {
      kind: "http",
      trips: cut(showsAll ? trips : trips.map((trip) => hideInTrip(trip, secretHeaders))),
      curl: cut(showsAll ? curl : hideInCurl(curl, secretHeaders), LONGEST_CURL_WORD),
    };
  },
  sections({ trips, curl }) {
    const sections = trips.flatMap(tripSections);
    return curl.length > 0 ? [...sections, { kind: "command", title: "send it again", command: curl }] : sections;
  },
};
