import { describe, expect, test } from "vitest";
import { LOG, isAlive, numbered, project, rows, suite, until, IS_WINDOWS } from "./support/project.ts";

const ONCE = "log(testInfo.title);";
const around = (row, more?) => suite({ ...numbered(3, () => ONCE), guilty: row, after: ONCE, last: ONCE }, more);
const OTHERS = ["after", "case 0", "case 1", "case 2", "last"];
const SPAWN = "log(require('child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']).pid);";

describe.each([["1"], ["2"]])("with -n %s", (workers) => {
  const N = ["-n", workers];

  test.each([
    ["an endless loop", { js: "console.log('before'); while (true) {}", $timeout: 0.2 }, /Timed out after 0.2 s/],
    [
      "a promise that never settles",
      { js: "console.log('before'); await new Promise(() => {})", $timeout: 0.2 },
      /Timed out/,
    ],
    [
      "slow synchronous code",
      { js: "console.log('before'); for (const end = Date.now() + 300; Date.now() < end; );", $timeout: 0.1 },
      /Timed out/,
    ],
    ["process.exit(0)", "console.log('before'); process.exit(0)", /process.exit\(0\)/],
    [
      "SIGKILL",
      "require('fs').writeSync(1, 'before'); process.kill(process.pid, 'SIGKILL')",
      IS_WINDOWS ? /code 1/ : /SIGKILL/,
    ],
    [
      "running out of memory",
      "console.log('before'); for (const all = []; ; ) all.push(new Array(1e5).fill(0))",
      /out of memory/,
    ],
    [
      "a rejection that nobody awaits",
      "console.log('before'); Promise.reject(new Error('dropped'))",
      /nobody awaited: Error: dropped/,
    ],
    [
      "an error from a timer",
      "console.log('before'); await new Promise(() => setTimeout(() => { throw new Error('late') }))",
      /uncaught error: Error: late/,
    ],
  ])("%s fails that case, and the others run once each", async (_name, row, message) => {
    const p = around(row);
    const { code, byTitle, report } = await p.run(N, { env: { NODE_OPTIONS: "--max-old-space-size=100" } });
    expect(byTitle.guilty).toMatchObject({
      outcome: "failed",
      message: expect.stringMatching(message),
      stdout: expect.stringContaining("before"),
    });
    expect([code, report.summary.passed, report.errors, p.log().toSorted()]).toEqual([1, 5, [], OTHERS]);
  });

  test("an error after its case has ended fails the run, naming that case", async () => {
    const { code, report } = await around("setTimeout(() => { throw new Error('late') }, 100)").run(N);
    expect([code, report.errors]).toMatchObject([
      1,
      [{ file: "test_a.yml", line: 5, message: expect.stringMatching(/test_a.yml::guilty.*late/) }],
    ]);
  });

  test.each([
    ["exits", "process.exit(0);", /process.exit\(0\) while importing yamlsuite.managers.ts/],
    ["hangs", "while (true) {}", /stopped responding.* while importing yamlsuite.managers.ts/],
  ])("a managers file that %s on import is one error, with no restart", async (_name, source, message) => {
    const p = around("", { "yamlsuite.managers.ts": `${LOG}log("import");\n${source}` });
    const { code, report } = await p.run([...N, "--timeout", "1"]);
    expect([code, report.summary.notRun, report.errors]).toMatchObject([
      4,
      6,
      [{ message: expect.stringMatching(message) }],
    ]);
    expect(p.log().length).toBeLessThanOrEqual(Number(workers));
  });

  test("odd thrown values are reported everywhere", async () => {
    const p = suite({
      text: "throw 'plain text'",
      nothing: "throw undefined",
      tangled:
        "const error = new Error('outer', { cause: new TypeError('inner') }); error.big = 10n; error.self = error; error.cause.cause = error; throw error",
      hostile: "throw new Proxy({}, { get() { throw 1 }, has() { throw 1 } })",
    });
    const { report, stdout } = await p.run([...N, "--junitxml", "j.xml"]);
    expect(report.summary.failed).toBe(4);
    for (const text of [stdout, JSON.stringify(report), p.read("j.xml")])
      expect(text).toMatch(/plain text[^]*undefined[^]*10n[^]*inner/);
  });

  test("what a handler leaves behind does not outlive the run", async () => {
    const p = suite({
      leaves: `setInterval(() => {}, 1000); require('net').createServer().listen(0, '127.0.0.1'); log(process.pid); ${SPAWN}`,
      other: "",
    });
    expect((await p.run(N)).code).toBe(0);
    await until(() => expect(p.log().map(isAlive)).toEqual([false, false]));
  });

  describe.skipIf(process.platform === "win32")("signals", () => {
    const HOOKS = `${LOG}export const sessionFinish = (session, code) => log("finish", code);
      export const fixtures = {
        each: [async ({}, use) => { await use(1); log("teardown"); if (process.env.STUCK) await new Promise(() => {}); }, { auto: true }],
        whole: [async ({}, use) => { await use(1); log("run teardown"); }, { auto: true, scope: "run" }],
      };`;
    async function interrupted(signal, waits, env = {}) {
      const p = suite({ fails: "fail()", ...numbered(5, () => waits) }, { "conftest.ts": HOOKS });
      const run = p.start(["run", ...N, "--json", "r.json"], { env });
      await until(() =>
        expect(p.log().filter((line) => line.startsWith("waiting"))).toHaveLength(
          env["STUCK"] ? Number(workers) - 1 : Number(workers),
        ),
      );
      run.child.kill(signal);
      return { p, ...run };
    }
    const WAITS = "signal.onabort = () => log('aborted'); log('waiting', process.pid); await sleep(60_000)";

    test.each([["SIGINT"], ["SIGTERM"]])("%s tears down, reports, and exits with 2", async (signal) => {
      const { p, done } = await interrupted(signal, WAITS);
      expect((await done).code).toBe(2);
      expect(p.log().slice(-3)).toEqual(["teardown", "run teardown", "finish 2"]);
      expect(p.log()).toContain("aborted");
      expect(JSON.parse(p.read("r.json"))).toMatchObject({ exitCode: 2, summary: { failed: 1, notRun: 5 } });
      expect(p.read(".yamlsuite_cache/v/cache/lastfailed")).toContain("fails");
    });

    test("an endless loop does not hold up Ctrl-C", async () => {
      const { p, done } = await interrupted("SIGINT", "log('waiting'); while (true) {}");
      expect([await done, p.log().at(-1)]).toMatchObject([
        { code: 2, stdout: expect.stringContaining("teardowns did not run") },
        "finish 2",
      ]);
    });

    test("a second signal kills at once", async () => {
      const p = suite({ t: "" }, { "conftest.ts": HOOKS });
      const { child, done } = p.start(["run", ...N], { env: { STUCK: "1" } });
      await until(() => expect(p.log()).toContain("teardown"));
      const timer = setInterval(() => child.kill("SIGINT"), 300);
      expect([(await done.finally(() => clearInterval(timer))).code, p.log()]).toEqual([2, ["teardown"]]);
    });

    test("workers and their children end when the controller is killed", async () => {
      const { p } = await interrupted("SIGKILL", `${SPAWN} log('waiting', process.pid); while (true) {}`);
      const pids = p.log().flatMap((line) => /\d+$/.exec(line) ?? []);
      expect(pids).toHaveLength(Number(workers) * 2);
      await until(() => expect(pids.filter(isAlive)).toEqual([]));
    });
  });
});

test("a code test that exits on import is an error in that file alone", async () => {
  const { code, report } = await project({
    "test_a.ts": "process.exit(0);",
    "test_b.ts": "export function testB() {}",
  }).run();
  expect([code, report.summary.passed, report.errors]).toMatchObject([1, 1, [{ file: "test_a.ts" }]]);
});

test.each([["process.exit(0)"], ["new Promise(() => {})"]])(
  "a hook that ends the controller with %s is never a pass",
  async (body) => {
    const { code, report } = await suite(
      { t: "" },
      { "conftest.ts": `export const sessionStart = () => ${body};` },
    ).run();
    expect([code, report.exitCode]).toEqual([3, 3]);
  },
);

test("with -n 0, process.exit, timeouts and stray errors still fail their case", async () => {
  const p = suite({
    exits: "process.exit(0)",
    waits: { js: "await sleep(60_000)", $timeout: 0.1 },
    drops: "Promise.reject(1)",
    fine: "",
  });
  expect(await p.run(["-n0"])).toMatchObject({
    code: 1,
    outcomes: { exits: "failed", waits: "failed", drops: "failed", fine: "passed" },
  });
});

test.skipIf(process.platform === "win32").each([[["-n0"]], [["--concurrency", "2"]], [["--tx", "popen//nice=1"]]])(
  "Ctrl-C with %j tears down and exits with 2",
  async (flags) => {
    const conftest = `${LOG}export const fixtures = { f: [async ({}, use) => { await use(1); log("down"); }, { auto: true, scope: "worker" }] };`;
    const p = suite({ t: "log('waiting'); await sleep(600_000)" }, { "conftest.ts": conftest });
    const { child, done } = p.start(["run", ...flags]);
    await until(() => expect(p.log()).toEqual(["waiting"]));
    child.kill("SIGINT");
    expect([(await done).code, p.log()]).toEqual([2, ["waiting", "down"]]);
  },
);

test("with -n 0, and in sessionFinish, a late stray error still fails the run", async () => {
  expect((await suite({ t: "setTimeout(() => { throw new Error('late') }, 100)" }).run(["-n0"])).code).toBe(1);
  expect(
    (
      await suite(
        { t: "" },
        { "conftest.ts": "export const sessionFinish = () => void Promise.reject(new Error());" },
      ).run()
    ).code,
  ).toBe(1);
});

test("what a test leaves behind is blamed on it, and remembered for --lf", async () => {
  const p = suite({ leaks: "setTimeout(() => { throw new Error('late') }, 100)", waits: "await sleep(300)" });
  await p.run();
  expect((await p.run(["--lf"])).titles).toEqual(["leaks"]);
  const { byTitle } = await suite({
    leaks: "setTimeout(() => process.exit(0), 200)",
    waits: "await sleep(60_000)",
  }).run();
  expect(byTitle.waits).toMatchObject({
    outcome: "error",
    message: expect.stringContaining("test_a.yml::leaks had left behind"),
  });
  expect(await suite({ t: "process.on('exit', () => assert(false))" }).run()).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("after the last test"),
  });
});

test("fake timers, mocks and chdir in a test do not disturb the runner or the next test", async () => {
  const p = suite({
    clock: "require('node:test').mock.timers.enable(); await null; fail('real failure')",
    files:
      "require('node:test').mock.timers.reset(); std.fs.writeSync = std.fs.readSync = JSON.stringify = () => { throw 1 }; console.log('heard')",
    moves: "process.chdir('..')",
    stays: "assert.equal(process.cwd(), config.cwd)",
  });
  expect((await p.run(["--timeout", "20"])).report.tests).toMatchObject([
    { message: "Failed: real failure" },
    { stdout: "heard\n" },
    { outcome: "passed" },
    { outcome: "passed" },
  ]);
});

test("an unawaited raises, and a retry that skips, are not passes", async () => {
  const p = suite({
    unawaited: "raises(() => sleep(60_000))",
    skips: { js: "if (globalThis.again) skip(); globalThis.again = true; fail('real')", $retries: 1 },
  });
  expect((await p.run()).report.tests).toMatchObject([
    { outcome: "failed", message: expect.stringContaining("Await it") },
    { outcome: "failed", message: "Failed: real" },
  ]);
});

test("a code test that kills only the running worker on import costs that file alone", async () => {
  const p = project({
    "test_a.ts": "if (process.env.BAD) process.exit(1);\nexport function testA() {}",
    "test_b.ts": "export function testB() {}",
  });
  expect((await p.run(["--tx", "popen//env:BAD=1"])).outcomes).toEqual({ testA: "error", testB: "passed" });
});

test("the row's limit wins over the type's, and the type's over the run's", async () => {
  const slow = "await sleep(300)";
  const p = suite(
    { row: { js: slow, typed: 1, $timeout: 0 }, type: { js: slow, typed: 1 }, run: slow },
    {
      "yamlsuite.config.yml":
        "timeout: 0.1\ntest_types:\n- A: {required_keys: typed, method: script, timeout: 0.05}\n- B: {method: script}\n",
    },
  );
  expect((await p.run()).report.tests.map(({ message }) => message)).toEqual([
    undefined,
    "Timed out after 0.05 s.",
    "Timed out after 0.1 s.",
  ]);
  expect((await p.run(["--timeout", "30"])).outcomes).toEqual({ row: "passed", type: "failed", run: "passed" });
});

test("a retry gets fresh data, and may follow a crash", async () => {
  const third = (fault) =>
    `log(testInfo.title); assert.equal(testInfo.list.push(0), 1); if (std.fs.readFileSync(process.env.LOG, 'utf8').split(testInfo.title).length <= 3) ${fault}`;
  const p = suite({
    throws: { js: third("fail()"), list: [] },
    dies: { js: third("process.exit(1)"), list: [] },
    hopeless: { js: "fail()", $retries: 1 },
  });
  expect((await p.run(["--retries", "2"])).report.tests).toMatchObject([
    { outcome: "passed", attempts: 3, flaky: true },
    { outcome: "passed", attempts: 3, flaky: true },
    { outcome: "failed", attempts: 2 },
  ]);
});

test("the output of child processes is captured in order, and capped", async () => {
  const child =
    "require('child_process').execFileSync(process.execPath, ['-e', 'console.log(2); console.error(4)'], { stdio: 'inherit' })";
  const { byTitle } = await suite(
    {
      spawns: `console.log(1); ${child}; console.log(3)`,
      quiet: "",
      floods: "for (let n = 0; n < 3000; n++) console.log('x'.repeat(999))",
    },
    { "test_b.yml": rows({ b: "" }) },
  ).run();
  expect([byTitle.spawns.stdout, byTitle.spawns.stderr, byTitle.quiet.stdout]).toEqual(["1\n2\n3\n", "4\n", undefined]);
  expect(byTitle.floods.stdout).toMatch(/^[x\n]{200001}\[2800000 more characters were cut/);
});
