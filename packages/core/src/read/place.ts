import { isMapping, type Data, type DataPath, type Origin } from "../model/test-case.ts";
import type { ReadError, Source } from "../yaml/source.ts";
import { findPair, type YamlNode } from "../yaml/tree.ts";

/** Where a mapping is written. A row of a table has no node. */
export interface Place {
  source: Source;
  offset: number;
  node?: YamlNode;
}

/** Where one key of the mapping is written, as closely as that is known. */
export function placeOfKey(place: Place, key: string): Place {
  const pair = place.node && findPair(place.node, key);
  return pair ? { source: place.source, offset: pair[0].start } : place;
}

/** Where the value at `path` inside `value` is written. `start` is the place of `value`, or of the key that holds it. */
export function placeInside(
  places: { placeOf(mapping: object): Place | undefined },
  start: Place,
  value: unknown,
  path: DataPath,
): Place {
  const [key, ...rest] = path;
  if (key === undefined || typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return start;
  const inner = (value as Data)[key];
  // An item of a list has no key to point at, and only mappings know their places.
  const own = Array.isArray(value) ? undefined : places.placeOf(value);
  const item = Array.isArray(value) && isMapping(inner) ? places.placeOf(inner) : undefined;
  return placeInside(places, own ? placeOfKey(own, String(key)) : (item ?? start), inner, rest);
}

export function errorAt({ source, offset }: Place, message: string, hint: string): ReadError {
  return source.error(offset, message, hint);
}

export function originOf({ source, offset }: Place): Origin {
  const line = source.lineAt(offset);
  return { file: source.file, line, column: offset - source.startOf(line) + 1 };
}
