// Some matchers need libraries that take long to load. Comparing is synchronous, so they are loaded beforehand.
import { definitionOf } from "../matchers/list.ts";
import type { Expectation } from "../model/expectation.ts";
import { allParts } from "./expectation-parts.ts";

export async function loadLibraries(tags: readonly string[]): Promise<void> {
  for (const tag of tags) await definitionOf({ tag }).library?.load();
}

/** The tags of its matchers that need a library. */
export function librariesOf(expected: Expectation | undefined): string[] {
  const builtIn = allParts(expected).filter(
    (part) => part.kind === "matcher" || (part.kind === "unfilled" && !part.isOfPlugin),
  );
  return builtIn.flatMap((part) => ("tag" in part && definitionOf(part).library ? [part.tag] : []));
}

/** Throws a `BadValue` for the first argument, such as a JSONPath or a schema, that its library refuses. */
export function checkWithLibraries(expected: Expectation | undefined): void {
  for (const part of allParts(expected)) if (part.kind === "matcher") definitionOf(part).library?.check(part);
}
