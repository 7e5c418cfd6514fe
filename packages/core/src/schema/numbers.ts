// Ajv computes in floating point: 19.99 is no multiple of 0.01 there, and a bigint is no number. So it gets copies
// with ordinary numbers, and the keywords that compare values are replaced by ones that look at the originals.
import type { Ajv, FuncKeywordDefinition } from "ajv";
import { isMapping, setKey, type Data } from "../model/test-case.ts";
import {
  ExactNumber,
  canonicalNumber,
  compareNumbers,
  isInteger,
  isNumeric,
  onOneScale,
  type Numeric,
} from "../numbers/exact-number.ts";
import { showValue } from "../text/wording.ts";
import { meetsFormat } from "./formats/formats.ts";

const originals = new WeakMap<object, Data>();

/** Ajv itself asks only whether it is an integer, which the nearest double could get wrong. */
function standIn(value: bigint | ExactNumber): number {
  return isInteger(value) ? Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, Number(value))) : 0.5;
}

const isExact = (value: unknown): value is bigint | ExactNumber =>
  typeof value === "bigint" || value instanceof ExactNumber;

/** A copy for Ajv, with a double in the place of each bigint and `ExactNumber`. */
export function withoutBigInts(value: unknown): unknown {
  if (isExact(value)) return standIn(value);
  if (!Array.isArray(value) && !isMapping(value)) return value;
  const copy = Array.isArray(value) ? [] : {};
  for (const [key, item] of Object.entries(value)) setKey(copy, key, withoutBigInts(item));
  originals.set(copy, value as Data);
  return copy;
}

/** What `value`, which stands under `key` in `container`, was before it was copied. */
function originalOf(value: unknown, container: object | undefined, key: string | number): unknown {
  if (typeof value === "object" && value !== null) return originals.get(value) ?? value;
  const original = container && originals.get(container)?.[key];
  return typeof value === "number" && isExact(original) ? original : value;
}

function isMultiple(value: Numeric, factor: Numeric): boolean {
  const [a, b] = (isNumeric(value) && onOneScale([value, factor])) || [];
  return a !== undefined && b !== undefined && a % b === 0n;
}

/** The same text for values that JSON Schema calls equal, and for no others. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (isMapping(value)) {
    const keys = Object.keys(value).toSorted();
    return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`).join()}}`;
  }
  if (isNumeric(value)) return canonicalNumber(Number.isInteger(value) ? BigInt(value as number) : value);
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

const show = (value: unknown): string => (typeof value === "object" ? showValue(value) : String(value));

/** Takes the keyword's value, and gives a function that says what is wrong with some data, if anything. */
type Rule<Given, Value> = (given: Given) => (value: Value) => string | undefined;

/** `NaN` is within no bound. */
function bounded(sign: string, isWithin: (order: number) => boolean): Rule<Numeric, Numeric> {
  return (bound) => (value) =>
    isNumeric(value) && isWithin(compareNumbers(value, bound)) ? undefined : `must be ${sign} ${bound}`;
}

const NUMBER_RULES: Record<string, Rule<Numeric, Numeric>> = {
  minimum: bounded(">=", (order) => order >= 0),
  maximum: bounded("<=", (order) => order <= 0),
  exclusiveMinimum: bounded(">", (order) => order > 0),
  exclusiveMaximum: bounded("<", (order) => order < 0),
  multipleOf: (factor) => (value) => (isMultiple(value, factor) ? undefined : `must be multiple of ${factor}`),
};

const oneOfValues: Rule<unknown[], unknown> = (values) => {
  const allowed = new Set(values.map(canonical));
  const problem = `must be equal to one of the allowed values: ${values.map(show).join(", ")}`;
  return (value) => (allowed.has(canonical(value)) ? undefined : problem);
};

const constant: Rule<unknown, unknown> = (wanted) => (value) =>
  canonical(value) === canonical(wanted) ? undefined : `must be equal to ${showValue(wanted)}`;

const uniqueItems: Rule<boolean, unknown[]> = (isWanted) => (items) =>
  isWanted && new Set(items.map(canonical)).size < items.length ? "must NOT have duplicate items" : undefined;

const format: Rule<string, unknown> = (name) => (value) =>
  meetsFormat(name, value) ? undefined : `must match format "${name}"`;

/** Ajv's own test for a number leaves out NaN and the infinities, which would then meet every bound. */
function forNumbers(rule: Rule<Numeric, Numeric>): Rule<Numeric, unknown> {
  return (given) => {
    const problemWith = rule(given);
    return (value) => (typeof value === "number" || isExact(value) ? problemWith(value) : undefined);
  };
}

function replaceKeyword<Given, Value>(ajv: Ajv, keyword: string, rule: Rule<Given, Value>, type?: "array"): void {
  const compile: FuncKeywordDefinition["compile"] = (given, schema, { opts }) => {
    // Ajv turns formats off while it checks a schema itself: many a published `$ref` is not strictly a URI.
    if (keyword === "format" && !opts.validateFormats) return () => true;
    // A draft-04 `exclusiveMaximum: true` has become a copy of the `maximum` beside it.
    const wasFlag = keyword.startsWith("exclusive") && originals.get(schema)?.[keyword] === true;
    const writtenAs = wasFlag ? keyword.replace("exclusiveM", "m") : keyword;
    const problemWith = rule(originalOf(given, schema, writtenAs) as Given);
    const validate: ReturnType<NonNullable<FuncKeywordDefinition["compile"]>> = (data, place) => {
      const message = problemWith(originalOf(data, place?.parentData, place?.parentDataProperty ?? "") as Value);
      if (message !== undefined) validate.errors = [{ keyword, message, params: {}, parentSchema: schema }];
      return message === undefined;
    };
    return validate;
  };
  ajv.removeKeyword(keyword).addKeyword({ keyword, type, compile });
}

export function useExactNumbers(ajv: Ajv): void {
  for (const [keyword, rule] of Object.entries(NUMBER_RULES)) replaceKeyword(ajv, keyword, forNumbers(rule));
  replaceKeyword(ajv, "format", format);
  replaceKeyword(ajv, "enum", oneOfValues);
  replaceKeyword(ajv, "const", constant);
  replaceKeyword(ajv, "uniqueItems", uniqueItems, "array");
}
