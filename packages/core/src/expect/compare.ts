import { isDeepStrictEqual } from "node:util";
import type { Data, DataPath, Expectation } from "../model/test-case.ts";
import { showValue } from "../text/wording.ts";
import { describeExpectation } from "./describe.ts";

export interface Mismatch {
  path: DataPath;
  /** Completes a sentence that starts with the path. */
  problem: string;
}

/** Objects that are all in their keys. A Date or a Map is not, and must never pass for `{}`. */
export function isRecord(value: unknown): value is Data {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function hasType(value: unknown, type: string | undefined): boolean {
  if (type === undefined) return value !== undefined;
  if (type === "number") return typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value));
  if (type === "integer") return typeof value === "bigint" || Number.isInteger(value);
  if (type === "array") return Array.isArray(value);
  if (type === "object") return typeof value === "object" && value !== null && !Array.isArray(value);
  return type === "null" ? value === null : typeof value === type;
}

function equals(expected: unknown, actual: unknown): boolean {
  if (expected instanceof Uint8Array && actual instanceof Uint8Array)
    return isDeepStrictEqual([...expected], [...actual]);
  return expected === actual || Object.is(expected, actual);
}

/** Whether each wanted item can have an actual item of its own (augmenting paths, since matchers overlap). */
function allPresent(wanted: Expectation[], actual: unknown[]): boolean {
  const takenBy = new Map<number, number>();
  const place = (want: number, tried: Set<number>): boolean =>
    actual.some((item, at) => {
      if (tried.has(at) || !holds(wanted[want]!, item)) return false;
      tried.add(at);
      const other = takenBy.get(at);
      if (other !== undefined && !place(other, tried)) return false;
      takenBy.set(at, want);
      return true;
    });
  return wanted.every((_, want) => place(want, new Set()));
}

function compareEntries(
  entries: [string, Expectation][],
  actual: object,
  path: DataPath,
  has: (key: string) => boolean,
): Mismatch | undefined {
  for (const [key, expected] of entries) {
    if (!has(key)) return { path: [...path, key], problem: `is missing; expected ${describeExpectation(expected)}` };
    const mismatch = compare(expected, (actual as Data)[key], [...path, key]);
    if (mismatch) return mismatch;
  }
  return undefined;
}

function holdsAsWhole(expected: Expectation, actual: unknown): boolean {
  switch (expected.kind) {
    case "value":
      return equals(expected.value, actual);
    case "any":
      return hasType(actual, expected.type);
    case "approx":
      return typeof actual === "number" && Math.abs(actual - expected.value) <= expected.tolerance;
    case "regex":
      return typeof actual === "string" && new RegExp(expected.source, expected.flags).test(actual);
    case "contains": {
      const { part } = expected;
      if (part.kind === "list") return Array.isArray(actual) && allPresent(part.items, actual);
      if (part.kind !== "value") return false;
      return (typeof actual === "string" || Array.isArray(actual)) && actual.includes(part.value as string);
    }
    case "blank":
    case "list":
    case "mapping":
      return false;
  }
}

/** The first place where `actual` departs from the expectation. Keys and types are strict; key order is free. */
export function compare(expected: Expectation, actual: unknown, path: DataPath = []): Mismatch | undefined {
  if (expected.kind === "list" && Array.isArray(actual)) {
    for (const [at, item] of expected.items.slice(0, actual.length).entries()) {
      const mismatch = compare(item, actual[at], [...path, at]);
      if (mismatch) return mismatch;
    }
    const { length } = expected.items;
    return length === actual.length ? undefined : { path, problem: `has length ${actual.length}; expected ${length}` };
  }
  if (expected.kind === "mapping" && isRecord(actual)) {
    const unmatched = new Set(Object.keys(actual));
    const mismatch = compareEntries(expected.entries, actual, path, (key) => unmatched.delete(key));
    const [extra] = unmatched;
    if (mismatch || extra === undefined) return mismatch;
    return { path: [...path, extra], problem: `is ${showValue(actual[extra])}; expected no such key` };
  }
  if (expected.kind === "contains" && expected.part.kind === "mapping" && typeof actual === "object" && actual) {
    return compareEntries(expected.part.entries, actual, path, (key) => key in actual);
  }
  if (holdsAsWhole(expected, actual)) return undefined;
  return { path, problem: `is ${showValue(actual)}; expected ${describeExpectation(expected)}` };
}

export function holds(expected: Expectation, actual: unknown): boolean {
  return compare(expected, actual) === undefined;
}
