// Ajv computes in floating point: 19.99 is no multiple of 0.01 there, and a bigint is no number. So it gets copies
// with ordinary numbers, and the keywords that compare values are replaced by ones that look at the originals.
import type { Ajv, FuncKeywordDefinition } from "ajv";
import { isMapping, setKey, type Data } from "../model/test-case.ts";
import { showValue } from "../text/wording.ts";
import { meetsFormat } from "./formats/formats.ts";

type Numeric = number | bigint;

const originals = new WeakMap<object, Data>();

/** A copy for Ajv, with each bigint rounded to a number. */
export function withoutBigInts(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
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
  return typeof value === "number" && typeof original === "bigint" ? original : value;
}

/** As it is written: 19.99 is 1999 times ten to the -2. */
function toDecimal(value: Numeric): { digits: bigint; exponent: number } {
  const [mantissa = "", exponent = "0"] = String(value).split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

function isMultiple(value: Numeric, factor: Numeric): boolean {
  if (!Number.isFinite(Number(value)) || !Number.isFinite(Number(factor))) return false;
  const [a, b] = [toDecimal(value), toDecimal(factor)];
  const least = Math.min(a.exponent, b.exponent);
  return (a.digits * 10n ** BigInt(a.exponent - least)) % (b.digits * 10n ** BigInt(b.exponent - least)) === 0n;
}

/** The same text for values that JSON Schema calls equal, and for no others. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (isMapping(value)) {
    const keys = Object.keys(value).toSorted();
    return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`).join()}}`;
  }
  if (Number.isInteger(value)) return String(BigInt(value as number));
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

const show = (value: unknown): string => (typeof value === "object" ? showValue(value) : String(value));

/** Takes the keyword's value, and gives a function that says what is wrong with some data, if anything. */
type Rule<Given, Value> = (given: Given) => (value: Value) => string | undefined;

const NUMBER_RULES: Record<string, Rule<Numeric, Numeric>> = {
  minimum: (bound) => (value) => (value >= bound ? undefined : `must be >= ${bound}`),
  maximum: (bound) => (value) => (value <= bound ? undefined : `must be <= ${bound}`),
  exclusiveMinimum: (bound) => (value) => (value > bound ? undefined : `must be > ${bound}`),
  exclusiveMaximum: (bound) => (value) => (value < bound ? undefined : `must be < ${bound}`),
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
    return (value) => (typeof value === "number" || typeof value === "bigint" ? problemWith(value) : undefined);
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
