// What a `$throws` is about: an error's message, or its properties.
import { any } from "../matchers/any.ts";
import { contains } from "../matchers/contains.ts";
import { definitionOf } from "../matchers/list.ts";
import { itemsUnder, matcherOf, type Expectation, type Matcher } from "../model/expectation.ts";
import { combinationOf, mapOnSameValue } from "./expectation-parts.ts";

export const THROWS_TAKES = "text, a !regex, a mapping or true";

function matcherInThrows(matcher: Matcher): Expectation | undefined {
  if (!combinationOf(matcher)) return definitionOf(matcher).looksAt ? matcher : undefined;
  const items = itemsUnder(matcher).map(toThrows);
  return items.every((item) => item !== undefined) ? { ...matcher, inner: { kind: "list", items } } : undefined;
}

/** Text is looked for in the message, and a mapping is compared with the properties. Nothing, if no error could fit. */
export function toThrows(expected: Expectation): Expectation | undefined {
  switch (expected.kind) {
    case "value":
      // Every message holds the empty text.
      if (expected.value === true || expected.value === "") return matcherOf(any.tag, "");
      return typeof expected.value === "string" ? matcherOf(contains.tag, false, expected) : undefined;
    case "mapping":
      return matcherOf(contains.tag, false, expected);
    case "filled":
      return toThrows(expected.part);
    case "matcher":
      return matcherInThrows(expected);
    case "list":
      return undefined;
    default:
      return expected;
  }
}

/** `$throws: true`, which even a thrown `undefined` meets. */
export function takesAnyError(expected: Expectation): boolean {
  return expected.kind === "matcher" && expected.tag === any.tag && expected.argument === "";
}

export function isAboutMessage(expected: Expectation): boolean {
  if (expected.kind !== "matcher") return true;
  const { looksAt } = definitionOf(expected);
  return (typeof looksAt === "function" ? looksAt(expected) : looksAt) === "text";
}

/** The expectation to compare the error itself with. */
export function aboutError(expected: Expectation): Expectation {
  if (combinationOf(expected)) return mapOnSameValue(expected, aboutError);
  return isAboutMessage(expected) ? { kind: "message", part: expected } : expected;
}
