// What a `$throws` is about: an error's message, or its properties.
import type { Expectation } from "../model/expectation.ts";
import { mapParts } from "./expectation-parts.ts";

export const THROWS_TAKES = "text, a !regex, a mapping or true";

const isCombination = ({ kind }: Expectation): boolean => kind === "allOf" || kind === "anyOf" || kind === "noneOf";

/** Text is looked for in the message, and a mapping is compared with the properties. Nothing, if no error could fit. */
export function toThrows(expected: Expectation): Expectation | undefined {
  switch (expected.kind) {
    case "value":
      if (expected.value === true) return { kind: "any" };
      return typeof expected.value === "string" ? { kind: "contains", part: expected } : undefined;
    case "mapping":
      return { kind: "contains", part: expected };
    case "filled":
      return toThrows(expected.part);
    case "allOf":
    case "anyOf":
    case "noneOf": {
      const items = expected.items.map(toThrows);
      return items.every((item) => item !== undefined) ? { ...expected, items } : undefined;
    }
    case "list":
    case "approx":
    case "range":
    case "absent":
    case "every":
    case "unordered":
      return undefined;
    default:
      return expected;
  }
}

export function isAboutMessage(expected: Expectation): boolean {
  if (expected.kind === "contains") return expected.part.kind !== "mapping";
  return !["any", "like", "at", "schema", "save"].includes(expected.kind) && !isCombination(expected);
}

/** The expectation to compare the error itself with. */
export function aboutError(expected: Expectation): Expectation {
  if (isCombination(expected)) return mapParts(expected, aboutError);
  return isAboutMessage(expected) ? { kind: "message", part: expected } : expected;
}
