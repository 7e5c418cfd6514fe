// JSON that keeps the digits of its numbers. Node's own JSON does the work, so that a text means the same with a long
// number in it as without one. Such a number passes through it as a string, with a prefix that is nowhere else.
import { ExactNumber, narrowed } from "../numbers/exact-number.ts";

// Taken as this module loads, before a test can stub them.
const { parse, stringify } = JSON;

const MAY_HOLD_LONG_NUMBER = /[\d.]{16}|\d[eE][-+]?\d{3}/;
const ESCAPE_QUOTE_OR_NUMBER = /\\.|"|-?\d[\d.eE+-]*/g;

/** A value that `JSON.stringify` would change in silence. */
export class NotJson extends Error {}

function unusedPrefix(text: string): string {
  const prefix = `${crypto.randomUUID()}:`;
  let longer = prefix;
  while (text.includes(longer)) longer += prefix;
  return longer;
}

function numberOf(digits: string): number | bigint | ExactNumber {
  if (!/^-?\d+$/.test(digits)) return narrowed(new ExactNumber(digits));
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}

/** As `JSON.parse`, but a number that a double cannot hold is a bigint or an `ExactNumber`. */
export function parseExactly(text: string): unknown {
  const rounded: unknown = parse(text);
  if (!MAY_HOLD_LONG_NUMBER.test(text)) return rounded;
  let prefix: string | undefined;
  let isInString = false;
  const marked = text.replace(ESCAPE_QUOTE_OR_NUMBER, (token) => {
    if (token === '"') isInString = !isInString;
    if (isInString || !MAY_HOLD_LONG_NUMBER.test(token) || typeof numberOf(token) === "number") return token;
    prefix ??= unusedPrefix(text);
    return `"${prefix}${token}"`;
  });
  const mark = prefix;
  if (mark === undefined) return rounded;
  return parse(marked, (_key, value: unknown) =>
    typeof value === "string" && value.startsWith(mark) ? numberOf(value.slice(mark.length)) : value,
  );
}

function stringifyWith(value: unknown, writeDigits: (digits: string) => string): string {
  // `this[key]` is the value before any `toJSON`, which a project may have given to bigints.
  function replacer(this: Record<string, unknown>, key: string, item: unknown): unknown {
    const original = this[key];
    if (typeof original === "bigint" || original instanceof ExactNumber) return writeDigits(String(original));
    if (original instanceof Uint8Array) throw new NotJson("JSON cannot hold bytes. Send them as body or multipart.");
    if (typeof item === "number" && !Number.isFinite(item)) throw new NotJson(`JSON cannot hold the number ${item}.`);
    return item;
  }
  return stringify(value ?? null, replacer);
}

/** As `JSON.stringify`, but with bigints and each `ExactNumber`. Throws a `NotJson`. */
export function stringifyExactly(value: unknown): string {
  let hasDigits = false;
  const plain = stringifyWith(value, () => {
    hasDigits = true;
    return "";
  });
  if (!hasDigits) return plain;
  const prefix = unusedPrefix(plain);
  const marked = stringifyWith(value, (digits) => prefix + digits);
  return marked.replace(new RegExp(`"${prefix}([^"]+)"`, "g"), "$1");
}
