// The three answers. "n/a" is "does not apply": neither the expectation nor its negation holds.
import { beforeAll, describe, expect, test } from "vitest";
import { checkReturned } from "../src/expect/check.ts";
import { holds } from "../src/expect/compare.ts";
import { loadLibraries } from "../src/expect/libraries.ts";
import { parseTestFile } from "../src/index.ts";
import { attempt, output, read, response, returned, row } from "./fake-host.ts";

beforeAll(() => loadLibraries(["at", "schema"]));

function expectation(yaml) {
  const { cases, problems } = parseTestFile(row(`$call: a#b\n$expect: ${yaml}`), "a.yml");
  expect(problems).toEqual([]);
  return cases[0].scenario.steps[0].expect;
}

function answer(yaml, value) {
  const answers = [holds(expectation(yaml), value), holds(expectation(`!noneOf [${yaml} ]`), value)];
  return { "true,false": "yes", "false,true": "no", "false,false": "n/a" }[String(answers)];
}

class Card {
  #pin = 7;
  get pin() {
    return this.#pin;
  }
}
class Wallet extends Card {
  #cents = 5;
  toJSON() {
    return { cents: this.#cents };
  }
}

test.each([
  ["!contains password", { password: "x" }, "n/a"],
  ["!contains 1", [1, 2], "n/a"],
  ["!contains admin", ["superadmin"], "n/a"],
  ["!contains admin", ["admin"], "yes"],
  ["!contains a", "b", "no"],
  ["!contains a", new Uint8Array([97]), "n/a"],
  ["!contains a", null, "no"],
  ["!contains [a]", "a", "n/a"],
  ["!contains [3]", [1, 2], "no"],
  ["!contains [3]", ["3"], "n/a"],
  ["!contains [3, 4]", ["3"], "no"],
  ["!contains [!regex x]", ["a", 1], "n/a"],
  ["!contains [a]", new Set(["a"]), "n/a"],
  ["!contains {id: 1}", [{ id: 1 }], "n/a"],
  ["!contains {id: !absent }", [{ id: 1 }], "n/a"],
  ["!contains {id: !absent }", new Map([["id", 1]]), "n/a"],
  ["!contains {size: 1}", new Map([["id", 1]]), "yes"],
  ["!contains {length: 1}", [0], "yes"],
  ["!contains {constructor: !any }", {}, "no"],
  ["!contains {pin: !absent }", new Wallet(), "no"],
  ["!contains {cents: !absent }", new Wallet(), "no"],
  ["!like {pin: 7, cents: 5}", new Wallet(), "yes"],
  ["!like {a: 1}", [{ a: 1 }], "n/a"],
  ["!like {a: 1}", '{"a": 1}', "n/a"],
  ["!like {a: !absent }", new Map([["a", 1]]), "n/a"],
  ["!like {a: {b: 1}}", { a: [{ b: 1 }] }, "n/a"],
  ["!like {a: 1}", null, "no"],
  ["!like [1]", { 0: 1 }, "n/a"],
  ["!regex x", ["x"], "n/a"],
  ["!regex x", null, "no"],
  ["!range {min: 1}", "5", "n/a"],
  ["!range {min: 1}", NaN, "n/a"],
  ["!range {above: 1}", 1, "no"],
  ["!range {above: 1, below: 2}", 1.5, "yes"],
  ["!range {below: 2}", 2, "no"],
  ["!range {min: 2020-01-01T12:00:00Z}", "2020-01-01T13:00:00+02:00", "no"],
  ["!range {max: 2020-01-01}", "2020-01-01T01:00:00+0200", "yes"],
  ["!range {above: 2020-01-01}", "2020-01-01T00:00:00.000000001Z", "yes"],
  ["!range {min: 2020-01-01}", new Date("2021-01-01"), "yes"],
  ["!range {min: 2020-01-01}", "2021-02-30", "n/a"],
  ["!range {min: 2020-01-01}", "tomorrow", "n/a"],
  ["!range {min: 2020-01-01}", 5, "n/a"],
  ["!approx 1", "1", "n/a"],
  ["!approx [9007199254740993, 1]", 9007199254740994n, "yes"],
  ["!approx [9007199254740993, 0]", 9007199254740992n, "no"],
  ["!approx 1e18", 10n ** 18n + 5n, "yes"],
  ["!length 1", 1, "n/a"],
  ["!length 0", new Set([1]), "n/a"],
  ["!length {max: 1}", null, "no"],
  ["!every [1]", 1, "n/a"],
  ["!every [!regex a]", ["a", 1], "n/a"],
  ["!every [!regex a]", ["b", 1], "no"],
  ["!unordered [1]", { a: 1 }, "n/a"],
  ["!unordered [1]", ["1"], "n/a"],
  ["!unordered [1]", ["1", 2], "no"],
  ["!json {a: 1}", { a: 1 }, "n/a"],
  ["!json {a: 1}", '{"a": 1,', "n/a"],
  ["!json {a: 1}", '{"a": 2}', "no"],
  ["!json 1.000000000000000001", "1", "no"],
  ["!json 1.000000000000000001", "1.0000000000000000010", "yes"],
  ["!json 1", "1.000000000000000001", "no"],
  ["!json 0", "1e-400", "no"],
  ["!json [!any integer]", "[1.000000000000000001]", "no"],
  ["!json [!schema {type: integer}]", "[1.000000000000000001]", "no"],
  ["!json [!schema {maximum: 1}]", "[1.000000000000000001]", "no"],
  ["!json [!range {max: 1}]", "[1.000000000000000001]", "no"],
  ['!json [!at {"$[?@ > 1]": !length 1}]', "[[1, 1.000000000000000001]]", "yes"],
  ["3.14159265358979323846", Math.PI, "yes"],
  ['!at {"$.a": !absent }', '{"a": 1}', "n/a"],
  ['!at {"$.a": !absent }', new Uint8Array(1), "n/a"],
  ['!at {"$.a": !absent }', new Map([["a", 1]]), "n/a"],
  ['!at {"$.a": !absent }', null, "no"],
  ['!at {"$": a}', "a", "yes"],
  ['!at {"$": null}', null, "yes"],
  ['!at {"$.pin": 7}', new Card(), "yes"],
  ['!at {"$..pin": !absent }', [new Card()], "no"],
  ['!at {"$.constructor": !any }', {}, "no"],
  ['!at {"$[*]": !any }', [], "no"],
  ['!at {"$[*]": !any array}', [], "no"],
  ['!at {"$[*]": !allOf [!any ]}', [], "no"],
  ['!at {"$..a": !absent }', [{ b: 1 }], "yes"],
  ['!at {"$[*].role": admin}', [{ role: "admin" }], "n/a"],
  ["0", "0", "n/a"],
  ["0", "0.0\n", "n/a"],
  ["0", "1", "no"],
  ["0", 0n, "n/a"],
  ['"0"', 0, "n/a"],
  ["true", "True", "n/a"],
  ['"false"', false, "n/a"],
  ["FAIL", "FAIL\n", "n/a"],
  ["a", [["a"]], "n/a"],
  ["0", ["1", "0"], "n/a"],
  ["a", ["b"], "no"],
  ["a", { a: "a" }, "no"],
  ["null", [null], "no"],
  ["[]", "text", "no"],
  ["{}", new Card(), "n/a"],
  ["{a: !regex x, b: 1}", { a: 1, b: 1 }, "n/a"],
  ["{a: !regex x, b: 1}", { a: 1, b: 2 }, "no"],
  ["!allOf [!any string, !regex x]", [1], "no"],
  ["!anyOf [!regex x, 2]", 1, "n/a"],
  ["!anyOf [!regex x, 1]", 1, "yes"],
  ["!noneOf [!regex x, 1]", 1, "no"],
  ["1970-01-01T00:00:00.000Z", new Date(0), "n/a"],
  ["!like {pathname: /b}", new URL("http://a/b"), "yes"],
  ['!at {"$..password": !absent }', new Error("x", { cause: { password: 1 } }), "no"],
  ["!schema {properties: {name: {const: RangeError}}}", new TypeError("x"), "no"],
  ["!any string", 1, "no"],
  ["!schema {type: string}", [], "no"],
])("%s on %o: %s", (yaml, value, wanted) => {
  expect(answer(yaml, value)).toBe(wanted);
});

test.each([
  ["!noneOf [!contains 1]", [1], /That is a list, .* Write !contains \[1\] for an item/],
  ["!noneOf [!regex a]", ["a"], /That is a list, .*!every/],
  ['!at {"$.a": !absent }', "{}", /That is text, .*!json/],
  ["!noneOf [0]", "0", /It is text: put quotes/],
])("the failure of %s names the type, and the form that would judge it", (yaml, value, message) => {
  expect(checkReturned(expectation(yaml), value).message).toMatch(message);
});

test.each(["{above: 1, below: 1}", "{min: 1, max: 2020-01-01}", "{min: soon}", "{min: 2021-01-01, max: 2020-01-01}"])(
  "!range %s is refused",
  (bounds) => {
    expect(read(row(`echo: 1\n$expect: !range ${bounds}`)).problems).toMatchObject([{ line: 4 }]);
  },
);

test("a value that is nested too deeply is refused by its limit", async () => {
  const deep = JSON.parse("[".repeat(100_000) + "]".repeat(100_000));
  for (const yaml of ["!schema {type: array}", '!at {"$..a": []}']) {
    const { outcome, message } = await attempt(row(`$call: a#b\n$expect: ${yaml}`), { perform: () => returned(deep) });
    expect([outcome, message]).toEqual(["error", expect.stringMatching(/limit.*1,?000|1,?000.*limit/)]);
  }
});

test("an error in a message is shown without its stack", () => {
  const { message } = checkReturned(expectation("1"), { error: new Error("boom", { cause: new Error("why") }) });
  expect(message).toMatch(/Error: boom.*Error: why/s);
  expect(message).not.toContain("judging.test.ts");
});

describe("the result of an action", () => {
  const outcome = async (action, yaml, result) =>
    (await attempt(row(`${action}\n$expect: ${yaml}`), { perform: () => result })).outcome;
  const headers = { "x-left": "5", "x-many": ["1", "9"], server: "a" };

  test.each([
    ["{headers: {X-Left: !range {min: 5}}}", "passed"],
    ["{headers: {x-left: !range {above: 5}}}", "failed"],
    ["{headers: {x-left: !approx 5}}", "passed"],
    ["{headers: {x-many: !every [!range {max: 9}]}}", "passed"],
    ["{headers: {server: !noneOf [!range {min: 1}]}}", "failed"],
    ["{headers: {x-left: !noneOf [5]}}", "failed"],
    [`!at {"$.headers['X-Left']": !range {min: 5}}`, "passed"],
    [`!at {"$..['X-Left']": []}`, "failed"],
    ['{headers: !at {"$.Server": !absent }}', "failed"],
    ["{text: !range {min: 5}}", "failed"],
    ["{status: !noneOf [5xx]}", "failed"],
  ])("%s has %s", async (yaml, wanted) => {
    expect(await outcome("$http: http://a/", yaml, response({ headers, text: "5" }))).toBe(wanted);
  });

  test.each([
    ["{exitCode: !noneOf [0]}", "failed"],
    ["{exitCode: !any }", "failed"],
    ["{exitCode: !anyOf [1, null]}", "failed"],
    ["!noneOf [{exitCode: 0}]", "failed"],
    ["{exitCode: null}", "passed"],
    ['!at {"$.exitCode": null}', "passed"],
    ["{exitCode: !noneOf [0], signal: SIGSEGV}", "passed"],
  ])("after a signal, %s has %s", async (yaml, wanted) => {
    expect(await outcome("$run: x", yaml, output({ exitCode: null, signal: "SIGSEGV" }))).toBe(wanted);
  });
});
