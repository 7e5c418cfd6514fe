import type { Origin } from "../model/test-case.ts";
import type { Source } from "../yaml/source.ts";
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

export function originOf({ source, offset }: Place): Origin {
  const line = source.lineAt(offset);
  return { file: source.file, line, column: offset - source.startOf(line) + 1 };
}
