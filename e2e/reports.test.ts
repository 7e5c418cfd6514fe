import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { CONFIG, MANAGERS, REPO, numbered, project, rows, suite, until } from "./support/project.ts";

const validate = new Ajv().compile(JSON.parse(readFileSync(`${REPO}/docs/report.schema.json`, "utf8")));

function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}

const EVERY_OUTCOME = {
  passes: "console.log('out'); console.error('err')",
  fails: { js: "return 1", $expect: 2 },
  skips: "skip('why')",
  xfails: { js: "fail()", $xfail: true },
  xpasses: { js: "", $xfail: "stale" },
  flaky: { js: "if (!globalThis.again) { globalThis.again = true; fail('first') }", $retries: 1 },
};

test("all reporters combine, and create their folders", async () => {
  const p = suite(EVERY_OUTCOME, {
    "test_bad.yml": "Tests: []",
    "test_empty.yml": "",
    "test_z.ts": "export function testErrs({ nope }) {}",
  });
  const { report, stdout } = await p.run(["--junit-xml", "out/a/junit.xml", "--event-log", "out/b/events.jsonl"], {
    env: { GITHUB_ACTIONS: "true" },
  });
  expect(validate(report) || validate.errors).toBe(true);
  expect(report).toMatchObject({
    version: 1,
    exitCode: 1,
    summary: { passed: 2, failed: 1, errors: 1, skipped: 1, xfailed: 1, xpassed: 1, notRun: 0, deselected: 0 },
  });
  expect(report.tests[0]).toEqual({
    id: "test_a.yml::passes",
    file: "test_a.yml",
    line: 2,
    title: "passes",
    type: "Script",
    outcome: "passed",
    duration: expect.any(Number),
    attempts: 1,
    stdout: "out\n",
    stderr: "err\n",
  });
  expect(report.tests[5]).toMatchObject({ outcome: "passed", attempts: 2, flaky: true });

  const junit = elementsOf(p.read("out/a/junit.xml"));
  expect(junit[0]).toMatchObject({ tag: "testsuites", tests: "8", failures: "1", errors: "2", skipped: "2" });
  expect(junit).toContainEqual({ tag: "property", name: "flaky", value: "true" });
  expect(p.read("out/a/junit.xml")).toContain("test_a.yml:3");

  const events = p
    .read("out/b/events.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).type);
  expect([events[0], events.at(-1), events.filter((type) => type === "test-end").length]).toEqual([
    "run-start",
    "run-end",
    7,
  ]);
  expect(stdout).toMatch(/^::error file=test_a.yml,line=3,title=fails::\$expect/m);
  expect(stdout).toMatch(/^::warning .*title=Flaky%3A flaky/m);
  expect(stdout).toMatch(/^FLAKY test_a.yml::flaky[^]*1 flaky/m);
});

test("on GitHub, a test's output cannot become a workflow command", async () => {
  const { stdout } = await suite({ t: "console.log('::add-mask::x\\n##[group]y'); fail('\\n::warning::z')" }).run([], {
    env: { GITHUB_ACTIONS: "true" },
  });
  expect(stdout.split("\n").filter((line) => /^\s*::|##\[/.test(line))).toEqual([
    expect.stringMatching(/^::error file=test_a.yml/),
  ]);
});

test("with --json -, standard output holds only the JSON", async () => {
  const p = suite(
    { t: "console.log('from a test')" },
    { "conftest.ts": "console.log('on import'); export const sessionStart = () => console.log('from a hook');" },
  );
  for (const flags of [[], ["-s"], ["-s", "-n0"]])
    expect(JSON.parse((await p.cli(["--json", "-", ...flags])).stdout).summary.passed).toBe(1);
  expect(JSON.parse((await p.cli(["--json", "-", "--nope"])).stdout).exitCode).toBe(4);
});

test.each([["test_a.yml/report.json"], ["test_a.yml"], ["."]])(
  "the report path %s is refused before any test runs",
  async (path) => {
    const p = suite({ t: "log(1)" });
    const { code, report } = await p.run(["--junitxml", path]);
    expect([code, report.exitCode, p.log(), p.read("test_a.yml")]).toEqual([4, 4, [], rows({ t: "log(1)" })]);
  },
);

test("a report that fails at the end fails the run, and the others are written", async () => {
  const { code, all, report } = await suite({
    t: "std.fs.rmSync('out', { recursive: true }); std.fs.writeFileSync('out', '')",
  }).run(["--junitxml", "out/junit.xml"]);
  expect([code, report.summary.passed]).toEqual([3, 1]);
  expect(all).toMatch(/1 passed[^]*The JUnit report failed/);
});

test("even a killed run leaves no older report in place, and its event log is up to date", async () => {
  const p = suite(
    { first: "", second: "await sleep(60_000)" },
    { "r.json": '{"exitCode":0}', "r.xml": "<testsuites/>" },
  );
  const { child, done } = p.start(["run", "--json", "r.json", "--junitxml", "r.xml", "--event-log", "events"]);
  await until(() => expect(p.read("events")).toMatch(/test-start.*second/));
  child.kill("SIGKILL");
  await done;
  expect([JSON.parse(p.read("r.json")).exitCode, elementsOf(p.read("r.xml"))[0].errors]).toEqual([3, "1"]);
});

describe("shards", () => {
  const shards = (p, total, args = []) =>
    Promise.all(
      Array.from({ length: total }, (_, n) =>
        p.cli(["run", "--shard", `${n + 1}/${total}`, "--json", `${n + 1}.json`, ...args]),
      ),
    );
  const outline = ({ exitCode, summary, tests, errors }) => ({
    exitCode,
    summary,
    errors,
    tests: tests.map(({ id, outcome }) => [id, outcome]),
  });

  test("merged, they are the whole run", async () => {
    const p = suite(
      numbered(60, (n) => (n % 20 === 7 ? "fail()" : "")),
      {
        "test_bad.yml": "tests: 1",
        "a.list": "",
        "conftest.ts":
          'export const collectFile = (path) => path.endsWith(".list") && [..."abcdef"].map((name) => ({ name, run() {} }));',
      },
    );
    const whole = await p.run(["-k", "not 5"]);
    await shards(p, 3, ["-k", "not 5"]);
    const { code, stdout } = await p.cli([
      "merge-reports",
      "3.json",
      "1.json",
      "2.json",
      "--json",
      "all.json",
      "--junitxml",
      "all.xml",
    ]);
    const merged = JSON.parse(p.read("all.json"));
    expect([code, outline(merged), validate(merged), validate(JSON.parse(p.read("1.json")))]).toEqual([
      1,
      outline(whole.report),
      true,
      true,
    ]);
    expect(stdout).toContain("3 failed");
    expect(elementsOf(p.read("all.xml"))[0].failures).toBe("3");
  });

  test("an empty shard passes, and a missing, repeated or foreign one is refused", async () => {
    const p = suite({ only: "" }, { "junk.json": "[]" });
    expect((await shards(p, 2)).map(({ code }) => code)).toEqual([0, 0]);
    const merge = (...files) => p.cli(["merge-reports", ...files, "--json", "all.json"]);
    expect((await merge("1.json", "2.json")).code).toBe(0);
    expect(await merge("1.json")).toMatchObject({ code: 4, stderr: expect.stringContaining("Shard 2/2 is missing") });
    expect(JSON.parse(p.read("all.json")).exitCode).toBe(4);
    expect((await merge("1.json", "2.json", "2.json")).stderr).toContain("Shard 2/2 is repeated");
    expect((await merge("1.json", "junk.json")).stderr).toContain("junk.json is not a yamlsuite report");
    await p.write({ "test_a.yml": rows(numbered(9, () => "")) }).cli(["run", "--shard", "2/2", "--json", "2.json"]);
    expect((await merge("1.json", "2.json")).stderr).toContain("together the reports hold");
  });

  test("a test's shard never changes", async () => {
    expect((await suite(numbered(8, () => "")).run(["--shard", "1/3"])).titles).toMatchInlineSnapshot(`
      [
        "case 1",
        "case 5",
      ]
    `);
  });

  test("a report of version 1 with only the promised fields opens", async () => {
    const summary = { passed: 0, failed: 1, errors: 0, skipped: 0, xfailed: 0, xpassed: 0, notRun: 0, deselected: 0 };
    const tests = [
      {
        id: "test_a.yml::t",
        file: "test_a.yml",
        line: 2,
        title: "t",
        outcome: "failed",
        duration: 0.1,
        attempts: 1,
        message: "no",
      },
    ];
    const report = { version: 1, exitCode: 1, duration: 0.2, summary, tests, errors: [], warnings: [] };
    const p = project({ "old.json": JSON.stringify(report) });
    expect(
      JSON.parse((await p.cli(["merge-reports", "old.json", "--json", "-", "--junitxml", "x.xml"])).stdout),
    ).toEqual(report);
  });
});

test("a row from an included file points at its own line in every report, also from the cache", async () => {
  const p = suite(
    {},
    {
      "test_a.yml": "tests:\n- t:\n    js: return testInfo.n\n    $each: !include data/n.csv\n",
      "test_b.yml": "tests: !include data/rows.yml\n",
      "data/n.csv": "n,$expect\n1,1\n2,3\n",
      "data/rows.yml": "# rows\n- u:\n    js: 'return { a: 1 }'\n    $expect:\n      a: 2\n",
    },
  );
  const { stdout, report } = await p.run(["--junitxml", "j.xml"], { env: { GITHUB_ACTIONS: "true" } });
  expect(validate(report) || validate.errors).toBe(true);
  expect(report.tests).toMatchObject([
    { id: "test_a.yml::t[n=1]", file: "test_a.yml", line: 2, origin: { file: "data/n.csv", line: 2 } },
    { origin: { file: "data/n.csv", line: 3 }, excerpt: { marked: 4 }, originExcerpt: { marked: 3 } },
    { file: "test_b.yml", line: 1, origin: { file: "data/rows.yml", line: 2 }, originExcerpt: { marked: 5 } },
  ]);
  expect(stdout).toMatch(/data\/n.csv:3 .*\n {2}1 \| n,\$expect\n.*\n> 3 \| 2,3\nincluded from test_a.yml:2\n/);
  expect(stdout).toMatch(/::error file=data\/n.csv,line=3,.*\n::error file=data\/rows.yml,line=5,/);
  expect(p.read("j.xml")).toMatch(/<failure [^>]*>data\/n.csv:3 /);
  expect((await p.run(["--tb", "line"])).stdout).toMatch(/^data\/n.csv:3: .*\ndata\/rows.yml:5: /m);
});

test("on GitHub, a notice counts the failures past the ten that it shows", async () => {
  const notices = async (count) => {
    const p = suite({ t: { js: "fail()", $matrix: { n: [...Array(count).keys()] } } });
    return (await p.run([], { env: { GITHUB_ACTIONS: "true" } })).stdout.match(/^::notice.*/gm);
  };
  expect([await notices(10), await notices(12)]).toEqual([null, [expect.stringContaining("10 of 12 errors")]]);
});

test("under GitLab, JUnit names files from the checkout", async () => {
  const p = suite({}, { "shop/yamlsuite.config.yml": CONFIG, "shop/yamlsuite.managers.ts": MANAGERS });
  p.write({ "shop/test_b.yml": rows({ t: "" }) });
  const fileUnder = async (CI_PROJECT_DIR) => {
    await p.run(["--junitxml", "j.xml"], { cwd: "shop", env: { CI_PROJECT_DIR } });
    return elementsOf(p.read("shop/j.xml")).find(({ tag }) => tag === "testcase").file;
  };
  expect([await fileUnder(p.root), await fileUnder(p.path("other"))]).toEqual(["shop/test_b.yml", "test_b.yml"]);
});
