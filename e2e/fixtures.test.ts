import { readdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { LOG, project, rows, suite } from "./support/project.ts";

const TRACED = `${LOG}const traced = async (name, use, value = name) => { log("+" + name); await use(value); log("-" + name); };\n`;

test("four scopes, set up widest first and torn down in reverse", async () => {
  const p = suite(
    { a: {}, b: {} },
    {
      "test_b.yml": rows({ c: {} }),
      "yamlsuite.managers.ts": `${LOG}export const script = ({ each, testInfo }) => log(testInfo.title + ":" + each);`,
      "conftest.ts": `${TRACED}export const fixtures = {
      each: ({ file, testInfo }, use) => traced("each", use, file),
      file: [({ worker }, use) => traced("file", use, worker), { scope: "file" }],
      worker: [({ run }, use) => traced("worker", use, run.get("k")), { scope: "worker" }],
      run: [({ config }, use) => traced("run", use, new Map([["k", "v"]])), { scope: "run" }],
      unused: ({}, use) => traced("unused", use),
    };`,
    },
  );
  expect((await p.run()).code).toBe(0);
  expect(p.log().join(" ")).toBe(
    "+run +worker +file +each a:v -each +each b:v -each -file +file +each c:v -each -file -worker -run",
  );
  await p.write({ log: "" }).run(["-n", "2"]);
  expect(["+run", "+worker", "-worker"].map((line) => p.log().filter((logged) => logged === line).length)).toEqual([
    1, 2, 2,
  ]);
});

test("auto, params, decorating and skipping", async () => {
  const p = project({
    "conftest.ts": `${LOG}import { skip } from "yamlsuite";
      export const fixtures = {
        db: [({ param }, use) => use(param), { params: ["a", "b"], scope: "worker", description: "A database" }],
        absent: [() => skip("no server"), { scope: "run" }],
      };`,
    "sub/conftest.ts": `${LOG}export const fixtures = { db: ({ db }, use) => use(db + "!"), always: [({}, use) => use(log("auto")), { auto: true }] };`,
    "sub/test_in.ts": `${LOG}export const testIn = ({ db }) => log(db);`,
    "test_out.ts": `${LOG}export const testOut = ({ db }) => log(db);\nexport const testSkipped = ({ absent }) => log("never");`,
  });
  expect((await p.run()).outcomes).toEqual({
    "testIn[a]": "passed",
    "testIn[b]": "passed",
    "testOut[a]": "passed",
    "testOut[b]": "passed",
    testSkipped: "skipped",
  });
  expect(p.log().join(" ")).toBe("auto a! auto b! a b");
  expect((await p.cli(["--fixtures"])).stdout).toMatch(
    /tmpPath \(case scope\)[^]*conftest.ts\n {2}db \(worker scope, 2 params\): A database[^]*sub\/conftest.ts/,
  );
});

test("faults are errors that explain themselves, and every other teardown still runs", async () => {
  const names = ["databse", "loop", "wide", "broken", "leaky", "silent", "opaque", "stuck"];
  const p = project({
    "conftest.ts": `${TRACED}export const fixtures = {
      database: ({}, use) => traced("db", use),
      loop: ({ back }, use) => use(1),
      back: ({ loop }, use) => use(1),
      wide: [({ database }, use) => use(1), { scope: "worker" }],
      broken: ({ database }) => { throw new Error("no way in"); },
      leaky: async ({ database }, use) => { await use(1); throw new Error("no way out"); },
      silent: () => 1,
      opaque: [({}, use) => use(() => {}), { scope: "run" }],
      stuck: async ({ database }, use) => { await use(1); await new Promise(() => {}); },
    };`,
    "test_a.ts": names.map((name) => `export const test_${name} = ({ ${name} }) => {};`).join("\n"),
  });
  const { code, report } = await p.run(["--timeout", "1"]);
  expect([code, report.summary.errors, p.log().join(" ")]).toEqual([1, 8, "+db -db +db -db +db -db"]);
  expect(report.tests.map(({ message }) => message)).toEqual(
    [
      /Did you mean "database"/,
      /cycle: loop -> back -> loop/,
      /worker-scoped.*wide -> database/,
      /set-up of the fixture "broken".*no way in/,
      /teardown of the fixture "leaky".*no way out/,
      /without calling use/,
      /must be serialisable/,
      /teardown of the fixture "stuck".*Timed out/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test.each([["file"], ["worker"], ["run"]])("a fault in a %s-scoped teardown fails the run", async (scope) => {
  const { code, report } = await suite(
    { t: "" },
    {
      "conftest.ts": `export const fixtures = { f: [async ({}, use) => { await use(1); throw new Error("late"); }, { auto: true, scope: "${scope}" }] };`,
    },
  ).run();
  expect([code, report.errors]).toMatchObject([
    1,
    [{ file: "conftest.ts", message: expect.stringContaining('the fixture "f"') }],
  ]);
});

test("a set-up that outlives its test's timeout is still torn down", async () => {
  const p = suite(
    { t: "" },
    {
      "conftest.ts": `${TRACED}export const fixtures = { f: [async ({}, use) => { await new Promise((done) => setTimeout(done, 1500)); await traced("f", use); }, { auto: true }] };`,
    },
  );
  expect([(await p.run(["--timeout", "1"])).outcomes, p.log()]).toEqual([{ t: "error" }, ["+f", "-f"]]);
});

test("tmpPath is private and fresh, and the last three runs are kept", async () => {
  const p = project({
    "base/mine.txt": "",
    "test_a.ts": `${LOG}export const testA = ({ tmpPath }) => log(tmpPath);\nexport const testB = testA;`,
  });
  for (let run = 0; run < 4; run++) await p.run(["--basetemp", "base"]);
  expect(new Set(p.log()).size).toBe(8);
  expect(readdirSync(p.path("base")).toSorted()).toEqual([
    "mine.txt",
    ...Array(3).fill(expect.stringMatching(/^run-/)),
  ]);
  await p.run([], { env: { TMPDIR: p.root } });
  if (process.platform !== "win32") expect(statSync(dirname(dirname(p.log().at(-1)))).mode & 0o777).toBe(0o700);
});

test("a test that removes the run's folder does not take tmpPath from the next", async () => {
  const p = project({
    "test_a.mjs": `import { rmSync } from "node:fs";
      import { dirname } from "node:path";
      export const testA = ({ tmpPath }) => rmSync(dirname(tmpPath), { recursive: true });
      export const testB = ({ tmpPath }) => rmSync(tmpPath, { recursive: true });`,
  });
  expect((await p.run(["--basetemp", "base"])).report.summary).toMatchObject({ passed: 2 });
});

test("monkeypatch is undone, and capture reads the test's output", async () => {
  const p = project({
    "test_a.ts": `import assert from "node:assert/strict";
      import { execFileSync } from "node:child_process";
      const [cwd, { random }] = [process.cwd(), Math];
      export function testPatches({ monkeypatch, tmpPath }) {
        monkeypatch.setEnv("NEW", "1");
        monkeypatch.deleteEnv("LOG");
        monkeypatch.chdir(tmpPath);
        monkeypatch.setProperty(Math, "random", () => 4);
        assert.deepEqual([process.env.NEW, process.env.LOG, process.cwd(), Math.random()], ["1", undefined, tmpPath, 4]);
      }
      export const testUndone = () => assert.deepEqual([process.env.NEW, typeof process.env.LOG, process.cwd(), Math.random], [undefined, "string", cwd, random]);
      export function testCaptures({ capture }) {
        console.error("a");
        execFileSync(process.execPath, ["-p", "'b'"], { stdio: "inherit" });
        assert.deepEqual([capture.read(), capture.read()], [{ stdout: "b\\n", stderr: "a\\n" }, { stdout: "", stderr: "" }]);
      }`,
  });
  expect((await p.run()).report.tests.map(({ message }) => message)).toEqual([undefined, undefined, undefined]);
});
