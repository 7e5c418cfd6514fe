import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { requireCompiled } from "../src/compiled-bundle.ts";

test("a bundle's code is cached by its path and content, and a damaged entry is passed over", () => {
  const folder = mkdtempSync(join(tmpdir(), "yamlsuite-test-"));
  const [bundle, entries] = [join(folder, "bundle.cjs"), join(folder, "yamlsuite")];
  vi.stubEnv("XDG_CACHE_HOME", folder);
  vi.spyOn(process, "once").mockImplementation((_event, atExit) => atExit());
  onTestFinished(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
    rmSync(folder, { recursive: true });
  });
  const load = (n) => {
    writeFileSync(bundle, `exports.n = ${n};`);
    delete createRequire(bundle).cache[bundle];
    return requireCompiled(bundle).n;
  };
  expect([load(1), load(1), load(1), load(1)]).toEqual([1, 1, 1, 1]);
  const entry = join(entries, readdirSync(entries)[0]);
  expect(readFileSync(entry)[0]).toBe(3);
  expect([load(2), readdirSync(entries).length]).toEqual([2, 2]);
  writeFileSync(entry, "\x03damaged");
  expect(load(1)).toBe(1);
  writeFileSync(join(folder, "copy.cjs"), readFileSync(bundle));
  writeFileSync(join(folder, "entry.cjs"), 'module.exports = require("./copy.cjs");');
  expect([requireCompiled(join(folder, "entry.cjs")).n, readdirSync(entries).length]).toEqual([1, 4]);
});
