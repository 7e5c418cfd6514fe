// The ways in which a value could have been wrong.
import { types } from "node:util";
import { isInteger, isNumeric, type Numeric } from "../numbers/exact-number.ts";
import { isRecord } from "../values/instances.ts";
import { ABSENT } from "../values/value-type.ts";

/** It is applied to every value at one place, so it must take a value of any type. */
export type Change = (value: unknown) => unknown;

const POINTS_IN_TEXT = 16;
const FAR = 1e15;
const CENTURY_MS = 100 * 365 * 24 * 3600 * 1000;
/** A character stays within its run, so that a number, a hex id or a word is still one. */
const RUNS = ["0123456789", "abcdef", "ghijklmnopqrstuvwxyz", "ABCDEF", "GHIJKLMNOPQRSTUVWXYZ"];

/** `null`, or a list or mapping with nothing in it. No change to it is small. */
export function isHollow(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return value === null || value === undefined || (isRecord(value) && Object.keys(value).length === 0);
}

/** An integer moves by 1, and any other number by a thousandth. */
function moved(value: Numeric, direction: number): unknown {
  if (typeof value === "bigint") return value + BigInt(direction);
  const number = Number(String(value));
  return number + direction * (isInteger(value) && Number.isSafeInteger(number) ? 1 : Math.abs(number) / 1000);
}

function neighbourOf(character: string): string {
  const run = RUNS.find((each) => each.includes(character));
  if (!run) return "x";
  const at = run.indexOf(character);
  return run[at + 1] ?? run[at - 1]!;
}

/** Changes the first letter or digit at or after this share of the text, or else adds one. */
function withSlip(text: string, share: number): string {
  const letters = /[\p{L}\d]/gu;
  letters.lastIndex = Math.floor(share * text.length);
  const found = letters.exec(text);
  if (!found) return `${text}x`;
  return text.slice(0, found.index) + neighbourOf(found[0]) + text.slice(found.index + found[0].length);
}

function withFlippedByte(bytes: Uint8Array, share: number): Uint8Array {
  const at = Math.floor(share * bytes.length);
  const copy = new Uint8Array(Math.max(bytes.length, at + 1));
  copy.set(bytes);
  copy[at]! ^= 1;
  return copy;
}

function nudged(value: unknown, direction: number, share: number): unknown {
  if (typeof value === "string") return withSlip(value, share);
  if (typeof value === "boolean") return !value;
  if (isNumeric(value)) return moved(value, direction);
  if (types.isDate(value)) return new Date(value.getTime() + direction * 1000);
  if (types.isUint8Array(value)) return withFlippedByte(value, share);
  return value;
}

function filled(value: unknown, item: unknown): unknown {
  if (Array.isArray(value)) return [item];
  return isRecord(value) ? { key: item } : item;
}

/** Changes within the type. A place is `exact` only if every one of them is noticed. */
export function smallChanges(values: unknown[]): Change[] {
  if (values.every(isHollow)) return ["x", 1, true, {}].map((item) => (value) => filled(value, item));
  const largest = values.filter(isNumeric).reduce<number>((most, each) => Math.max(most, Number(each)), -Infinity);
  const changes: Change[] = [
    (value) => nudged(value, 1, 1),
    (value) => nudged(value, -1, 0),
    // A range notices one of several numbers at each of its ends, but not that all have moved inward.
    (value) => nudged(value, isNumeric(value) && Number(value) === largest ? -1 : 1, 0.5),
  ];
  if (!values.some((value) => typeof value === "string" || types.isUint8Array(value))) return changes;
  for (let point = 1; point < POINTS_IN_TEXT; point++)
    changes.push((value) => nudged(value, 1, point / POINTS_IN_TEXT));
  return changes;
}

function farOff(value: unknown, direction: number): unknown {
  if (typeof value === "string") return direction > 0 ? "¤ something else ¤" : "";
  if (typeof value === "bigint") return value + BigInt(direction * FAR);
  if (isNumeric(value)) return Number(value) + direction * FAR;
  if (types.isDate(value)) return new Date(value.getTime() + direction * CENTURY_MS);
  return types.isUint8Array(value) ? new Uint8Array(direction > 0 ? value.length + 1 : 0) : value;
}

export const FAR_CHANGES: Change[] = [(value) => farOff(value, 1), (value) => farOff(value, -1)];

/** The value is missing, or has another type. */
export const TYPE_CHANGES: Change[] = [() => ABSENT, (value) => (typeof value === "string" ? 0 : "x")];
