// Numbers with the digits that they were written with, for those that a double would change.
import { inspect } from "node:util";

/** A JSON number that a double would round, such as `1.000000000000000001`, or spell differently, such as `1.0`. */
export class ExactNumber {
  readonly digits: string;

  constructor(digits: string) {
    this.digits = digits;
  }

  /** Keeps it from being taken for a mapping. */
  get [Symbol.toStringTag](): string {
    return "ExactNumber";
  }

  toString(): string {
    return this.digits;
  }

  [inspect.custom](): string {
    return this.digits;
  }
}

export type Numeric = number | bigint | ExactNumber;

/** `NaN` is not a number. */
export function isNumeric(value: unknown): value is Numeric {
  if (typeof value === "number") return !Number.isNaN(value);
  return typeof value === "bigint" || value instanceof ExactNumber;
}

/** The number `sign` × 0.`digits` × 10^`point`. Its digits have no zero at either end. */
interface Decimal {
  sign: number;
  digits: string;
  point: number;
}

function decimalOf(value: Numeric): Decimal {
  if (value === Infinity || value === -Infinity) return { sign: Math.sign(value), digits: "1", point: Infinity };
  const [mantissa = "", exponent = "0"] = String(value).split(/e/i);
  const [whole = "", fraction = ""] = mantissa.replace(/^[-+]/, "").split(".");
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first === -1) return { sign: 0, digits: "", point: 0 };
  let end = all.length;
  while (all[end - 1] === "0") end--;
  const sign = mantissa.startsWith("-") ? -1 : 1;
  return { sign, digits: all.slice(first, end), point: whole.length - first + Number(exponent) };
}

function order<T>(a: T, b: T): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Below 0 if `a` is the smaller, and 0 if they are equal. A double counts as the digits that it prints as. */
export function compareNumbers(a: Numeric, b: Numeric): number {
  if (typeof a === "number" && typeof b === "number") return order(a, b);
  const [x, y] = [decimalOf(a), decimalOf(b)];
  if (x.sign !== y.sign) return order(x.sign, y.sign);
  return x.sign * (order(x.point, y.point) || order(x.digits, y.digits));
}

export function isInteger(value: Numeric): boolean {
  if (!(value instanceof ExactNumber)) return typeof value === "bigint" || Number.isInteger(value);
  const { digits, point } = decimalOf(value);
  return digits.length <= point;
}

/** The double with this value, if there is one. */
export function narrowed(value: ExactNumber): number | ExactNumber {
  const double = Number(value.digits);
  return compareNumbers(double, value) === 0 ? double : value;
}

/** Past this, exact arithmetic would build integers of any size from a few characters, such as `1e999999999`. */
const MOST_PLACES = 5000;

/** The numbers as integers of one scale. Nothing if one of them is infinite, or they lie too far apart for that. */
export function onOneScale(values: Numeric[]): bigint[] | undefined {
  const decimals = values.map(decimalOf);
  const lastPlace = Math.min(...decimals.map(({ digits, point }) => point - digits.length));
  if (!decimals.every(({ point }) => point - lastPlace <= MOST_PLACES)) return undefined;
  return decimals.map(({ sign, digits, point }) => BigInt(sign) * BigInt(digits.padEnd(point - lastPlace, "0")));
}

/** The same text for equal numbers, and for no others. */
export function canonicalNumber(value: Numeric): string {
  const { sign, digits, point } = decimalOf(value);
  return `${sign}.${digits}e${point}`;
}

const SPELLED_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** The number that a text spells, apart from white space at its ends. */
export function numberSpelledBy(text: string): number | ExactNumber | undefined {
  const word = text.trim();
  return SPELLED_NUMBER.test(word) ? narrowed(new ExactNumber(word)) : undefined;
}

/** For a YAML float, its digits as JSON allows them. Nothing if its double prints just so. */
export function exactSpelling(text: string, value: number): ExactNumber | undefined {
  if (!/[.e]/i.test(text) || String(value) === text) return undefined;
  const match = /^([-+]?)(\d*)(\.\d*)?(e[-+]?\d+)?$/i.exec(text.replaceAll("_", ""));
  if (!match) return undefined;
  const [, sign, whole = "", fraction = "", exponent = ""] = match;
  const start = (sign === "-" ? "-" : "") + (whole.replace(/^0+/, "") || "0");
  return new ExactNumber(start + (fraction === "." ? ".0" : fraction) + exponent);
}
