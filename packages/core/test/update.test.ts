import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../src/expect/compare.ts";
import { decodeExactly, encodeText } from "../src/text/decode.ts";
import { reviseExpectation } from "../src/expect/writable.ts";
import { Locator } from "../src/read/locate.ts";
import { parseTestFile } from "../src/read/parse-test-file.ts";
import { updateExpectations } from "../src/update/update-file.ts";

/** Updates the case named `t`, or the first of its variants. */
function update(text, actual, { dialect = "1.2", encoding = "utf-8" }: any = {}) {
  const options = { dialect, env: { V: "1" }, readFile: () => "1" };
  const content = encodeText(text, encoding);
  const testCase = parseTestFile(content, "a.yml", options).cases.find(({ title }) => title === "t");
  const revision = reviseExpectation(testCase.controls.expect, actual);
  if ("refusal" in revision) return { refusal: revision.refusal };
  const updated = updateExpectations(content, "a.yml", [{ testCase, revised: revision.revised }], options);
  const after = parseTestFile(updated.content, "a.yml", options).cases.find(({ title }) => title === "t");
  return {
    ...decodeExactly(updated.content),
    refusal: [...updated.refusals.values()][0],
    passes: holds(after.controls.expect, actual),
  };
}

const row = (expectText) => `tests:\n- t:\n    $expect:${expectText}\n    x: 1 # keep\n`;

test.each([
  ["", 3, " 3"],
  ["  # why", "007", ' "007"  # why'],
  ["   1   # why", "no", '   "no"   # why'],
  [" 'a'", "it's", " 'it''s'"],
  [' "a"', "b", ' "b"'],
  ["", "one\ntwo\n", " |\n      one\n      two"],
  [" old # why", "one\ntwo", " |- # why\n      one\n      two"],
  [" |\n      old\n      text", 5, " 5"],
  [" 1", new Uint8Array([255]), ' !!binary "/w=="'],
  [" !!binary AA==", new Uint8Array([255]), ' !!binary "/w=="'],
  ["", { token: "abc", token_type: "Bearer" }, " {token: !any string, token_type: Bearer}"],
  [" {token: }", { token: "abc" }, " {token: !any string }"],
  ["", { tokens: ["if", "k3Jd9sLq"] }, " {tokens: [if, !any string]}"],
  ["", "/back?access_token=k3Jd9sLq", " !any string"],
  [" !like {errors: null}", { errors: {} }, " !like {errors: !length 0}"],
  ["", ["eyJhbGciOiJub25lIn0.e30."], " [!any string]"],
  [" !!str 1", 1e21, " 1.0e+21"],
  [" { a:  1,   b: !any number }", { a: 2, b: 5 }, " { a:  2,   b: !any number }"],
  [" {a: 1, b: 2, c: 3}", { b: 2, d: [4] }, " {b: 2, d: [4]}"],
  [" [1, 2, 3]", [1], " [1]"],
  [" | # why\n      old", "new", " new # why"],
  ["\n      a: 1\n      # about b\n      b: 2", { b: 2 }, "\n      # about b\n      b: 2"],
  ["\n    - 1 # one\n    - 2 # two\n    - 3 # three", [1, 3], "\n    - 1 # one\n    - 3 # three"],
  ["\n    - !any integer # id", ["new", 7], "\n    - new\n    - !any integer # id"],
  [' {"<<": 1}', { "<<": 2 }, ' {"<<": 2}'],
  [" !contains {a: 1}", { a: 2, b: 3 }, " !contains {a: 2}"],
  [
    "\n      a: 1 # one\n      # about b\n      b: 2\n      c: !regex x",
    { a: 1, c: "x", d: null },
    "\n      a: 1 # one\n      # about b\n      c: !regex x\n      d: null",
  ],
  ["\n    - 1 # one\n    - k: 2", [1, { k: 3 }, "z"], "\n    - 1 # one\n    - k: 3\n    - z"],
  ["\n    - 1\n    - 2", true, " true"],
  [
    "",
    { items: [{ name: "a".repeat(40), n: 1 }, "b".repeat(30)] },
    `\n      items:\n        - {name: ${"a".repeat(40)}, n: 1}\n        - ${"b".repeat(30)}`,
  ],
])("$expect:%j with %j", (before, actual, after) => {
  expect(update(row(before), actual)).toMatchObject({ text: row(after), passes: true });
});

test.each([
  ["tests:\n- t: {x: 1, $expect: }\n", "tests:\n- t: {x: 1, $expect: [1] }\n"],
  ["tests:\n- t: {$expect:, x: 1}\n", "tests:\n- t: {$expect: [1], x: 1}\n"],
  ["tests:\n- t:\n    $expect:", "tests:\n- t:\n    $expect: [1]"],
  [
    "tests:\n- t:\n    $each:\n    - {a: 1, $expect: 0}\n    - {a: 2, $expect: 0}\n",
    "tests:\n- t:\n    $each:\n    - {a: 1, $expect: [1]}\n    - {a: 2, $expect: 0}\n",
  ],
])("%j", (before, after) => {
  expect(update(before, [1]).text).toBe(after);
});

const circular: any = {};
circular.self = circular;

test.each([
  ["a: &a 1\ntests:\n- t: {$expect: *a}\n", 2, /alias \*a/],
  ["tests:\n- t: {$expect: &a 1}\n- u: {$expect: *a}\n", 2, /anchor &a/],
  ["tests:\n- t: &row {$expect: 1}\n- u: *row\n", 2, /anchor &row/],
  ["a: &a {$expect: 1}\ntests:\n- t: {<<: *a}\n", 2, /anchor/],
  ["$defaults: {$expect: 1}\ntests:\n- t: {}\n", 2, /\$defaults/],
  ["tests:\n- t: {$expect: 1, $matrix: {a: [1, 2]}}\n", 2, /\$matrix/],
  ["tests:\n- t: {$expect: 1, $each: [{a: 1}]}\n", 2, /\$each/],
  [row(" !approx 1"), 2, /only plain values/],
  [row(" !env V"), 2, /!env/],
  [row(" !include a.txt"), 2, /!include/],
  [row(""), undefined, /cannot hold the result, which is undefined/],
  [row(""), { a: [new Date(0)] }, /cannot hold a\[0\]/],
  [row(""), circular, /holds itself/],
  [row(""), 5n, /bigint/],
])("refuses %j", (text, actual, reason) => {
  const result: any = update(text, actual);
  expect(result.refusal).toMatch(reason);
  expect(result.text ?? text).toBe(text);
});

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 8 }),
  fc.string({ unit: fc.constantFrom(..."ab1 \n\n:#-'\",[") }),
  fc.constantFrom("no", "007", "~", "1e3", "<<", "1:30", "__proto__", "$expect", "long ".repeat(15)),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.double(),
    fc.integer(),
    fc.boolean(),
    fc.constantFrom(null, 2n ** 70n),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(fc.oneof(text, fc.constantFrom("a", "b")), tie("value"), { maxKeys: 4 }),
  ),
}));

test("after any two updates the case passes, and every byte around the value stays", () => {
  const file = fc.record({
    dialect: fc.constantFrom("1.2", "pyyaml"),
    encoding: fc.constantFrom("utf-8", "utf-16le"),
    eol: fc.constantFrom("\n", "\r\n"),
    flow: fc.boolean(),
  });
  const property = fc.property(value, value, file, (first, second, options) => {
    const [head, tail] = [
      `\ufeff# é\ntests:\n- before:   {$expect: 'x'}\n- t:${options.flow ? " {" : "\n    "}$expect:`,
      `${options.flow ? " , y: 010 }" : "\n    y: 010"} # c\n\n- after: {z: "1"}`,
    ].map((part) => part.replaceAll("\n", options.eol));
    let current = head + tail;
    for (const actual of [first, second]) {
      const result: any = update(current, actual, options);
      expect(result).toMatchObject({ refusal: undefined, passes: true, encoding: options.encoding });
      current = result.text;
      expect([current.slice(0, head.length), current.slice(-tail.length)]).toEqual([head, tail]);
      expect(current.replaceAll(options.eol, "")).not.toMatch(/[\r\n]/);
    }
  });
  fc.assert(property, { seed: 11, numRuns: 600 });
});

test("a path leads to its line, in the row, its $each entry or the defaults", () => {
  const source =
    "$defaults:\n  d: 1\ntests:\n- a:\n    $expect:\n      items:\n      - 1\n      - price: 2\n- b:\n    $each:\n    - {k: 1}\n    - k: 2\n      j: 3\n";
  const { cases } = parseTestFile(source, "a.yml");
  const locator = new Locator(source);
  expect(locator.lineOf(cases[0], ["$expect", "items", 1, "price"])).toBe(8);
  expect(locator.lineOf(cases[0], ["$expect", "absent"])).toBe(5);
  expect(locator.lineOf(cases[0], ["d"])).toBe(2);
  expect(locator.lineOf(cases[2], ["j"])).toBe(13);
});
