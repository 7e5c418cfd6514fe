// Which files coverage counts, its setting, and the reports that it writes.
import { cpSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { PICK, cases, lcovOf, picked } from "./support/coverage.ts";
import { CLI, NODE, project, start, until } from "./support/project.ts";

const ONE_CASE = { "pick.js": PICK, "test_a.yml": cases({ $call: ["./pick.js#pick", 1], $expect: 1 }) };
const configured = (setting, more = {}) => project({ ...ONE_CASE, "yamlsuite.config.yml": setting, ...more });
const CODE = "exports.run = () => {};";

test("counts the source and what cases name, and not the code of the tests or of tools", async () => {
  const leftOut = `yamlsuite.managers.js handlers.js conftest.js plugin.js sub/conftest.js src/a.test.js src/test_b.js
    test/support.js vite.config.js .eslintrc.js dist/copy.js coverage/mine.js node_modules/a/index.js`.split(/\s+/);
  const counted = ["both.js", "dist/cli.js", "src/idle.js", "src/made/table.js", "tools.config.js"];
  const config = `plugins: [./plugin.js]
test_types:
- A: {required_keys: a, method: ./handlers.js#run}
- B: {required_keys: b, method: ./both.js#run}
- C: {required_keys: c, method: run}
`;
  const p = project({
    ...Object.fromEntries(
      [...leftOut, ...counted].map((file) => [file, /conftest|plugin|test_/.test(file) ? "void 0;" : CODE]),
    ),
    "lib/built.js": `${CODE}\n//# sourceMappingURL=built.js.map`,
    "yamlsuite.config.yml": config,
    "test_a.yml": cases(
      { a: 1 },
      { c: 1 },
      { $call: "./both.js#run" },
      { $call: "./tools.config.js#run" },
      { $run: "./dist/cli.js" },
    ),
  });
  expect(await p.run(["--coverage"])).toMatchObject({ code: 0 });
  expect(Object.keys(lcovOf(p)).toSorted()).toEqual(counted);
  expect(lcovOf(p)["src/idle.js"]).toMatchObject({ lines: "0/1", functions: "0/1" });

  p.write({
    "yamlsuite.config.yml": `${config}coverage:\n  exclude: "**/made"\n  include: [src, "dist/*.js", handlers.js, scr]`,
  });
  const { report } = await p.run(["--coverage"]);
  expect(Object.keys(lcovOf(p)).toSorted()).toEqual(["dist/cli.js", "dist/copy.js", "handlers.js", "src/idle.js"]);
  expect(report.warnings).toContainEqual(
    expect.objectContaining({ line: 8, message: 'coverage.include finds no code in "scr".' }),
  );
});

test("counts source beside the folder of the config", async () => {
  const p = project({
    "package.json": "{}",
    "src/pick.js": PICK,
    "tests/yamlsuite.config.yml": "timeout: 60",
    "tests/test_a.yml": cases({ $call: ["../src/pick.js#pick", 1], $expect: 1 }),
  });
  expect((await p.run(["--coverage"])).report.coverage.files).toMatchObject([
    { file: "../src/pick.js", uncovered: [[3, 7]] },
  ]);
});

test("a copy of the bundles writes every report, and removes only what is a report's", async () => {
  const p = configured("coverage: {reporters: [lcov, html, cobertura, json]}", {
    'src/a & "b".js': CODE,
    "coverage/notes.html": "mine",
  });
  const copy = project().path("a folder");
  cpSync(dirname(CLI), copy, { recursive: true, filter: (path) => !/\.d\.\w+$/.test(path) });
  const run = () => start(NODE, [`${copy}/bin.cjs`, "run", "--coverage", "--strict"], { cwd: p.root }).done;
  expect(await run()).toMatchObject({ code: 0 });

  expect(picked(p)).toEqual([1]);
  const links = [...p.read("coverage/index.html").matchAll(/(?:href|src)="(?!https:)([^"]+)"/g)].map(
    ([, link]) => link,
  );
  expect([links.includes("base.css"), links.filter((link) => !p.has(`coverage/${link}`))]).toEqual([true, []]);
  expect(Object.keys(JSON.parse(p.read("coverage/coverage-final.json")))).toContain(p.path("pick.js"));
  const names = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => name === "class" && names.push(attributes.filename));
  parser.write(p.read("coverage/cobertura-coverage.xml")).close();
  expect(names).toEqual(["pick.js", 'src/a & "b".js']);

  rmSync(p.path("src"), { recursive: true });
  p.write({ "yamlsuite.config.yml": "timeout: 60" });
  expect(await run()).toMatchObject({ code: 0 });
  expect(p.read("coverage/pick.js.html")).toContain("statement not covered");
  const left = ["notes.html", "lcov.info", "coverage-final.json", "cobertura-coverage.xml"].map((name) =>
    p.has(`coverage/${name}`),
  );
  expect(left).toEqual([true, true, false, false]);
});

test("fail_under fails the run and says why", async () => {
  const p = configured("coverage:\n  reporters: []\n  fail_under: 28.6");
  expect((await p.run(["--coverage"])).report).toMatchObject({
    exitCode: 1,
    summary: { passed: 1 },
    errors: [
      { line: 3, message: "Coverage is below fail_under: 28.57% of the lines ran (2 of 7), and 28.6% must (3)." },
    ],
  });
  for (const args of [[], ["--coverage", "--collect-only"]]) {
    const { code, report } = await p.run(args);
    expect([code, report.coverage]).toEqual([0, undefined]);
  }
  p.write({ "yamlsuite.config.yml": "coverage: {reporters: [], fail_under: 28.5}" });
  expect([(await p.run(["--coverage"])).code, p.has("coverage")]).toEqual([0, false]);
  p.write({ "yamlsuite.config.yml": "coverage: {exclude: pick.js, fail_under: 1}" });
  expect((await p.run(["--coverage"])).report.errors).toMatchObject([
    { message: expect.stringContaining("no line to count") },
  ]);
});

test.each([
  ["coverage: true", {}, 1, "must be a mapping"],
  ["coverage:\n  include: src\n  failunder: 1", {}, 3, 'Unknown key "failunder"'],
  ["coverage:\n  fail_under: 80%", {}, 2, "from 0 to 100"],
  ["coverage:\n  exclude: [{a: 1}]", {}, 2, "a list of texts"],
  ["coverage:\n  include: ['!a']", {}, 2, "cannot negate"],
  ["coverage:\n  reporters: [lcov, text]", {}, 2, 'Unknown coverage reporter "text"'],
  ["coverage:\n  reporters: lcov", { coverage: "a file" }, 2, "coverage is not a folder"],
  ["coverage: {}", { "coverage/index.html": "mine" }, 1, "would be lost"],
])("refuses before the run: %j", async (setting, files, line, words) => {
  expect((await configured(setting, files).run(["--coverage"])).report).toMatchObject({
    exitCode: 4,
    tests: [],
    errors: [{ file: "yamlsuite.config.yml", line, message: expect.stringContaining(words) }],
  });
});

test("a project keeps its own flag and setting of that name", async () => {
  const declaring = (call) => ({ "conftest.js": `exports.addOptions = (parser) => parser.${call};` });
  const flag = configured("coverage: {fail_under: 100}", declaring('addOption("--coverage", { type: "boolean" })'));
  const { code, report } = await flag.run(["--coverage"]);
  expect([code, report.coverage, flag.has("coverage")]).toEqual([0, undefined, false]);

  const setting = configured("coverage: national", declaring('addSetting("coverage")'));
  expect([(await setting.run(["--coverage"])).code, picked(setting)]).toEqual([0, [1]]);
});

test("the reports do not start another run in watch mode, and a change does", async () => {
  // While an import is missing, any new script starts a run.
  const p = project({
    ...ONE_CASE,
    "conftest.js": 'exports.sessionFinish = () => require("fs").appendFileSync(process.env.LOG, "run\\n");',
    "test_b.js": 'require("./missing.js");',
  });
  p.start(["--looponfail", "--coverage"], { env: { TMPDIR: project().root } });
  await until(() => expect(p.has("coverage/sorter.js")).toBe(true));
  await sleep(2000);
  expect(p.log()).toEqual(["run"]);
  p.write({ "test_b.js": 'exports.testTwo = () => void require("./pick.js").pick(2);' });
  await until(() => expect(picked(p)).toContain(2));
});
