import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI, ENV, LOG, NODE, isAlive, rows, suite, until, NOT_POSIX, IS_WINDOWS } from "./support/project.ts";
import { openTerminal } from "./support/terminal.mjs";

function app(p, args = [], env = {}) {
  const session = openTerminal(NODE, [CLI, ...args], {
    cwd: p.root,
    env: { ...ENV, TERM: "xterm", LOG: p.path("log"), ...env },
  });
  onTestFinished(() => session.child.kill(IS_WINDOWS ? undefined : "SIGKILL"));
  return Object.assign(session, {
    type: (keys) => session.child.write(keys),
    shows: (pattern) => until(() => expect(session.screen()).toMatch(pattern)),
  });
}

const done = (run, counts) => new RegExp(`yamlsuite {2}${counts} .*\\nrun ${run} done`);
const RAN = "log(testInfo.title)";

describe("the app", () => {
  test.each([[[]], [["-n", "2", "--concurrency", "3"]]])(
    "fails a case, sees the edit, passes and quits, with %j",
    async (flags) => {
      const p = suite({ sum: { js: "return 1 + 1", $expect: 3 } }, { "test_b.yml": rows({ other: RAN }) });
      const screen = app(p, ["--json", "r.json", ...flags]);
      await screen.shows(done(1, "1 failed, 1 passed"));
      await screen.shows(/> +✗ sum[^]*the result is 2; expected 3/);
      p.write({ "test_a.yml": rows({ sum: { js: "return 1 + 1", $expect: 2 } }) });
      await screen.shows(done(2, "2 passed"));
      screen.type("q");
      expect([await screen.exited, screen.terminal.buffer.active.type, screen.screen().trim()]).toEqual([
        0,
        "normal",
        "2 passed",
      ]);
      expect([p.log(), JSON.parse(p.read("r.json")).exitCode, p.read(".yamlsuite_cache/v/cache/lastfailed")]).toEqual([
        ["other"],
        0,
        "{}\n",
      ]);
    },
  );

  test("follows imports, includes, new and deleted files, and recovers from syntax errors", async () => {
    const p = suite(
      {},
      {
        "yamlsuite.managers.ts": 'import { n } from "./lib/n";\nexport const script = () => n;',
        "lib/n.ts": "export const n = 1;",
        "test_a.yml": "tests:\n- t: {$expect: !include n.json}\n",
        "n.json": "2",
      },
    );
    const screen = app(p);
    const steps: [() => unknown, string][] = [
      [() => {}, "1 failed"],
      [() => p.write({ "lib/n.ts": "export const n = 2;" }), "1 passed"],
      [() => p.write({ "n.json": "3" }), "1 failed"],
      [() => p.write({ "lib/n.ts": "export const n = ;" }), "1 not run, 1 error"],
      [() => p.write({ "lib/n.ts": "export const n = 3;" }), "1 passed"],
      [() => p.write({ "new/test_b.yml": "]" }), "1 passed, 1 error"],
      [() => [1, 2, 3].forEach(($expect) => p.write({ "new/test_b.yml": rows({ b: { $expect } }) })), "2 passed"],
      [() => rmSync(p.path("new/test_b.yml")), "1 passed"],
    ];
    for (const [at, [change, counts]] of steps.entries()) {
      change();
      await screen.shows(new RegExp(`yamlsuite {2}${counts} .*\\n(run ${at + 1} done|usage error)`));
      // A person takes longer than this, and the watcher tells their saves from a test's own writes by it.
      await sleep(150);
    }
  });

  test("a folder that is removed and made again at once is still watched", async () => {
    const p = suite({ t: "" }, { "sub/test_b.yml": rows({ b: "" }) });
    const screen = app(p);
    for (const round of [1, 2, 3]) {
      await screen.shows(done("\\d+", "2 passed"));
      await sleep(150);
      rmSync(p.path("sub"), { recursive: true });
      p.write({ "sub/test_b.yml": rows({ [`again ${round}`]: "" }) });
      await screen.shows(new RegExp(`done[^]*✓ again ${round}`));
      await sleep(400);
      p.write({ "sub/test_b.yml": rows({ b: "fail()" }) });
      await screen.shows(done("\\d+", "1 failed, 1 passed"));
      await sleep(150);
      p.write({ "sub/test_b.yml": rows({ b: "" }) });
    }
  });

  test.each([[["--bogus"]], [["-f", "--bogus"]], [["nope.yml"]]])("%j exits with 4 at once", async (args) => {
    const screen = app(suite({ t: "" }), args);
    expect([await screen.exited, screen.screen()]).toEqual([4, expect.stringMatching(/error: .*\n +hint: /)]);
  });

  test("files that the run writes cause no loop", async () => {
    const p = suite({
      t: "log(1); std.fs.writeFileSync('out.json', '' + Math.random()); std.fs.writeFileSync('test_made.yml', 'tests: [{m: {}}] # ' + Math.random())",
    });
    const screen = app(p);
    await screen.shows(done(2, "2 passed"));
    await sleep(1000);
    expect([p.log(), screen.screen()]).toEqual([["1"], expect.stringContaining("run 2 done")]);
  });

  test("a watched file that every run rewrites is set aside, and the app says so", async () => {
    const p = suite(
      {},
      {
        "test_a.yml":
          "tests:\n- t: {v: !include n.txt, js: \"std.fs.appendFileSync('n.txt', 'x'); await sleep(300)\"}\n",
        "n.txt": "",
      },
    );
    const screen = app(p);
    await screen.shows(/run \d done[^]*Not rerun: n.txt changed/);
    const writes = p.read("n.txt");
    await sleep(1000);
    expect(p.read("n.txt")).toBe(writes);
  });

  test("keys accept a value, open the editor, rerun and turn watching off", async () => {
    const p = suite(
      {},
      {
        "test_a.yml": "tests:\n- a: {js: return 1, $expect: 0}\n- b: {js: return 2, $expect: 0}\n",
        "editor.mjs": `${LOG}log(process.argv.slice(2));`,
      },
    );
    const screen = app(p, [], { EDITOR: `'${NODE}' editor.mjs` });
    await screen.shows(done(1, "2 failed"));
    screen.type("nu");
    await screen.shows(done(2, "1 failed, 1 passed"));
    expect([p.read("test_a.yml"), screen.screen()]).toEqual([
      "tests:\n- a: {js: return 1, $expect: 0}\n- b: {js: return 2, $expect: 2}\n",
      expect.stringMatching(/> +✓ b[^]*was updated/),
    ]);
    await sleep(400);
    screen.type("we");
    await until(() => expect(p.log()).toEqual([`+3,${p.path("test_a.yml")}`]));
    p.write({ "test_a.yml": `${p.read("test_a.yml")}# not watched\n` });
    await sleep(300);
    await screen.shows(done(2, "1 failed, 1 passed"));
    await screen.shows(/watch off/);
    screen.type("R");
    await screen.shows(done(3, "1 failed, 1 passed"));
    screen.type("q");
    expect([await screen.exited, screen.screen().trim()]).toEqual([1, "FAILED test_a.yml::a\n1 failed, 1 passed"]);
  });

  test("shows a custom collector's items, and follows a resize without clearing the scrollback", async () => {
    const p = suite(
      {},
      {
        "test_a.yml": rows({ t: "" }),
        "a.list": "",
        "conftest.ts":
          'export const collectFile = (path) => path.endsWith(".list") && [{ name: "mine", description: "own words", run: () => false }];',
      },
    );
    const screen = app(p);
    await screen.shows(/─{80}\nmine.*\nown words/);
    screen.resize(160, 50);
    await screen.shows(/│ own words/);
    screen.resize(60, 15);
    await screen.shows(/^yamlsuite[^]*\n─{60}\nmine/);
    expect(screen.raw).not.toContain("\x1b[3J");
  });

  test.each([
    ["Ctrl-C", (screen) => screen.type("\x03")],
    // Windows has no signals.
    ...(IS_WINDOWS ? [] : [["SIGTERM", (screen) => screen.child.kill("SIGTERM")]]),
    [
      "cancelling and quitting",
      (screen) => (screen.type("c"), screen.shows(/interrupted/).then(() => screen.type("q"))),
    ],
  ])("%s during a run restores the terminal and leaves no worker", async (_name, stop) => {
    const p = suite({ t: "log(process.pid); log(process.ppid); await sleep(600_000)" });
    const screen = app(p);
    await screen.shows(/0\/1 +test_a.yml::t/);
    await stop(screen);
    expect([await screen.exited, screen.terminal.buffer.active.type, screen.screen().trim()]).toEqual([
      2,
      "normal",
      "1 not run",
    ]);
    expect(screen.raw.lastIndexOf("\x1b[?25h")).toBeGreaterThan(screen.raw.lastIndexOf("\x1b[?25l"));
    await until(() => expect(p.log().map(isAlive)).toEqual([false, false]));
  });

  test.each([
    [["run"], {}],
    [[], { CI: "true" }],
    [[], { TERM: "dumb" }],
    [["-q"], {}],
  ])("%j with %j is a plain run", async (args, env) => {
    const screen = app(suite({ t: "" }), args, env);
    expect([await screen.exited, screen.raw.includes("\x1b[?1049h"), screen.screen()]).toEqual([
      0,
      false,
      expect.stringContaining("1 passed"),
    ]);
  });
});

test.skipIf(NOT_POSIX)("--looponfail reruns the failures until they pass, then everything", async () => {
  const p = suite({ good: RAN, bad: `${RAN}; fail()` });
  const { child, output, done: ended } = p.start(["-f"]);
  const waited = (times) => until(() => expect(output.stdout.match(/Waiting for changes/g)).toHaveLength(times));
  await waited(1);
  p.write({ "test_a.yml": rows({ good: RAN, bad: `${RAN}; fail("still")` }) });
  await waited(2);
  p.write({ "test_a.yml": rows({ good: RAN, bad: RAN }) });
  await waited(3);
  child.kill("SIGINT");
  expect([(await ended).code, p.log()]).toEqual([2, ["good", "bad", "bad", "bad", "good", "bad"]]);
});
