import { describe, expect, test } from "vitest";
import { CLI, IS_WINDOWS, NODE, numbered, project, start, suite } from "./support/project.ts";

const MATH = {
  "yamlsuite.config.yml": "test_types:\n- Addition:\n    required_keys: [x, y]\n    method: add\n",
  "yamlsuite.managers.ts":
    'import assert from "node:assert/strict";\nenum Unused { A }\nexport function add({ testInfo }: any): void {\n  console.log("adding", testInfo.x);\n  assert.deepEqual({ sum: testInfo.x + testInfo.y }, { sum: testInfo.sum });\n}\n',
  "test_math.yml":
    "tests:\n- good: {x: 1, y: 1, sum: 2}\n- bad one:\n    x: 5\n    y: 7\n    sum: 13\n\n- later: {x: 0, y: 0, $skip: not yet}\n",
};

async function shown(args, options?) {
  const p = project(MATH);
  const { stdout } = await p.cli(args, options);
  return stdout
    .replace(p.root, "ROOT")
    .replace(/^rerun: .*/gm, (line) => (IS_WINDOWS ? line.replaceAll('"', "'") : line))
    .replace(/\d+\.\d+s/g, "0.00s")
    .replace(/^=+ yamlsuite \S+ =+/, "HEADER");
}

test("the report of a failure", async () => {
  expect(await shown([])).toMatchInlineSnapshot(`
    "HEADER
    root: ROOT, config: yamlsuite.config.yml
    collected 3 tests

    test_math.yml .Fs                                                         [100%]

    =================================== FAILURES ===================================
    ___________________________________ bad one ____________________________________
    test_math.yml:3 (test type: Addition)
    > 3 | - bad one:
      4 |     x: 5
      5 |     y: 7
      6 |     sum: 13

    AssertionError: Expected values to be strictly deep-equal:

    - expected  + actual
      {
    -   sum: 13
    +   sum: 12
      }

    at yamlsuite.managers.ts:5 in add
        assert.deepEqual({ sum: testInfo.x + testInfo.y }, { sum: testInfo.sum });

    captured stdout:
      adding 5

    rerun: npx yamlsuite run 'test_math.yml::bad one'

    ================================ short summary =================================
    FAILED test_math.yml::bad one - AssertionError: got { sum: 12 }, expected { sum: 13 }
    ==================== 1 failed, 1 passed, 1 skipped in 0.00s ====================
    "
  `);
});

describe("options", () => {
  test("-q, -v and -r", async () => {
    expect(await shown(["-q", "--tb", "no", "-rN"])).toMatch(
      /^\.Fs +\[100%\]\n1 failed, 1 passed, 1 skipped in 0.00s\n$/,
    );
    expect(await shown(["-v"])).toMatch(
      /test_math.yml::good PASSED +\[ 33%\]\ntest_math.yml::bad one FAILED.*\ntest_math.yml::later SKIPPED \(not yet\)/,
    );
    expect(await shown(["-rsP"])).toMatch(
      /PASSES[^]*adding 1[^]*short summary =+\nSKIPPED test_math.yml::later - not yet\n=/,
    );
  });

  test("--tb", async () => {
    expect(await shown(["--tb=short"])).toMatch(/test_math.yml:3 \(test type: Addition\)\n\nAssertionError/);
    expect(await shown(["--tb=line"])).toMatch(/FAILURES =+\ntest_math.yml:3: AssertionError.*\n=/);
  });

  test("--full-trace and --durations", async () => {
    expect(await shown(["--full-trace"])).toContain("worker-main.cjs");
    expect(await shown(["--full-trace=false"])).not.toContain("worker-main.cjs");
    expect(await shown(["--durations", "1"])).toMatch(/slowest durations =+\n0.00s test_math.yml::.*\n=/);
  });

  test("colour", async () => {
    const coloured = async (args, env) => (await shown(args, { env })).includes("\x1b[31m");
    expect([
      await coloured(["--color=yes"], {}),
      await coloured([], { FORCE_COLOR: "1" }),
      await coloured([], { FORCE_COLOR: "1", NO_COLOR: "1" }),
    ]).toEqual([true, true, false]);
  });

  test.each([["1"], ["0"]])("-s lets output through, with -n %s", async (workers) => {
    expect(await shown(["-n", workers])).not.toContain("adding 1");
    const through = await shown(["-s", "-n", workers]);
    expect([through.includes("adding 1"), through.includes("captured")]).toEqual([true, false]);
  });

  test("--version and --help", async () => {
    expect(await shown(["--version"])).toMatch(/^yamlsuite \d+\.\d+\.\d+\n$/);
    expect(await shown(["-h"])).toMatch(/merge-reports[^]*--only-run-name, --on TEXT[^]*minversion/);
  });
});

test("huge values and runaway recursion are cut", async () => {
  const big = "POINT(1 2),".repeat(40_000);
  const p = suite(
    { huge: { js: "console.log(testInfo.wkt); assert.equal(testInfo.wkt + 'x', testInfo.wkt)", wkt: big } },
    {
      "test_b.ts":
        "const ping = (n) => pong(n);\nconst pong = (n) => ping(n) + 1;\nexport const testDeep = () => ping(0);",
    },
  );
  const { stdout } = await p.run();
  expect(stdout).toMatch(/recursion: \d+ more frames/);
  expect(stdout).toMatch(/\+ .*POINT\(1 2\),x/);
  expect(stdout.length).toBeLessThan(6000);
});

describe.skipIf(process.platform === "win32")("in a shell", () => {
  const shell = (p, line) =>
    start("bash", ["-c", `npx() { shift; "${NODE}" "${CLI}" "$@"; }; ${line}`], {
      cwd: p.root,
      env: { LOG: p.path("log") },
    }).done;

  test("the rerun command works when pasted, whatever the title", async () => {
    const titles = [
      "adds (2, 2) #1",
      "a::b",
      `it's "quoted"`,
      "$(touch pwned) `x` !!",
      "two\nlines\x1b[2J",
      "a",
      "a[1]",
    ];
    const p = suite(
      Object.fromEntries(titles.map((title, n) => [title, `log(${n}, config.getOption("--api")); fail()`])),
      { "conftest.ts": 'export const addOptions = (parser) => parser.addOption("--api");' },
    );
    const { stdout } = await p.run(["--api", "a b"]);
    await shell(p, [...stdout.matchAll(/^rerun: (.*)/gm)].map(([, command]) => command).join("\n"));
    const once = titles.map((_, n) => `${n} a b`);
    expect([p.log(), p.has("pwned"), stdout.includes("\x1b")]).toEqual([[...once, ...once], false, false]);
  });

  test("a large report through a slow pipe is complete, and a closed pipe is no error", async () => {
    const p = suite(numbered(5000, () => ""));
    expect(
      JSON.parse((await shell(p, "npx yamlsuite run --json - 2>/dev/null | (sleep 1; cat)")).stdout).tests,
    ).toHaveLength(5000);
    expect(await shell(p, "set -o pipefail; npx yamlsuite run -v | head -1")).toMatchObject({
      code: 0,
      stderr: "",
      stdout: expect.stringMatching(/^=.*=\n$/),
    });
  });
});
