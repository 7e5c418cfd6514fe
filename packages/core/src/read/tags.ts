import { BadValue } from "../model/bad-value.ts";
import { isMapping } from "../model/test-case.ts";
import type { Definitions } from "../plugins/definitions.ts";
import { didYouMean } from "../text/nearest.ts";
import { resolvePlain } from "../yaml/scalars.ts";
import type { ReadError } from "../yaml/source.ts";
import { textOf, type ValueNode } from "../yaml/tree.ts";
import { include } from "./include.ts";
import { MATCHER_TAGS } from "./matcher-tags.ts";
import { pluginTags, readPluginTag } from "./plugin-tags.ts";
import type { ReadState } from "./read-state.ts";
import { untagged, type Tagged } from "./tagged.ts";
import type { ValueBuilder } from "./value-builder.ts";
import { VALUE_TAGS } from "./value-tags.ts";

function asText(tagged: Tagged): string {
  if (tagged.text === undefined) throw tagged.misuse("!!str 007");
  return tagged.text;
}

function typed(example: string, fits: (value: unknown) => boolean): (tagged: Tagged) => unknown {
  return (tagged) => {
    const value = tagged.text === undefined ? untagged(tagged) : resolvePlain(tagged.text, tagged.builder.dialect);
    if (!fits(value)) throw tagged.misuse(example);
    return value;
  };
}

function binary(tagged: Tagged): Uint8Array {
  try {
    return Uint8Array.from(atob(asText(tagged)), (character) => character.charCodeAt(0));
  } catch {
    throw tagged.misuse("!!binary aGk=");
  }
}

const TAGS = new Map<string, (tagged: Tagged) => unknown>([
  ["!", (tagged) => tagged.text ?? untagged(tagged)],
  ["!!str", asText],
  ["!!timestamp", asText],
  ["!!binary", binary],
  ["!!int", typed("!!int 7", (value) => typeof value === "bigint" || Number.isInteger(value))],
  ["!!float", typed("!!float 1.5", (value) => typeof value === "number")],
  ["!!bool", typed("!!bool true", (value) => typeof value === "boolean")],
  ["!!null", typed("!!null null", (value) => value === null)],
  ["!!seq", typed("!!seq [1, 2]", Array.isArray)],
  ["!!map", typed("!!map {a: 1}", isMapping)],
  ...VALUE_TAGS,
  ...MATCHER_TAGS,
  ["!include", include],
]);

type Build = (tagged: Tagged) => unknown;

const withPlugins = new WeakMap<Definitions, Map<string, Build>>();

/** A plugin's tag wins over a built-in one of the same name. */
function tagsOf(definitions: Definitions): Map<string, Build> {
  const tags = withPlugins.get(definitions) ?? new Map([...TAGS, ...pluginTags(definitions)]);
  withPlugins.set(definitions, tags);
  return tags;
}

/** Those that are not YAML's own, each with its `!`. */
export function tagNames(definitions: Definitions): string[] {
  return [...tagsOf(definitions).keys()].filter((name) => /^!\w/.test(name));
}

function builderOf(tag: string, { definitions, defersTags }: ReadState): Build | undefined {
  const known = tagsOf(definitions).get(tag);
  return known ?? (defersTags && /^!\w/.test(tag) ? (tagged) => readPluginTag(tagged, tag.slice(1)) : undefined);
}

export function buildTagged(builder: ValueBuilder, node: ValueNode, tag: string, depth: number): unknown {
  const { source } = builder;
  const from = Math.max(0, node.start - 200);
  const before = source.text.slice(from, node.start + (node.kind === "scalar" && !node.text ? tag.length : 0));
  const offset = before.includes(tag) ? from + before.lastIndexOf(tag) : node.start;
  const build = builderOf(tag, builder.reading);
  if (!build) {
    const tags = [...tagsOf(builder.reading.definitions).keys()];
    const known = `The tags are ${tagNames(builder.reading.definitions).join(", ")}. Quote text that starts with !.`;
    throw source.error(offset, `Unknown tag ${tag}.`, didYouMean(tag, tags) ?? known);
  }
  const misuse = (example: string): ReadError =>
    source.error(offset, `This value does not fit ${tag}.`, `Write ${example}.`);
  try {
    return build({ builder, node, depth, offset, text: textOf(node), misuse });
  } catch (error) {
    throw error instanceof BadValue ? source.error(offset, error.message, error.hint) : error;
  }
}
