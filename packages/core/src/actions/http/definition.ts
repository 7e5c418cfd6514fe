import { posix } from "node:path";
import type { ActionDefinition, ResultDefinition } from "../../definitions/action.ts";
import { isFixed } from "../../references/template-parts.ts";
import { BadValue } from "../../model/bad-value.ts";
import type { Template } from "../../model/template.ts";
import { isMapping } from "../../model/test-case.ts";
import type { NameScope } from "../../references/name-scope.ts";
import { nameOf, refsIn, writtenText } from "../../references/syntax.ts";
import { entriesOf, memberOf } from "../../references/template-parts.ts";
import { subjectOfRequest, withTextOfBody } from "./audited.ts";
import { defaultsFor, urlOf } from "./defaults.ts";
import { httpExchange } from "./exchange.ts";
import type { HttpAction, HttpResult } from "./model.ts";
import { HTTP_KEYS, checkRequest, httpAction } from "./read.ts";
import { requestSchema } from "./schema.ts";
import { isRelativeAsWritten, noBaseUrl } from "./url.ts";

const A_COOKIE = { neverWritten: "a cookie" };

const result: ResultDefinition<HttpResult> = {
  members: {
    status: {
      summary: "Unless it is named, 400 or more fails",
      isNeverText: true,
      otherNames: ["status_code", "statusCode"],
    },
    headers: {
      summary: "Compared on the names given, in any letter case",
      byName: "compared",
      notes: { ignoresCase: true, factsOf: (name) => ({ isHeader: true, ...(name === "set-cookie" && A_COOKIE) }) },
    },
    body: { summary: "Parsed JSON, text or bytes", otherNames: ["json"], isJson: true },
    text: { summary: "The body as text" },
    cookies: { summary: "Compared on the names given", byName: "compared", ...A_COOKIE },
    url: { summary: "The last URL, after any redirects" },
    duration: { summary: "In seconds", neverWritten: "a duration" },
  },
  example: "{status: 200, body: ...}",
  ending: ["status"],
  unexpected: ({ status }, checksOf) =>
    status < 400 || checksOf("status").length > 0 ? undefined : { fact: `The status is ${status}`, member: "status" },
  toWrite: () => ["status", "body"],
  audited: ({ body }) => (body === "" || body === undefined || body === null ? ["status"] : ["status", "body"]),
  rederive: withTextOfBody,
};

function checkBaseUrl(request: Template, setting: Template | undefined): void {
  const url = urlOf(request);
  if (!url || !isRelativeAsWritten(url) || memberOf(request, "socket")) return;
  const base = setting && entriesOf(setting) ? memberOf(setting, "base_url") : setting;
  if (base && (base.kind !== "value" || base.value !== null)) return;
  throw noBaseUrl(url.kind === "fill" ? writtenText(url) : String((url as { value: unknown }).value));
}

/** With an empty id, `/notes/{id}` and `?id=` name the whole collection, which a clean-up must not delete. */
function refuseEmptyIds(request: Template, scope: NameScope): void {
  const parts = [urlOf(request), memberOf(request, "query")];
  for (const ref of parts.flatMap((part) => refsIn(part && scope.unfold(part)))) {
    // Only a saved value comes from the system under test.
    const value = scope.hasSaved(ref.path[0]) ? scope.fill(ref) : undefined;
    if (value !== "" && value !== null && !(Array.isArray(value) && value.length === 0)) continue;
    const message = `"${nameOf(ref)}" is empty, so this clean-up might delete more than one record.`;
    throw new BadValue(message, "Check the step that saves it.", ref.at);
  }
}

/** A request with just those of its files that are named outright. */
function withFixedFiles(request: Template): Template {
  const entries: [string, Template][] = [["url", { kind: "value", value: "/" }]];
  for (const [key, item] of entriesOf(request) ?? []) {
    if (key === "file" && isFixed(item)) entries.push([key, item]);
    if (key === "multipart" || key === "tls")
      entries.push([key, { kind: "mapping", entries: entriesOf(item)?.filter(([, part]) => isFixed(part)) ?? [] }]);
  }
  return { kind: "mapping", entries };
}

export const http: ActionDefinition<HttpAction> = {
  kind: "http",
  summary: "Send a request",
  example: "$http: /books, or $http: {method: POST, url: /books, json: {title: Emma}}",
  schema: requestSchema,
  keys: HTTP_KEYS,
  read(template, { file, authSchemes, scope, settings, isCleanUp }) {
    const place = { folder: posix.dirname(file), authSchemes };
    if (!scope) return checkRequest(template, place);
    const action = httpAction(template, scope, place, settings?.http);
    if (isCleanUp && action.method === "DELETE") refuseEmptyIds(template, scope);
    return action;
  },
  label: (written) =>
    isMapping(written) ? `${String(written.method ?? "GET")} ${String(written.url)}` : `GET ${String(written)}`,
  subject(action, mask, template, scope) {
    const url = urlOf(scope.unfold(template));
    return subjectOfRequest(action, url && scope.unfold(url), mask);
  },
  result,
  exchange: httpExchange,
  defaults: (template, settings) => settings.http && defaultsFor(template, settings.http),
  checkSettings: (template, settings) => checkBaseUrl(template, settings.http),
  fixed: (template, context) => http.read(withFixedFiles(template), context),
  leavesDiskAlone: true,
  credentialParts: [["auth"], ["headers", "authorization"], ["headers", "proxy-authorization"], ["headers", "cookie"]],
  addressParts: [[], ["url"], ["base_url"], ["query"], ["headers"], ["auth"]],
};
