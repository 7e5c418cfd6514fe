// Finds what a response must leave out.
import type { Composition } from "./composition.ts";
import type { Part } from "./part.ts";

const isMarked = (schema: Part): boolean => schema.get("writeOnly")?.scalar === true;

/** The `writeOnly: true` that holds for every value of a schema. */
export function writeOnlyMark(composition: Composition, schema: Part): Part | undefined {
  return composition.wholeOf(schema).find(isMarked)?.get("writeOnly");
}

/** The schemas with `writeOnly: true` that a value may meet, such as one branch of an `anyOf`. */
export function writeOnlyParts(composition: Composition, schema: Part): Part[] {
  return composition.withBranches(schema).filter(isMarked);
}

/** The properties that a schema must not require of a response. */
export function writeOnlyNames(composition: Composition, schema: Part): string[] {
  const properties = composition.wholeOf(schema).flatMap((part) => [...(part.get("properties")?.entries() ?? [])]);
  return properties.filter(([, property]) => writeOnlyParts(composition, property).length > 0).map(([name]) => name);
}
