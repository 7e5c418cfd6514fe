import type { HttpAction } from "./model.ts";
import { BadValue } from "../../model/bad-value.ts";
import type { Template } from "../../model/template.ts";
import { isMapping, type Data } from "../../model/test-case.ts";
import type { NameScope } from "../../references/name-scope.ts";
import { baseUrlIfKnown, defaultsFor, filledWithUrl, httpDefaults, type HttpDefaults } from "./defaults.ts";
import { BODY_KEYS, bodyOf } from "./body.ts";
import { OPTION_KEYS, optionsOf, type RequestPlace } from "./options.ts";
import { TOKEN } from "../../definitions/arguments.ts";
import { booleanAt, fileAt, isGiven, mappingAt, mustBe, optional, textAt } from "../../definitions/arguments.ts";
import { isAbsoluteUrl, joinUrl, noBaseUrl, urlAt } from "./url.ts";

export const HTTP_KEYS = ["url", "method", ...BODY_KEYS, ...OPTION_KEYS, "socket", "openapi"];

const PATH = ["$http"];

function keysOf(template: Template, scope: NameScope | undefined): Data {
  const value = filledWithUrl(template, "url", scope);
  if (Array.isArray(value)) throw mustBe("a URL or a mapping", value, PATH);
  const keys = isMapping(value) ? mappingAt(value, PATH, HTTP_KEYS) : { url: value };
  if (!isGiven(keys.url))
    throw new BadValue("This request has no url.", "Write $http: /path, or add url: to the mapping.", PATH);
  return keys;
}

/** The request as the step has it, with no defaults. */
function ownRequest(keys: Data, place: RequestPlace): HttpAction {
  const { folder } = place;
  const method = optional(keys, "method", PATH, textAt) ?? "GET";
  if (!TOKEN.test(method)) throw mustBe("a method such as POST", method, [...PATH, "method"]);
  const url = urlAt(keys.url, [...PATH, "url"]);
  const verb = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS) /.exec(url)?.[1];
  if (verb)
    throw new BadValue(`The URL starts with the method ${verb}.`, `Write {method: ${verb}, url: ...}.`, [
      ...PATH,
      "url",
    ]);
  const { query, headers, withoutHeaders, auth, follow = false, tls, timeout } = optionsOf(keys, PATH, place);
  return {
    kind: "http",
    method: method.toUpperCase(),
    url,
    query,
    headers,
    withoutHeaders,
    auth,
    follow,
    tls,
    timeout,
    body: bodyOf(keys, PATH, folder),
    socket: optional(keys, "socket", PATH, (value, at) => fileAt(value, at, folder)),
    openapi: optional(keys, "openapi", PATH, booleanAt) === false ? false : undefined,
  };
}

function withDefaults(own: HttpAction, keys: Data, defaults: HttpDefaults): HttpAction {
  const ownQuery = Object.keys(mappingAt(keys.query, PATH));
  const ownHeaders = Object.keys(mappingAt(keys.headers, PATH)).map((name) => name.toLowerCase());
  if (keys.auth !== undefined) ownHeaders.push("authorization");
  const keepsQuery = (name: string): boolean => keys.query !== null && !ownQuery.includes(name);
  const keepsHeader = (name: string): boolean => keys.headers !== null && !ownHeaders.includes(name);
  return {
    ...own,
    query: [...defaults.query.filter(([name]) => keepsQuery(name)), ...own.query],
    headers: [...defaults.headers.filter(([name]) => keepsHeader(name)), ...own.headers],
    withoutHeaders: [...defaults.withoutHeaders.filter(keepsHeader), ...own.withoutHeaders],
    auth: ownHeaders.includes("authorization") ? own.auth : defaults.auth,
    follow: keys.follow === undefined ? (defaults.follow ?? false) : own.follow,
    tls: defaults.tls && keys.tls !== null ? { ...defaults.tls, ...own.tls } : own.tls,
    timeout: keys.timeout === undefined ? defaults.timeout : own.timeout,
    openapi: own.openapi ?? defaults.openapi,
  };
}

/** Throws a `BadValue` for what is wrong whatever its references give. What it returns has stand-ins for those. */
export function checkRequest(template: Template, place: RequestPlace): HttpAction {
  return ownRequest(keysOf(template, undefined), place);
}

export function httpAction(
  template: Template,
  scope: NameScope,
  place: RequestPlace,
  setting: Template | undefined,
): HttpAction {
  const keys = keysOf(template, scope);
  const own = ownRequest(keys, place);
  const defaults = setting && httpDefaults(defaultsFor(template, setting), scope, place.authSchemes);
  const action = defaults ? withDefaults(own, keys, defaults) : own;
  const isChecked = typeof action.openapi === "string";
  if (isAbsoluteUrl(action.url))
    return isChecked ? { ...action, baseUrl: defaults!.baseUrl ?? baseUrlIfKnown(setting!, scope) } : action;
  // Over a socket, the host is only a header.
  const baseUrl = defaults?.baseUrl ?? (action.socket === undefined ? undefined : "http://localhost");
  if (baseUrl === undefined) throw noBaseUrl(action.url);
  return { ...action, url: joinUrl(baseUrl, action.url), ...(isChecked && { baseUrl }) };
}
