// The `http` setting. It is filled in for each request, so it may name a fixture or what `$setup` saved.
import type { AuthDefinition } from "../../definitions/auth.ts";
import type { Template } from "../../model/template.ts";
import { UnknownName, type NameScope } from "../../references/name-scope.ts";
import { entriesOf, memberOf } from "../../references/template-parts.ts";
import { OPTION_KEYS, optionsOf, type RequestOptions } from "./options.ts";
import { fileAt, filled, mappingAt, optional } from "../../definitions/arguments.ts";
import { baseUrlAt, fillUrl, isRelativeAsWritten } from "./url.ts";

export interface HttpDefaults extends RequestOptions {
  baseUrl?: string;
  openapi?: string;
}

const isNull = (template: Template): boolean => template.kind === "value" && template.value === null;

export const urlOf = (request: Template): Template | undefined =>
  entriesOf(request) ? memberOf(request, "url") : request;

/** The defaults that a request leaves in force. The others are not filled in: a login must not need its own token. */
export function defaultsFor(request: Template, setting: Template): Template {
  if (setting.kind === "value") return setting;
  const own = new Map(entriesOf(request));
  const namesIn = (key: string): string[] => (entriesOf(own.get(key)) ?? []).map(([name]) => name);
  const headers = namesIn("headers").map((name) => name.toLowerCase());
  if (own.has("auth")) headers.push("authorization");
  const without = (template: Template, isReplaced: (name: string) => boolean): Template => {
    const entries = entriesOf(template)?.filter(([name]) => !isReplaced(name));
    return entries ? { kind: "mapping", entries } : template;
  };
  const left = without(setting, (key) => {
    if (key === "base_url") return isRelativeAsWritten(urlOf(request)) === false;
    if (key === "auth") return headers.includes("authorization");
    if (key === "follow" || key === "timeout") return own.has(key);
    return key !== "openapi" && own.has(key) && isNull(own.get(key)!);
  });
  if (left.kind !== "mapping") return left;
  const entries = left.entries.map(([key, item]): [string, Template] => {
    if (key === "headers") return [key, without(item, (name) => headers.includes(name.toLowerCase()))];
    return [key, key === "query" ? without(item, (name) => namesIn("query").includes(name)) : item];
  });
  return { kind: "mapping", entries };
}

/** Fills in a mapping whose `urlKey` holds a URL. */
export function filledWithUrl(written: Template, urlKey: string, scope: NameScope | undefined): unknown {
  if (!scope) return filled(written, scope);
  const valueOf = (item: Template): unknown => {
    const template = scope.unfold(item);
    if (template.kind === "fill") return fillUrl(template, scope);
    if (template.kind !== "mapping") return scope.fill(template);
    return Object.fromEntries(
      template.entries.map(([key, each]) => [key, key === urlKey ? valueOf(each) : scope.fill(each)]),
    );
  };
  return valueOf(written);
}

const fixedDefaults = new WeakMap<Template, HttpDefaults>();

/** A setting with no references is checked once. What this gives may be shared, and must not be changed. */
export function httpDefaults(
  setting: Template,
  scope: NameScope | undefined,
  authSchemes: readonly AuthDefinition[],
): HttpDefaults {
  if (setting.kind !== "value") return checkDefaults(setting, scope, authSchemes);
  if (!fixedDefaults.has(setting)) fixedDefaults.set(setting, checkDefaults(setting, undefined, authSchemes));
  return fixedDefaults.get(setting)!;
}

function checkDefaults(
  setting: Template,
  scope: NameScope | undefined,
  authSchemes: readonly AuthDefinition[],
): HttpDefaults {
  const path = ["http"];
  const keys = mappingAt(filledWithUrl(setting, "base_url", scope), path, ["base_url", "openapi", ...OPTION_KEYS]);
  return {
    ...optionsOf(keys, path, { folder: ".", authSchemes }),
    baseUrl: optional(keys, "base_url", path, baseUrlAt),
    openapi:
      keys.openapi === false ? undefined : optional(keys, "openapi", path, (value, at) => fileAt(value, at, ".")),
  };
}

/** For a request with a whole URL, which may be the very one that finds out what `base_url` needs. */
export function baseUrlIfKnown(setting: Template, scope: NameScope): string | undefined {
  const baseUrl = memberOf(setting, "base_url");
  try {
    return baseUrl && httpDefaults({ kind: "mapping", entries: [["base_url", baseUrl]] }, scope, []).baseUrl;
  } catch (error) {
    if (error instanceof UnknownName) return undefined;
    throw error;
  }
}
