// Fills in the references of an expectation, and takes them out again.
import type { Expectation, Unfilled } from "../model/expectation.ts";
import { isMapping } from "../model/test-case.ts";
import type { Scope } from "../references/scope.ts";
import { mapParts } from "./expectation-parts.ts";
import { stateOf } from "./instances.ts";
import { valueMatcher } from "./value-matchers.ts";

const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

function plainExpectation(given: unknown): Expectation {
  const value = stateOf(given);
  if (Array.isArray(value)) return { kind: "list", items: value.map(plainExpectation) };
  if (!isMapping(value)) return { kind: "value", value };
  return { kind: "mapping", entries: Object.entries(value).map(([key, item]) => [key, plainExpectation(item)]) };
}

function filledPart(written: Unfilled, scope: Scope): Expectation {
  if (written.kind !== "unfilled") return plainExpectation(scope.fill(written));
  const { matcher, argument, at } = written;
  if (matcher !== "regex" || argument.kind !== "list") return valueMatcher(matcher, scope.fill(argument), at);
  // What a `!fill` puts into a pattern is text to be found, and no pattern.
  const items = argument.items.map((item) => (item.kind === "fill" ? scope.text(item, escapeRegex) : scope.fill(item)));
  return valueMatcher(matcher, items, at);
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
