// The types that a matcher may apply to.
import { types } from "node:util";
import { isNumeric } from "../numbers/exact-number.ts";

/** Stands for the value of a key that is not there. */
export const ABSENT = Symbol("absent");

export type ValueType = "string" | "number" | "boolean" | "array" | "object" | "bytes" | "date" | "other";

export const isPresent = (value: unknown): boolean => value !== ABSENT && value !== undefined;

/** `null`, `undefined` and a missing value have no type: every matcher applies to them. `NaN` is `other`. */
export function typeOf(value: unknown): ValueType | undefined {
  if (!isPresent(value) || value === null) return undefined;
  if (typeof value === "string") return "string";
  if (typeof value === "boolean") return "boolean";
  if (isNumeric(value)) return "number";
  if (Array.isArray(value)) return "array";
  if (types.isUint8Array(value)) return "bytes";
  if (types.isDate(value)) return "date";
  return typeof value === "object" ? "object" : "other";
}

const NAMES: Record<ValueType, string> = {
  string: "text",
  number: "a number",
  boolean: "a boolean",
  array: "a list",
  object: "a mapping",
  bytes: "bytes",
  date: "a Date",
  other: "no kind of data",
};

/** Completes "That is …". */
export function nameTypeOf(value: unknown): string {
  const type = typeOf(value) ?? "other";
  if (type !== "object") return Number.isNaN(value) ? "not a number" : NAMES[type];
  const className = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return className === "Object" ? NAMES.object : `an object of the class ${className}`;
}
