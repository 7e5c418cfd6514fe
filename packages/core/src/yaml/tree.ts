// The syntax tree that both parsers produce. Scalars are still text: the dialect gives them meaning later.
import type { LimitError, Source } from "./source.ts";

export const MAX_DEPTH = 200;
export const MAX_VALUES = 10_000_000;

interface NodeBase {
  /** Offset of the value, after its tag and anchor. An empty value has its tag's or its key's. */
  start: number;
  /** With `!!` for the standard prefix. */
  tag: string | undefined;
  anchor: string | undefined;
}

export interface ScalarNode extends NodeBase {
  kind: "scalar";
  text: string;
  plain: boolean;
}

export interface ListNode extends NodeBase {
  kind: "list";
  items: YamlNode[];
}

export interface MappingNode extends NodeBase {
  kind: "mapping";
  /** Keys and values in turn. */
  items: YamlNode[];
}

export interface AliasNode {
  kind: "alias";
  start: number;
  target: ValueNode;
}

export type ValueNode = ScalarNode | ListNode | MappingNode;
export type YamlNode = ValueNode | AliasNode;

export function resolve(node: YamlNode): ValueNode {
  return node.kind === "alias" ? node.target : node;
}

export function pairsOf({ items }: MappingNode): [key: YamlNode, value: YamlNode][] {
  const pairs: [YamlNode, YamlNode][] = [];
  for (let at = 0; at < items.length; at += 2) pairs.push([items[at]!, items[at + 1]!]);
  return pairs;
}

export function textOf(node: YamlNode): string | undefined {
  const value = resolve(node);
  return value.kind === "scalar" ? value.text : undefined;
}

export function isEmpty(node: YamlNode): boolean {
  return node.kind === "scalar" && node.plain && node.text === "" && node.tag === undefined;
}

export function isMergeKey(node: YamlNode): boolean {
  return node.kind === "scalar" && node.plain && node.text === "<<";
}

/** The pair with this key, which may have come in through `<<`. */
export function findPair(node: YamlNode, key: string): [key: YamlNode, value: YamlNode] | undefined {
  const mapping = resolve(node);
  if (mapping.kind !== "mapping") return undefined;
  const pairs = pairsOf(mapping);
  const own = pairs.find(([name]) => textOf(name) === key);
  if (own) return own;
  for (const [name, value] of pairs) {
    if (!isMergeKey(name)) continue;
    const merged = resolve(value);
    for (const base of merged.kind === "list" ? merged.items : [merged]) {
      const found = findPair(base, key);
      if (found) return found;
    }
  }
  return undefined;
}

export function tooMany(source: Source, offset: number): LimitError {
  const hint =
    "Use fewer aliases or combinations, or split the file. Long text counts as one value for every 64 characters.";
  return source.limit(offset, "The file expands to more than the limit of 10 million values.", hint);
}

export function tooDeep(source: Source, offset: number): LimitError {
  return source.limit(offset, `The data is nested deeper than the limit of ${MAX_DEPTH} levels.`, "Flatten the data.");
}
