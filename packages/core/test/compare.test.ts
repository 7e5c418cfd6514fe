import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { checkReturned } from "../src/expect/check.ts";
import { printFlow } from "../src/expect/print.ts";
import { reviseExpectation } from "../src/expect/writable.ts";
import { parseTestFile } from "../src/index.ts";

const expectation = (yaml) => parseTestFile(`tests:\n- t:\n    $expect: ${yaml}\n`, "a.yml").cases[0].controls.expect;
const failure = (yaml, actual) => checkReturned(expectation(yaml), actual);
function written(yaml, actual) {
  const revision = reviseExpectation(expectation(yaml), actual);
  return "revised" in revision ? printFlow(revision.revised) : revision.refusal;
}

class Sealed {
  #size = 3;
  get size() {
    return this.#size;
  }
}
class Weight {
  #grams;
  constructor(grams) {
    this.#grams = grams;
  }
  get kilos() {
    return this.#grams / 1000;
  }
  toJSON() {
    return { grams: this.#grams };
  }
}
class Parcel extends Weight {
  zone = "home";
  toJSON() {
    return { zone: this.zone, ...super.toJSON() };
  }
}
const counts = new WeakMap();
class Counter {
  name = "hits";
  constructor(count) {
    counts.set(this, count);
  }
  toJSON() {
    return `${this.name}=${counts.get(this)}`;
  }
}
class Account {
  user = "ann";
  pin = 1;
  toJSON() {
    return { login: this.user };
  }
}

describe("hidden state", () => {
  test.each([
    ["private fields", new Sealed()],
    ["a symbol key", { [Symbol("size")]: 3 }],
    ["a key that is not enumerable", Object.defineProperty({}, "size", { value: 3 })],
    ["inherited keys", Object.create({ size: 3 })],
    ["a toJSON that throws", Object.create({ toJSON: () => JSON.parse("") })],
    ["a toJSON that gives another such instance", Object.create({ toJSON: () => new Sealed() })],
  ])("an object with %s never equals {}, and is not written", (_name, value) => {
    expect(failure("{}", value).message).toMatch(/state is hidden.*toJSON/);
    expect(failure("{a: [{}]}", { a: [value] }).path).toEqual(["$expect", "a", 0]);
    expect(failure("!contains [{}]", [value])).toBeDefined();
    expect(failure("!contains {a: {}}", { a: value })).toBeDefined();
    expect(written("", { a: value })).toMatch(/cannot hold a, which .*state is hidden/);
  });

  test.each([
    ["{}", Object.create(null)],
    ["{}", Object.create(Object.create(null))],
    ["{}", runInNewContext("({})")],
    ["{}", Object.defineProperty({}, Symbol("mark"), { value: true })],
    ["{user: ann, pin: 1}", new Account()],
    ["!contains {size: 3}", new Sealed()],
    ["!contains {kilos: 2}", new Weight(2000)],
    ["!contains {grams: 2}", new Weight(2)],
    ["!any object", new Counter(1)],
  ])("%s holds for %o", (yaml, value) => {
    expect(failure(yaml, value)).toBeUndefined();
  });

  test.each([
    ["{grams: 5}", (n) => new Weight(n)],
    ["[{zone: home, grams: 5}]", (n) => [new Parcel(n)]],
    ['{a: "hits=5"}', (n) => ({ a: new Counter(n) })],
    ['"http://a/5"', (n) => new URL(`http://a/${n}`)],
  ])("toJSON is written as %s, which fails for another state", (yaml, make) => {
    expect(written("", make(5))).toBe(yaml);
    expect(failure(yaml, make(5))).toBeUndefined();
    expect(failure(yaml, make(6))).toBeDefined();
  });

  test("the public part alone does not pass for an instance whose toJSON shows more", () => {
    expect(failure("{zone: home}", new Parcel(5)).message).toBe("$expect: grams is 5; expected no such key");
  });

  test("an update keeps a !contains to the getters that it names", () => {
    expect(written("!contains {kilos: 1}", new Weight(2000))).toBe("!contains {kilos: 2}");
    expect(written("!contains {size: 1}", new Sealed())).toBe("!contains {size: 3}");
  });

  test("a diff shows the state that was compared", () => {
    const { diff } = failure("[{grams: 1}, {grams: 2}]", [new Weight(1), new Weight(3)]);
    expect(diff.actual).toContain("grams: 1");
    expect(diff.actual).toBe(diff.expected.replace("2", "3"));
  });
});

test.each([
  ["!contains [1, {a: 2}]", [{ a: 3 }, 1], "has no item that matches { a: 2 }; it is [ { a: 3 }, 1 ]"],
  ["!contains [1, 1]", [1, 2], "has no item left for 1; it is [ 1, 2 ]"],
  ["!contains [b]", ["a"], "has no item that matches 'b'; it is [ 'a' ]"],
  [
    "1970-01-01T00:00:00.000Z",
    new Date(0),
    "is a Date, 1970-01-01T00:00:00.000Z; expected '1970-01-01T00:00:00.000Z'. Write a !range with that time as its min and max.",
  ],
  ['"a\\nb\\n"', "a\nb \n", "is 'a\\nb·\\n'; expected 'a\\nb\\n' (they differ at line 2, column 2)"],
  [
    `${"x".repeat(500)}a`,
    `${"x".repeat(500)}b`,
    "is …'xxxxxxxxxxb'; expected …'xxxxxxxxxxa' (they differ at character 501)",
  ],
])("message %#: says what differs", (yaml, actual, problem) => {
  expect(failure(yaml, actual).message).toBe(`$expect: the result ${problem}`);
});
