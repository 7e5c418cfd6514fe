// For `yamlsuite init --openapi`: a request for each operation of a document, made from its examples.
import { isMapping, setKey, type Data } from "@yamlsuite/core/model";
import { nameOf } from "./contract.ts";
import { openDocument, type OpenApiDocument, type WrittenOperation } from "./document.ts";
import { exampleOf } from "./examples.ts";
import { essenceOf } from "./media-types.ts";
import type { Part } from "./part.ts";
import { contractOf } from "./read-contract.ts";

const SAFE_METHODS = ["GET", "HEAD", "OPTIONS", "TRACE"];
/** OpenAPI says to ignore parameters for these headers. */
const IGNORED_HEADERS = /^(accept|content-type|authorization)$/i;

export interface FirstRow {
  title: string;
  /** The value of `$http`. */
  request: Data;
  /** Why it should not run as it is. */
  skip: string | undefined;
}

interface Draft {
  url: string;
  query: Data;
  headers: Data;
  /** What no example gives. */
  lacking: string[];
}

const textOf = (value: unknown): string => (typeof value === "object" ? flatText(value) : String(value));

function flatText(value: unknown): string {
  const items = isMapping(value) ? Object.entries(value).flat() : [value].flat();
  return items.map(String).join(",");
}

function parametersOf({ files }: OpenApiDocument, { part, sharedParameters }: WrittenOperation): Part[] {
  const written = [sharedParameters, part.get("parameters")].flatMap((list) => list?.items() ?? []);
  const parameters = written.map((item) => files.follow(item));
  return [
    ...new Map(parameters.map((each) => [`${each.get("in")?.scalar} ${each.get("name")?.scalar}`, each])).values(),
  ];
}

function addQuery(query: Data, name: string, value: unknown, parameter: Part): void {
  const style = parameter.get("style")?.scalar;
  const isExploded = parameter.get("explode")?.scalar ?? (style === undefined || style === "form");
  if (isMapping(value) && (isExploded || style === "deepObject")) {
    for (const [key, item] of Object.entries(value))
      setKey(query, style === "deepObject" ? `${name}[${key}]` : key, textOf(item));
  } else if (Array.isArray(value)) {
    const separator = { spaceDelimited: " ", pipeDelimited: "|" }[String(style)] ?? ",";
    setKey(query, name, isExploded ? value.map(textOf) : value.map(textOf).join(separator));
  } else setKey(query, name, isMapping(value) ? textOf(value) : value);
}

function addParameter(document: OpenApiDocument, draft: Draft, parameter: Part): void {
  const [name, place] = [parameter.get("name")?.text(), parameter.get("in")?.text()];
  if (name === undefined || place === undefined) throw parameter.error('A parameter needs "name" and "in".');
  const isNeeded = place === "path" || parameter.get("required")?.scalar === true;
  if (!isNeeded || (place === "header" && IGNORED_HEADERS.test(name))) return;
  const value = exampleOf(document, parameter);
  if (value === undefined || value === null || value === "") {
    // A path's parameters are found in the URL afterwards, since a document may have left one out.
    if (place !== "path") draft.lacking.push(name);
  } else if (place === "path") {
    const encoded = textOf(value).split(",").map(encodeURIComponent).join(",");
    draft.url = draft.url.replaceAll(`{${name}}`, () => encoded);
  } else if (place === "query") addQuery(draft.query, name, value, parameter);
  else if (place === "header") setKey(draft.headers, name, textOf(value));
  else draft.headers.cookie = [draft.headers.cookie ?? [], `${name}=${textOf(value)}`].flat().join("; ");
}

/** The key of `$http` that holds the body, with its value. */
function bodyOf(document: OpenApiDocument, draft: Draft, requestBody: Part): Data {
  const content = [...(requestBody.get("content")?.entries() ?? [])];
  const isJson = (mediaType: string): boolean => /[/+]json$|^\*\/\*$/.test(essenceOf(mediaType));
  for (const [mediaType, part] of content.toSorted(([a], [b]) => Number(isJson(b)) - Number(isJson(a)))) {
    const value = exampleOf(document, part);
    const type = essenceOf(mediaType);
    if (value === undefined || value === null) continue;
    const formKey = { "application/x-www-form-urlencoded": "form", "multipart/form-data": "multipart" }[type];
    if (formKey && isMapping(value))
      return { [formKey]: Object.fromEntries(Object.entries(value).map(([key, item]) => [key, textOf(item)])) };
    if (!isJson(type) && typeof value !== "string") continue;
    if (type !== "application/json" && !type.includes("*")) draft.headers["content-type"] = mediaType;
    return isJson(type) ? { json: value } : { body: value };
  }
  if (requestBody.get("required")?.scalar === true) draft.lacking.push("the body");
  return {};
}

function rowOf(document: OpenApiDocument, operation: WrittenOperation): FirstRow {
  const { method, path, part } = operation;
  const draft: Draft = { url: path, query: {}, headers: {}, lacking: [] };
  for (const parameter of parametersOf(document, operation)) addParameter(document, draft, parameter);
  const requestBody = part.get("requestBody");
  const body = requestBody ? bodyOf(document, draft, document.files.follow(requestBody)) : {};
  const { url, query, headers } = draft;
  const request: Data = method === "GET" ? { url } : { method, url };
  if (Object.keys(query).length > 0) request.query = query;
  if (Object.keys(headers).length > 0) request.headers = headers;

  const lacking = [...Array.from(url.matchAll(/\{([^{}]*)\}/g), ([, name]) => name), ...draft.lacking];
  const reasons = SAFE_METHODS.includes(method) ? [] : ["changes data"];
  if (lacking.length > 0) reasons.push(`needs a value for ${lacking.join(", ")}`);
  return { title: nameOf(operation), request: { ...request, ...body }, skip: reasons.join(", and ") || undefined };
}

/** Throws a `UsageError` at the line of whatever is wrong with the document. */
export function firstRows(file: string, root: string): FirstRow[] {
  const document = openDocument(file, root, () => {});
  // A document that a run would refuse is refused before anything is written.
  contractOf(document);
  if (document.operations.length === 0) throw document.paths.error("The OpenAPI document has no operations.");
  return document.operations.map((operation) => rowOf(document, operation));
}
