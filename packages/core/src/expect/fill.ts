// Fills in the references of an expectation, and takes them out again.
import { definitionOf } from "../matchers/list.ts";
import type { Expectation, Unfilled, UnfilledMatcher } from "../model/expectation.ts";
import { isMapping } from "../model/test-case.ts";
import type { Scope } from "../references/scope.ts";
import { stateOf } from "../values/instances.ts";
import { mapParts } from "./expectation-parts.ts";
import { plainValue, valueMatcher } from "./from-values.ts";

function plainExpectation(given: unknown): Expectation {
  const value = stateOf(given);
  if (Array.isArray(value)) return { kind: "list", items: value.map(plainExpectation) };
  if (!isMapping(value)) return plainValue(value);
  return { kind: "mapping", entries: Object.entries(value).map(([key, item]) => [key, plainExpectation(item)]) };
}

function filledMatcher(written: UnfilledMatcher, scope: Scope): Expectation {
  const { argument, at } = written;
  const definition = definitionOf(written);
  if (!("fromValue" in definition)) throw new Error(`!${written.tag} takes no plain value.`);
  const { escape } = definition;
  if (!escape || argument.kind !== "list") return valueMatcher(definition, scope.fill(argument), at);
  const items = argument.items.map((item) => (item.kind === "fill" ? scope.text(item, escape) : scope.fill(item)));
  return valueMatcher(definition, items, at);
}

function filledPart(written: Unfilled, scope: Scope): Expectation {
  return written.kind === "unfilled" ? filledMatcher(written, scope) : plainExpectation(scope.fill(written));
}

export function fillExpectation(expected: Expectation, scope: Scope): Expectation {
  if (expected.kind === "ref" || expected.kind === "fill" || expected.kind === "unfilled") {
    return { kind: "filled", written: expected, part: filledPart(expected, scope) };
  }
  return mapParts(expected, (part) => fillExpectation(part, scope));
}

/** Without what running has added to it. */
export function asWritten(expected: Expectation): Expectation {
  if (expected.kind === "filled") return expected.written;
  return mapParts(expected.kind === "mapping" ? { kind: "mapping", entries: expected.entries } : expected, asWritten);
}
