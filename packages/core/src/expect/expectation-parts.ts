// Walks over expectations.
import type { Expectation } from "../model/expectation.ts";
import type { Ref } from "../model/template.ts";
import { refsIn } from "../references/syntax.ts";

/** Stands for the value of a key that is not there. */
export const ABSENT = Symbol("absent");

function partsOf(expected: Expectation): Expectation[] {
  if ("items" in expected) return expected.items;
  if ("entries" in expected) return expected.entries.map(([, item]) => item);
  return "part" in expected ? [expected.part] : [];
}

/** The expectation and all those inside it. */
export function allParts(expected: Expectation | undefined): Expectation[] {
  const parts: Expectation[] = [];
  function visit(part: Expectation): void {
    parts.push(part);
    partsOf(part).forEach(visit);
  }
  if (expected) visit(expected);
  return parts;
}

/** A copy with each direct part passed through `change`. */
export function mapParts(expected: Expectation, change: (part: Expectation) => Expectation): Expectation {
  if ("items" in expected) return { ...expected, items: expected.items.map((item) => change(item)) };
  if ("entries" in expected)
    return { ...expected, entries: expected.entries.map(([key, item]) => [key, change(item)]) };
  return "part" in expected ? { ...expected, part: change(expected.part) } : expected;
}

export function refsOf(expected: Expectation | undefined): Ref[] {
  const refs: Ref[] = [];
  for (const part of allParts(expected)) {
    if (part.kind === "unfilled") refs.push(...refsIn(part.argument));
    else if (part.kind === "ref" || part.kind === "fill") refs.push(...refsIn(part));
  }
  return refs;
}

function groupNames(expected: Expectation): string[] {
  if (expected.kind === "regex")
    return Object.keys(new RegExp(`${expected.source}|`, expected.flags).exec("")?.groups ?? {});
  if (expected.kind !== "unfilled" || expected.matcher !== "regex") return [];
  // The pattern is not whole yet, so its text is searched.
  return Array.from(
    JSON.stringify(expected.argument).matchAll(/\(\?<([\p{L}_$][\p{L}\d_$]*)>/gu),
    (match) => match[1]!,
  );
}

/** The names that it may save: with `!save`, and unless `groups` is false with the named groups of a `!regex`. */
export function savedNames(expected: Expectation | undefined, groups = true): string[] {
  if (!expected || expected.kind === "noneOf") return [];
  if (expected.kind === "save") return [expected.name];
  return [...(groups ? groupNames(expected) : []), ...partsOf(expected).flatMap((part) => savedNames(part, groups))];
}
