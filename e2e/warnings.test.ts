// Quiet ways to check nothing, and --strict.
import { expect, test } from "vitest";
import { project, rows, suite } from "./support/project.ts";

const warningsOf = ({ report }) => report.warnings.map(({ message, hint }) => `${message} ${hint}`);

test("a filter that matches nothing is a warning", async () => {
  const p = suite({ "user login": { $tags: "smoke" }, search: "" });
  const cases: [string[], RegExp?][] = [
    [["--on", "lgoin"], /--only-run-name "lgoin" matches no test. The nearest is "user login"/],
    [["--on", "search", "--on", "zzz"], /"zzz" matches no test. --collect-only/],
    [["--of", "test_b.yml"], /The nearest is "test_a.yml"/],
    [["--ot", "Scirpt"], /The nearest is "Script"/],
    [["--dn", "saerch"], /--dont-run-name "saerch"/],
    [["-k", "search or logni"], /-k "logni"/],
    [["-m", "not smoek"], /-m "smoek".*"smoke"/],
    [["--deselect", "test_a.yml::serch"], /matches no test. The nearest is "search"/],
    [["--deselect", "absent.yml"], /names no file or folder/],
    [["--on", "search", "--dn", "search"], /Together, the filters skip every case/],
    [["--dn", "production", "-m", "not slow", "-k", "LOGIN"]],
    [["--skip-all", "--on", "search"]],
  ];
  for (const [args, warning] of cases)
    expect([args, warningsOf(await p.run(args))]).toEqual([args, warning ? [expect.stringMatching(warning)] : []]);
});

test("a returned error or function is a warning, unless it was expected", async () => {
  const result = await suite(
    {
      first: "return new Error('refused')",
      second: "return new Error('again')",
      uncalled: "return function check() {}",
    },
    {
      "test_b.yml": rows({
        raised: "return raises(TypeError, () => null.x)",
        compared: { js: "return new Error('x')", $expect: 1, $xfail: true },
      }),
      "test_c.js": "exports.testCode = async () => new RangeError('late');",
    },
  ).run();
  expect([result.code, warningsOf(result)]).toEqual([
    0,
    [
      expect.stringContaining("test_a.yml::first passed, but it returned an error: Error: refused"),
      expect.stringContaining("the function check, which was never called"),
      expect.stringContaining("test_c.js::testCode passed, but it returned an error: RangeError: late"),
    ],
  ]);
});

test("check warns of tests in build and dist, but not of a build's copies", async () => {
  const p = suite(
    { a: "" },
    {
      "api/build/test_b.yml": rows({ b: "" }),
      "test_c.ts": "export function testC() {}",
      "dist/test_c.js": "exports.testC = () => {};",
      "dist/test_a.yml": rows({ a: "" }),
    },
  );
  const check = async (...args) => (await p.cli(["check", ...args])).stdout.match(/\S+ holds .*/g);
  expect(await check()).toEqual(["api/build holds 1 test file, but folders named build are skipped."]);
  expect([await check("--ignore", "api/build"), await check(".", "api/build")]).toEqual([null, null]);
});

test.each([
  ["export function sessionStart() { process.env.SHOP = 'real'; }"],
  ["process.env.SHOP = 'real';"],
  ["export const fixtures = { s: [(_, use) => use(process.env.SHOP = 'real'), { scope: 'run', auto: true }] };"],
])("a variable that the config has read already is a warning: %s", async (conftest) => {
  const config = "test_types:\n- Script:\n    method: script\n    variables: {url: !env [SHOP, none]}\n";
  const { report } = await suite({ a: "" }, { "yamlsuite.config.yml": config, "conftest.ts": conftest }).run();
  expect(report.warnings).toMatchObject([{ line: 4, message: expect.stringContaining("read SHOP before") }]);
});

test("--strict fails a run, a check or a merge that has any warning", async () => {
  const p = suite({ a: "" });
  expect((await p.run(["--strict"])).code).toBe(0);
  p.write({ "yamlsuite.config.yml": `${p.read("yamlsuite.config.yml")}tiemout: 5\n` });
  expect(await p.run(["--strict", "--junitxml", "out.xml"])).toMatchObject({
    code: 1,
    report: { exitCode: 1, summary: { passed: 1 }, errors: [{ message: expect.stringContaining("--strict") }] },
  });
  expect(p.read("out.xml")).toContain('errors="1"');
  expect((await p.cli(["check", "--strict"])).code).toBe(1);
  expect((await p.cli(["run", "--json", "lax.json"])).code).toBe(0);
  expect((await p.cli(["merge-reports", "lax.json", "--strict"])).code).toBe(1);
});

test("a project's own --strict stays its own", async () => {
  const { code, report } = await project({
    "conftest.js": 'exports.addOptions = (parser) => parser.addOption("--strict", { type: "boolean" });',
    "test_a.js": 'exports.testOwn = ({ config }) => config.getOption("--strict") && new Error("warned of");',
  }).run(["--strict"]);
  expect([code, report.warnings.length]).toEqual([0, 1]);
});
