// Workers, paths, modules and files on Windows.
import { expect, test } from "vitest";
import { lcovOf } from "../support/coverage.ts";
import { LOG, until } from "../support/project.ts";
import { IS_WINE, PATIENT, WINDOWS_CLI, watchPrograms, windowsPath, windowsProject } from "./support.ts";

const ONE = "tests:\n- one: {$call: node:os#platform, $expect: win32}\n";

test("TypeScript, ES modules and CommonJS load in two workers, and are measured", async () => {
  const p = windowsProject({
    "tsconfig.json": '{"compilerOptions": {"paths": {"@/*": ["./é src/*"]}}}',
    "é src/sign.ts": "export function sign(n: number) {\n  if (n < 0)\n    return -1;\n  return 1;\n}\n",
    "é src/twice.cjs": "exports.twice = (n) => n * 2;",
    "é src/both.mts": `import { twice } from "./twice.cjs";
      import { sign } from "@/sign";
      export const both = (n: number) => twice(sign(n));`,
    "test_a.yml": "tests:\n- call: {$call: [./é src/both.mts#both, 5], $expect: 2}\n",
    "test_b.ts": `import assert from "node:assert";
import { execSync } from "node:child_process";
export function testFails(): void {
  console.log("mine");
  execSync("echo raw", { stdio: "inherit" });
  assert.fail("on purpose");
}
export const testExits = () => process.exit(0);
export const testAfter = () => {};`,
  });
  const { report, faults, output } = await p.run(["-n", "2", "--coverage"]);
  expect(faults).toEqual([expect.stringContaining("on purpose"), expect.stringContaining("process.exit(0)")]);
  expect(report.summary).toMatchObject({ passed: 2, failed: 2 });
  expect(report.tests.find(({ title }) => title === "testFails").stdout).toMatch(/^mine\nraw\r?\n$/);
  expect(output).toContain("test_b.ts:6");
  expect(lcovOf(p)["é src/sign.ts"].never).toEqual([3]);
});

test("Ctrl-C in a console interrupts the test, and teardowns run", async () => {
  const p = windowsProject({
    "conftest.mjs": `${LOG}export const fixtures = { f: [async ({}, use) => { await use(1); log("down"); }, { auto: true }] };`,
    "wait.mjs": `${LOG}export const wait = () => new Promise((done) => { log("waiting"); setTimeout(done, 600_000); });`,
    "test_a.yml": "tests:\n- waits: {$call: ./wait.mjs#wait, $timeout: 600}\n",
  });
  const session = p.inConsole(["run", "--json", "r.json"]);
  await until(() => expect(p.log()).toEqual(["waiting"]), 120_000);
  session.child.write("\x03");
  await session.exited;
  expect(p.log()).toEqual(["waiting", "down"]);
  expect(JSON.parse(p.read("r.json"))).toMatchObject({ exitCode: 2, summary: { failed: 0, notRun: 1 } });
});

test("a path in another letter case is the same path", async () => {
  const p = windowsProject({
    "sub/conftest.mjs": `${LOG}log("conftest");`,
    "sub/test_a.yml": ONE,
    "sub/old/test_b.yml": ONE,
  });
  const lowerDrive = windowsPath(p.path("sub")).replace(/^./, (letter) => letter.toLowerCase());
  const { report, faults } = await p.run(["SUB", lowerDrive, "--ignore", "Sub\\OLD"]);
  expect([faults, report.tests.map(({ id }) => id)]).toEqual([[], ["sub/test_a.yml::one"]]);
  expect(p.log()).toContain("conftest");
});

const SHELL_CHILD = `const { exec } = require("node:child_process");
exports.start = () => new Promise((done) => exec("node stay.cjs").stdout.once("data", done));
exports.load = () => {};
exports.spin = () => { for (;;); };`;
const SPINS = "- spins: {$call: ./child.cjs#spin, $timeout: 0.5}\n";

test("what a test starts through a shell ends with its worker, whether that is killed or exits", async () => {
  const programs = await watchPrograms();
  const starts = "{$call: ./child.cjs#start}";
  const p = windowsProject({
    "child.cjs": SHELL_CHILD,
    "test_a.yml": `tests:\n- first: ${starts}\n${SPINS}- second: ${starts}\n`,
  });
  expect((await p.run([], programs.env)).faults).toEqual([expect.stringMatching(/^spins: /)]);
  await until(() => expect(programs.counts()).toEqual({ started: 2, running: 0 }));
});

// On Windows itself, a test cannot make taskkill fail.
test.runIf(IS_WINE)("an endless loop is ended even if taskkill fails", async () => {
  const p = windowsProject({
    "child.cjs": SHELL_CHILD,
    "test_a.yml": `tests:\n- loads: {$call: ./child.cjs#load}\n${SPINS}`,
  });
  const { code, faults } = await p.run([], { TASKKILL_FAILS: "1" });
  expect([code, faults]).toEqual([1, [expect.stringMatching(/^spins: /)]]);
});

test("the rerun line can be pasted into cmd.exe", async () => {
  const title = `it's "a & b" (c)`;
  const p = windowsProject({
    "test_a.yml": `tests:\n- ${JSON.stringify(title)}: {$call: node:os#platform, $expect: no}\n`,
    "paste.cjs": 'require("node:child_process").execSync(process.env.LINE, { stdio: "inherit" });',
  });
  const [, words] = /^rerun: npx (.*)/m.exec((await p.run()).output);
  const { output } = await p.node(["paste.cjs"], { LINE: `args.cmd ${words}` });
  expect(JSON.parse(output)).toEqual(["yamlsuite", "run", `test_a.yml::${title}`, PATIENT]);
});

/** Holds each file open while it is first replaced, and notes what Windows says to that. */
const HOLD_FILES = `const fs = require("node:fs");
const { renameSync } = fs;
const held = new Set();
fs.renameSync = (from, to) => {
  if (held.has(to) || !/test_a.yml$|lastfailed$/.test(to)) return renameSync(from, to);
  held.add(to);
  const file = fs.openSync(to, "r");
  try {
    renameSync(from, to);
  } catch (error) {
    fs.appendFileSync(process.env.LOG, error.code + "\\n");
    throw error;
  } finally {
    fs.closeSync(file);
  }
};`;

test("--update and the cache wait for a file that is open, and CRLF stays", async () => {
  const text = "# kept\r\ntests:\r\n- one:\r\n    $call: node:os#platform\r\n    $expect: other\r\n";
  const p = windowsProject({
    "hold.cjs": HOLD_FILES,
    "test_a.yml": text,
    ".yamlsuite_cache/v/cache/lastfailed": '{"test_a.yml::one":true}',
  });
  const { code, output } = await p.node(["--require", "./hold.cjs", WINDOWS_CLI, "run", "--update", PATIENT]);
  expect([code, output]).toEqual([0, expect.not.stringContaining("cannot be written")]);
  expect(p.log()).toEqual(["EPERM", "EPERM"]);
  expect(p.read("test_a.yml")).toBe(text.replace("other", "win32"));
  expect(p.read(".yamlsuite_cache/v/cache/lastfailed")).toBe("{}\n");
});

test("any cache key has a value of its own, and one of release 0.1.0 is still read", async () => {
  const keys = ["a/what?", "a/Token", "a/token", "a/nul", "a/x:y", "a/dot.", "a/dot"];
  const p = windowsProject({
    ".yamlsuite_cache/version": "1\n",
    ".yamlsuite_cache/v/Old/Key": '"kept"\n',
    "conftest.mjs": `${LOG}const keys = ${JSON.stringify(keys)};
      export function configure({ cache }) {
        for (const key of keys) cache.set(key, key);
        log(...[...keys, "Old/Key"].map((key) => cache.get(key, "missing")));
      }`,
    "test_a.yml": ONE,
  });
  expect((await p.run(["-n0"])).report).toMatchObject({ exitCode: 0, warnings: [] });
  expect(p.log()[0]).toBe([...keys, "kept"].join(" "));
});
