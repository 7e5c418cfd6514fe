import { expect, test } from "vitest";
import { compileRowSchema } from "../src/options/row-schema.ts";

const compile = (schema) => compileRowSchema({ title: "T", line: 1, schema } as any, "config.yml");
const ofValue = (v, rest = {}) => compile({ ...rest, properties: { v } });
const draft = (name) => ({ $schema: `https://json-schema.org/${name}/schema` });
const BIG = 2n ** 63n - 1n;

test.each([
  ["a decimal multipleOf", { multipleOf: 0.01 }, {}, 19.99, 19.999],
  ["a tiny multipleOf", { multipleOf: 1e-8 }, {}, 0.1, 1e-9],
  ["a multipleOf for bigints", { multipleOf: 2 }, {}, BIG - 1n, BIG],
  ["a bigint bound", { type: "integer", maximum: BIG }, {}, BIG, BIG + 1n],
  ["a bigint const", { const: { id: BIG } }, {}, { id: BIG }, { id: BIG - 1n }],
  ["a bigint enum", { enum: [BIG] }, {}, BIG, BIG - 1n],
  ["unique bigints", { uniqueItems: true }, {}, [BIG, BIG - 1n], [BIG, BIG]],
  ["$anchor", { $ref: "#text" }, { $defs: { a: { $anchor: "text", type: "string" } } }, "a", 1],
  ["draft 4", { id: "#v", maximum: BIG, exclusiveMaximum: true }, draft("draft-04"), BIG - 1n, BIG],
  ["draft 6", { exclusiveMinimum: 1 }, draft("draft-06"), 2, 1],
  ["draft 2019-09", { items: [true], unevaluatedItems: false }, draft("draft/2019-09"), [1], [1, 2]],
  ["a later keyword", { unevaluatedProperties: false }, draft("draft-07"), {}, { a: 1 }],
  ["an older draft that is not named", { items: [{ type: "string" }] }, {}, ["a", 1], [1]],
  ["a keyword without effect", { type: "array", if: true, minContains: 2 }, {}, [], 1],
  ["annotations", { type: "string", "x-owner": "a", example: "a", format: "color" }, {}, "a", 1],
  ["another tool's keyword", { type: "string", tsType: "Id" }, draft("draft-07"), "a", 1],
  ["a pattern with a needless escape", { pattern: "^a\\_b$" }, {}, "a_b", "ab"],
])("a schema with %s takes a good value and refuses a bad one", (_name, schema, rest, good, bad) => {
  const check = ofValue(schema, rest);
  expect(check({ v: good })).toBeUndefined();
  expect(check({ v: bad }).path[0]).toBe("v");
});

test.each([
  [{ min: 1 }, {}, /unknown keyword "min"/],
  [{ requried: ["a"] }, draft("draft-07"), /Did you mean "required"/],
  [{ prefixItems: [true] }, draft("draft-07"), /its draft has no keyword "prefixItems"/],
  [{ format: "emial" }, {}, /Did you mean "email"/],
  [{ maximum: "9" }, {}, /maximum must be number/],
  [{ multipleOf: 0 }, {}, /multipleOf must be > 0/],
  [{}, draft("draft-03"), /not supported/],
])("%j is refused", (schema, rest, reason) => {
  expect(() => ofValue(schema, rest)).toThrow(reason);
});

test("the message shows the objects of an enum", () => {
  expect(ofValue({ enum: [{ size: 1 }, "big"] })({ v: 1 }).message).toContain("allowed values: { size: 1 }, big.");
});
