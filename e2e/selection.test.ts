import { readdirSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { rows, suite } from "./support/project.ts";

const FAILS = "if (!process.env.FIXED) fail()";
const FIXED = { env: { FIXED: "1" } };
const lastFailed = (p) => Object.keys(JSON.parse(p.read(".yamlsuite_cache/v/cache/lastfailed"))).toSorted();

describe("filters and expressions", () => {
  const mixed = () =>
    suite(
      { "Agent 007": { $tags: ["slow", "net"] }, seven: { $tags: "slower" }, last: {} },
      { "sub/test_b.yml": rows({ other: {} }), "test_code.ts": "export function testCode() {}" },
    );

  test.each([
    [["--on", "007", "--on", "LAST"], "Agent 007,last,testCode"],
    [["--dn", "e"], "last,testCode"],
    [["--of", "_B"], "other,testCode"],
    [["--df", "sub"], "other,Agent 007,seven,last,testCode"],
    [["--dt", "script"], "testCode"],
    [["--skip-all", "."], "testCode"],
  ])("%j skips YAML cases, with a reason, and leaves code tests alone", async (args, passed) => {
    const { tests } = (await mixed().run(args)).report;
    expect(
      tests
        .filter(({ outcome }) => outcome === "passed")
        .map(({ title }) => title)
        .join(),
    ).toBe(passed);
    expect(
      tests
        .filter(({ outcome }) => outcome !== "passed")
        .every(({ outcome, message }) => outcome === "skipped" && message.startsWith("--")),
    ).toBe(true);
    expect(tests).toHaveLength(5);
  });

  test.each([
    [["-k", '"agent 0" or sub/'], "other,Agent 007"],
    [["-k", "-slow"], "other,last,testCode"],
    [["-k", "script and not (last or net)"], "other,seven"],
    [["-k", "seven:"], "seven,last,testCode"],
    [["-m", "slow"], "Agent 007"],
    [["--deselect", "test_a.yml::seven", "--deselect", "sub"], "Agent 007,last,testCode"],
  ])("%j deselects", async (args, titles) => {
    const result = await mixed().run(args);
    expect([result.titles.join(), result.report.summary.deselected]).toEqual([titles, 5 - result.titles.length]);
  });

  test("--ignore keeps a file from being read, and a bad expression points at its column", async () => {
    const p = mixed().write({ "sub/test_b.yml": "]" });
    expect((await p.run(["--ignore", "sub"])).code).toBe(0);
    expect(await p.run(["-k", "a and or b"])).toMatchObject({
      code: 4,
      stderr: expect.stringMatching(/column 7.*\n.*a and or b\n +\| {7}\^/),
    });
  });
});

test("$xfail, --strict-xfail and --maxfail", async () => {
  const p = suite({ stale: { $xfail: true }, known: { js: "fail()", $xfail: "bug" } });
  expect(await p.run()).toMatchObject({ code: 0, outcomes: { stale: "xpassed", known: "xfailed" } });
  expect(await p.run(["--strict-xfail"])).toMatchObject({ code: 1, outcomes: { stale: "failed", known: "xfailed" } });
  expect(await suite({ a: "fail()", b: "", c: "fail()", d: "" }).run(["--maxfail=2"])).toMatchObject({
    code: 1,
    outcomes: { b: "passed", c: "failed", d: "not-run" },
  });
});

describe("earlier runs", () => {
  const twoFiles = () =>
    suite({ a1: FAILS, a2: "" }, { "test_b.yml": rows({ b1: "", b2: FAILS }), "test_c.yml": rows({ c1: "" }) });

  test("a failure stays until that test itself passes", async () => {
    const p = twoFiles();
    await p.run();
    for (const args of [["--skip-all"], ["-k", "c1"], ["--co"], ["test_c.yml"]]) await p.run(args, FIXED);
    await p.run(["-x"]);
    expect(lastFailed(p)).toEqual(["test_a.yml::a1", "test_b.yml::b2"]);
    await p.run(["test_a.yml"], FIXED);
    expect((await p.run(["--lf"], FIXED)).titles).toEqual(["b2"]);
    expect(lastFailed(p)).toEqual([]);
    expect(await p.run(["--lf"], FIXED)).toMatchObject({
      titles: { length: 5 },
      stdout: expect.stringContaining("no known failure"),
    });
    expect(await p.run(["--lf", "--lfnf", "none"])).toMatchObject({ code: 0, titles: [] });
  });

  test("--lf reads only the files that hold failures, and counts the rest as deselected", async () => {
    const p = twoFiles();
    await p.run();
    const { titles, report } = await p.write({ "test_c.yml": "]" }).run(["--lf"]);
    expect([titles, report.summary.deselected, report.errors]).toEqual([["a1", "b2"], 3, []]);
  });

  test("ids that have gone are pruned, and --lf then runs everything", async () => {
    const p = twoFiles();
    await p.run();
    rmSync(p.write({ "test_a.yml": rows({ renamed: "" }) }).path("test_b.yml"));
    expect([(await p.run(["--lf"])).titles, lastFailed(p)]).toEqual([["renamed", "c1"], []]);
  });

  test("a file that failed to collect counts as failed", async () => {
    const p = suite({ a: "" }, { "test_b.yml": "]" });
    await p.run();
    expect(await p.run(["--lf"])).toMatchObject({ code: 1, titles: [] });
    expect([(await p.write({ "test_b.yml": rows({ b: "" }) }).run(["--lf"])).titles, lastFailed(p)]).toEqual([
      ["b"],
      [],
    ]);
  });

  test("--lf finds one variant of a matrix and of a fixture's params", async () => {
    const p = suite(
      { t: { $matrix: { n: [1, 2] } } },
      {
        "yamlsuite.managers.ts": 'export const script = ({ testInfo, db }) => !(testInfo.n === 2 && db === "pg");',
        "conftest.ts": 'export const fixtures = { db: [({ param }, use) => use(param), { params: ["lite", "pg"] }] };',
      },
    );
    await p.run();
    expect((await p.run(["--lf"])).titles).toEqual(["t[n=2][pg]"]);
    expect((await p.run(["test_a.yml::t[n=1]"])).titles).toEqual(["t[n=1][lite]", "t[n=1][pg]"]);
  });

  test("--nf puts new tests first", async () => {
    const p = twoFiles();
    await p.run();
    expect((await p.write({ "test_b.yml": rows({ b1: "", fresh: "" }) }).run(["--nf"])).titles.slice(0, 2)).toEqual([
      "fresh",
      "b1",
    ]);
  });

  test("--sw stops at a failure and starts there next time", async () => {
    const p = suite({ one: "", two: FAILS, three: "" });
    expect((await p.run(["--sw"])).outcomes).toEqual({ one: "passed", two: "failed", three: "not-run" });
    expect((await p.run(["--sw"], FIXED)).outcomes).toEqual({ two: "passed", three: "passed" });
    expect((await p.run(["--sw"], FIXED)).titles).toHaveLength(3);
  });

  test("two runs at once both keep their failures", async () => {
    const meet = "log(1); while (std.fs.readFileSync(process.env.LOG, 'utf8').length < 4) await sleep(5); fail()";
    const p = suite({ a: meet }, { "test_b.yml": rows({ b: meet }) });
    await Promise.all([p.run(["test_a.yml"]), p.run(["test_b.yml"])]);
    expect(lastFailed(p)).toEqual(["test_a.yml::a", "test_b.yml::b"]);
  });
});

describe("the cache", () => {
  test("a handler's value is shown and cleared, by command and by flag", async () => {
    const p = suite({
      t: "log(config.cache.get('my/n', 0)); config.cache.set('my/n', 42); std.fs.writeFileSync(config.cache.makeDir('blobs') + '/f', 'abc')",
    });
    await p.run();
    for (const args of [["cache-show"], ["--cache-show", "my/*"]])
      expect((await p.cli(args)).stdout).toMatch(/^cachedir: .*\.yamlsuite_cache\n[^]*my\/n contains:\n {2}42\n/);
    expect((await p.cli(["cache-show", "blobs"])).stdout).toMatch(/cache\nblobs\/f is a file of 3 bytes\n$/);
    await p.run();
    await p.run(["--cache-clear"]);
    expect(p.log()).toEqual(["0", "42", "0"]);
    expect([(await p.cli(["cache-clear"])).code, p.has(".yamlsuite_cache")]).toEqual([0, false]);
  });

  test("-p no:cacheprovider writes nothing", async () => {
    const p = suite({ t: "config.cache.set('a/b', 1); config.cache.makeDir('d'); fail()" });
    expect([(await p.run(["-p", "no:cacheprovider"])).outcomes, p.has(".yamlsuite_cache")]).toEqual([
      { t: "failed" },
      false,
    ]);
  });

  test("a cache that cannot be written is one warning", async () => {
    const { code, report } = await suite({ a: "", b: "" }, { ".yamlsuite_cache": "a file" }).run(["-n2"]);
    expect([code, report.warnings.length]).toEqual([0, 1]);
  });

  test("half-written files are treated as empty, and entries of deleted files are evicted", async () => {
    const p = suite({ t: "fail()" }, { "test_b.yml": rows({ b: "" }) });
    await p.run();
    const derived = (area) =>
      readdirSync(p.path(`.yamlsuite_cache/derived/${area}`)).map((name) => `derived/${area}/${name}`);
    const before = derived("parsed").length;
    for (const file of ["v/cache/lastfailed", "v/cache/names", ...derived("parsed"), ...derived("compiled")])
      p.write({ [`.yamlsuite_cache/${file}`]: '{"te' });
    expect((await p.run(["--lf"])).outcomes).toEqual({ t: "failed", b: "passed" });
    rmSync(p.path("test_b.yml"));
    await p.run();
    expect(derived("parsed")).toHaveLength(before - 1);
  });
});
