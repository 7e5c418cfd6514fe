import { isDeepStrictEqual, types } from "node:util";
import type { Data, DataPath, Expectation } from "../model/test-case.ts";
import { commonPrefixLength, describeOffset, textAround } from "../text/difference.ts";
import { showValue } from "../text/wording.ts";
import { describeExpectation, describeValue } from "./describe.ts";
import { HIDDEN_STATE, hidesAllState, isRecord, stateOf } from "./instances.ts";

/** Two texts up to this long fit whole in a one-line summary. */
const SHORT_TEXT = 40;

export interface Mismatch {
  path: DataPath;
  /** Completes a sentence that starts with the path. */
  problem: string;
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

/** The first wanted item that cannot have an actual item of its own (augmenting paths, since matchers overlap). */
function firstAbsent(wanted: Expectation[], actual: unknown[]): Expectation | undefined {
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
  return wanted.find((_, want) => !place(want, new Set()));
}

function compareItems(wanted: Expectation[], actual: unknown[], path: DataPath): Mismatch | undefined {
  const absent = firstAbsent(wanted, actual);
  if (!absent) return undefined;
  const isTaken = actual.some((item) => holds(absent, item));
  const which = isTaken ? "left for" : "that matches";
  return { path, problem: `has no item ${which} ${describeExpectation(absent)}; it is ${describeValue(actual)}` };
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
      return part.kind === "value" && typeof actual === "string" && actual.includes(part.value as string);
    }
    case "blank":
    case "list":
    case "mapping":
      return false;
  }
}

function describeTexts(expected: string, actual: string): string {
  const offset = commonPrefixLength(expected, actual);
  const [wanted, got] = [expected, actual].map((text) => textAround(text, offset, showValue));
  return `is ${got}; expected ${wanted} (they differ at ${describeOffset(actual, offset)})`;
}

function describeDifference(expected: Expectation, actual: unknown): string {
  if (expected.kind === "value" && typeof expected.value === "string" && typeof actual === "string") {
    const isLong = (text: string): boolean => text.length > SHORT_TEXT || text.includes("\n");
    if (isLong(expected.value) || isLong(actual)) return describeTexts(expected.value, actual);
  }
  // A Date prints just like the text of its instant.
  const kind = types.isDate(actual) ? "a Date, " : "";
  return `is ${kind}${describeValue(actual)}; expected ${describeExpectation(expected)}`;
}

function compareList(items: Expectation[], actual: unknown[], path: DataPath): Mismatch | undefined {
  for (const [at, item] of items.slice(0, actual.length).entries()) {
    const mismatch = compare(item, actual[at], [...path, at]);
    if (mismatch) return mismatch;
  }
  if (items.length === actual.length) return undefined;
  return { path, problem: `has length ${actual.length}; expected ${items.length}` };
}

function compareMapping(entries: [string, Expectation][], actual: Data, path: DataPath): Mismatch | undefined {
  if (hidesAllState(actual)) return { path, problem: `is ${showValue(actual)}, which ${HIDDEN_STATE}` };
  const unmatched = new Set(Object.keys(actual));
  const mismatch = compareEntries(entries, actual, path, (key) => unmatched.delete(key));
  const [extra] = unmatched;
  if (mismatch || extra === undefined) return mismatch;
  return { path: [...path, extra], problem: `is ${describeValue(actual[extra])}; expected no such key` };
}

function compareAsIs(expected: Expectation, actual: unknown, path: DataPath): Mismatch | undefined {
  if (expected.kind === "list" && Array.isArray(actual)) return compareList(expected.items, actual, path);
  if (expected.kind === "mapping" && isRecord(actual)) return compareMapping(expected.entries, actual, path);
  if (expected.kind === "contains") {
    const { part } = expected;
    if (part.kind === "mapping" && typeof actual === "object" && actual !== null) {
      return compareEntries(part.entries, actual, path, (key) => key in actual);
    }
    if (Array.isArray(actual)) return compareItems(part.kind === "list" ? part.items : [part], actual, path);
  }
  return holdsAsWhole(expected, actual) ? undefined : { path, problem: describeDifference(expected, actual) };
}

/** The first place where `actual` departs from the expectation. Keys and types are strict; key order is free. */
export function compare(expected: Expectation, actual: unknown, path: DataPath = []): Mismatch | undefined {
  // These two may ask about the instance itself: its type, or what its getters give.
  const asksOfInstance = expected.kind === "any" || expected.kind === "contains";
  if (!asksOfInstance) return compareAsIs(expected, stateOf(actual), path);
  const mismatch = compareAsIs(expected, actual, path);
  if (!mismatch) return undefined;
  const state = stateOf(actual);
  if (Object.is(state, actual)) return mismatch;
  const mismatchOfState = compareAsIs(expected, state, path);
  if (!mismatchOfState) return undefined;
  return namesProperties(expected, actual as object) ? mismatch : mismatchOfState;
}

/** Whether this is a `!contains` mapping all of whose keys the object has, as its own or as getters. */
export function namesProperties(expected: Expectation, actual: object): boolean {
  if (expected.kind !== "contains" || expected.part.kind !== "mapping") return false;
  return expected.part.entries.every(([key]) => key in actual);
}

export function holds(expected: Expectation, actual: unknown): boolean {
  return compare(expected, actual) === undefined;
}
