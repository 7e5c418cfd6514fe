import { expect, test } from "vitest";
import { LOG, NODE, REPO, project, start, suite } from "./support/project.ts";

test("functions and classes run in source order, between their set-ups and teardowns", async () => {
  const p = project({
    "test_a.ts": `${LOG}export const setupModule = () => log("+module");
      export const teardownModule = () => log("-module");
      export function testZ() { log("z"); }
      export class TestThing {
        static setupClass() { log("+class"); }
        static teardownClass() { log("-class"); }
        setupMethod(name) { this.uses = (this.uses ?? 0) + 1; log("+" + name); }
        teardownMethod(name) { log("-" + name); }
        testB() { log("b" + this.uses); throw new Error("no"); }
        async testA({ tmpPath }) { log("a" + this.uses); }
        helper() { log("never"); }
      }
      export class TestOff { static disabled = true; testNever() { log("never"); } }
      export const testLast = () => log("last");
      export const helper = () => log("never");`,
  });
  const { report } = await p.run();
  expect(report.tests.map(({ id, line, outcome }) => `${id}:${line} ${outcome}`)).toEqual([
    "test_a.ts::testZ:5 passed",
    "test_a.ts::TestThing::testB:11 failed",
    "test_a.ts::TestThing::testA:12 passed",
    "test_a.ts::TestOff::testNever:15 skipped",
    "test_a.ts::testLast:16 passed",
  ]);
  expect(p.log().join(" ")).toBe("+module z +class +testB b1 -testB +testA a1 -testA -class last -module");
  expect((await p.run(["test_a.ts::TestThing"])).titles).toEqual(["TestThing::testB", "TestThing::testA"]);
});

test("a failed setupClass is an error in each of its tests, and is not tried again", async () => {
  const p = project({
    "test_a.ts": `${LOG}export class TestA { static setupClass() { log(1); throw new Error("no"); } static teardownClass() { log(2); } testA() {} testB() {} }`,
  });
  expect([(await p.run()).report.summary.errors, p.log()]).toEqual([2, ["1"]]);
});

test("generators and mark", async () => {
  const p = project({
    "test_a.ts": `import { mark, importOrSkip } from "yamlsuite";
      const isEven = (n) => n % 2 === 0;
      export function* testEven() { yield ["two", isEven, 2]; yield [isEven, 3]; }
      export const testEach = mark({ each: [{ n: 2 }, { n: 5 }], tags: "table" }, ({ testInfo, tmpPath }) => isEven(testInfo.n) && !!tmpPath);
      export const testKnown = mark({ xfail: "bug" }, () => false);
      export const testSlow = mark({ timeout: 0.05 }, () => new Promise(() => {}));
      export const TestMarked = mark({ tags: ["table"] }, class { testField = mark({ skip: true }, () => {}); testMethod() {} });
      export const testAbsent = () => importOrSkip("absent");
      export const testOld = () => importOrSkip("dep", { minVersion: "1.10" });
      export const testNew = async () => (await importOrSkip("dep", { minVersion: "1.2" })).n === 1;
      export const testBroken = () => importOrSkip("broken");`,
    "node_modules/dep/package.json": '{ "version": "1.9.0" }',
    "node_modules/dep/index.js": "exports.n = 1;",
    "node_modules/broken/index.js": 'require("absent");',
  });
  expect((await p.run()).outcomes).toEqual({
    "testEven[two]": "passed",
    "testEven[1]": "failed",
    "testEach[n=2]": "passed",
    "testEach[n=5]": "failed",
    testKnown: "xfailed",
    testSlow: "failed",
    "TestMarked::testField": "skipped",
    "TestMarked::testMethod": "passed",
    testAbsent: "skipped",
    testOld: "skipped",
    testNew: "passed",
    testBroken: "failed",
  });
  expect((await p.run(["-m", "table"])).titles).toHaveLength(4);
});

test("a module can skip itself, export then, and is warned about tests that do not run", async () => {
  const { report } = await project({
    "test_a.ts": 'import { importOrSkip } from "yamlsuite";\nawait importOrSkip("absent");',
    "steps.ts": "export function then() { return true; }",
    "test_b.ts":
      'import { then } from "./steps";\nexport { then };\nexport class TestB { static testStatic() {} testB() { return then(); } }',
  }).run();
  expect(report).toMatchObject({
    tests: [{ outcome: "skipped" }, { outcome: "passed" }],
    warnings: [{ message: expect.stringContaining("TestB.testStatic") }],
  });
});

const library = (p, body) =>
  start(NODE, ["--input-type=module", "-e", `import * as yamlsuite from "yamlsuite";\n${body}`], {
    cwd: p.link("node_modules/yamlsuite", REPO).root,
  }).done;

test("the public exports", async () => {
  expect((await library(project(), "console.log(Object.keys(yamlsuite).join(' '))")).stdout).toBe(
    "UsageError cmdexec defineAction defineAuth defineMatcher defineTag deprecatedCall fail importOrSkip mark raises runSuite skip std sysexec sysfind xfail\n",
  );
});

test("runSuite resolves to the report, and neither prints nor exits", async () => {
  const p = suite(
    {},
    { "test_a.yml": "", "sub/test_b.yml": 'tests:\n- t: {js: "console.log(process.pid); fail(process.cwd())"}\n' },
  );
  const { code, stdout, stderr } = await library(
    p,
    `
    const events = [];
    const reports = [
      await yamlsuite.runSuite({ cwd: "sub", onEvent: ({ type }) => events.push(type) }),
      await yamlsuite.runSuite({ cwd: "sub", args: ["-n", "0"] }),
      await yamlsuite.runSuite({ args: ["--nope"] }),
      await yamlsuite.runSuite({ cwd: "absent" }),
    ];
    console.log(JSON.stringify({ events, reports, pid: process.pid, cwd: process.cwd() }));`,
  );
  const { events, reports, pid, cwd } = JSON.parse(stdout);
  expect([code, stderr, cwd, events.length, reports.map(({ exitCode }) => exitCode)]).toEqual([
    0,
    "",
    p.root,
    6,
    [1, 1, 4, 4],
  ]);
  expect(reports[0].tests).toMatchObject([{ id: "sub/test_b.yml::t", message: `Failed: ${p.path("sub")}` }]);
  expect(reports[1].tests[0].stdout).toBe(`${pid}\n`);
});
