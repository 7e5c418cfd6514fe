import { describe, expect, test } from "vitest";
import { parseTestFile, runCase } from "../src/index.ts";
import { updateExpectations } from "../src/update/update-file.ts";
import { attempt, plan, read, returned, row } from "./fake-host.ts";

const KEYS = "$call: a#b\nn: 3\nword: a.c\npair: {a: 1}\n";
const judged = (yaml, value, host = {}) =>
  attempt(row(`${KEYS}$expect: ${yaml}`), { perform: () => returned(value), host });
const BIG = 2n ** 63n - 1n;

test.each([
  ["{a: !save x}", { a: null }, {}],
  ["!like {a: {b: 1}}", { a: { b: 1, c: 2 }, d: 3 }, { a: { c: 2 } }],
  ["!like [{a: 1}]", [{ a: 1, b: 2 }], [{ a: 1 }, { a: 1 }]],
  ["!like {a: [1, 2]}", { a: [1, 2] }, { a: [2, 1] }],
  ["!like {a: !unordered [{b: 1}]}", { a: [{ b: 1, c: 2 }] }, { a: [{ b: 2 }] }],
  ["[!like {a: 1}, {a: 1}]", [{ a: 1, b: 2 }, { a: 1 }], [{ a: 1 }, { a: 1, b: 2 }]],
  ["!like {constructor: !absent }", {}, { constructor: 1 }],
  ['!at {"$.a[0].b": 1}', { a: [{ b: 1 }] }, { a: [] }],
  ['!at {"$.a[?@.b > 1].b": [2]}', { a: [{ b: 1 }, { b: 2 }] }, { a: [{ b: 1 }] }],
  ['!at {"$..b": []}', { a: 1 }, { a: { b: 1 } }],
  ['!at {"$.a": !absent }', {}, { a: null }],
  [`!at {"$[?@.id == ${BIG}].id": [${BIG}]}`, [{ id: BIG - 1n }, { id: BIG }], [{ id: BIG - 1n }]],
  ['!at {"$[?@ > 5]": !length 1}', [1, BIG], [1, -BIG]],
  ["{a: 1, b: !absent }", { a: 1 }, { a: 1, b: null }],
  ["{a: !anyOf [!absent , 1]}", {}, { a: 2 }],
  ["!range {min: 1, max: 3}", 3, 3.5],
  ["!range {min: 0}", 0, "1"],
  [`!range {min: ${BIG}}`, BIG, BIG - 1n],
  ["!length 2", "a😀", [1]],
  ["!length {max: 1}", { a: 1 }, 1],
  ["!allOf [!any integer, !range {min: 2}]", 2, 2.5],
  ["{a: !noneOf [1, 2]}", { a: null }, {}],
  ["!noneOf [1, 2]", 3, 2],
  ["!every [!any integer, !range {min: 1}]", [1, 2], [1, 0]],
  ["!every [1]", [1], []],
  ["!unordered [!any integer, 1]", [1, 2], [1, 2, 3]],
  ["!unordered [{a: [1, 2]}]", [{ a: [1, 2] }], [{ a: [2, 1] }]],
  [`!json {a: ${BIG}, "n1": n1}`, `{"a": ${BIG}, "n1": "n1"}`, `{"a": ${BIG - 1n}, "n1": "n1"}`],
  ["!json [1]", "[1]", [1]],
  ["!schema {type: integer, maximum: 9223372036854775806}", BIG - 1n, BIG],
  ["!ref pair", { a: 1 }, { a: 1, b: 2 }],
  ["!ref n", 3, "3"],
  ['!fill "{n}{{"', "3{", "3"],
  ["!ref [nothing, {a: !ref n}]", { a: 3 }, {}],
  ["!range {max: !ref n}", 3, 4],
  ["!length [!ref n]", "abc", "ab"],
  ["!approx [!ref n, 0.5]", 3.4, 3.6],
  ['!regex [!fill "^{word}$"]', "a.c", "abc"],
  ["!contains [!ref word]", "xa.cx", "abc"],
  ["!contains [!ref word]", ["a.c"], ["xa.cx"]],
  ["!schema {const: !ref pair}", { a: 1 }, { a: 2 }],
])("%s tells a value that fits from one that does not", async (yaml, good, bad) => {
  expect((await judged(yaml, good)).message).toBeUndefined();
  expect((await judged(yaml, bad)).outcome).toBe("failed");
});

test.each([
  ["!like {}", "An empty !like checks nothing."],
  ["!allOf []", "An empty !allOf checks nothing."],
  ["!noneOf []", "An empty !noneOf checks nothing."],
  ["!every []", "An empty !every checks nothing."],
  ["!at {}", "An empty !at checks nothing."],
  ["!schema {title: a}", "This value does not fit !schema."],
  ["!range {}", "This value does not fit !range."],
  ["!range {min: 2, max: 1}", "This value does not fit !range."],
  ["!length {mim: 1}", "This value does not fit !length."],
  ["!save a.b", "This value does not fit !save."],
  ["!anyof [1]", "Unknown tag !anyof."],
])("%s is refused", (yaml, message) => {
  expect(read(row(`echo: 1\n$expect: ${yaml}`)).problems).toMatchObject([{ message, line: 4 }]);
});

test.each([
  ['!at\n  "$.a": 1\n  "$.b[": 2', 6, '"$.b[" is not a valid JSONPath'],
  ["\n  a: !schema {typ: object}", 5, 'unknown keyword "typ"'],
])("a bad query or schema is found before anything runs", async (yaml, line, message) => {
  const { problems } = await plan(row(`echo: 1\n$expect: ${yaml}`));
  expect(problems).toMatchObject([{ line, message: expect.stringContaining(message) }]);
});

test.each([
  ['{a: !save x, b: !regex "(?<y>\\\\d+)(?<z>q)?"}', { a: [1], b: "n42" }, { x: [1], y: "42" }],
  ["{a: !save x, b: 1}", { a: 1, b: 2 }, {}],
  ["!anyOf [{a: !save x, b: 1}, {a: !save y, b: 2}]", { a: 5, b: 2 }, { y: 5 }],
  ["!unordered [!save x, 1]", [1, 2], { x: 2 }],
  [
    "!contains [{id: !save x, n: b}]",
    [
      { id: 1, n: "a" },
      { id: 2, n: "b" },
    ],
    { x: 2 },
  ],
  ["!noneOf [{a: !save x, b: 1}]", { a: 1, b: 2 }, {}],
])("%s saves only what a match that holds has met", async (yaml, value, saved) => {
  expect(Object.fromEntries((await judged(yaml, value)).run.saved)).toEqual(saved);
});

test("a failure lists every place that differs, up to ten", async () => {
  expect((await judged("{a: 1, b: 2, c: !absent }", { a: 2, c: 3, d: 4 })).message.split("\n  ")).toEqual([
    "$expect: a is 2; expected 1",
    "b is missing; expected 2",
    "c is 3; expected !absent",
    "d is 4; expected no such key",
  ]);
  const lines = (await judged("!every [0]", Array(30).fill(1))).message.split("\n  ");
  expect(lines.slice(9)).toEqual(["[9] is 1; expected 0", "and more"]);
});

test.each([
  ["!like {a: {b: 7}, c: !save c, z: !absent }", { a: { b: 8, x: 1 }, c: 2, d: 3 }],
  ["!unordered [7, 1, !any string]", ["s", 1, 8]],
  [
    "!every [!like {a: 7}]",
    [
      { a: 7, b: 1 },
      { a: 8, b: 2 },
    ],
  ],
  ['!at {"$.a": 7, "$.b": !any }', { a: 8, b: 1, c: 2 }],
  ["!json {a: 7, b: !ref n}", '{"a": 8, "b": 3}'],
])("the diff of %s shows only the fault", async (yaml, value) => {
  const { diff } = (await judged(yaml, value)).failure;
  expect(diff.expected).toBe(diff.actual.replace("8", "7"));
});

test.each([
  ["!like {code: E_SIZE}", "passed"],
  ["!allOf [too big, {name: RangeError}]", "passed"],
  ["!anyOf [too small, {name: TypeError}]", "failed"],
  ['!at {"$.message": !length 11}', "passed"],
  ["!ref part", "passed"],
  ['!fill "not {part}"', "failed"],
  ["!ref n", "error"],
])("$throws: %s has the outcome %s", async (yaml, outcome) => {
  const error = Object.assign(new RangeError("far too big"), { code: "E_SIZE" });
  const text = row(`$call: a#b\npart: too big\nn: 1\n$throws: ${yaml}`);
  expect((await attempt(text, { perform: () => ({ kind: "thrown", error }) })).outcome).toBe(outcome);
});

describe("--update", () => {
  test.each([
    ["{a: !ref n, b: !save b, c: 1}", { a: 3, b: 0, c: 2 }, "{a: !ref n, b: !save b, c: 2}"],
    ["!like {a: {b: 1},  z: !absent }", { a: { b: 2, c: 3 }, d: 4 }, "!like {a: {b: 2},  z: !absent }"],
    ["!unordered [!any string, 1]", [2, "a", 3], "!unordered [!any string, 2, 3]"],
    ['!at {"$.a": 1, "$.b": !length 1}', { a: 2, b: "x" }, '!at {"$.a": 2, "$.b": !length 1}'],
    ["!json {a: 1, b: !range {max: !ref n}}", '{"a":2,"b":1}', "!json {a: 2, b: !range {max: !ref n}}"],
    ["!allOf [!save x, a]", 1, "!allOf [!save x, 1]"],
    ["[!schema {type: string}, 1]", ["a", "x\ny", 1], '[!schema {type: string}, "x\\ny", 1]'],
  ])("keeps what still holds in %s", async (yaml, value, written) => {
    const { run, cases, options } = await judged(yaml, value, { mayUpdate: true });
    const before = new TextEncoder().encode(row(`${KEYS}$expect: ${yaml}`));
    const updates = run.updates.map((update) => ({ ...update, testCase: cases[0] }));
    const { content, refusals } = updateExpectations(before, cases[0].file, updates, options);
    expect([...refusals.values()]).toEqual([]);
    expect(new TextDecoder().decode(content)).toBe(row(`${KEYS}$expect: ${written}`));
  });

  test.each([
    ["{a: !save x}", "a has a !save"],
    ['{b: !regex "(?<x>a)"}', "b has a !regex"],
    ["{b: !ref n}", "b has a !ref"],
    ['{b: !fill "{word}"}', "b has a !fill"],
    ["{b: !absent }", "b has a !absent"],
    ["{b: !anyOf [1, 2]}", "b has a !anyOf"],
    ["{b: !contains c}", "b has a !contains"],
    ["{b: [!any ]}", "b has a !any"],
    ["{b: !json {a: 1}}", "b has a !json"],
    ["!allOf [!save x, !any string]", "the result has a !any"],
    ["!like {a: 1}", "a is named on purpose"],
    ["!like {b: {c: 1}}", "b is named on purpose"],
    ["!contains {a: 1, b: b}", "a is named on purpose"],
  ])("leaves %s alone, and says why", async (yaml, reason) => {
    const { run, message } = await judged(yaml, { b: "b" }, { mayUpdate: true });
    expect([run.updates, run.passesOnceUpdated]).toEqual([[], false]);
    expect(message).toMatch(new RegExp(`--update left it alone: .*${reason}`));
  });
});

test("they work in the rows of a handler, through runCase", async () => {
  const types = read("").testTypes;
  const outcome = async (yaml) => {
    const [testCase] = parseTestFile(row(`echo: {a: [!ref n]}\nn: 2\n$expect: ${yaml}`), "a.yml").cases;
    return (await runCase(testCase, types, { echo: ({ testInfo }) => testInfo.echo })).outcome;
  };
  expect(await outcome('!at {"$.a[0]": !ref n}')).toBe("passed");
  expect(await outcome("!schema {required: [b]}")).toBe("failed");
});
