// Builds the matchers whose argument is a plain value: when the file is read, or once its references are filled in.
import { BadValue } from "../model/bad-value.ts";
import type { Bounds, Expectation, ValueMatcher } from "../model/expectation.ts";
import { isMapping, type Origin } from "../model/test-case.ts";
import { didYouMean } from "../text/nearest.ts";
import { messageOf } from "../text/wording.ts";

const EXAMPLES: Record<ValueMatcher, string> = {
  approx: "!approx 0.3, or !approx [0.3, 0.01] with a tolerance",
  regex: '!regex "^a", or !regex ["^a", i] with flags',
  range: "!range {min: 1, max: 9}, with one bound or both",
  length: "!length 3, or !length {min: 1, max: 9} with one bound or both",
  schema: "!schema {type: object}, with at least one keyword that checks something",
};

const NOTES = ["$schema", "$id", "$comment", "$defs", "definitions", "title", "description", "default", "examples"];

function misuse(matcher: ValueMatcher, at: Origin, hint?: string): BadValue {
  return new BadValue(`This value does not fit !${matcher}.`, hint ?? `Write ${EXAMPLES[matcher]}.`, at);
}

const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value));
const isLength = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

function approx([value, given, ...more]: unknown[], at: Origin): Expectation {
  const tolerance = given ?? Math.max(Math.abs(Number(value)) * 1e-6, 1e-12);
  if (more.length > 0 || !Number.isFinite(value) || typeof tolerance !== "number" || !(tolerance >= 0))
    throw misuse("approx", at);
  return { kind: "approx", value: value as number, tolerance };
}

function regex([source, flags = "", ...more]: unknown[], at: Origin): Expectation {
  if (!source || typeof source !== "string" || typeof flags !== "string" || more.length > 0) throw misuse("regex", at);
  try {
    return { kind: "regex", source, flags: new RegExp(source, flags).flags };
  } catch (error) {
    throw new BadValue(messageOf(error), "Patterns are JavaScript regular expressions.", at);
  }
}

function bounds(kind: "range" | "length", value: unknown, at: Origin): Expectation {
  if (kind === "length" && isLength(value)) return { kind, min: value, max: value };
  if (!isMapping(value)) throw misuse(kind, at);
  const unknown = Object.keys(value).find((key) => key !== "min" && key !== "max");
  if (unknown !== undefined) throw misuse(kind, at, didYouMean(unknown, ["min", "max"]));
  const given = Object.values(value);
  if (given.length === 0 || !given.every(kind === "length" ? isLength : isNumeric)) throw misuse(kind, at);
  const { min = -Infinity, max = Infinity } = value as Bounds;
  if (min > max) throw misuse(kind, at, "Its min is above its max. Swap them.");
  return { kind, ...(value as Bounds) };
}

/** A value can have only one tag, so a list of one item stands for that item: `!length [!ref count]`. */
export function valueMatcher(matcher: ValueMatcher, argument: unknown, at: Origin): Expectation {
  const items: unknown[] = Array.isArray(argument) ? argument : [argument];
  if (matcher === "approx") return approx(items, at);
  if (matcher === "regex") return regex(items, at);
  const [value] = items;
  if (items.length !== 1) throw misuse(matcher, at);
  if (matcher !== "schema") return bounds(matcher, value, at);
  if (!isMapping(value) || Object.keys(value).every((key) => NOTES.includes(key))) throw misuse(matcher, at);
  return { kind: "schema", schema: value, at };
}
