import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import * as library from "../src/index.ts";
import { JsonFileCache } from "../src/internal.ts";

const { openCache } = library;
let parent, folder;
beforeEach(() => void (folder = join((parent = mkdtempSync(join(tmpdir(), "yamlsuite-test-"))), "cache")));
afterEach(() => rmSync(parent, { recursive: true }));

test("the public exports", () => expect(Object.keys(library)).toEqual(["openCache"]));

test("a value is one JSON file in a marked folder", () => {
  openCache(folder).set("a/b", { list: [1, null] });
  expect(JSON.parse(readFileSync(join(folder, "v/a/b"), "utf8"))).toEqual({ list: [1, null] });
  expect(openCache(folder).get("a/b", 0)).toEqual({ list: [1, null] });
  expect(readdirSync(folder).toSorted()).toEqual([".gitignore", "CACHEDIR.TAG", "v", "version"]);
  expect(readFileSync(join(folder, "CACHEDIR.TAG"), "utf8")).toMatch(/^Signature: 8a477f597d28d172789f06886806bc55/);
});

test("a folder of format 1 opens", () => {
  mkdirSync(join(folder, "v/cache"), { recursive: true });
  writeFileSync(join(folder, "version"), "1\n");
  writeFileSync(join(folder, "v/cache/lastfailed"), '{"test_a.yml::x":true}\n');
  expect(openCache(folder).get("cache/lastfailed", {})).toEqual({ "test_a.yml::x": true });
});

test("a missing or half-written value is a miss", () => {
  const cache = openCache(folder);
  cache.set("k", 1);
  writeFileSync(join(folder, "v/k"), '{"a":');
  expect([cache.get("k", "fallback"), cache.get("k/below", 2), cache.get("none", null)]).toEqual(["fallback", 2, null]);
});

test.each(["../x", "a/../../x", "/etc/x", "a\\..\\x", "", "a//b", "C:/x"])("the key %j is refused", (key) => {
  expect(() => openCache(folder).set(key, 1)).toThrow(/must stay inside the cache folder/);
  expect(() => openCache(folder).get(key, 1)).toThrow(/must stay inside/);
  expect(() => openCache(folder).makeDir(key)).toThrow(/one name/);
});

const circular: any = {};
circular.self = circular;

test.each([
  [undefined, "value is undefined"],
  [{ a: [NaN] }, "value.a[0] is NaN"],
  [1n, "value is a bigint"],
  [new Map(), "value is a Map"],
  [{ f() {} }, "value.f is a function"],
  [circular, "value.self is circular"],
])("a value that JSON cannot hold is refused (%#)", (value, reason) => {
  expect(() => openCache(folder).set("k", value)).toThrow(reason);
});

test("a key cannot also be a prefix of keys", () => {
  const cache = openCache(folder);
  cache.set("a/b", 1);
  expect(() => cache.set("a", 1)).toThrow('other keys start with "a/"');
  expect(() => cache.set("a/b/c", 1)).toThrow('"a/b" is a key already');
});

test("a folder that cannot be written is one warning", () => {
  writeFileSync(folder, "in the way");
  const warnings = [];
  const cache = openCache(folder, { onWarning: (message) => warnings.push(message) });
  cache.set("a", 1);
  cache.set("b", 1);
  expect(existsSync(cache.makeDir("scratch"))).toBe(true);
  expect(warnings).toEqual([expect.stringContaining("cannot be written")]);
});

test("a newer format is left alone", () => {
  openCache(folder).set("k", 1);
  writeFileSync(join(folder, "version"), "2\n");
  const warnings = [];
  const cache = openCache(folder, { onWarning: (message) => warnings.push(message) });
  cache.set("k", 2);
  expect([cache.get("k", 0), readFileSync(join(folder, "v/k"), "utf8"), warnings.length]).toEqual([0, "1\n", 1]);
});

test("updates at once all count", async () => {
  await Promise.all(
    [1, 2, 3, 4].map((n) => new JsonFileCache(folder).update("k", (stored: any) => [...(stored ?? []), n])),
  );
  expect(openCache(folder).get("k", []).toSorted()).toEqual([1, 2, 3, 4]);
});

test("clearing removes only what is ours", () => {
  const cache = new JsonFileCache(folder);
  cache.set("k", 1);
  cache.makeDir("d");
  writeFileSync(join(folder, "notes.txt"), "mine");
  cache.folder.clear();
  expect(readdirSync(folder)).toEqual(["notes.txt"]);
});
