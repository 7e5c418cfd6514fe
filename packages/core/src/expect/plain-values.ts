// Compares a value with a plain one: a text, a number, a boolean, `null`, bytes, or what a reference has given.
import { isDeepStrictEqual, types } from "node:util";
import type { Answer } from "../matchers/definition.ts";
import type { ValueExpectation } from "../model/expectation.ts";
import { ExactNumber, compareNumbers, isNumeric, numberSpelledBy } from "../numbers/exact-number.ts";
import { FOLDED_LINES, bytesLostIn, hasFoldedLines, type Facts } from "../values/context.ts";
import { hidesAllState, isRecord } from "../values/instances.ts";
import { instantOf } from "../values/instants.ts";

const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

/** A double that code has computed has no more digits to compare, but a number in JSON has just those that it shows. */
function wantedOf({ value, digits }: ValueExpectation, actual: unknown, { isJson }: Facts): unknown {
  return digits !== undefined && (isJson || typeof actual !== "number") ? new ExactNumber(digits) : value;
}

function equals(wanted: unknown, actual: unknown, facts: Facts): boolean {
  if (wanted === actual || Object.is(wanted, actual)) return bytesLostIn(actual, facts) === undefined;
  if (isNumeric(wanted) && isNumeric(actual)) {
    // JSON has one type of number. In JavaScript, 5 and 5n are of two.
    const isOfOneType = facts.isJson || wanted instanceof ExactNumber || actual instanceof ExactNumber;
    return isOfOneType && compareNumbers(wanted, actual) === 0;
  }
  if (wanted instanceof Uint8Array) {
    const bytes = facts.bytes ?? actual;
    return bytes instanceof Uint8Array && sameBytes(wanted, bytes);
  }
  // Only a reference gives an object here, such as a saved Date. Two whose state is hidden cannot be told apart.
  if (typeof wanted !== "object" || (isRecord(wanted) && hidesAllState(wanted))) return false;
  return isDeepStrictEqual(wanted, actual);
}

const isScalar = (value: unknown): boolean =>
  typeof value === "string" || typeof value === "boolean" || isNumeric(value);

function spells(text: string, value: unknown): boolean {
  if (typeof value === "boolean") return text.trim().toLowerCase() === String(value);
  if (!isNumeric(value)) return false;
  const number = numberSpelledBy(text);
  return number !== undefined && compareNumbers(number, value) === 0;
}

/** How a text, number or boolean that is not equal nearly is, and what to write instead. */
function nearMissOfScalar(wanted: unknown, actual: unknown, facts: Facts): string | undefined {
  if (bytesLostIn(actual, facts) && wanted === actual) return "The bytes that came are not UTF-8: write !!binary.";
  if (typeof actual === "string") {
    if (typeof wanted === "string" && wanted.includes("\r\n") && hasFoldedLines(actual, facts)) return FOLDED_LINES;
    if (spells(actual, wanted)) return "It is text: put quotes around the expected value, or write !json.";
    return wanted !== "" && actual === `${String(wanted)}\n`
      ? "It ends with a line break: write that as \\n, in double quotes."
      : undefined;
  }
  if (typeof wanted !== "string") {
    const isSameNumber = isNumeric(wanted) && isNumeric(actual) && compareNumbers(wanted, actual) === 0;
    return isSameNumber ? `It is a ${typeof actual}: write !range {min: ${wanted}, max: ${wanted}}.` : undefined;
  }
  if (facts.isNeverText && actual !== null && !spells(wanted, actual))
    return "It is never text: write a number, or a !range.";
  if (types.isDate(actual))
    return instantOf(wanted) !== undefined && instantOf(wanted) === instantOf(actual)
      ? "Write a !range with that time as its min and max."
      : undefined;
  if (actual instanceof Uint8Array)
    return wanted !== "" && sameBytes(new TextEncoder().encode(wanted), actual)
      ? "It is bytes: write !!binary."
      : undefined;
  const type = typeof actual === "boolean" ? "a boolean" : "a number";
  return spells(wanted, actual) ? `It is ${type}, and the expected value is text: write it without quotes.` : undefined;
}

/** Looks through lists in lists too. A list may hold itself. */
function hasItem(list: unknown[], fits: (item: unknown) => boolean): boolean {
  const lists = new Set([list]);
  for (const each of lists) {
    for (const item of each) {
      if (Array.isArray(item)) lists.add(item);
      else if (fits(item)) return true;
    }
  }
  return false;
}

/**
 * Why a value that is not equal is too close for "is not" to mean what it seems to. Under `!noneOf`, the number 0
 * would otherwise pass for the header `0`, and `admin` for the list `[admin]`.
 */
export function nearMiss(expected: ValueExpectation, actual: unknown, facts: Facts): string | undefined {
  const wanted = wantedOf(expected, actual, facts);
  if (!isScalar(wanted)) return undefined;
  if (!Array.isArray(actual)) return nearMissOfScalar(wanted, actual, facts);
  const isInList = hasItem(actual, (item) => judgePlain(expected, item, { isJson: facts.isJson }) !== "does-not-hold");
  return isInList ? "It is a list that has that item: write !contains [item] or !every [item]." : undefined;
}

export function judgePlain(expected: ValueExpectation, actual: unknown, facts: Facts): Answer {
  if (equals(wantedOf(expected, actual, facts), actual, facts)) return "holds";
  return nearMiss(expected, actual, facts) === undefined ? "does-not-hold" : "does-not-apply";
}
