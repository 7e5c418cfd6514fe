import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { TooDeep, compileSchema } from "../src/schema/compile.ts";

const verdicts = (schema, ...values) => values.map((value) => compileSchema(schema)(value).length === 0);
const json = (text) => JSON.parse(text);
const nested = (levels) => json("[".repeat(levels) + "]".repeat(levels));

test.each([
  ['{"items": {"contains": {"const": 1}}}', "[[1], [1]]", "[[1], []]"],
  ['{"properties": {"__proto__": {"type": "string"}}}', '{"__proto__": "a"}', '{"__proto__": 1}'],
  [
    '{"items": {"anyOf": [{"properties": {"a": {"const": 1}}}, {}], "unevaluatedProperties": false}}',
    '[{"a": 1}, {}]',
    '[{"a": 1}, {"a": 2}]',
  ],
  [
    '{"if": {"properties": {"a": {"const": 1}}}, "else": {"minProperties": 1}, "unevaluatedProperties": false}',
    '{"a": 1}',
    '{"a": 2}',
  ],
  ['{"anyOf": [{"properties": {"a": {}}}], "unevaluatedProperties": false}', '{"a": 1}', '{"constructor": 1}'],
  ['{"anyOf": [{"prefixItems": [{"const": 1}]}, {}], "unevaluatedItems": false}', "[1]", "[2]"],
  ['{"maximum": 10}', "10", "1e999"],
])("Ajv is looser than JSON Schema for %s", (schema, good, bad) => {
  const ajv = new Ajv2020({ strict: false, strictNumbers: true, allErrors: true });
  expect(ajv.validate(json(schema), json(bad))).toBe(true);
  expect(verdicts(json(schema), json(good), json(bad))).toEqual([true, false]);
});

test.each(["allOf", "anyOf"])("items under %s evaluates every item", (keyword) => {
  const schema = { [keyword]: [{ items: { type: "integer" } }], unevaluatedItems: false };
  expect(verdicts(schema, [1, 2, 3], [1, "2"])).toEqual([true, false]);
});

test("NaN meets no bound, and a bigint in an instance is compared", () => {
  class Account {
    total = 11n;
  }
  expect(verdicts({ minimum: 0 }, Number.NaN, "a")).toEqual([false, true]);
  expect(verdicts({ properties: { total: { maximum: 10 } } }, new Account())).toEqual([false]);
});

test("bytes are no object", () => {
  expect(verdicts({ type: "object" }, {}, new Uint8Array([123, 125]))).toEqual([true, false]);
});

test.each([
  [String.raw`^\_\-[\w-.]+$`, "_-a-.", "_-a,"],
  [String.raw`^[\p{L}\_]+$`, "é_", "p{L}"],
  [String.raw`^{\d}$`, "{1}", "1"],
])("the pattern %s is read as other engines read it", (pattern, good, bad) => {
  expect(verdicts({ pattern }, good, bad)).toEqual([true, false]);
});

test.each([String.raw`\Aa\z`, String.raw`\p{Alnum}`, "[[:alpha:]]", "[a-z&&[^b]]", "(?i)a"])(
  "the pattern %s is refused, and not read as something else",
  (pattern) => expect(() => compileSchema({ pattern })).toThrow(/Invalid regular expression/),
);

test("a value is checked down to 1,000 levels", () => {
  const check = compileSchema({ type: "array", items: { $ref: "#" }, uniqueItems: true });
  expect(check(nested(1000))).toEqual([]);
  expect(check(json(`${"[".repeat(1000)}1${"]".repeat(1000)}`))).toHaveLength(1);
  const circle = [];
  circle.push(circle);
  for (const value of [nested(1001), nested(100_000), circle]) expect(() => check(value)).toThrow(TooDeep);
  expect(() => check(nested(1001))).toThrow(/1,000 levels/);
});
