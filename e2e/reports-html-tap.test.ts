import { Parser } from "tap-parser";
import { describe, expect, test } from "vitest";
import { LOG, project, until } from "./support/project.ts";

const TESTS = `tests:
- "passes # SKIP":
    $run: [echo, hunter2-is-secret, !secret [NO_SUCH_NAME, hunter2-is-secret]]
- fails:
    $run: echo one
    $expect: {stdout: two}
`;
const BOTH = ["--html", "out/r.html", "--tap", "out/r.tap"];
const SUMMARY = { env: { GITHUB_STEP_SUMMARY: "summary.md" } };

function parseTap(text) {
  const events: any[] = Parser.parse(text, { strict: true });
  expect(events.filter(([name]) => name === "extra")).toEqual([]);
  return events.find(([name]) => name === "complete")[1];
}

const titleOf = (html) => /<title>(.*)<\/title>/.exec(html)[1];

test("a run and merge-reports write HTML, TAP and the step summary, without secrets", async () => {
  const p = project({ "test_a.yml": TESTS, "summary.md": "Built.\n" });
  for (const args of [
    ["run", "--json", "part.json"],
    ["merge-reports", "part.json"],
  ]) {
    p.write({ "out/r.html": "", "out/r.tap": "" });
    expect((await p.cli([...args, ...BOTH], SUMMARY)).code).toBe(1);
    expect(titleOf(p.read("out/r.html"))).toBe("Failed: 1 failed, 1 passed");
    expect(parseTap(p.read("out/r.tap"))).toMatchObject({ ok: false, pass: 1, fail: 1, skip: 0 });
    expect(p.read("out/r.html") + p.read("out/r.tap") + p.read("summary.md")).not.toContain("hunter2");
  }
  expect(p.read("summary.md")).toMatch(
    /^Built\.\n(\n### ❌ yamlsuite: Failed\n[^#]*test_a\.yml:6<\/code> fails[^#]*){2}$/,
  );
  expect((await p.cli(["merge-reports", "part.json", "--html", "part.json"])).stderr).toContain("is both a report");
});

test("with --tap -, standard output holds only TAP", async () => {
  const conftest = "console.log('loading'); export function configure() { console.log('configuring'); }";
  const p = project({ "test_a.yml": TESTS, "conftest.mjs": conftest });
  const { stdout, stderr } = await p.cli(["run", "--tap", "-"], { env: { GITHUB_ACTIONS: "true" } });
  expect(parseTap(stdout)).toMatchObject({ count: 2, fail: 1 });
  expect(stderr).toMatch(/loading\nconfiguring\n[^]*1 failed, 1 passed[^]*::error/);

  p.write({ "yamlsuite.config.yml": "a: [" });
  expect(parseTap((await p.cli(["run", "--tap", "-"])).stdout)).toMatchObject({ ok: false, bailout: "Could not run" });
});

test.each([
  [["--html", "test_a.yml"], "--html would overwrite"],
  [["--tap", "test_a.yml/x.tap"], "Cannot write the --tap file"],
  [["--html", "-"], "--html needs a file of its own"],
  [["--html", "same", "--tap", "same"], "--tap needs a file of its own"],
  [["--json", "-", "--tap", "-"], "--tap needs a file of its own"],
])("%j is refused before any test runs: %s", async (args, message) => {
  const p = project({ "test_a.yml": 'tests:\n- a: {$run: {shell: "echo ran >> $LOG"}}\n' });
  const { code, stderr } = await p.cli(["run", ...args]);
  expect([code, p.log()]).toEqual([4, []]);
  expect(stderr).toContain(message);
});

test("a step summary that cannot be written fails nothing", async () => {
  const p = project({ "test_a.yml": "tests:\n- a: {$run: echo}\n" });
  const { code, stderr } = await p.cli(["run"], { env: { GITHUB_STEP_SUMMARY: "." } });
  expect([code, stderr.match(/Cannot write the GITHUB_STEP_SUMMARY file/g).length]).toEqual([0, 1]);
});

test("under --html, steps that pass keep what they ran", async () => {
  const p = project({ "test_a.yml": "tests:\n- a: {$run: echo hello}\n" });
  const stepOf = async (...args) => {
    await p.cli(["run", "--json", "r.json", ...args]);
    return JSON.parse(p.read("r.json")).tests[0].steps[0];
  };
  expect(await stepOf()).not.toHaveProperty("exchange");
  expect(JSON.stringify((await stepOf("--html", "r.html")).exchange)).toContain("hello\\n");
});

test("a run that cannot start, or is killed, leaves no older report behind", async () => {
  const p = project({ "test_a.yml": "tests:\n- a: {$run: echo}\n" });
  const verdicts = () => [titleOf(p.read("out/r.html")), parseTap(p.read("out/r.tap")).bailout];
  await p.cli(["run", ...BOTH, "--no-such-option"]);
  expect(verdicts()).toEqual(["Could not run: 1 error", "Could not run"]);
  await p.cli(["run", ...BOTH]);
  expect(verdicts()).toEqual(["Passed: 1 passed", false]);

  p.write({ "conftest.mjs": `${LOG}log("loading"); await new Promise((done) => setTimeout(done, 60_000));` });
  const { child, done } = p.start(["run", ...BOTH], SUMMARY);
  await until(() => expect(p.log()).toEqual(["loading"]));
  child.kill("SIGKILL");
  await done;
  expect(verdicts()).toEqual(["Did not finish: 1 error", "Did not finish"]);
  expect(p.read("summary.md")).toContain("The run did not finish");

  p.write({ "yamlsuite.config.yml": "a: [" });
  await p.cli(["run", ...BOTH]);
  expect(verdicts()).toEqual(["Could not run: 1 error", "Could not run"]);
});

describe("a project that declares --html or --tap", () => {
  const CONFTEST = `console.log("loading");
export function addOptions(parser) {
  parser.addOption("--tap", {});
  parser.addOption("--html", { type: "boolean" });
}
export function reportHeader(config) { return "own: " + config.getOption("--tap"); }
`;
  const own = () =>
    project({ "test_a.yml": "tests:\n- a: {$run: echo}\n", "conftest.mjs": CONFTEST, "in.txt": "mine" });

  test("keeps it, and its files are left alone", async () => {
    const p = own();
    const first = await p.cli(["run", "--tap", "in.txt", "--html", "test_a.yml"]);
    expect([first.code, p.read("in.txt")]).toEqual([0, "mine"]);
    const second = await p.cli(["run", "--tap", "-", "--html", "--json=r.json"]);
    expect(second.stdout).toMatch(/^loading\n[^]*own: -[^]*1 passed/);
    expect(second.all).not.toContain("TAP");
    expect(JSON.parse(p.read("r.json")).exitCode).toBe(0);
  });

  test("keeps its files even while its conftest is broken", async () => {
    const p = own().write({ "conftest.mjs": `throw new Error("broken");\n${CONFTEST}` });
    expect((await p.cli(["run", "--tap", "in.txt", "--html=new.html"])).code).toBe(4);
    expect([p.read("in.txt"), p.has("new.html")]).toEqual(["mine", false]);
  });
});
