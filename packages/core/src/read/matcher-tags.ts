// Reads each matcher's tag through its definition.
import { valueMatcher, type ValueMatcherDefinition } from "../expect/from-values.ts";
import type { MatcherDefinition, Written } from "../matchers/definition.ts";
import { MATCHERS } from "../matchers/list.ts";
import type { Expectation } from "../model/expectation.ts";
import type { Origin } from "../model/position.ts";
import { exactSpelling } from "../numbers/exact-number.ts";
import { resolvePlain } from "../yaml/scalars.ts";
import { resolve, textOf, type YamlNode } from "../yaml/tree.ts";
import { originOf, placeOfKey } from "./place.ts";
import { EnvValue, Matcher, Reference, toExpectation, toTemplate, withNarrowNumbers } from "./placeholders.ts";
import { untagged, type TagEntry, type Tagged } from "./tagged.ts";

const VALUE_TAGS = ["!ref", "!fill", "!secret"];

function numberIn(text = ""): unknown {
  const value = resolvePlain(text, "1.2");
  return typeof value === "number" ? (exactSpelling(text, value) ?? value) : value;
}

function argumentOf({ scalarsAs }: ValueMatcherDefinition, tagged: Tagged): unknown {
  if (!scalarsAs) return untagged(tagged);
  const { builder, node, depth } = tagged;
  const read = (item: YamlNode): unknown => (scalarsAs === "text" ? textOf(item) : numberIn(textOf(item)));
  if (node.kind !== "list") return [read(node)];
  const isValueTag = (item: YamlNode): boolean => VALUE_TAGS.includes(resolve(item).tag ?? "");
  return node.items.map((item) => (isValueTag(item) ? builder.build(item, depth + 1) : read(item)));
}

function ofValue(definition: ValueMatcherDefinition, tagged: Tagged, at: Origin): Expectation {
  const argument = toTemplate(withNarrowNumbers(argumentOf(definition, tagged)));
  if (argument.kind === "value") return valueMatcher(definition, argument.value, at);
  tagged.builder.reading.mayNeedScenarios = true;
  return { kind: "unfilled", tag: definition.tag, argument, at };
}

function writtenOf(tagged: Tagged): Written {
  const { node, text } = tagged;
  let built: { value: unknown } | undefined;
  const value = (): unknown => (built ??= { value: untagged(tagged) }).value;
  const isReference = (item: unknown): boolean =>
    item instanceof Reference || (item instanceof EnvValue && item.isSecret);
  return {
    text,
    isBare: node.kind === "scalar" && node.plain && text === "",
    isListOfReferences: () => node.kind === "list" && (value() as unknown[]).every(isReference),
    expectation: () => toExpectation(value()),
  };
}

function readMatcher(definition: MatcherDefinition, tagged: Tagged): Expectation {
  const { builder, node, offset } = tagged;
  const place = { source: builder.source, offset, node };
  if (definition.library) builder.reading.mayNeedScenarios = true;
  if ("fromValue" in definition) return ofValue(definition, tagged, originOf(place));
  const matcher = definition.read(writtenOf(tagged));
  if (!definition.library) return matcher;
  const keys = matcher.inner?.kind === "mapping" ? matcher.inner.entries.map(([key]) => placeOfKey(place, key)) : [];
  return { ...matcher, at: [place, ...keys].map(originOf) };
}

export const MATCHER_TAGS = MATCHERS.map((definition): TagEntry => [
  `!${definition.tag}`,
  (tagged) => {
    tagged.builder.reading.hasPlaceholders = true;
    return new Matcher(readMatcher(definition, tagged), tagged.builder.source, tagged.offset);
  },
]);
