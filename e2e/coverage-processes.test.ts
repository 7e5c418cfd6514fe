// Coverage is merged over every process of a run, and says what it could not count.
import { chmodSync, mkdirSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { PICK, cases, lcovOf, marked, picked, readLcov } from "./support/coverage.ts";
import { CLI, NODE, REPO, project, start, NOT_POSIX } from "./support/project.ts";

const pick = (n) => ({ $call: ["./pick.js#pick", n], $expect: n });
const messagesOf = ({ report }) => report.warnings.map(({ message }) => message);
const MAIN = 'require("./pick.js").pick(process.argv[2]);';

test.each(["0", "1", "3"])("merges the tests, the collection and the conftest under -n %s", async (n) => {
  const p = project({
    "pick.js": PICK,
    "conftest.js": 'require("./pick.js").pick(4);',
    "test_code.js": 'require("./pick.js").pick(5);\nexports.testNothing = () => {};',
    "test_a.yml": cases(pick(1), pick(2), pick(3)),
  });
  const { code, report } = await p.run(["--coverage", "--strict", "-n", n]);
  expect(code).toBe(0);
  const counts = {
    lines: { covered: 6, total: 7 },
    branches: { covered: 5, total: 6 },
    functions: { covered: 1, total: 1 },
  };
  expect(report.coverage).toEqual({ total: counts, files: [{ file: "pick.js", ...counts, uncovered: [[7, 7]] }] });
});

test("keeps the counts of a worker that exits, and warns of one that is killed", async () => {
  const p = project({
    "pick.js": PICK,
    "end.js": "exports.exit = () => process.exit(3);\nexports.spin = () => { for (;;); };",
    "test_a.yml": cases(pick(1), { $call: "./end.js#exit" }, pick(2)),
    "test_b.yml": cases({ $call: "./end.js#spin", $timeout: 0.2 }, pick(3)),
  });
  expect([messagesOf(await p.run(["--coverage", "test_a.yml"])), picked(p)]).toEqual([[], [1, 2]]);
  expect([messagesOf(await p.run(["--coverage", "test_b.yml"])), picked(p)]).toEqual([
    ["Coverage may be too low: what ran in a worker could not be counted."],
    [3],
  ]);
});

test.skipIf(NOT_POSIX)("counts commands, however their Node is started", async () => {
  const p = project({
    "pick.js": PICK,
    "main.js": MAIN,
    "main.ts": 'import { pick } from "./pick.js";\npick(process.argv[2] as string);',
    "node_modules/.bin/tool": `#!${NODE}\nrequire("../../pick.js").pick(3);`,
    "thread.js": 'new (require("node:worker_threads").Worker)(__dirname + "/main.js", { argv: [6] });',
  });
  chmodSync(p.path("node_modules/.bin/tool"), 0o755);
  const main = p.path("main.js");
  p.write({
    "test_a.yml": cases(
      { $run: ["./main.ts", "1"] },
      { $run: [NODE, main, "2"] },
      { $run: ["tool"] },
      { $run: { args: ["./main.ts", "4"], env: { NODE_OPTIONS: "--no-warnings" } } },
      { $run: ["sh", "-c", `NODE_OPTIONS= "${NODE}" "${main}" 5`] },
      { $run: ["./thread.js"] },
    ),
  });
  expect(await p.run(["--coverage", "--strict"])).toMatchObject({ code: 0 });
  expect(picked(p)).toEqual([1, 2, 3, 4, 5, 6]);
});

const SERVER = `const server = require("node:http").createServer((request, response) => {
  if (request.url === "/other")
    response.statusCode = 404; // never
  response.end();
});
server.listen(process.env.PORT, "127.0.0.1");
`;

const service = (name, run) => `  ${name}:\n    run: ${run}\n    env: {PORT: !ref ${name}.port}\n`;

test.skipIf(NOT_POSIX)(
  "counts services with and without a handler for SIGTERM, and warns of one that must be killed",
  async () => {
    const p = project({
      "plain.ts": SERVER,
      "polite.js": `${SERVER}process.on("SIGTERM", () => {\n  server.close();\n});`,
      "deaf.js": `${SERVER}process.on("SIGTERM", () => {});`,
      "yamlsuite.config.yml": `services:\n${service("a", "./plain.ts")}${service("b", "node polite.js")}${service("c", "./deaf.js")}`,
      "test_a.yml": "tests:\n- a: {$http: {url: !ref a.url}}\n- b: {$http: {url: !ref b.url}}\n",
    });
    const result = await p.run(["--coverage"]);
    expect([result.code, messagesOf(result)]).toEqual([
      0,
      ["Coverage may be too low: what ran in the program deaf.js could not be counted."],
    ]);
    expect(lcovOf(p)).toMatchObject({ "plain.ts": { never: marked(SERVER) }, "polite.js": { never: marked(SERVER) } });
  },
);

test.skipIf(NOT_POSIX)("a program meets signals as it does without coverage", async () => {
  const fromOutside =
    'setTimeout(() => {}, 20000); require("child_process").spawn("sh", ["-c", "kill " + process.pid]);';
  const programs = [
    `console.log(process.listenerCount("SIGTERM")); ${fromOutside}`,
    `process.on("SIGTERM", () => process.exit(7)); ${fromOutside}`,
    `process.once("SIGTERM", () => { process.kill(process.pid); console.log("too late"); }); ${fromOutside}`,
    `process.on("SIGTERM", console.log).removeAllListeners("SIGTERM"); ${fromOutside}`,
    'debugger; console.log(process.emit("SIGTERM"));',
    'process.kill(process.pid, "SIGINT"); console.log("too late");',
  ];
  const endings = [
    { signal: "SIGTERM", exitCode: null, stdout: "0\n" },
    { signal: null, exitCode: 7, stdout: "" },
    { signal: "SIGTERM", exitCode: null, stdout: "" },
    { signal: "SIGTERM", exitCode: null, stdout: "" },
    { signal: null, exitCode: 0, stdout: "false\n" },
    { signal: "SIGINT", exitCode: null, stdout: "" },
  ];
  const p = project({ "pick.js": PICK });
  const rows = programs.map((program, at) => {
    p.write({ [`${at}.js`]: `require("./pick.js").pick(${at + 1});\n${program}` });
    return { $run: [NODE, p.path(`${at}.js`)], $expect: { ...endings[at], stderr: "" } };
  });
  p.write({ "test_a.yml": cases(...rows) });
  expect(await p.run()).toMatchObject({ code: 0 });
  expect(await p.run(["--coverage", "--strict"])).toMatchObject({ code: 0 });
  expect(picked(p)).toEqual([1, 2, 3, 4, 5, 6]);
});

test.each(["0", "1"])("c8 gets its counts too, and those of an earlier run are not ours, under -n %s", async (n) => {
  const p = project({ "pick.js": PICK, "main.js": MAIN });
  async function underC8(...rows) {
    p.write({ "test_a.yml": cases(...rows) });
    const c8 = [join(REPO, "e2e/node_modules/c8/bin/c8.js"), "--clean=false", "-r", "lcovonly", "-o", ".c8"];
    const { done } = start(NODE, [...c8, NODE, CLI, "run", "--coverage", "--strict", "-n", n], { cwd: p.root });
    expect(await done).toMatchObject({ code: 0 });
  }
  await underC8(pick(1));
  await underC8(pick(2), { $run: ["./main.js", "3"] });
  expect(picked(p)).toEqual([2, 3]);
  expect(readLcov(p.read(".c8/lcov.info"))["pick.js"].never).toEqual([5, 6, 7]);
});

test("warns of a remote target, and leaves no data behind", async () => {
  const p = project({ "pick.js": PICK, "test_a.yml": cases(pick(1)) });
  mkdirSync(p.path(".tmp"));
  const result = await p.run(["--coverage", "--tx", "popen"], { env: { TMPDIR: p.path(".tmp") } });
  expect([result.code, messagesOf(result)]).toEqual([0, [expect.stringContaining("the targets of --tx or --queue")]]);
  expect(readdirSync(p.path(".tmp")).filter((name) => name.includes("coverage"))).toEqual([]);
});

test("each run inside another program has its own counts, and leaves the environment as it was", async () => {
  const p = project({
    "pick.js": PICK,
    "test_a.yml": cases(pick(1), pick(2)),
    ".host.mjs": `import { runSuite } from ${JSON.stringify(pathToFileURL(join(dirname(CLI), "index.mjs")))};
const before = JSON.stringify(process.env);
for (const name of ["case 0", "case 1"]) {
  const { coverage } = await runSuite({ args: ["--coverage", "-n", "0", "test_a.yml::" + name] });
  console.log(coverage.files[0].uncovered.join(" "));
}
console.log(JSON.stringify(process.env) === before);`,
  });
  const env = { TMPDIR: project().root };
  expect(await start(NODE, [".host.mjs"], { cwd: p.root, env }).done).toMatchObject({ all: "3,7\n2,2 4,7\ntrue\n" });
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});

test("a compile cache from an earlier run does not blur the counts", async () => {
  const p = project({ "pick.js": PICK, "main.js": MAIN, "test_a.yml": cases({ $run: ["./main.js", "2"] }) });
  const env = { NODE_COMPILE_CACHE: p.path(".cache"), XDG_CACHE_HOME: p.path(".cache") };
  for (const args of [["--coverage"], [], ["--coverage"]])
    expect(await p.run(args, { env })).toMatchObject({ code: 0 });
  expect(picked(p)).toEqual([2]);
});
