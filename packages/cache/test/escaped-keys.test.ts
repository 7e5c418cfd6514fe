// How keys are stored on the systems whose file names ignore letter case.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { JsonFileCache } from "../src/internal.ts";

const { platform } = process;
let folder, cache;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "yamlsuite-test-"));
  cache = new JsonFileCache(folder);
  Object.defineProperty(process, "platform", { value: "darwin" });
});
afterEach(() => {
  Object.defineProperty(process, "platform", { value: platform });
  rmSync(folder, { recursive: true });
});

test("each key has a file whose name any system takes, and is listed as it was given", () => {
  const keys = ["Token", "token", "%54oken", "%54oken?", "a/b?", "nul", "com1.x", "end.", "end", "É", "é", "e\u0301"];
  for (const key of keys) cache.set(key, key);
  expect(keys.map((key) => cache.get(key, null))).toEqual(keys);
  expect(cache.keys()).toEqual(keys.toSorted());
  const files = [...cache.folder.files("v"), ...cache.folder.files("escaped")];
  expect(files.filter((file) => /[A-ZÉ?]|\u0301|\.$|(^|\/)(nul|com1)/.test(file))).toEqual([]);
  cache.folder.clear();
  mkdirSync(folder);
  expect(cache.keys()).toEqual([]);
});

test("values and folders of release 0.1.0 stay in use", () => {
  for (const name of ["v/My", "d/Mine"]) mkdirSync(join(folder, name), { recursive: true });
  writeFileSync(join(folder, "version"), "1\n");
  writeFileSync(join(folder, "v/My/Key"), "1\n");
  expect([cache.get("My/Key", 0), cache.get("My/KEY", 0)]).toEqual([1, 0]);
  cache.set("My/Key", 2);
  expect([cache.get("My/Key", 0), cache.keys()]).toEqual([2, ["My/Key"]]);
  expect(cache.makeDir("Mine")).toBe(join(folder, "d", "Mine"));
});

test("an escaped folder's files are listed under its name", () => {
  writeFileSync(join(cache.makeDir("What?"), "a%20b"), "");
  expect(cache.pluginFiles()).toMatchObject([{ name: "What?/a%20b" }]);
});

test("an escaped key cannot also be a prefix of keys", () => {
  cache.set("a/B", 1);
  cache.set("c", 1);
  expect(() => cache.set("a", 1)).toThrow('other keys start with "a/"');
  expect(() => cache.set("c/D", 1)).toThrow('"c" is a key already');
});
