import { describe, expect, test } from "vitest";
import { CLI, LOG, NODE, numbered, project, rows, start, suite } from "./support/project.ts";

/** Code that goes on only when `count` tests have reached it, which proves that they run at the same time. */
const meet = (count) =>
  `log('here'); while (std.fs.readFileSync(process.env.LOG, 'utf8').split('here').length <= ${count}) await sleep(5);`;
const pidsOf = (tests) => new Set(tests.map(({ stdout }) => stdout));

describe("-n", () => {
  test("splits one file, and reports in file order", async () => {
    const table = numbered(
      40,
      (n) => `console.log(process.pid); await sleep(${n === 0 ? 200 : 0}); return ${n % 13 !== 0}`,
    );
    const { report, titles, stdout } = await suite(table).run(["-n", "2", "-v"]);
    expect([titles, pidsOf(report.tests).size]).toEqual([Object.keys(table), 2]);
    expect(stdout.match(/case \d+(?= (PASSED|FAILED) )/g)).toEqual(titles);
    expect(stdout.match(/(?<=^FAILED test_a.yml::)case \d+/gm)).toEqual(["case 0", "case 13", "case 26", "case 39"]);
  });

  test("an idle worker takes over slow tests that follow many quick ones", async () => {
    const { code } = await suite({
      ...numbered(300, () => ""),
      a: meet(2),
      b: meet(2),
      ...Object.fromEntries([..."cdefgh"].map((name) => [name, ""])),
    }).run(["-n", "2", "--timeout", "20"]);
    expect(code).toBe(0);
  });

  test("--dist loadfile keeps a file on one worker", async () => {
    const table = numbered(10, () => "console.log(process.pid); await sleep(5)");
    const { tests } = (await suite(table, { "test_b.yml": rows(table) }).run(["-n", "2", "--dist", "loadfile"])).report;
    expect([tests.slice(0, 10), tests.slice(10), tests].map((part) => pidsOf(part).size)).toEqual([1, 1, 2]);
  });

  test("--dist loadfile does so also when --ff has mixed the files", async () => {
    const table = numbered(4, (n) => `console.log(process.pid); return ${n > 0}`);
    const p = suite(table, { "test_b.yml": rows(table) });
    await p.run();
    const { tests } = (await p.run(["-n", "3", "--dist", "loadfile", "--ff"])).report;
    expect(new Set(tests.map(({ file, stdout }) => file + stdout)).size).toBe(2);
  });

  test("the slowest tests of the last run start first", async () => {
    const p = suite({ ...numbered(6, () => "await sleep(20)"), slow: "await sleep(300)" });
    await p.run();
    await p.run(["-n", "2", "--event-log", "events"]);
    const starts = p.read("events").match(/"test-start".*/g);
    expect(starts.findIndex((line) => line.includes("slow"))).toBeLessThan(6);
  });

  test("-x cancels the other worker's test", async () => {
    const { code, outcomes } = await suite({
      fails: `${meet(2)} fail()`,
      waits: `${meet(2)} await sleep(600_000)`,
      never: "",
    }).run(["-n", "2", "-x"]);
    expect([code, outcomes]).toEqual([1, { fails: "failed", waits: "not-run", never: "not-run" }]);
  });

  test("tests start while later files are still being read", async () => {
    const conftest = `import { existsSync } from "node:fs";
      export async function collectFile(path) {
        if (path.endsWith("z.late")) while (!existsSync(process.env.LOG)) await new Promise((done) => setTimeout(done, 5));
      }`;
    expect((await suite({ early: "log(1)" }, { "z.late": "", "conftest.ts": conftest }).run()).code).toBe(0);
  });
});

describe("--concurrency", () => {
  test("keeps that many in flight, each with its own output and stray errors", async () => {
    const body = "globalThis.n = (globalThis.n ?? 0) + 1; assert(n <= 5);";
    const table = numbered(
      10,
      (n) =>
        `${body} console.log(${n}); ${meet(5)} ${n === 3 ? "Promise.reject(new Error('mine'));" : ""} console.log(${n}); globalThis.n--`,
    );
    const { tests } = (await suite(table).run(["--concurrency", "5"])).report;
    expect(tests.map(({ outcome, stdout }) => [outcome, stdout])).toEqual(
      tests.map((_, n) => [n === 3 ? "failed" : "passed", `${n}\n${n}\n`]),
    );
  });

  test("a type's concurrency overrides it, and monkeypatch users run alone", async () => {
    const p = suite(
      { a: { wide: 1 }, b: { wide: 1 }, c: { patch: 1 }, d: { wide: 1 }, e: {}, f: {} },
      {
        "yamlsuite.config.yml":
          "test_types:\n- Wide: {required_keys: wide, method: plain, concurrency: 4}\n- Patch: {required_keys: patch, method: patching, concurrency: 4}\n- Rest: {method: plain}\n",
        "yamlsuite.managers.ts": `${LOG}export async function plain({ testInfo }) { log("+" + testInfo.title); await new Promise((done) => setTimeout(done, 100)); log("-" + testInfo.title); }
        export const patching = ({ testInfo, monkeypatch }) => plain({ testInfo });`,
      },
    );
    await p.run();
    expect(p.log().join("")).toBe("+a+b-a-b+c-c+d-d+e-e+f-f");
  });

  test.each([["process.exit(1)"], ["while (true) {}"]])(
    "%s is blamed on its case, and those beside it are reported, not rerun",
    async (fault) => {
      const waits = "log(testInfo.title); await sleep(600_000)";
      const p = suite({
        before: waits,
        guilty: { js: `await sleep(50); ${fault}`, $timeout: 1 },
        beside: waits,
        later: "log(testInfo.title)",
      });
      const { outcomes, byTitle } = await p.run(["--concurrency", "3"]);
      expect([outcomes, p.log()]).toEqual([
        { before: "error", guilty: "failed", beside: "error", later: "passed" },
        ["before", "beside", "later"],
      ]);
      expect(byTitle.beside.message).toContain("in flight beside test_a.yml::guilty");
    },
  );

  test("a test's chdir is not brought back by a neighbour that started during it", async () => {
    const p = suite({
      moves: "process.chdir('..'); await sleep(20)",
      beside: "await sleep(100)",
      filler: "await sleep(300)",
      stays: "assert.equal(process.cwd(), config.cwd)",
    });
    expect((await p.run(["--concurrency", "2"])).outcomes.stays).toBe("passed");
  });

  test("a child process's output goes to the case that started it", async () => {
    const spawns =
      "await new Promise((done) => require('child_process').spawn(process.execPath, ['-p', '7'], { stdio: 'inherit' }).on('exit', done));";
    const { byTitle } = await suite({ spawns: `${spawns} ${meet(2)}`, other: meet(2) }).run(["--concurrency", "2"]);
    expect([byTitle.spawns.stdout, byTitle.other.stdout]).toEqual(["7\n", undefined]);
  });
});

describe("--tx popen", () => {
  test("--dist each runs every test on every target, labelled", async () => {
    const p = suite(
      { zone: "assert.equal(process.env.ZONE, 'a')", cwd: "console.log(process.cwd(), std.os.getPriority())" },
      { "sub/x": "" },
    );
    const { report, stdout } = await p.run([
      "--dist",
      "each",
      "--tx",
      "popen//env:ZONE=a",
      "--tx",
      `popen//env:ZONE=b//node=${process.execPath}//chdir=sub//nice=19//id=second`,
    ]);
    expect(report.tests.map(({ title, target, outcome }) => [title, target, outcome])).toEqual([
      ["zone", "popen", "passed"],
      ["zone", "second", "failed"],
      ["cwd", "popen", "passed"],
      ["cwd", "second", "passed"],
    ]);
    expect([report.tests[3].stdout, stdout.includes("FAILED test_a.yml::zone [second]")]).toEqual([
      `${p.path("sub")} 19\n`,
      true,
    ]);
    expect((await p.run(["--lf"])).titles).toEqual(["zone"]);
  });

  test("crashes and timeouts work through an agent", async () => {
    const p = suite({ exits: "process.exit(0)", spins: { js: "while (true) {}", $timeout: 0.1 }, fine: "" });
    expect((await p.run(["--tx", `2*popen//node=${process.execPath}`])).outcomes).toEqual({
      exits: "failed",
      spins: "failed",
      fine: "passed",
    });
  });

  test("when a target is lost, no test runs twice and no failure is lost", async () => {
    const dies =
      "if (!std.fs.existsSync('died')) { std.fs.writeFileSync('died', ''); process.kill(process.ppid, 'SIGKILL'); return false }";
    const p = suite(numbered(1000, (n) => `log(${n}); ${n === 300 ? dies : ""}`));
    const { code, outcomes, report } = await p.run(["--tx", "2*popen//nice=1"]);
    expect([code, outcomes["case 300"], report.summary.notRun, new Set(p.log()).size]).toEqual([
      1,
      "error",
      0,
      p.log().length,
    ]);
  });

  test("a Node that does not exist is a clear error", async () => {
    expect(await suite({ t: "" }).run(["--tx", "popen//node=no-such-node"])).toMatchObject({
      code: 4,
      stderr: expect.stringMatching(/Cannot start a worker on popen.*no-such-node/),
    });
  });
});

test("export conditions reach a worker behind an agent", async () => {
  const p = project({
    "package.json": '{ "imports": { "#x": { "source": "./source.js", "default": "./built.js" } } }',
    "source.js": 'exports.x = "source";',
    "built.js": 'exports.x = "built";',
    "test_a.js": 'exports.testX = () => require("#x").x === "source";',
  });
  const { stdout } = await start(NODE, ["-C", "source", CLI, "run", "--tx", "popen//nice=1"], { cwd: p.root }).done;
  expect(stdout).toContain("1 passed");
});

test("with more cases than a worker holds, each runs once and in order, also after a crash", async () => {
  const numbers = (count) => Array.from({ length: count }, (_, n) => n);
  const file = (at) =>
    `tests:\n${numbers(1000)
      .map((n) => `- case ${n}: {n: ${at * 1000 + n}}\n`)
      .join("")}`;
  const p = project({
    "yamlsuite.config.yml": "test_types:\n- Any: {method: note}\n",
    "yamlsuite.managers.mjs": `${LOG}export function note({ testInfo }) { log(testInfo.n); if (testInfo.n === 10) process.abort(); }`,
    ...Object.fromEntries(numbers(8).map((at) => [`test_${at}.yml`, file(at)])),
  });
  const { report, stdout } = await p.run();
  expect(p.log()).toEqual(numbers(8000).map(String));
  expect(report.tests.filter(({ outcome }) => outcome !== "passed")).toMatchObject([{ id: "test_0.yml::case 10" }]);
  expect(stdout).toMatch(
    /collected 8000 tests\n\ntest_0\.yml \.{10}[FE]\.+ \[ {2}0%\]\n[^]*\[ 50%\]\ntest_4\.yml [^]*\[100%\]/,
  );
});
