// Node's own JSON does the work, so that a text means the same with a big integer in it as without one. Such an integer
// passes through it as a string, with a prefix that is nowhere else in the text.
import { Mistake } from "../fault.ts";
import { parse, stringify } from "../unmocked.ts";

const ESCAPE_QUOTE_OR_NUMBER = /\\.|"|-?\d[\d.eE+-]*/g;
const LONG_INTEGER = /^-?\d{16,}$/;

function unusedPrefix(text: string): string {
  let prefix = `bigint${process.hrtime.bigint()}:`;
  while (text.includes(prefix)) prefix = `x${prefix}`;
  return prefix;
}

/** As `JSON.parse`, but an integer that a number cannot hold exactly is a bigint. */
export function parseExactly(text: string): unknown {
  const rounded: unknown = parse(text);
  if (!/\d{16}/.test(text)) return rounded;
  const prefix = unusedPrefix(text);
  let isInString = false;
  const marked = text.replace(ESCAPE_QUOTE_OR_NUMBER, (token) => {
    if (token === '"') isInString = !isInString;
    const isBig = !isInString && LONG_INTEGER.test(token) && !Number.isSafeInteger(Number(token));
    return isBig ? `"${prefix}${token}"` : token;
  });
  if (marked === text) return rounded;
  return parse(marked, (_key, value: unknown) => {
    return typeof value === "string" && value.startsWith(prefix) ? BigInt(value.slice(prefix.length)) : value;
  });
}

function stringifyWith(value: unknown, writeBigInt: (value: bigint) => string): string {
  // `this[key]` is the value before any `toJSON`, which a project may have given to bigints.
  function replacer(this: Record<string, unknown>, key: string, item: unknown): unknown {
    const original = this[key];
    if (typeof original === "bigint") return writeBigInt(original);
    if (original instanceof Uint8Array) throw new Mistake("JSON cannot hold bytes. Send them as body or multipart.");
    if (typeof item === "number" && !Number.isFinite(item)) throw new Mistake(`JSON cannot hold the number ${item}.`);
    return item;
  }
  return stringify(value ?? null, replacer);
}

/** As `JSON.stringify`, but with bigints, and refusing what that would change in silence. */
export function stringifyExactly(value: unknown): string {
  let hasBigInt = false;
  const plain = stringifyWith(value, () => {
    hasBigInt = true;
    return "";
  });
  if (!hasBigInt) return plain;
  const prefix = unusedPrefix(plain);
  const marked = stringifyWith(value, (integer) => `${prefix}${integer}`);
  return marked.replace(new RegExp(`"${prefix}(-?\\d+)"`, "g"), "$1");
}
