// The expectations that hold for a value as a whole, or do not.
import { isDeepStrictEqual, types } from "node:util";
import type { Bounds, Expectation } from "../model/expectation.ts";
import { commonPrefixLength, describeOffset, textAround } from "../text/difference.ts";
import { masked } from "../text/masking.ts";
import { showValue } from "../text/wording.ts";
import { describeExpectation, describeValue } from "./describe.ts";
import { hidesAllState, isRecord } from "./instances.ts";

/** Two texts up to this long fit whole in a one-line summary. */
const SHORT_TEXT = 40;

function hasType(value: unknown, type: string | undefined): boolean {
  if (type === undefined) return value !== undefined;
  if (type === "number") return typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value));
  if (type === "integer") return typeof value === "bigint" || Number.isInteger(value);
  if (type === "array") return Array.isArray(value);
  if (type === "object") return typeof value === "object" && value !== null && !Array.isArray(value);
  return type === "null" ? value === null : typeof value === type;
}

function equals(expected: unknown, actual: unknown): boolean {
  if (expected === actual || Object.is(expected, actual)) return true;
  if (expected instanceof Uint8Array && actual instanceof Uint8Array)
    return isDeepStrictEqual([...expected], [...actual]);
  // Only a reference gives an object here, such as a saved Date. Two whose state is hidden cannot be told apart.
  if (typeof expected !== "object" || (isRecord(expected) && hidesAllState(expected))) return false;
  return isDeepStrictEqual(expected, actual);
}

const isWithin = ({ min = -Infinity, max = Infinity }: Bounds, value: number | bigint): boolean =>
  value >= min && value <= max;

/** Text is counted in code points, as JSON Schema and JSONPath count it. */
function lengthOf(value: unknown): number | undefined {
  if (typeof value === "string") return Array.from(value).length;
  if (Array.isArray(value) || value instanceof Uint8Array) return value.length;
  return isRecord(value) && !hidesAllState(value) ? Object.keys(value).length : undefined;
}

function isInText(part: Expectation, text: string): boolean {
  if (part.kind === "filled") return isInText(part.part, text);
  if (part.kind !== "value" || part.value === "" || typeof part.value === "object") return false;
  return text.includes(String(part.value));
}

export function holdsAsWhole(expected: Expectation, actual: unknown): boolean {
  switch (expected.kind) {
    case "value":
      return equals(expected.value, actual);
    case "any":
      return hasType(actual, expected.type);
    case "approx":
      return typeof actual === "number" && Math.abs(actual - expected.value) <= expected.tolerance;
    case "range":
      return hasType(actual, "number") && isWithin(expected, actual as number);
    case "length":
      return isWithin(expected, lengthOf(actual) ?? Number.NaN);
    case "contains": {
      const { part, alsoInText } = expected;
      if (typeof actual !== "string") return false;
      if (alsoInText && part.kind === "list") return part.items.every((item) => isInText(item, actual));
      return part.kind === "value" && actual.includes(part.value as string);
    }
    default:
      return false;
  }
}

function describeTexts(wholeExpected: string, wholeActual: string): string {
  const [expected, actual] = [masked(wholeExpected), masked(wholeActual)];
  const offset = commonPrefixLength(expected, actual);
  const [wanted, got] = [expected, actual].map((text) => textAround(text, offset, showValue));
  return `is ${got}; expected ${wanted} (they differ ${expected === actual ? "in a secret" : `at ${describeOffset(actual, offset)}`})`;
}

/** Completes a sentence that starts with the value's path. */
export function describeDifference(expected: Expectation, actual: unknown): string {
  if (expected.kind === "value" && typeof expected.value === "string" && typeof actual === "string") {
    const isLong = (text: string): boolean => text.length > SHORT_TEXT || text.includes("\n");
    if (isLong(expected.value) || isLong(actual)) return describeTexts(expected.value, actual);
  }
  const length = expected.kind === "length" ? lengthOf(actual) : undefined;
  if (length !== undefined) return `has length ${length}; expected ${describeExpectation(expected)}`;
  // A Date prints just like the text of its instant.
  const kind = types.isDate(actual) ? "a Date, " : "";
  return `is ${kind}${describeValue(actual)}; expected ${describeExpectation(expected)}`;
}
