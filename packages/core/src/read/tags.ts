import { isMapping, type Expectation } from "../model/test-case.ts";
import { didYouMean } from "../text/nearest.ts";
import { messageOf } from "../text/wording.ts";
import { resolvePlain } from "../yaml/scalars.ts";
import type { ReadError } from "../yaml/source.ts";
import { textOf, type ValueNode } from "../yaml/tree.ts";
import { include } from "./include.ts";
import { EnvValue, Matcher, toExpectation } from "./placeholders.ts";
import type { ValueBuilder } from "./value-builder.ts";

interface Tagged {
  builder: ValueBuilder;
  node: ValueNode;
  depth: number;
  /** Offset of the tag. */
  offset: number;
  /** The text of a scalar. */
  text: string | undefined;
  /** The error for a value that does not fit its tag. */
  misuse(example: string): ReadError;
}

const ANY_TYPES = ["string", "number", "integer", "boolean", "null", "array", "object"];

const untagged = ({ builder, node, depth }: Tagged): unknown => builder.buildUntagged(node, depth);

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

function env({ builder, node, depth, offset, text, misuse }: Tagged): EnvValue {
  const [nameNode, fallback] = node.kind === "list" && node.items.length === 2 ? node.items : [];
  const name = text ?? (nameNode && textOf(nameNode));
  if (!name) throw misuse("!env NAME, or !env [NAME, default]");
  const { reading } = builder;
  reading.envNames.add(name);
  reading.hasPlaceholders = true;
  const value = reading.options.env?.[name];
  if (typeof value === "string") return new EnvValue(name, value);
  if (fallback) return new EnvValue(name, builder.build(fallback, depth));
  const hint = `Set it, or give a default: !env [${name}, default].`;
  throw builder.source.error(offset, `The environment variable ${name} is not set.`, hint);
}

function any({ text, misuse }: Tagged): Expectation {
  if (text === "") return { kind: "any" };
  if (text === undefined || !ANY_TYPES.includes(text))
    throw misuse(`!any, alone or with one of ${ANY_TYPES.join(", ")}`);
  return { kind: "any", type: text };
}

function approx({ node, misuse }: Tagged): Expectation {
  // Read as YAML 1.2 in both dialects: PyYAML would take a tolerance of 1e-3 for text.
  const parts = (node.kind === "list" ? node.items : [node]).map((item) => resolvePlain(textOf(item) ?? "", "1.2"));
  const [value, given] = parts;
  const tolerance = given ?? Math.max(Math.abs(Number(value)) * 1e-6, 1e-12);
  if (parts.length > 2 || !Number.isFinite(value) || typeof tolerance !== "number" || !(tolerance >= 0)) {
    throw misuse("!approx 0.3, or !approx [0.3, 0.01] with a tolerance");
  }
  return { kind: "approx", value: value as number, tolerance };
}

function regex({ builder, node, offset, misuse }: Tagged): Expectation {
  const [source, flags = "", extra] = (node.kind === "list" ? node.items : [node]).map(textOf);
  if (!source || extra !== undefined) throw misuse('!regex "^a", or !regex ["^a", i] with flags');
  try {
    return { kind: "regex", source, flags: new RegExp(source, flags).flags };
  } catch (error) {
    throw builder.source.error(offset, messageOf(error), "Patterns are JavaScript regular expressions.");
  }
}

function contains(tagged: Tagged): Expectation {
  const part = tagged.text ?? untagged(tagged);
  // An empty part is in everything, so the check could never fail.
  if (Object.keys(part as object).length === 0)
    throw tagged.misuse("!contains text, !contains [item] or !contains {key: 1}");
  return { kind: "contains", part: toExpectation(part) };
}

function matcher(parse: (tagged: Tagged) => Expectation): (tagged: Tagged) => Matcher {
  return (tagged) => {
    tagged.builder.reading.hasPlaceholders = true;
    return new Matcher(parse(tagged), tagged.builder.source, tagged.offset);
  };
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
  ["!env", env],
  ["!any", matcher(any)],
  ["!approx", matcher(approx)],
  ["!regex", matcher(regex)],
  ["!contains", matcher(contains)],
  [
    "!include",
    ({ builder, text, offset, depth, misuse }) => {
      if (!text) throw misuse("!include rows.csv");
      return include(builder, text, offset, depth);
    },
  ],
]);

export function buildTagged(builder: ValueBuilder, node: ValueNode, tag: string, depth: number): unknown {
  const { source } = builder;
  const from = Math.max(0, node.start - 200);
  const before = source.text.slice(from, node.start + (node.kind === "scalar" && !node.text ? tag.length : 0));
  const offset = before.includes(tag) ? from + before.lastIndexOf(tag) : node.start;
  const build = TAGS.get(tag);
  if (!build) {
    const known = "The tags are !include, !env, !any, !approx, !regex and !contains. Quote text that starts with !.";
    throw source.error(offset, `Unknown tag ${tag}.`, didYouMean(tag, TAGS.keys()) ?? known);
  }
  const misuse = (example: string): ReadError =>
    source.error(offset, `This value does not fit ${tag}.`, `Write ${example}.`);
  return build({ builder, node, depth, offset, text: textOf(node), misuse });
}
