// The part of an included file that a pointer names. Only that part is built, so the rest may hold what we cannot read.
import { BadValue } from "../model/bad-value.ts";
import { isMapping, type Data } from "../model/test-case.ts";
import { didYouMean } from "../text/nearest.ts";
import { percentDecoded, pointerKeys, pointerTo, positionOf } from "../text/pointer.ts";
import { kindOf, plural, quoteSome } from "../text/wording.ts";
import { findPair, isMergeKey, pairsOf, resolve, textOf, type YamlNode } from "../yaml/tree.ts";
import type { ValueBuilder } from "./value-builder.ts";

function keysOf(node: YamlNode): string[] {
  const mapping = resolve(node);
  if (mapping.kind !== "mapping") return mapping.kind === "list" ? mapping.items.flatMap(keysOf) : [];
  return pairsOf(mapping).flatMap(([key, value]) => (isMergeKey(key) ? keysOf(value) : (textOf(key) ?? [])));
}

function hasKeys(keys: string[], wanted: string): [there: string, hint?: string] {
  return [keys.length === 0 ? "is an empty mapping" : `has the keys ${quoteSome(keys)}`, didYouMean(wanted, keys)];
}

const hasItems = (count: number): [string] => [`is a list of ${plural(count, "item")}, counted from 0`];

function nothingThere(file: string, keys: string[], at: number, [there, hint]: [string, string?]): BadValue {
  const place = at === 0 ? "Its top level" : pointerTo(keys.slice(0, at));
  const message = `${file} has nothing at ${pointerTo(keys)}. ${place} ${there}.`;
  return new BadValue(message, hint ?? "Correct the pointer. In a key, write ~1 for / and ~0 for ~.");
}

/** Follows `keys` from position `from` on, in a value that is built already. */
export function partOfValue(file: string, whole: unknown, keys: string[], from = 0): unknown {
  let value = whole;
  for (let at = from; at < keys.length; at++) {
    const key = keys[at]!;
    if (Array.isArray(value)) {
      if (!(positionOf(key) in value)) throw nothingThere(file, keys, at, hasItems(value.length));
      value = value[positionOf(key)];
    } else if (isMapping(value)) {
      const name = Object.hasOwn(value, key) ? key : percentDecoded(key);
      if (!Object.hasOwn(value, name)) throw nothingThere(file, keys, at, hasKeys(Object.keys(value), key));
      value = value[name];
    } else throw nothingThere(file, keys, at, [`is ${kindOf(value)}`]);
  }
  return value;
}

function valueUnder(builder: ValueBuilder, node: YamlNode, key: string): YamlNode | undefined {
  const mapping = resolve(node);
  const pairs = mapping.kind === "mapping" ? pairsOf(mapping) : [];
  const [first, second] = pairs.filter(([name]) => textOf(name) === key);
  // The rows under the second would be lost in silence.
  if (first && second) throw builder.repeatedKey(key, first[0], second[0]);
  return findPair(node, key)?.[1];
}

export function buildPart(builder: ValueBuilder, root: YamlNode, pointer: string, depth: number): unknown {
  const { file } = builder.source;
  const keys = pointerKeys(pointer);
  let node = root;
  for (const [at, key] of keys.entries()) {
    const value = resolve(node);
    if (value.kind === "scalar" || value.tag !== undefined)
      return partOfValue(file, builder.build(node, depth), keys, at);
    const isList = value.kind === "list";
    const next = isList
      ? value.items[positionOf(key)]
      : (valueUnder(builder, value, key) ?? valueUnder(builder, value, percentDecoded(key)));
    if (!next) throw nothingThere(file, keys, at, isList ? hasItems(value.items.length) : hasKeys(keysOf(value), key));
    node = next;
  }
  return builder.build(node, depth);
}

/** For a mapping where a list of rows is wanted. `pointer` is how that mapping was reached. */
export function listHint(mapping: Data, pointer = ""): string {
  const keys = Object.keys(mapping);
  const list = keys.find((key) => Array.isArray(mapping[key]));
  const there = keys.length === 0 ? "It has no keys." : `It has the keys ${quoteSome(keys)}.`;
  return list === undefined ? there : `${there} Point at a list, as in FILE#${pointer}${pointerTo([list])}.`;
}
