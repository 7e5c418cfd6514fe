import { inspect } from "node:util";
import type { Diff } from "../model/result.ts";
import { maskInForce, masked } from "../text/masking.ts";

const LONGEST = 20_000;
const LEAD_IN = 200;

const OPTIONS = { depth: 50, sorted: true, compact: false, maxArrayLength: 100_000, maxStringLength: null } as const;

/** Texts with the same appearance may still differ: in kinds of space, in invisible marks, in how accents are composed. */
const appearance = (text: string): string => text.normalize("NFKC").replace(/\p{Cf}/gu, "");
const spelledOut = (text: string): string =>
  text.replace(/[^\p{ASCII}]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);

/** Prints both sides of a comparison. Of huge values it keeps the part where they start to differ. */
export function diffOf(expectedValue: unknown, actualValue: unknown): Diff | undefined {
  const asLines = [expectedValue, actualValue].every(
    (value) => typeof value === "string" && value.trim().includes("\n"),
  );
  const mask = maskInForce();
  const print = (value: unknown): string =>
    masked(asLines ? (value as string) : inspect(mask ? mask.data(value) : value, OPTIONS));
  let [expected, actual] = [print(expectedValue), print(actualValue)];
  if (expected === actual) return undefined;
  if (appearance(expected) === appearance(actual)) [expected, actual] = [spelledOut(expected), spelledOut(actual)];
  if (Math.max(expected.length, actual.length) <= LONGEST) return { expected, actual };

  let same = 0;
  while (expected[same] === actual[same]) same++;
  const from = Math.max(0, same - LEAD_IN);
  const window = (text: string): string =>
    (from > 0 ? `… (${from} equal characters cut)\n` : "") +
    text.slice(from, from + LONGEST) +
    (text.length > from + LONGEST ? "\n… (the rest is cut)" : "");
  return { expected: window(expected), actual: window(actual) };
}
