import type { MappingExpectation } from "../model/expectation.ts";
import { hasMember } from "../model/test-case.ts";
import { hasKeys, stateOf } from "../values/instances.ts";

/** A list, a Map or a Date keeps its content where no key shows it, so the keys that it lacks say nothing about it. */
export function canBeAsked({ entries }: MappingExpectation, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (hasKeys(value) || hasKeys(stateOf(value))) return true;
  return entries.some(([key]) => (Array.isArray(value) ? Object.hasOwn(value, key) : hasMember(value, key)));
}
