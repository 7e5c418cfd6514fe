import { describe, expect, test } from "vitest";
import { CONFIG, LOG, project, rows, suite } from "./support/project.ts";

describe("options and settings", () => {
  const conftest = `export function addOptions(parser) {
      parser.addOption("--api", { choices: ["prod", "devel"], default: "prod", help: "Which API" });
      parser.addOption("--data");
      parser.addOption("--no-net", { type: "boolean" });
      parser.addOption("--port", { type: "number", multiple: true });
      parser.addOption("--url", { parse: (text) => new URL(text) });
      parser.addSetting("data_dirs", { type: "paths", help: "Where data lives" });
      parser.addSetting("level", { type: "number", default: 3 });
    }`;
  const SHOW =
    "log(JSON.stringify(['--api', '--data', '--no-net', '--port'].map((flag) => config.getOption(flag))), config.getOption('--url')?.host)";

  test("reach handlers with their types", async () => {
    const p = suite(
      { t: `${SHOW}; log(config.getSetting('data_dirs'), config.getSetting('level'))` },
      { "conftest.ts": conftest, "yamlsuite.config.yml": `${CONFIG}data_dirs: [d]\n` },
    );
    expect(
      (
        await p.run([
          "--no-net",
          ".",
          "--api",
          "devel",
          "--data",
          "007",
          "--port=1",
          "--port",
          "2",
          "--url",
          "http://h/",
        ])
      ).report.warnings,
    ).toEqual([]);
    expect(p.log()).toEqual(['["devel","007",true,[1,2]] h', `${p.path("d")} 3`]);
    expect((await p.cli(["--help"])).stdout).toMatch(
      /Options of conftest.ts:\n {2}--api VALUE +Which API \(prod, devel; default: prod\)[^]*data_dirs \(paths\) +Where data lives/,
    );
    for (const args of [
      ["--api", "test"],
      ["--port", "x"],
      ["--url", "x"],
      ["--apj", "x"],
    ])
      expect((await p.run(args)).code).toBe(4);
  });

  test("a value that is an existing path is still a value, even in another project", async () => {
    const p = project({
      "a/yamlsuite.config.yml": "test_types:\n- T: {method: ./h.ts#h}\n",
      "a/h.ts": `${LOG}export const h = ({ config }) => log(config.getOption("--data"));`,
      "a/conftest.ts": conftest,
      "a/test_a.yml": rows({ t: {} }),
      "b/yamlsuite.config.yml": CONFIG,
      "b/test_b.yml": rows({ other: "" }),
    });
    for (const args of [
      ["--data", "b", "a"],
      ["a", "--data=b"],
      ["--data", "b", "--no-net", "a"],
    ])
      expect((await p.run(args)).titles).toEqual(["t"]);
    expect(p.log()).toEqual(["b", "b", "b"]);
  });

  test("a nested conftest's options work whichever path is given, and its hooks only where it applies", async () => {
    const p = suite(
      { t: SHOW },
      {
        "deep/er/conftest.ts": `${LOG}${conftest}\nexport const sessionStart = () => log("started");`,
        "broken/conftest.ts": "throw 1",
      },
    );
    expect([(await p.run(["test_a.yml", "--api", "devel"])).code, p.log()]).toEqual([0, ['["devel",null,false,[]] ']]);
    expect(await p.run()).toMatchObject({ code: 4, stderr: expect.stringContaining("Cannot load broken/conftest.ts") });
  });
});

describe("hooks", () => {
  test("each runs when, where and in the order that it should", async () => {
    const hooks = (name) => `${LOG}
      const where = process.argv[1].includes("worker") ? "worker" : "controller";
      export const configure = () => log("configure ${name}", where);
      export const sessionStart = async () => { process.env.FROM_HOOK = "${name}"; log("start ${name}", where); };
      export const sessionFinish = ({ summary }, code) => log("finish ${name}", code, summary.failed);
      export const setupItem = (item) => log("setup ${name}", item.name, where);
      export const teardownItem = (item) => log("teardown ${name}", item.name);
      export const reportHeader = () => "header ${name}";`;
    const p = suite(
      { top: "fail()" },
      {
        "conftest.ts": hooks("outer"),
        "z/conftest.ts": hooks("inner"),
        "z/test_b.yml": rows({ deep: "log(process.env.FROM_HOOK)" }),
      },
    );
    expect((await p.run()).stdout).toContain("header outer\nheader inner\n");
    expect(p.log().join("; ")).toBe(
      "configure outer controller; configure inner controller; start outer controller; start inner controller; " +
        "configure outer worker; configure inner worker; setup outer top worker; teardown outer top; " +
        "setup inner deep worker; setup outer deep worker; inner; teardown inner deep; teardown outer deep; finish inner 1 1; finish outer 1 1",
    );
  });

  test.each([
    ["addOptions", 4],
    ["configure", 4],
    ["sessionStart", 1],
    ["sessionFinish", 1],
    ["ignoreCollect", 1],
    ["collectFile", 1],
    ["modifyItems", 1],
    ["onEvent", 1],
    ["reportHeader", 1],
  ])("an error in %s names the file and the hook", async (hook, code) => {
    const result = await suite(
      { t: "" },
      { "conftest.ts": `\nexport async function ${hook}() { throw new Error("oops"); }` },
    ).run();
    expect(result).toMatchObject({
      code,
      all: expect.stringContaining(`The ${hook} hook of conftest.ts failed: Error: oops`),
    });
    expect([result.all.includes("at conftest.ts:2"), result.all.includes(".cjs")]).toEqual([true, false]);
  });

  test.each([
    ["export function* setupItem() {}", 4, /not a generator/],
    [
      "export const modifyItems = (items) => { items[0].skip = () => {}; };",
      1,
      /modifyItems hook of conftest.ts.*skip must be/,
    ],
  ])("%s is refused", async (source, code, message) => {
    expect(await suite({ t: "" }, { "conftest.ts": source }).run()).toMatchObject({
      code,
      all: expect.stringMatching(message),
    });
  });

  test("a UsageError has no stack, and a misspelt hook warns", async () => {
    const p = suite(
      { t: "" },
      {
        "conftest.ts":
          'import { UsageError } from "yamlsuite";\nexport function configure() { throw new UsageError("Give --api."); }',
      },
    );
    expect(await p.run()).toMatchObject({ code: 4, stderr: "conftest.ts: error: Give --api.\n" });
    const { report } = await p
      .write({
        "conftest.ts":
          "export function sessionstart() {}\nexport function pytest_configure() {}\nexport const helper = 1;",
      })
      .run();
    expect(report.warnings.map(({ hint }) => hint)).toEqual([
      'Did you mean "sessionStart"?',
      'Did you mean "configure"?',
    ]);
  });

  test("collectIgnore and ignoreCollect keep files and their conftests out", async () => {
    const p = suite(
      { t: "" },
      {
        "conftest.ts":
          'export const collectIgnore = ["old", "*_wip.yml"];\nexport const ignoreCollect = (path, config) => path === config.root + require("node:path").sep + "vendor";',
        "old/conftest.ts": "throw 1",
        "vendor/conftest.ts": "throw 1",
        "vendor/test_b.yml": "]",
        "sub/test_wip.yml": "]",
      },
    );
    expect(await p.run()).toMatchObject({ code: 0, titles: ["t"] });
  });

  test("modifyItems reorders, drops and marks the items of its own folder", async () => {
    const p = suite(
      { top: "" },
      {
        "a/test_b.yml": rows({ one: "", two: { flag: 1 }, three: "" }),
        "a/conftest.ts": `export function modifyItems(items) {
        for (const item of items) if (item.testInfo.flag) item.skip = "flagged";
        return items.filter((item) => item.title !== "one").reverse();
      }`,
      },
    );
    const { report } = await p.run();
    expect([report.tests.map(({ title, outcome }) => `${title} ${outcome}`), report.summary.deselected]).toEqual([
      ["three passed", "two skipped", "top passed"],
      1,
    ]);
  });

  test("an async onEvent sees every event in order before the run ends", async () => {
    const p = suite(
      { t: "" },
      {
        "conftest.ts": `${LOG}let ms = 30;\nexport async function onEvent({ type }) { await new Promise((done) => setTimeout(done, (ms -= 5))); log(type); }`,
      },
    );
    await p.run();
    expect(p.log()).toEqual(["run-start", "tests-planned", "collection-end", "test-start", "test-end", "run-end"]);
  });
});

test("conftests load from the package's folder down, unless --confcutdir says otherwise", async () => {
  const header = (name) => `export const reportHeader = () => "from ${name}";`;
  const p = project({
    "conftest.ts": header("outside"),
    "pkg/package.json": "{}",
    "pkg/conftest.ts": header("package"),
    "pkg/t/yamlsuite.config.yml": "",
    "pkg/t/conftest.ts": header("root"),
    "pkg/t/test_a.ts": "export function testA() {}",
  });
  const loaded = async (args) => (await p.run(args, { cwd: "pkg/t" })).stdout.match(/(?<=^from )\w+/gm);
  expect([await loaded([]), await loaded(["--confcutdir", "."]), await loaded(["--confcutdir", "../.."])]).toEqual([
    ["package", "root"],
    ["root"],
    ["outside", "package", "root"],
  ]);
});

test("plugins come from dependencies, the setting, -p and other plugins", async () => {
  const plugin = (name, more = "") =>
    `import { skip } from "yamlsuite"; void skip;\nexport const reportHeader = () => "from ${name}";${more}`;
  const p = suite(
    { t: "" },
    {
      "package.json": '{ "devDependencies": { "yamlsuite-plugin-dep": "1" } }',
      "node_modules/yamlsuite-plugin-dep/index.js": plugin("dep", 'export const plugins = ["./inner.js"];'),
      "node_modules/yamlsuite-plugin-dep/inner.js": plugin("inner"),
      "yamlsuite.config.yml": `${CONFIG}plugins: [./set.ts]\n`,
      "set.ts": plugin("set"),
      "flag.ts": plugin("flag"),
      "conftest.ts": 'export const plugins = ["./set.ts"];',
    },
  );
  const loaded = async (args) => (await p.run(args)).stdout.match(/(?<=^from )\w+/gm);
  expect([await loaded(["-p", "flag.ts"]), await loaded(["-p", "no:dep"])]).toEqual([
    ["inner", "dep", "set", "flag"],
    ["set"],
  ]);
  expect((await p.run(["--trace-config"])).stdout).toMatch(
    /plugin yamlsuite-plugin-dep: reportHeader, plugins\n[^]*conftest conftest.ts: plugins/,
  );
  expect(await p.run(["-p", "absent"])).toMatchObject({
    code: 4,
    stderr: expect.stringContaining('Cannot find the plugin "absent"'),
  });
});

test("a custom collector goes before the built-in ones, and works with -k, --lf, --co and fixtures", async () => {
  const p = suite(
    { t: "" },
    {
      "conftest.ts": `export const collectFile = (path) => path.endsWith("test_a.yml") ? [
      { name: "good", line: 1, description: "in its own words", run: ({ tmpPath }) => typeof tmpPath === "string" },
      { name: "bad", line: 2, run() { throw 7; }, reprFailure: (error) => "wrong by " + error },
    ] : undefined;`,
    },
  );
  expect((await p.run(["--junitxml", "j.xml"])).report.tests).toMatchObject([
    { outcome: "passed", description: "in its own words" },
    { outcome: "failed", line: 2, message: "wrong by 7" },
  ]);
  expect(p.read("j.xml")).toMatch(/in its own words[^]*wrong by 7/);
  expect([(await p.run(["--lf"])).titles, (await p.run(["-k", "good"])).titles]).toEqual([["bad"], ["good"]]);
  expect((await p.cli(["--co"])).stdout).toContain("good  (in its own words)\n  bad\n");
});
