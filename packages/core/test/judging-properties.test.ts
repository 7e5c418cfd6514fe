// Laws of judging, over generated expectations and values. The pools are small, so that the two often meet.
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { holds } from "../src/expect/compare.ts";
import { loadLibraries } from "../src/expect/libraries.ts";
import { MATCHERS } from "../src/matchers/list.ts";
import { updateExpectations } from "../src/update/update-file.ts";
import { attempt, read, returned, row } from "./fake-host.ts";

beforeAll(() => loadLibraries(["at", "schema"]));

const OPTIONS = { seed: 23, numRuns: 1500 };

const key = fc.constantFrom("a", "b");
const scalar = fc.constantFrom(0, 1, 2.5, "0", "1", "a", "ab", "", '{"a":1}', "true", true, false, null);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, scalar, fc.array(tie("value"), { maxLength: 2 }), fc.dictionary(key, tie("value"))),
}));

const list = (item, minLength = 0) =>
  fc.array(item, { minLength, maxLength: 2 }).map((items) => `[${items.join(" , ")} ]`);
const mapping = (item, keys = key, minKeys = 0) =>
  fc.dictionary(keys, item, { minKeys, maxKeys: 2 }).map((entries) => {
    const pairs = Object.entries(entries).map(([name, each]) => `${JSON.stringify(name)}: ${each} `);
    return `{${pairs.join(", ")}}`;
  });
const tagged = (tag, argument) => argument.map((text) => `!${tag} ${text}`);
const query = fc.constantFrom("$.a", "$[0]", "$[*]", "$..b");

/** For each matcher: how to write it around a part, and the types that the manual says it judges. */
const forms = (part) => [
  ["any", fc.constantFrom("", "string", "integer", "array", "null")],
  ["absent", fc.constant("")],
  ["save", fc.constant("x")],
  ["saveSecret", fc.constant("y")],
  ["schema", fc.constantFrom("{type: string}", "{required: [a]}")],
  ["approx", fc.constantFrom("1", "[2, 1]"), ["number"]],
  ["range", fc.constantFrom("{min: 1}", "{below: 1}"), ["number"]],
  ["regex", fc.constantFrom("a", '"^$"'), ["string"]],
  ["length", fc.constantFrom("1", "{min: 0}"), ["string", "array", "object"]],
  ["contains", fc.constantFrom("a", "1"), ["string", "array"]],
  ["contains", list(part, 1), ["array"]],
  ["contains", mapping(part, key, 1), ["object"]],
  ["like", list(part, 1), ["array"]],
  ["like", mapping(part, key, 1), ["object"]],
  ["json", mapping(part), ["string"]],
  ["at", mapping(part, query, 1), ["array", "object", "number", "boolean"]],
  ["every", list(part, 1), ["array"]],
  ["unordered", list(part), ["array"]],
  ["allOf", list(part, 1)],
  ["anyOf", list(part, 1)],
  ["noneOf", list(part, 1)],
];

function expectations(...leaves) {
  return fc.letrec((tie) => ({
    part: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      fc.oneof(scalar.map(JSON.stringify), ...leaves),
      list(tie("part")),
      mapping(tie("part")),
      fc.oneof(...forms(tie("part")).map(([tag, argument]) => tagged(tag, argument))),
    ),
  })).part;
}

const anyExpectation = expectations();

function parsed(yaml) {
  const { cases, problems } = read(row(`$call: a#b\n$expect: ${yaml}`));
  expect(problems).toEqual([]);
  return cases[0].scenario.steps[0].expect;
}

const both = (yaml, actual) => [holds(parsed(yaml), actual), holds(parsed(`!noneOf [${yaml} ]`), actual)];

test("every matcher is generated", () => {
  expect(new Set(forms(scalar).map(([tag]) => tag))).toEqual(new Set(MATCHERS.map(({ tag }) => tag)));
});

test("an expectation and its negation never both hold", () => {
  const seen = new Set();
  fc.assert(
    fc.property(anyExpectation, value, (yaml, actual) => void seen.add(String(both(yaml, actual)))),
    OPTIONS,
  );
  expect([...seen].toSorted()).toEqual(["false,false", "false,true", "true,false"]);
});

test("neither holds where the matcher does not apply", () => {
  const typeOf = (actual) => (Array.isArray(actual) ? "array" : typeof actual);
  const typed = forms(anyExpectation).filter(([, , types]) => types);
  const matcher = fc.oneof(
    ...typed.map(([tag, argument, types]) => fc.tuple(tagged(tag, argument), fc.constant(types))),
  );
  const property = fc.property(matcher, value, ([yaml, types], actual) => {
    fc.pre(actual !== null && !types.includes(typeOf(actual)));
    expect(both(yaml, actual)).toEqual([false, false]);
  });
  fc.assert(property, OPTIONS);
});

test("a negation of a negation holds just where the expectation does", () => {
  const property = fc.property(anyExpectation, value, (yaml, actual) => {
    expect(holds(parsed(`!noneOf [!noneOf [${yaml} ]]`), actual)).toBe(holds(parsed(yaml), actual));
  });
  fc.assert(property, OPTIONS);
});

test("every expectation that is accepted has a value that fails it", () => {
  const values = fc.sample(value, { seed: 1, numRuns: 100 });
  const property = fc.property(anyExpectation, (yaml) => {
    const expected = parsed(yaml);
    // Only `!any` and its like take all data. They still fail for a function that returns nothing.
    const mayTakeAllData = /^!(any |save|allOf|anyOf|noneOf)/.test(yaml);
    expect((mayTakeAllData ? [undefined] : values).some((actual) => !holds(expected, actual))).toBe(true);
  });
  fc.assert(property, OPTIONS);
});

test("after --update, the file has every matcher and reference that it had, and the case passes", async () => {
  const tagsIn = (text) => text.match(/![a-zA-Z]+/g) ?? [];
  let written = 0;
  const withReferences = expectations(fc.constantFrom("!ref n", '!fill "{n}"'));
  const property = fc.asyncProperty(withReferences, value, async (yaml, actual) => {
    const before = row(`$call: a#b\nn: 1\n$expect: ${yaml}`);
    const perform = () => returned(actual);
    const { run, cases, options } = await attempt(before, { perform, host: { mayUpdate: true } });
    const updates = run.updates.map((update) => ({ ...update, testCase: cases[0] }));
    if (updates.length === 0) return;
    const { content, refusals } = updateExpectations(new TextEncoder().encode(before), cases[0].file, updates, options);
    const after = new TextDecoder().decode(content);
    const left = tagsIn(after);
    for (const tag of tagsIn(before)) expect(left.splice(left.indexOf(tag), 1)).toEqual([tag]);
    expect([...refusals.values()]).toEqual([]);
    expect((await attempt(after, { perform })).outcome).toBe("passed");
    if (tagsIn(before).length > 0) written++;
  });
  await fc.assert(property, { ...OPTIONS, numRuns: 3000 });
  expect(written).toBeGreaterThan(10);
});
