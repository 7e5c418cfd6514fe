// Fills in the references of an expectation, and takes them out again.
import type { MatcherDefinition } from "../matchers/definition.ts";
import { definitionOf, withDefinition } from "../matchers/list.ts";
import { BadValue } from "../model/bad-value.ts";
import type { Expectation, UnfilledMatcher } from "../model/expectation.ts";
import { isMapping } from "../model/test-case.ts";
import type { NameScope } from "../references/name-scope.ts";
import { stateOf } from "../values/instances.ts";
import { isUnfilled, mapParts } from "./expectation-parts.ts";
import { plainValue, valueMatcher } from "./from-values.ts";

function plainExpectation(given: unknown): Expectation {
  const value = stateOf(given);
  if (Array.isArray(value)) return { kind: "list", items: value.map(plainExpectation) };
  if (!isMapping(value)) return plainValue(value);
  return { kind: "mapping", entries: Object.entries(value).map(([key, item]) => [key, plainExpectation(item)]) };
}

/** By tag. */
type PluginMatchers = ReadonlyMap<string, MatcherDefinition>;

function filledArgument(
  { argument }: UnfilledMatcher,
  scope: NameScope,
  escape: ((text: string) => string) | undefined,
): unknown {
  if (!escape || argument.kind !== "list") return scope.fill(argument);
  return argument.items.map((item) => (item.kind === "fill" ? scope.text(item, escape) : scope.fill(item)));
}

function filledMatcher(written: UnfilledMatcher, scope: NameScope, ofPlugins: PluginMatchers): Expectation {
  const { tag, at, isOfPlugin } = written;
  const definition = isOfPlugin ? ofPlugins.get(tag) : definitionOf(written);
  if (!definition || !("fromValue" in definition))
    throw new BadValue(`This worker has no matcher !${tag}.`, "Give it the plugin that defines one.", at);
  const matcher = valueMatcher(definition, filledArgument(written, scope, definition.escape), at);
  return isOfPlugin ? withDefinition(matcher, definition) : matcher;
}

export function fillExpectation(expected: Expectation, scope: NameScope, ofPlugins: PluginMatchers): Expectation {
  if (!isUnfilled(expected)) return mapParts(expected, (part) => fillExpectation(part, scope, ofPlugins));
  const part =
    expected.kind === "unfilled" ? filledMatcher(expected, scope, ofPlugins) : plainExpectation(scope.fill(expected));
  return { kind: "filled", written: expected, part };
}

/** Without what running has added to it. */
export function asWritten(expected: Expectation): Expectation {
  if (expected.kind === "filled") return expected.written;
  return mapParts(expected.kind === "mapping" ? { kind: "mapping", entries: expected.entries } : expected, asWritten);
}
