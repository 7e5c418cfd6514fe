import { valueMatcher } from "../expect/value-matchers.ts";
import type { Entries, Expectation, ValueMatcher } from "../model/expectation.ts";
import { isMapping } from "../model/test-case.ts";
import { isName } from "../references/syntax.ts";
import { resolvePlain } from "../yaml/scalars.ts";
import { resolve, textOf, type YamlNode } from "../yaml/tree.ts";
import { originOf, placeOfKey } from "./place.ts";
import { EnvValue, Matcher, Reference, toExpectation, toTemplate } from "./placeholders.ts";
import { untagged, type TagEntry, type Tagged } from "./tagged.ts";

const ANY_TYPES = ["string", "number", "integer", "boolean", "null", "array", "object"];
const VALUE_TAGS = ["!ref", "!fill", "!secret"];

function any({ text, misuse }: Tagged): Expectation {
  if (text === "") return { kind: "any" };
  if (text === undefined || !ANY_TYPES.includes(text))
    throw misuse(`!any, alone or with one of ${ANY_TYPES.join(", ")}`);
  return { kind: "any", type: text };
}

/** The arguments of `!approx` and `!regex` are read from their text, whatever the dialect would make of it. */
function argumentsAsTyped({ builder, node, depth }: Tagged, read: (text: string | undefined) => unknown): unknown[] {
  if (node.kind !== "list") return [read(textOf(node))];
  const isValueTag = (item: YamlNode): boolean => VALUE_TAGS.includes(resolve(item).tag ?? "");
  return node.items.map((item) => (isValueTag(item) ? builder.build(item, depth + 1) : read(textOf(item))));
}

function argumentOf(matcher: ValueMatcher, tagged: Tagged): unknown {
  // PyYAML would take a tolerance of 1e-3 for text.
  if (matcher === "approx") return argumentsAsTyped(tagged, (text) => resolvePlain(text ?? "", "1.2"));
  return matcher === "regex" ? argumentsAsTyped(tagged, (text) => text) : untagged(tagged);
}

function ofValue(matcher: ValueMatcher): (tagged: Tagged) => Expectation {
  return (tagged) => {
    const { reading, source } = tagged.builder;
    const at = originOf({ source, offset: tagged.offset });
    const argument = toTemplate(argumentOf(matcher, tagged));
    if (matcher === "schema") reading.mayNeedScenarios = true;
    return argument.kind === "value"
      ? valueMatcher(matcher, argument.value, at)
      : { kind: "unfilled", matcher, argument, at };
  };
}

function contains(tagged: Tagged): Expectation {
  const part = tagged.text ?? untagged(tagged);
  // An empty part is in everything, so the check could never fail.
  if (Object.keys(part as object).length === 0)
    throw tagged.misuse("!contains text, !contains [item] or !contains {key: 1}");
  const isValueTag = (item: unknown): boolean =>
    item instanceof Reference || (item instanceof EnvValue && item.isSecret);
  const alsoInText = Array.isArray(part) && part.every(isValueTag);
  return { kind: "contains", part: toExpectation(part), ...(alsoInText && { alsoInText }) };
}

function refuseEmpty({ builder, node, offset }: Tagged, value: object, example: string): void {
  if (Object.keys(value).length > 0) return;
  throw builder.source.error(offset, `An empty ${node.tag} checks nothing.`, `Write ${example}.`);
}

function like(tagged: Tagged): Expectation {
  const part = tagged.text === "" ? {} : untagged(tagged);
  if (Array.isArray(part) || isMapping(part)) refuseEmpty(tagged, part, "!like {key: value}");
  return { kind: "like", part: toExpectation(part) };
}

function at(tagged: Tagged): Expectation {
  const { builder, node, offset, misuse } = tagged;
  const example = '!at {"$.items[0].id": 1}';
  const queries = untagged(tagged);
  if (!isMapping(queries)) throw misuse(example);
  refuseEmpty(tagged, queries, example);
  builder.reading.mayNeedScenarios = true;
  const entries: Entries = Object.entries(queries).map(([query, item]) => [query, toExpectation(item)]);
  return {
    kind: "at",
    entries,
    at: entries.map(([query]) => originOf(placeOfKey({ source: builder.source, offset, node }, query))),
  };
}

function ofList(kind: "allOf" | "anyOf" | "noneOf" | "every" | "unordered"): (tagged: Tagged) => Expectation {
  return (tagged) => {
    const example = `!${kind} [first, second]`;
    const items = untagged(tagged);
    if (!Array.isArray(items)) throw tagged.misuse(example);
    if (kind !== "unordered") refuseEmpty(tagged, items, example);
    return { kind, items: items.map(toExpectation) };
  };
}

function save({ text, misuse }: Tagged): Expectation {
  if (!text || !isName(text)) throw misuse("!save id, with a name that has no dot and does not start with $");
  return { kind: "save", name: text };
}

function absent({ text, misuse }: Tagged): Expectation {
  if (text !== "") throw misuse("!absent alone");
  return { kind: "absent" };
}

function json(tagged: Tagged): Expectation {
  if (tagged.node.kind === "scalar" && tagged.node.plain && tagged.text === "")
    throw tagged.misuse("!json {key: value}");
  return { kind: "json", part: toExpectation(untagged(tagged)) };
}

const PARSERS: Record<string, (tagged: Tagged) => Expectation> = {
  any,
  approx: ofValue("approx"),
  regex: ofValue("regex"),
  contains,
  save,
  like,
  at,
  absent,
  range: ofValue("range"),
  length: ofValue("length"),
  allOf: ofList("allOf"),
  anyOf: ofList("anyOf"),
  noneOf: ofList("noneOf"),
  every: ofList("every"),
  unordered: ofList("unordered"),
  json,
  schema: ofValue("schema"),
};

export const MATCHER_TAGS = Object.entries(PARSERS).map(([name, parse]): TagEntry => [
  `!${name}`,
  (tagged) => {
    tagged.builder.reading.hasPlaceholders = true;
    return new Matcher(parse(tagged), tagged.builder.source, tagged.offset);
  },
]);
