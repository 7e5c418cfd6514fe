import { inspect } from "node:util";
import { ExactNumber } from "../numbers/exact-number.ts";
import { maskInForce, masked } from "./masking.ts";

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function quoteAll(words: readonly string[]): string {
  return words.map((word) => `"${word}"`).join(", ");
}

const MOST_QUOTED = 12;

/** The first of what may be very many words. */
export function quoteSome(words: readonly string[]): string {
  const shown = quoteAll(words.slice(0, MOST_QUOTED).map((word) => cutMiddle(word, 60)));
  return words.length > MOST_QUOTED ? `${shown} and ${words.length - MOST_QUOTED} more` : shown;
}

/** Keeps the start and the end of a long text, and says how much is missing. */
export function cutMiddle(whole: string, limit: number): string {
  const text = masked(whole);
  if (text.length <= limit + 40) return text;
  const tail = Math.floor(limit / 4);
  return `${text.slice(0, limit - tail)} … (${text.length - limit} characters cut) … ${text.slice(-tail)}`;
}

/** An error prints with its stack. A line break in a text is escaped, so this finds nothing else. */
const STACK_FRAME =
  /\n +(?:at .*?(?::\d+\)?|<anonymous>\)?|\(index \d+\))(?=$|[ ,\]])|\.{3} \d+ lines? matching cause stack trace \.{3})/gm;

/** A value on one short line. */
export function showValue(value: unknown): string {
  const options = { depth: 3, breakLength: Infinity, compact: true, maxArrayLength: 20, maxStringLength: 200 };
  const mask = maskInForce();
  // Texts inside instances can be masked only once they are printed, so they are printed whole.
  const printed = mask ? inspect(mask.data(value), { ...options, maxStringLength: null }) : inspect(value, options);
  return cutMiddle(printed.replace(STACK_FRAME, ""), 400);
}

/** A text as it is, and any other value over as many lines as it needs. It is neither masked nor cut. */
export function showWhole(value: unknown): string {
  return typeof value === "string" ? value : inspect(value, { depth: 10, maxStringLength: null });
}

/** What kind of YAML value this is, for "must be X, not Y". */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return "empty";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && !(value instanceof ExactNumber)) return "a mapping";
  return typeof value === "string" ? `the text ${showValue(cutMiddle(value, 40))}` : showValue(value);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : showValue(error);
}
