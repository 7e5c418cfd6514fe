import { isMapping, mapData } from "../model/test-case.ts";
import { ExactNumber } from "../numbers/exact-number.ts";

/** The value may come from user code, and hold itself. */
export function holdsExactNumber(value: unknown): boolean {
  if (typeof value !== "object") return false;
  const reached = new Set<unknown>([value]);
  for (const each of reached) {
    if (each instanceof ExactNumber) return true;
    if (!Array.isArray(each) && !isMapping(each)) continue;
    // A getter is user code, and is not called.
    for (const { value: item } of Object.values(Object.getOwnPropertyDescriptors(each)))
      if (typeof item === "object") reached.add(item);
  }
  return false;
}

export const asDouble = (leaf: unknown): unknown => (leaf instanceof ExactNumber ? Number(leaf.digits) : leaf);

/** A value as user code gets it: with a double for each `ExactNumber`. One that holds none stays the same object. */
export function withDoubles(value: unknown): unknown {
  return holdsExactNumber(value) ? mapData(value, asDouble) : value;
}
