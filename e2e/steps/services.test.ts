// Servers that the config starts.
import { expect, test } from "vitest";
import { NOTES_SERVICE, NOTES_SOURCE } from "../support/notes.ts";
import { isAlive, project, until, NOT_POSIX } from "../support/project.ts";

const NOTE_PID = 'require("node:fs").appendFileSync(process.env.LOG, process.pid + "\\n");\n';
const withService = (tests, config = NOTES_SERVICE) =>
  project({
    "yamlsuite.config.yml": config,
    "server.cjs": NOTE_PID + NOTES_SOURCE,
    "test_a.yml": `tests:\n${tests}\n`,
  });

test("a service is started once for all workers, shows what it printed for a failure, and is ended", async () => {
  const p = withService(`- before: {$http: /health?before}
- pause: {$call: [node:timers/promises#setTimeout, 200]}
- fails: {$http: /notes/9}
- after: {$http: /health?after}`);
  expect((await p.run()).byTitle.fails.services).toEqual([{ name: "api", output: "GET /notes/9\n" }]);
  expect((await p.run(["-n", "2"])).report.summary).toMatchObject({ passed: 3, failed: 1 });
  expect(p.log().map(isAlive)).toEqual([false, false]);
});

test("no service starts unless a test runs, and a profile can switch one off", async () => {
  const p = withService(
    "- a: {$call: node:os#arch}",
    `${NOTES_SERVICE}profiles: {far: {services: {api: null}, http: null}}\n`,
  );
  for (const args of [["check"], ["run", "--collect-only"], ["run", "--skip-all"], ["run", "--profile", "far"]])
    expect([args, (await p.cli(args)).code, p.log()]).toEqual([args, 0, []]);
});

test("services start in order, and TypeScript runs as it is", async () => {
  const p = withService(
    "- a: {$http: !ref front.url, $expect: {body: ok}}",
    `services:
  api: {run: node server.cjs, env: {PORT: !ref api.port}, ready: {http: /health}}
  front: {run: [./front.mts, !ref front.port, !ref api.url], ready: {output: listening}}
`,
  ).write({
    "front.mts": `import { createServer } from "node:http";
      const [port, api]: string[] = process.argv.slice(2);
      const health: string = await (await fetch(api + "/health")).json();
      createServer((_, response) => response.end(health)).listen(Number(port), "127.0.0.1", () => console.log("listening"));`,
  });
  expect((await p.run()).report).toMatchObject({ exitCode: 0, errors: [] });
});

test("a service is given its stdin", async () => {
  const command = `{args: [node, "-"], stdin: "require('./server.cjs').createNotesServer().listen(process.env.PORT, '127.0.0.1')"}`;
  const p = withService("- a: {$http: /health}", NOTES_SERVICE.replace("node server.cjs", command));
  expect((await p.run()).report).toMatchObject({ exitCode: 0, summary: { passed: 1 } });
});

test("one that does not become ready ends the run with its output", async () => {
  const p = withService("- a: {$http: /health}").write({
    "server.cjs": 'console.log("no database"); process.exit(1);',
  });
  expect((await p.run()).report).toMatchObject({
    exitCode: 4,
    tests: [{ outcome: "not-run" }],
    errors: [{ line: 2, message: expect.stringMatching(/"api" exited with code 1[^]*no database/) }],
  });
});

test("one that dies is an error of the run, even if every test passes", async () => {
  const { report } = await withService(`- kills: {$http: /die, $xfail: true}
- pause: {$call: [node:timers/promises#setTimeout, 300]}`).run();
  expect(report).toMatchObject({
    exitCode: 1,
    errors: [{ message: expect.stringMatching(/"api" exited with code 7 during the run/) }],
  });
});

test.skipIf(NOT_POSIX).each([["SIGINT"], ["SIGKILL"]])("it does not outlive a run that gets %s", async (signal) => {
  const p = withService("- a: {$http: /hang}");
  const run = p.start(["run"]);
  await until(() => expect(p.log()).toHaveLength(1));
  run.child.kill(signal);
  await run.done;
  await until(() => expect(p.log().map(isAlive)).toEqual([false]));
});

test("--looponfail reruns when a file that a service, a command or a call imports has changed", async () => {
  const p = withService(
    `- service: {$http: /, $expect: {text: "1"}}
- command: {$run: ./tool.js, $expect: {stdout: "1\\n"}}
- call: {$call: ./f.js#f, $expect: 1}`,
    NOTES_SERVICE.replace("node server.cjs", "./api.js"),
  ).write({
    "api.js":
      'require("node:http").createServer((_, response) => response.end(String(require("./a")))).listen(process.env.PORT, "127.0.0.1");',
    "tool.js": 'console.log(require("./b"));',
    "f.js": 'exports.f = () => require("./c");',
    ...Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.js`, "module.exports = 0;"])),
  });
  const run = p.start(["--looponfail"]);
  for (const [at, name] of ["a", "b", "c"].entries()) {
    await until(() =>
      expect(run.output.stdout).toMatch(new RegExp(`to rerun ${3 - at} failures?\\. Ctrl-C quits\\.\\s*$`)),
    );
    p.write({ [`${name}.js`]: "module.exports = 1;" });
  }
  await until(() => expect(run.output.stdout).toContain("3 passed"));
});
