// The words for a value that does not meet its expectation. Each completes a sentence that starts with the value's path.
import { types } from "node:util";
import type { MatcherDefinition } from "../matchers/definition.ts";
import type { Expectation, Matcher } from "../model/expectation.ts";
import { commonPrefixLength, describeOffset, textAround } from "../text/difference.ts";
import { masked } from "../text/masking.ts";
import { showValue } from "../text/wording.ts";
import type { ValueContext } from "../values/context.ts";
import { ABSENT, nameTypeOf, typeOf, type ValueType } from "../values/value-type.ts";
import { describeExpectation, describeValue } from "./describe.ts";

/** Two texts up to this long fit whole in a one-line summary. */
const SHORT_TEXT = 40;

function describeTexts(wholeExpected: string, wholeActual: string): string {
  const [expected, actual] = [masked(wholeExpected), masked(wholeActual)];
  const offset = commonPrefixLength(expected, actual);
  const [wanted, got] = [expected, actual].map((text) => textAround(text, offset, showValue));
  return `is ${got}; expected ${wanted} (they differ ${expected === actual ? "in a secret" : `at ${describeOffset(actual, offset)}`})`;
}

/** What a plain value was compared with: for expected bytes, the bytes that came. */
export function comparedWith(expected: Expectation, actual: unknown, { bytes }: ValueContext): unknown {
  const wantsBytes = expected.kind === "value" && expected.value instanceof Uint8Array;
  return wantsBytes && bytes ? Uint8Array.from(bytes) : actual;
}

export function describeDifference(expected: Expectation, actual: unknown, context: ValueContext): string {
  if (actual === ABSENT) return `is missing; expected ${describeExpectation(expected)}`;
  if (expected.kind === "value" && typeof expected.value === "string" && typeof actual === "string") {
    const isLong = (text: string): boolean => text.length > SHORT_TEXT || text.includes("\n");
    if (expected.value !== actual && (isLong(expected.value) || isLong(actual)))
      return describeTexts(expected.value, actual);
  }
  // A Date prints just like the text of its instant.
  const kind = types.isDate(actual) ? "a Date, " : "";
  return `is ${kind}${describeValue(comparedWith(expected, actual, context))}; expected ${describeExpectation(expected)}`;
}

export function describeMisfit(matcher: Matcher, actual: unknown, context: ValueContext): string {
  return `${describeDifference(matcher, actual, context)}. That is ${nameTypeOf(actual)}, which this !${matcher.tag} cannot judge.`;
}

const OTHER_FORMS: Record<ValueType, string> = {
  array: "Write !every [...] for all of its items, or !contains [...] for one.",
  object: "Name a key with !like {key: ...}. To search a whole response, check its text.",
  string: "Write !regex or !contains for text, or !json if it is JSON.",
  number: "Write the number itself, !range or !approx.",
  boolean: "Write true or false.",
  bytes: "Write !!binary or !length. To search a whole response, check its text.",
  date: "Write !range with ISO 8601 times.",
  other: "",
};

/** The form that would judge a value of this type. */
export function hintFor(
  { appliesTo }: MatcherDefinition,
  matcher: Matcher,
  actual: unknown,
  context: ValueContext,
): string {
  const type = typeOf(actual) ?? "other";
  const wanted = appliesTo(matcher, context);
  const wantsData = wanted.includes("object") || wanted.includes("array");
  if (type === "string" && wantsData)
    return "If it is JSON, write !json {key: ...}. Otherwise write !regex or !contains text.";
  return OTHER_FORMS[type];
}
