import { expect, test } from "vitest";
import { contractWith, ref } from "./openapi-support.ts";

const WORD = ref("Word");
const components = ['Word: {type: string, maxLength: 3, pattern: "(?i)^a"}'];

test.each([
  [WORD, ["A", "b"], ["long", 1]],
  [`{not: ${WORD}}`, ["b", 1], []],
  [`{not: {not: ${WORD}}}`, ["A"], [1]],
  [`{not: {anyOf: [${WORD}, {type: integer}]}}`, ["b"], [1]],
  [`{not: {properties: {a: ${WORD}}}}`, [{ a: "b" }], [{}]],
  [`{oneOf: [${WORD}, {enum: [b, 1]}, {type: integer}]}`, ["A", "b", 2], [1, true]],
  [`{not: {oneOf: [${WORD}, {enum: [a, 1]}]}}`, ["a", "b"], [1]],
  [`{if: ${WORD}, then: {const: A}, else: {enum: [b, 1]}}`, ["A", "b", 1], ["c", 2]],
  [`{contains: ${WORD}, maxContains: 1}`, [["A", "b"]], [[1]]],
])("an unchecked pattern is never the reason for a failure: %s", async (schema, good, bad) => {
  const { passes, breachOf, warnings } = await contractWith(schema, { components });
  expect(warnings).toMatchObject([{ severity: "warning", file: "api.yml", line: 7, message: /not checked/ }]);
  expect(good.filter((body) => !passes(body))).toEqual([]);
  for (const body of bad) expect(breachOf(body)).toMatch(/\sbody.*\(api.yml:[47]\)$/);
});

test.each([
  ["{type: array, minItems: 2, items: [{type: string}, {type: integer}]}", ["a", 1], ["a"]],
  ["{not: {items: [{type: string}]}}", [1], "a"],
  ["{type: string, pattern: '\\A\\p{Alnum}++\\z'}", "a", 1],
  ["{type: string, pattern: '^\\p{Alpha}\\h$'}", "a ", 1],
  ['{patternProperties: {"(?i)^a": {}, ^b: {type: string}}, additionalProperties: false}', { A: 1 }, { b: 1 }],
])("the rest of %s is checked", async (schema, good, bad) => {
  const { passes, warnings } = await contractWith(schema, { version: "3.0.3" });
  expect([passes(good), passes(bad)]).toEqual([true, false]);
  expect(warnings).toMatchObject([{ line: 4 }]);
});
