import type { MultipartPart, RequestBody } from "./model.ts";
import type { Pairs } from "../../model/exchange.ts";
import { BadValue } from "../../model/bad-value.ts";
import { isMapping, type Data } from "../../model/test-case.ts";
import { type DataPath } from "../../model/position.ts";
import { kindOf } from "../../text/wording.ts";
import { contentAt, fileAt, isGiven, mappingAt, oneOf, optional, textAt } from "../../definitions/arguments.ts";

export const BODY_KEYS = ["json", "form", "multipart", "body", "file"];

/** A list repeats its name, and `null` gives nothing. */
function repeated<T>(value: unknown, path: DataPath, each: (name: string, item: unknown, path: DataPath) => T): T[] {
  return Object.entries(mappingAt(value, path)).flatMap(([name, item]) => {
    if (Array.isArray(item)) return item.map((one, at) => each(name, one, [...path, name, at]));
    return isGiven(item) ? [each(name, item, [...path, name])] : [];
  });
}

export function pairsAt(value: unknown, path: DataPath): Pairs {
  return repeated(value, path, (name, item, at): Pairs[number] => [name, textAt(item, at)]);
}

function partAt(field: string, value: unknown, path: DataPath, folder: string): MultipartPart {
  if (!isMapping(value)) return { field, value: contentAt(value, path) };
  const part = mappingAt(value, path, ["file", "name", "type"]);
  const file = fileAt(part.file, [...path, "file"], folder);
  return { field, file, name: optional(part, "name", path, textAt), type: optional(part, "type", path, textAt) };
}

export function bodyOf(request: Data, path: DataPath, folder: string): RequestBody | undefined {
  const kind = oneOf(request, BODY_KEYS, path);
  if (kind === undefined) return undefined;
  const [value, at] = [request[kind], [...path, kind]];
  if (kind === "json") return { kind, value };
  if (kind === "form") return { kind, fields: pairsAt(value, at) };
  if (kind === "multipart")
    return { kind, parts: repeated(value, at, (field, item, place) => partAt(field, item, place, folder)) };
  if (kind === "file") return { kind, file: fileAt(value, at, folder) };
  if (isMapping(value) || Array.isArray(value))
    throw new BadValue(`body must be text, but it is ${kindOf(value)}.`, "Write json or form in its place.", at);
  return { kind: "body", content: contentAt(value, at) };
}
