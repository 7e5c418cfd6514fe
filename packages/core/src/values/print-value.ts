// Writes plain data as YAML on one line, which reads back the same in both dialects.
import { isMapping } from "../model/test-case.ts";
import { ExactNumber } from "../numbers/exact-number.ts";
import { base64Of } from "../text/base64.ts";
import { resolvePlain } from "../yaml/scalars.ts";

/** What a parser may drop, refuse, or take for a line break or a space. */
export const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufeff\ufffe\uffff]/gu;

export function quoted(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(UNPRINTABLE, escape);
}

export function printText(text: string, quote?: "'" | '"'): string {
  if (quote === "'" && text.search(UNPRINTABLE) === -1) return `'${text.replaceAll("'", "''")}'`;
  const plain =
    quote === undefined &&
    /^[\p{L}_/$][\p{L}\p{N} _./@+()$-]*$/u.test(text) &&
    !text.endsWith(" ") &&
    resolvePlain(text, "pyyaml") === text;
  return plain ? text : quoted(text);
}

/** Without a point and a sign, PyYAML takes 1e21 for text. Without a point, both dialects take 2^60 for a bigint. */
export function asFloat(digits: string): string {
  return digits.replace(/^(-?\d+)(?=e|$)/i, "$1.0").replace(/e(?=\d)/i, "$&+");
}

function printNumber(value: number): string {
  if (Number.isNaN(value)) return ".nan";
  if (!Number.isFinite(value)) return value > 0 ? ".inf" : "-.inf";
  return Number.isSafeInteger(value) ? String(value) : asFloat(String(value));
}

export function printMapping<T>(entries: [string, T][], print: (item: T) => string): string {
  return `{${entries.map(([key, item]) => `${printText(key)}: ${print(item)}`).join(", ")}}`;
}

export function printValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(printValue).join(", ")}]`;
  if (isMapping(value)) return printMapping(Object.entries(value), printValue);
  if (typeof value === "string") return printText(value);
  if (value instanceof ExactNumber) return asFloat(value.digits);
  if (value instanceof Uint8Array) return `!!binary "${base64Of(value)}"`;
  return typeof value === "number" ? printNumber(value) : String(value);
}
