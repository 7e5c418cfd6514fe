// Fakes that are left installed, and crashes outside a test's own code.
import { expect, test } from "vitest";
import { numbered, rows, suite, IS_WINDOWS } from "./support/project.ts";

const FAKE_ALL = `for (const name of ["setTimeout", "setInterval", "setImmediate", "queueMicrotask"]) globalThis[name] = () => ({});
  process.nextTick = () => {};
  Date.now = performance.now = () => 1e15;
  process.hrtime = Object.assign(() => [1e9, 0], { bigint: () => 10n ** 18n });`;

test.each([[[]], [["-n", "2"]], [["-n", "0"]]])("fakes that are left installed stall nothing: %j", async (args) => {
  const table = numbered(30, () => `${FAKE_ALL} await null; console.log("said")`);
  const { code, report } = await suite({ ...table, last: "return false" }).run([...args, "--timeout", "5"]);
  expect([code, report.summary.passed, report.summary.failed, report.errors]).toEqual([1, 30, 1, []]);
  expect(report.duration).toBeLessThan(1e6);
});

test.each([[[]], [["-n", "0"]]])("a conftest may fake the clock for all tests: %j", async (args) => {
  const p = suite({ faked: "return Date.now() === 1e15", fails: "return false" }, { "conftest.js": FAKE_ALL });
  expect((await p.run(args)).outcomes).toEqual({ faked: "passed", fails: "failed" });
  expect((await p.run([...args, "--lf"])).titles).toEqual(["fails"]);
});

const fixture = (scope, teardown) =>
  `exports.fixtures = { ledger: [async ({}, use) => { await use(1); ${teardown} }, { scope: "${scope}", auto: true }] };`;
/** On Windows, a killed process has only an exit code. */
const KILLED = IS_WINDOWS ? "code 1" : "killed by SIGKILL";
const KILL = 'process.kill(process.pid, "SIGKILL")';

test.each([
  ["file", KILL, new RegExp(`${KILLED} in the teardown of the fixture "ledger", after sub/test_b.yml`)],
  ["file", "while (true);", /stopped responding and was killed in the teardown of the fixture "ledger"/],
  ["worker", "process.exit(0)", /process.exit\(0\) in the teardown of the fixture "ledger"\./],
])("a crash in a %s teardown names its fixture: %s", async (scope, teardown, message) => {
  const p = suite({ a: "" }, { "sub/conftest.js": fixture(scope, teardown), "sub/test_b.yml": rows({ b: "" }) });
  const { code, outcomes, report } = await p.run(["--timeout", "1"]);
  expect([code, outcomes]).toEqual([1, { a: "passed", b: "passed" }]);
  expect(report.errors).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test("a test in flight is not blamed for another file's teardown", async () => {
  const p = suite(
    { slow: "await sleep(3000)", next: "" },
    { "sub/conftest.js": fixture("file", KILL), "sub/test_b.yml": rows({ b: "await sleep(20)" }) },
  );
  const { outcomes, byTitle } = await p.run(["--concurrency", "2"]);
  expect(outcomes).toEqual({ b: "passed", slow: "error", next: "passed" });
  expect(byTitle.slow.message).toContain('in the teardown of the fixture "ledger"');
});

test("a crash in a case's own teardown, or in the controller's, names the fixture too", async () => {
  const { byTitle } = await suite({ a: "" }, { "conftest.js": fixture("case", KILL) }).run();
  expect(byTitle.a.message).toContain('in the teardown of the fixture "ledger"');
  const { code, stderr } = await suite({ a: "" }, { "conftest.js": fixture("run", "process.exit(0)") }).cli(["run"]);
  expect([code, stderr]).toEqual([
    3,
    expect.stringContaining('the teardown of the fixture "ledger" called process.exit'),
  ]);
});
