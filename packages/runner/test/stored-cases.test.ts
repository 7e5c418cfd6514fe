import { deserialize, serialize } from "node:v8";
import { parseTestFile } from "@yamlsuite/core/reading";
import { expect, test } from "vitest";
import { restoreCases, storeCases } from "../src/reading/stored-cases.ts";

const FILE = "test_a.yml";

/** Through V8's serializer, as in the cache. */
function roundTrip(text) {
  const { cases, problems } = parseTestFile(text, FILE, { readFile: () => "- included: {x: 1}" });
  expect([problems, cases.length > 0]).toEqual([[], true]);
  const stored = storeCases(cases, text.length);
  return { cases, stored, restored: restoreCases(deserialize(serialize(stored)), FILE) };
}

test.each([
  ["plain rows", "tests:\n- a: {x: 1, y: [é, null, {z: true}]}\n- b: {x: 2}"],
  ["repeated titles", "tests:\n- a: {x: 1}\n- a: {x: 2}"],
  ["controls", "tests:\n- a: {x: 1, $expect: 2, $timeout: 3, $tags: [slow]}"],
  ["variants", "tests:\n- a: {$each: [{x: 1}, {x: 2}]}"],
  ["included rows", "tests: !include rows.yml"],
  ["references", "tests:\n- a: {x: 1, y: !ref x}"],
  ["steps and a set-up", "$setup:\n- $run: echo up\ntests:\n- a: {$run: echo a}\n- b: {$run: echo b}\n- c: {x: 1}"],
])("%s come back as they were read", (_name, text) => {
  const { cases, restored } = roundTrip(text);
  expect(restored).toEqual(cases);
});

test("cases that shared their steps still share them after being JSON", () => {
  const text = "$setup:\n- $run: echo up\ntests:\n- a: {$run: echo a, $each: [{x: 1}, {x: 2}]}";
  const { stored, restored } = roundTrip(`${text}\n# ${"A long file may have long JSON. ".repeat(20)}`);
  const [first, second] = restored;
  expect(stored).toBeTypeOf("string");
  expect(first.setup).not.toEqual(first.scenario);
  expect(first.setup).toBe(second.setup);
  expect(first.scenario).toBe(second.scenario);
});

test.each([".nan", "-.inf", "-0.0", "12345678901234567890", "!!binary aGk="])(
  "%s, which JSON would change, is kept",
  (x) => {
    const { cases, restored } = roundTrip(`tests:\n- a: {x: ${x}}`);
    expect(restored).toEqual(cases);
  },
);

test("aliases are not expanded into a far larger text", () => {
  const { cases, stored, restored } = roundTrip(`tests:\n- a: {x: &x ${"a".repeat(500)}, y: [${"*x, ".repeat(50)}]}`);
  expect(stored).not.toBeTypeOf("string");
  expect(restored).toEqual(cases);
});
