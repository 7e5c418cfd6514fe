import { describe, expect, test } from "vitest";
import * as core from "../src/index.ts";
import { filterReason } from "../src/select/filters.ts";
import { parseExpression } from "../src/select/expression.ts";

const { matchTestType, parseConfig, parseTestFile, runCase, skip, fail, xfail } = core;
const config = (text, file = "yamlsuite.config.yml") => parseConfig(text, file);
const caseOf = (row, file = "test_a.yml") => parseTestFile(`tests:\n- ${row}\n`, file).cases[0];

test("the public exports", () => {
  expect(Object.keys(core).toSorted()).toEqual([
    "fail",
    "matchTestType",
    "parseConfig",
    "parseTestFile",
    "runCase",
    "skip",
    "xfail",
  ]);
});

describe("parseConfig", () => {
  test.each([
    [
      "test_types:\n- A:\n    method: m\n    requierd_keys: x\n",
      "warning",
      4,
      5,
      /Unknown key "requierd_keys"/,
      /"required_keys"/,
    ],
    ["timout: 3\n", "warning", 1, 1, /Unknown setting "timout"/, /"timeout"/],
    ["test_type: []\n", "warning", 1, 1, /Unknown setting/, /"test_types"/],
    [
      "test_types:\n- A: {method: m}\n- B: {method: m}\n",
      "warning",
      2,
      3,
      /"A" has no conditions.*1 type after it/,
      /end/,
    ],
    ["test_types:\n- A: {required_keys: x}\n", "error", 2, 3, /"A" has no method/, /Add method/],
    [
      "test_types:\n- A: {method: m, required_keys: {a: 1}}\n",
      "error",
      2,
      18,
      /required_keys must be a name or a list/,
      /Correct/,
    ],
    ["test_types:\n- A: {method: m, concurrency: 0}\n", "error", 2, 18, /from 1/, /Correct/],
    ["test_types:\n  A: {method: m}\n", "error", 1, 1, /must be a list/, /dash/],
    ["yaml_dialect: 1.1\n", "error", 1, 15, /Unknown yaml_dialect "1.1"/, /pyyaml/],
    ["timeout: 1\ntimeout: 2\n", "error", 2, 1, /repeated/, /Remove/],
  ])("%j", (text, severity, line, column, message, hint) => {
    expect(config(text).problems).toMatchObject([
      { severity, line, column, message: expect.stringMatching(message), hint: expect.stringMatching(hint) },
    ]);
  });

  test("the dialect follows the file's name, unless the config chooses", () => {
    const types = "test_types:\n- A: {method: m, variables: {v: no}}\n";
    expect(config(types)).toMatchObject({ dialect: "1.2", testTypes: [{ variables: { v: "no" } }] });
    expect(config(types, "a/pytest_config.yml")).toMatchObject({
      dialect: "pyyaml",
      testTypes: [{ variables: { v: false } }],
    });
    expect(config(`${types}yaml_dialect: 1.2\n`, "pytest-config.yml").dialect).toBe("1.2");
  });
});

const { testTypes } = config(`test_types:
- Both: {required_keys: [x, y], method: m}
- File: {required_keys: x, required_file: test_b.yml, method: m}
- Title: {required_in_title: Sum, method: m, variables: {list: [1]}}
- Later: {required_keys: [y, x], method: m}
- Amount: {required_keys: [amount, currency], method: absent}
`);

test.each([
  ["a: {x: 1, y: null}", "test_a.yml", "Both"],
  ["sum: {x: 1}", "deep/test_b.yml", "File"],
  ["a SUMmary: {x: 1}", "test_a.yml", "Title"],
  ["a: {x: 1}", "test_b.yml/test_a.yml", undefined],
])("matchTestType gives %s in %s to %s", (row, file, title) => {
  expect(matchTestType(caseOf(row, file), testTypes)?.title).toBe(title);
});

describe("runCase", () => {
  const run = (row, m) => runCase(caseOf(row), testTypes, { m });
  const throwing = (value) => () => Promise.reject(value);

  test.each([
    ["nothing", "{}", () => {}, "passed"],
    ["false", "{}", async () => false, "failed"],
    ["0", "{}", () => 0, "passed"],
    ["a generator", "{}", function* () {}, "failed"],
    ["an expected false", "{$expect: false}", () => false, "passed"],
    ["undefined thrown", "{}", throwing(undefined), "failed"],
    ["skip()", "{$throws: true}", () => skip("no"), "skipped"],
    ["xfail()", "{}", () => xfail("bug"), "xfailed"],
    ["fail() under $throws", "{$throws: boom}", () => fail("boom"), "failed"],
    ["$skip", "{$skip: true}", () => fail(), "skipped"],
    ["$xfail that fails", "{$xfail: true}", () => false, "xfailed"],
    ["$xfail that passes", "{$xfail: why}", () => {}, "xpassed"],
    ["$throws text", "{$throws: oo}", throwing(new Error("boom")), "passed"],
    ["$throws text, thrown as text", "{$throws: oo}", throwing("boom"), "passed"],
    ["$throws other text", "{$throws: zap}", throwing(new Error("boom")), "failed"],
    ["$throws regex", '{$throws: !regex "^b"}', throwing(new Error("boom")), "passed"],
    [
      "$throws mapping",
      "{$throws: {name: TypeError, code: E}}",
      throwing(Object.assign(new TypeError("x"), { code: "E" })),
      "passed",
    ],
    ["$throws mapping, other code", "{$throws: {code: E}}", throwing(new TypeError("x")), "failed"],
    ["$throws without a throw", "{$throws: true}", () => 1, "failed"],
  ])("%s", async (_name, body, handler, outcome) => {
    expect((await run(`sum: ${body}`, handler)).outcome).toBe(outcome);
  });

  test.each([
    ["{a: 1, b: [x]}", { b: ["x"], a: 1 }, undefined],
    ["1", "1", "the result is '1'; expected 1"],
    ["null", undefined, "the result is undefined; expected null"],
    ["{}", new Map([[1, 2]]), "the result is Map"],
    ["{}", new Date(0), "the result is a Date, 1970"],
    ["{}", [], "the result is []"],
    ["{a: 1}", { a: 1, b: undefined }, "b is undefined; expected no such key"],
    ["{a: !any ''}", {}, "a is missing"],
    ["{items: [0, {price: 2}]}", { items: [0, { price: 3 }] }, "items[1].price is 3; expected 2"],
    ["[1]", [1, 2], "the result has length 2; expected 1"],
    ["[!any number, !any string, !approx 0.3, .nan]", [1, "", 0.1 + 0.2, NaN], undefined],
    ["!any number", NaN, "expected !any number"],
    ["!approx 0.3", 0.301, "expected !approx 0.3"],
    ["!approx [0.3, 0.01]", 0.301, undefined],
    ["!regex [^A, i]", "abc", undefined],
    ['!regex "1"', 1, "expected !regex /1/"],
    ["!contains bc", "abcd", undefined],
    ["!contains [!any number, 1]", [1, "x", 2], undefined],
    ["!contains [1, 1]", [1, 2], "no item left for 1"],
    ["!contains {a: {b: 1}}", { a: { b: 1 }, c: 2 }, undefined],
    ["!contains {a: {b: 1}}", { a: { b: 1, c: 2 } }, "a.c is 2"],
    ["", null, "$expect is empty"],
  ])("$expect: %s against %j", async (expected, actual, message) => {
    const verdict = await run(`sum: {$expect: ${expected} }`, () => actual);
    expect(verdict).toMatchObject(
      message ? { outcome: "failed", message: expect.stringContaining(message) } : { outcome: "passed" },
    );
  });

  test("each run gets its own copy of the data", async () => {
    const testCase = caseOf("sum: {list: [1]}");
    const seen = [];
    const m = ({ testInfo, testTypeVars }) =>
      void seen.push([testInfo.title, testInfo.list.push(2), testTypeVars.list.push(2)]);
    for (const _ of [1, 2]) await runCase(testCase, testTypes, { m });
    expect(seen).toEqual([
      ["sum", 2, 2],
      ["sum", 2, 2],
    ]);
  });

  test("a case that no type takes fails, naming the closest", async () => {
    expect(await run("a: {amount: 1, curency: x}", () => {})).toMatchObject({
      outcome: "failed",
      message:
        'No test type takes this case. The closest is "Amount", which needs the key "currency". Is "curency" meant to be "currency"?',
    });
  });

  test("a missing handler is an error", async () => {
    expect((await run("a: {amount: 1, currency: x}", () => {})).outcome).toBe("error");
  });
});

describe("expressions", () => {
  test.each([
    ["a and not b", true],
    ["a and b or c", true],
    ["a and (b or d)", false],
    ["-a", false],
    ["-b and A", true],
    ['"two words" and x-y', true],
    ["not not b", false],
    [" ", true],
  ])("%s", (text, holds) => {
    expect(parseExpression(text, "-k").holds((word) => ["a", "c", "two words", "x-y"].includes(word))).toBe(holds);
  });

  test.each([
    ["a and", 6],
    ["(a or b", 8],
    ["a b", 3],
    ['a or "b', 6],
    ["or a", 1],
  ])("%s points at column %i", (text, column) => {
    expect(() => parseExpression(text, "-k")).toThrow(`Bad -k expression at column ${column}`);
  });
});

test("an only filter keeps what matches any value, and a dont filter then removes", () => {
  const none = { name: [], file: [], type: [] };
  const filters = { skipAll: false, only: { ...none, name: ["ONE", "two"] }, dont: { ...none, file: ["sub", "slow"] } };
  expect(filterReason(filters, "One", "sub/test_a.yml", "T")).toBeUndefined();
  expect(filterReason(filters, "three", "test_a.yml", "T")).toContain("--only-run-name");
  expect(filterReason(filters, "two", "test_slow.yml", "T")).toContain("--dont-run-file");
});
