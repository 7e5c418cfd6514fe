// Walks over expectations.
import { definitionOf } from "../matchers/list.ts";
import { itemsUnder, type Expectation, type Unfilled } from "../model/expectation.ts";
import { isComputed, type Ref } from "../model/template.ts";
import { refsIn } from "../references/syntax.ts";

function partsOf(expected: Expectation): Expectation[] {
  if (expected.kind === "matcher") return expected.inner ? [expected.inner] : [];
  if (expected.kind === "list") return expected.items;
  if (expected.kind === "mapping") return expected.entries.map(([, item]) => item);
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
  if (expected.kind === "matcher") return expected.inner ? { ...expected, inner: change(expected.inner) } : expected;
  if (expected.kind === "list") return { ...expected, items: expected.items.map((item) => change(item)) };
  if (expected.kind === "mapping")
    return { ...expected, entries: expected.entries.map(([key, item]) => [key, change(item)]) };
  return "part" in expected ? { ...expected, part: change(expected.part) } : expected;
}

/** How the parts of a matcher such as `!anyOf` combine. */
export function combinationOf(expected: Expectation): "all" | "any" | "none" | undefined {
  return expected.kind === "matcher" ? definitionOf(expected).combines : undefined;
}

/** The direct parts that are about the very value that the expectation is about, if it has such parts. */
export function partsOnSameValue(expected: Expectation): Expectation[] | undefined {
  if (expected.kind === "filled") return [expected.part];
  if (expected.kind !== "matcher") return undefined;
  if (combinationOf(expected)) return itemsUnder(expected);
  return definitionOf(expected).wraps ? partsOf(expected) : undefined;
}

/** A copy with each of those parts passed through `change`. */
export function mapOnSameValue(expected: Expectation, change: (part: Expectation) => Expectation): Expectation {
  if (combinationOf(expected)) return mapParts(expected, (list) => mapParts(list, change));
  return partsOnSameValue(expected) ? mapParts(expected, change) : expected;
}

export function refsOf(expected: Expectation | undefined): Ref[] {
  const refs: Ref[] = [];
  for (const part of allParts(expected)) {
    if (part.kind === "unfilled") refs.push(...refsIn(part.argument));
    else if (isComputed(part)) refs.push(...refsIn(part));
  }
  return refs;
}

export const isUnfilled = (part: Expectation): part is Unfilled => isComputed(part) || part.kind === "unfilled";

/** The names that it may save. */
export function savedNames(expected: Expectation | undefined): string[] {
  if (!expected || combinationOf(expected) === "none") return [];
  if (expected.kind === "unfilled" && expected.isOfPlugin) return [];
  if (expected.kind === "unfilled") return definitionOf(expected).savesOnceFilled?.(expected.argument) ?? [];
  const own = expected.kind === "matcher" ? definitionOf(expected).saves?.(expected.argument) : undefined;
  return [...(own ?? []), ...partsOf(expected).flatMap(savedNames)];
}
