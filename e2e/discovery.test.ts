import { describe, expect, test } from "vitest";
import { CONFIG, MANAGERS, project, rows, suite, IS_WINDOWS } from "./support/project.ts";

/** A name that looks like a glob. Windows allows no `*` in one. */
const ODD = IS_WINDOWS ? "é [x]" : "é [x]*";
const ONE = rows({ one: "" });
const inFolder = (folder) => ({
  [`${folder}/yamlsuite.config.yml`]: CONFIG,
  [`${folder}/yamlsuite.managers.ts`]: MANAGERS,
  [`${folder}/test_a.yml`]: ONE,
});

describe("files", () => {
  test("test_*.yml in any letter case is found, and skipped folders are not entered", async () => {
    const skipped = [".hidden", "node_modules/x", "dist", "build", "env"].map((folder) => [
      `${folder}/test_no.yml`,
      ONE,
    ]);
    const p = suite(
      { one: "" },
      {
        "TEST_B.YAML": ONE,
        [`${ODD}/test_c.yml`]: ONE,
        "other.yml": ONE,
        "env/pyvenv.cfg": "",
        "test_x.test.ts": "throw 1",
        "a.test.ts": "throw 1",
        ...Object.fromEntries(skipped),
      },
    );
    p.link(`${ODD}/loop`, p.root);
    expect((await p.run()).ids).toEqual(["TEST_B.YAML::one", "test_a.yml::one", `${ODD}/test_c.yml::one`]);
    expect((await p.run(["other.yml", "dist", ODD, "other.yml"])).ids).toEqual([
      "other.yml::one",
      "dist/test_no.yml::one",
      `${ODD}/test_c.yml::one`,
    ]);
  });

  test("a broken file beside a good one is named, and the rest runs", async () => {
    const { code, report, stdout } = await suite(
      { one: "" },
      { "test_bad.yml": "tests:\n- a:\n    x: 1\n    x: 2\n- b: {}\n", "test_empty.yml": "" },
    ).run();
    expect([code, report.summary.passed]).toEqual([1, 2]);
    expect(report).toMatchObject({
      errors: [{ file: "test_bad.yml", line: 4 }],
      warnings: [{ file: "test_empty.yml" }],
    });
    expect(stdout).toContain(
      'test_bad.yml:4:5: error: The key "x" is repeated: on line 3 and on line 4.\n  4 |     x: 2\n    |     ^\n  hint: ',
    );
  });

  test.each([
    [["test_b.yml"], /not found: test_b.yml\n.*Did you mean "test_a.yml"/],
    [["test_a.yml::on"], /No test has the id \S*test_a.yml::on\n.*"one"/],
    [["test_a.yml", "notes.txt"], /notes.txt is not a test file/],
    [["-c", "none.yml"], /none.yml does not exist/],
    [["--maxfail", "x"], /Bad value "x" for --maxfail/],
    [["--tb", "shrt"], /Did you mean "short"/],
    [["--colour"], /Did you mean --color/],
  ])("%j is a usage error before anything runs", async (args, message) => {
    const p = suite({ one: "log(1)" }, { "notes.txt": "" });
    const { code, stderr, report } = await p.run(args);
    expect([code, report.exitCode, p.log()]).toEqual([4, 4, []]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain(".cjs");
  });

  test("nothing to run is exit code 5", async () => {
    expect((await project().run()).code).toBe(5);
    expect((await suite({ one: "" }).run(["-k", "other"])).code).toBe(5);
  });
});

describe("the root", () => {
  test("ids are relative to it, and printed paths and the handlers' directory to where the command was typed", async () => {
    const p = project({ ...inFolder("suite"), "suite/sub/test_b.yml": rows({ where: "fail(process.cwd())" }) });
    const above = await p.run();
    expect(above.ids).toEqual(["sub/test_b.yml::where", "test_a.yml::one"]);
    expect(above.stdout).toContain(`FAILED suite/sub/test_b.yml::where - Failed: ${p.root}\n`);
    const below = await p.run([], { cwd: "suite/sub" });
    expect(below.ids).toEqual(["sub/test_b.yml::where"]);
    expect(below.stdout).toContain(`FAILED test_b.yml::where - Failed: ${p.path("suite/sub")}\n`);
  });

  test("two configs are an error that lists both, until a path or -c chooses", async () => {
    const p = project({ ...inFolder("a"), ...inFolder("b"), "code/test_c.ts": "export function testC() {}" });
    expect(await p.run()).toMatchObject({
      code: 4,
      stderr: expect.stringMatching(/a\/yamlsuite.config.yml\s+b\/yamlsuite.config.yml/),
    });
    for (const args of [["a"], ["-c", "b/yamlsuite.config.yml", "b"], ["code"]])
      expect((await p.run(args)).report.summary.passed).toBe(1);
  });

  test("a config inside the project is a warning, and a mistyped command an error", async () => {
    const p = suite({ one: "" }, inFolder("inner"));
    expect((await p.run()).report.warnings).toMatchObject([{ file: "inner/yamlsuite.config.yml" }]);
    expect(await p.cli(["chek"])).toMatchObject({ code: 4, stderr: expect.stringContaining("yamlsuite check?") });
  });

  test("YAML tests need a config", async () => {
    expect(await project({ "test_a.yml": ONE }).run()).toMatchObject({
      code: 4,
      stderr: expect.stringContaining("no config"),
    });
  });

  test("a config error gives its position", async () => {
    const { code, stderr } = await suite(
      { one: "" },
      { "yamlsuite.config.yml": "test_types:\n- A: {}\n- B: {}\n" },
    ).run();
    expect(code).toBe(4);
    expect(stderr).toMatch(/yamlsuite.config.yml:2:3: error: .*"A" has no method[^]*:3:3: error: .*"B"/);
  });
});

describe("handlers", () => {
  test("a suite for pytest-automation runs with its own names and dialect", async () => {
    const p = project({
      "pytest-config.yml": "test_types:\n- T:\n    required_keys: flag\n    method: test_it\n    variables: {n: 010}\n",
      "lib/pytest_managers.cjs":
        "module.exports = { test_it: ({ testInfo, testTypeVars }) => [testInfo, testTypeVars] };",
      "test_a.yml": "tests:\n- t: {flag: yes, platform: E1, $expect: [{flag: true, platform: E1, title: t}, {n: 8}]}\n",
    });
    expect((await p.run()).outcomes).toEqual({ t: "passed" });
    p.write({ "other/yamlsuite.managers.ts": "" });
    expect(await p.run()).toMatchObject({
      code: 4,
      stderr: expect.stringMatching(/lib\/pytest_managers.cjs\s+other\/yamlsuite.managers.ts/),
    });
  });

  test("a method that is not exported is a usage error before any case runs", async () => {
    const p = suite(
      { one: "log(1)" },
      { "yamlsuite.config.yml": "test_types:\n- A: {required_keys: js, method: script}\n- B: {method: scrpt}\n" },
    );
    expect(await p.run()).toMatchObject({
      code: 4,
      stderr: expect.stringMatching(/config.yml:3: error: .*"scrpt".*does not export it.\n.*"script"/),
    });
    expect(p.log()).toEqual([]);
  });

  test("--collect-only shows each case's type, and needs no managers file", async () => {
    const p = project({
      "yamlsuite.config.yml": "test_types:\n- A: {required_keys: x, method: m}\n",
      "test_a.yml": rows({ one: { x: 1 }, two: {} }),
    });
    expect(await p.cli(["--co"])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/test_a.yml\n {2}one {2}→ A\n {2}two {2}\(no test type\)\n[^]*2 tests collected/),
    });
    expect(await p.run()).toMatchObject({ code: 4, stderr: expect.stringContaining("no managers file") });
  });

  test("a case that no type takes fails in its turn, and the run goes on", async () => {
    const p = suite(
      { one: "", lost: { j: 1 }, two: "" },
      { "yamlsuite.config.yml": "test_types:\n- A: {required_keys: js, method: script}\n" },
    );
    const { outcomes, byTitle } = await p.run();
    expect(outcomes).toEqual({ one: "passed", lost: "failed", two: "passed" });
    expect(byTitle.lost.message).toContain('The closest is "A", which needs the key "js"');
    expect((await p.run(["-x"])).outcomes).toEqual({ one: "passed", lost: "failed", two: "not-run" });
    expect((await p.run(["--ot", "a"])).outcomes).toEqual({ one: "passed", lost: "skipped", two: "passed" });
  });

  test.each([["1"], ["0"]])("with -n %s, data arrives whole, copied, and the same from the cache", async (workers) => {
    const check =
      "assert.deepEqual(testInfo.v, [2n ** 64n, NaN, Infinity, { ['__proto__']: 1 }, Uint8Array.of(104)]); testInfo.v.pop(); assert.deepEqual(testTypeVars, {})";
    const p = suite(
      {},
      {
        "test_a.yml": `r: &r {v: [18446744073709551616, .nan, .inf, {__proto__: 1}, !!binary aA==], js: "${check}"}\ntests:\n- t: *r\n- t: *r\n`,
      },
    );
    for (const _ of ["cold", "warm"])
      expect((await p.run(["-n", workers])).outcomes).toEqual({ t: "passed", "t (2)": "passed" });
  });

  test("they run in another process, except with -n 0", async () => {
    const p = suite({ one: "log(process.pid)" });
    const pids = [];
    for (const workers of ["1", "0"]) {
      const { child, done } = p.start(["run", "-n", workers]);
      await done;
      pids.push(String(child.pid));
    }
    expect(p.log().map((pid, at) => pid === pids[at])).toEqual([false, true]);
  });
});

describe("settings", () => {
  const withSettings = (settings, more = {}) =>
    suite({ one: "", two: "fail()" }, { "yamlsuite.config.yml": CONFIG + settings, ...more });

  test("minversion names the line and both versions", async () => {
    expect(await withSettings("minversion: 99.10\n").run()).toMatchObject({
      code: 4,
      stderr: expect.stringMatching(/config.yml:4:1: error: .*needs yamlsuite 99\.10 .* this is \d/),
    });
    expect((await withSettings("minversion: 0.1\n").run()).code).toBe(1);
  });

  test("addargs come first, so the command line wins", async () => {
    const p = withSettings("addopts: -k 'one or nothing' --junitxml out.xml\n");
    expect([(await p.run()).titles, (await p.run(["-k", "two"])).titles, p.has("out.xml")]).toEqual([
      ["one"],
      ["two"],
      true,
    ]);
    expect(await withSettings("addargs: [--nope]\n").run()).toMatchObject({
      code: 4,
      stderr: expect.stringContaining("config.yml:4:1: error: Unknown option --nope"),
    });
  });

  test("testpaths and norecursedirs", async () => {
    const p = withSettings("testpaths: [in]\nnorecursedirs: ['old*']\n", {
      "in/build/test_b.yml": ONE,
      "in/older/test_c.yml": ONE,
    });
    expect((await p.run()).ids).toEqual(["in/build/test_b.yml::one"]);
  });

  test("an unknown setting warns, and a wrong type is an error", async () => {
    expect((await withSettings("testpath: x\n").run()).report.warnings).toMatchObject([
      { line: 4, hint: 'Did you mean "testpaths"?' },
    ]);
    expect(await withSettings("timeout: soon\n").run()).toMatchObject({
      code: 4,
      stderr: expect.stringContaining("must be a number"),
    });
  });
});
