import { query as libraryQuery } from "json-p3";
import { expect, test } from "vitest";
import { checkQuery, select } from "../src/matchers/json-path/select.ts";
import { TOP } from "../src/values/context.ts";

function ofLibrary(query, value) {
  try {
    return libraryQuery(query, value).values();
  } catch {
    return "refused";
  }
}

const LONG = Array.from({ length: 200_000 }, () => 0);

// When json-p3 gets one of these right, its correction in json-path/environment.ts can go.
test.each([
  ["$[?match(@, '[a-z0-9]+')]", ["a", null, 1], ["a"]],
  ["$[?match(@, '^a')]", ["a", "ab"], ["a"]],
  ["$[?@ > 0.5]", [0.4, 0.7], [0.7]],
  ["$[?@ == 0.0]", [0, 1], [0]],
  ["$[?length(@) == 1]", ["😀", "ab"], ["😀"]],
  ["$[*]", LONG, LONG],
  ["$[?count(@.all[*]) > 1].id", [{ id: 1, all: LONG }], [1]],
])("json-p3 gets %s wrong, and we do not", (query, value, matches) => {
  expect(JSON.stringify(select(query, value, TOP).value)).toBe(JSON.stringify(matches));
  expect(JSON.stringify(ofLibrary(query, value))).not.toBe(JSON.stringify(matches));
});

test.each([String.raw`$[?search(@, "\\d")]`, "$[?!match(@, '(?i)a')]", "$[?match(@, 1)]", "$[?@[?search(@, 'a(')]]"])(
  "%s, whose pattern could match nothing, is refused",
  (query) => {
    expect(() => checkQuery(query)).toThrow(/is not a pattern of RFC 9485/);
  },
);

test("a number is rewritten only where it is a valid one", () => {
  expect(select("$['0.5']", { 0.5: 1 }, TOP).value).toBe(1);
  expect(() => checkQuery("$[?@ == 01]")).toThrow(/invalid number/);
});
