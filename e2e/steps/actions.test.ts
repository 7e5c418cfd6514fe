// Rows that need no handler, through the built command.
import { expect, test } from "vitest";
import { notesServer } from "../support/notes.ts";
import { isAlive, project, until, NOT_POSIX } from "../support/project.ts";

const LOGIN = `
    - $http: {method: POST, url: /login, json: {password: open sesame}}
      $expect: {body: {token: !save token}}`;

test("one file with no config tests an API, a command and a function", async () => {
  const { url } = await notesServer();
  const p = project({
    "slug.ts": "export const slug = (text: string) => text.toLowerCase().replaceAll(' ', '-');",
    "count.ts": "const n: number = process.argv.length - 2;\nconsole.log(n, require.main === module);",
    "test_all.yml": `tests:
- api: {$http: "${url}/health", $expect: {body: ok}}
- refused: {$http: "${url}/notes/1"}
- tool: {$run: {args: [./count.ts, a b, c]}, $expect: {stdout: "2 true\\n"}}
- function:
    $each: [{text: Hello World, slug: hello-world}, {text: A, slug: b}]
    $name: !ref text
    $call: [./slug.ts#slug, !ref text]
    $expect: !ref slug
`,
  });
  for (const args of [[], ["-n", "0"], ["-n", "2"], ["--tx", "popen//nice=1"]]) {
    const { report } = await p.run(args);
    expect(report.tests.map(({ title, type, outcome }) => `${type} ${title} ${outcome}`)).toEqual([
      "http api passed",
      "http refused failed",
      "run tool passed",
      "call function[Hello World] passed",
      "call function[A] failed",
    ]);
  }
  expect((await p.run(["--ot", "run"])).report.summary).toMatchObject({ passed: 1, skipped: 4 });
});

test("steps pass values on, a failure names its step, and $finally still runs", async () => {
  const { config, heard } = await notesServer();
  const { byTitle } = await project({
    "yamlsuite.config.yml": config,
    "test_a.yml": `tests:
- notes:
    $steps:${LOGIN}
    - $http: {method: POST, url: /notes, auth: {bearer: !ref token}, json: {text: hi}}
      $expect: {status: 201, body: {id: !save id, text: hi}}
    - $name: read it back
      $http: {url: !fill "/notes/{id}", auth: {bearer: !ref token}}
      $expect:
        body: {id: !ref id, text: bye}
    - $http: /never
    $finally:
    - $http: {method: DELETE, url: !fill "/notes/{id}", auth: {bearer: !ref token}}
`,
  }).run();
  expect(heard).toEqual(["POST /login", "POST /notes", "GET /notes/1", "DELETE /notes/1"]);
  const { steps, message, excerpt } = byTitle.notes;
  expect(steps.map(({ outcome }) => outcome)).toEqual(["passed", "passed", "failed", "not-run", "passed"]);
  expect([message, excerpt.marked]).toEqual([
    expect.stringMatching(/step 3, "read it back" \(test_a.yml:8\).*body.text/),
    11,
  ]);
  expect(JSON.stringify(steps[2].exchange)).toMatch(/"authorization","[^"]*\*\*\*/);
});

test("a handler stands between requests, with its fixtures and the case's folder", async () => {
  const { outcomes, byTitle } = await project({
    "yamlsuite.config.yml":
      "test_types: [{Seed: {required_keys: seed, method: seed, schema: {properties: {seed: {type: string}}}}}]",
    "yamlsuite.managers.js": `exports.seed = ({ testInfo, tmpPath, suffix }) =>
      require("node:fs").writeFileSync(tmpPath + "/seed.txt", testInfo.seed + suffix);`,
    "conftest.js":
      'exports.fixtures = { suffix: (_, use) => use("!"), db: [(_, use) => use({ name: "main" }), { scope: "run" }] };',
    "test_a.yml": `tests:
- shared:
    $steps:
    - seed: !ref db.name
    - $run: [node, -p, "fs.readFileSync('seed.txt', 'utf8')"]
      $expect: {stdout: "main!\\n"}
- filled row: {seed: !fill "{db.name}-{$uid}"}
- schema: {seed: !ref db}
- unknown: {seed: !ref dbb}
`,
  }).run();
  expect(outcomes).toEqual({ shared: "passed", "filled row": "passed", schema: "failed", unknown: "error" });
  expect([byTitle.schema.message, byTitle.unknown.message]).toEqual([
    expect.stringContaining("breaks the schema"),
    expect.stringContaining('"db"'),
  ]);
});

test("$setup runs once around its document's rows, and its failure is theirs", async () => {
  const { config, heard } = await notesServer();
  const { outcomes, byTitle, report } = await project({
    "yamlsuite.config.yml": config,
    "test_a.yml": `$setup:${LOGIN}
$teardown:
    - $http: /health?bye
    - $http: /notes/1
tests:
- first: {$http: !fill "/echo/{token}"}
- skipped: {$http: /never, $skip: true}
- second: {$http: !fill "/echo/{token}"}
---
$setup: [{$http: /notes/2}]
tests:
- third: {$http: /never}
- fourth: {$http: /never}
`,
  }).run();
  expect(heard).toEqual([
    "POST /login",
    "GET /echo/t-1",
    "GET /echo/t-1",
    "GET /health?bye",
    "GET /notes/1",
    "GET /notes/2",
  ]);
  expect(outcomes).toEqual({ first: "passed", skipped: "skipped", second: "passed", third: "error", fourth: "error" });
  expect(byTitle.fourth.steps).toMatchObject([
    { phase: "setup", exchange: { trips: [{ response: { status: 401 } }] } },
  ]);
  expect(report.errors).toMatchObject([{ line: 6, message: expect.stringContaining("$teardown step 2") }]);
});

test("cases in flight together share no cookie, value or folder, and $until repeats", async () => {
  const { config } = await notesServer();
  const { report } = await project({
    "yamlsuite.config.yml": config,
    "test_a.yml": `tests:
- own:
    $matrix: {who: [a, b, c, d]}
    $steps:
    - {$http: !fill "/cookie/{who}", $expect: {body: null}}
    - $run: {args: [node, -p, "fs.readdirSync('.').length"], files: {x: !ref who}}
      $expect: {stdout: "1\\n", files: {x: !ref who}}
    - {$http: /cookie, $expect: {body: !fill "who={who}"}}
- polled: {$http: /job, $expect: {body: {done: true}}, $until: {timeout: 20, every: 0.01}}
`,
  }).run(["--concurrency", "5"]);
  expect([report.summary.passed, report.tests[4].steps[0].tries]).toEqual([5, 3]);
});

const SLEEPER = `[node, -e, "fs.appendFileSync(process.env.LOG, process.pid + '\\\\n'); setInterval(() => {}, 1000)"]`;

test("a timeout names its step and ends its command, each clean-up step has its own time, and a retry starts afresh", async () => {
  const { config, heard } = await notesServer();
  const p = project({
    "yamlsuite.config.yml": config,
    "test_a.yml": `tests:
- slow:
    $timeout: 2
    $steps: [{$http: /health}, {$run: ${SLEEPER}}]
    $finally: [{$http: /hang}, {$http: /health?after}]
- flaky: {$http: /job, $expect: {body: {done: true}}, $retries: 2}
`,
  });
  const { byTitle } = await p.run();
  expect(byTitle.slow.message).toMatch(/step 2.*Timed out after 2 s[^]*\$finally step 1.*Timed out/);
  expect([heard.slice(0, 3), p.log().map(isAlive)]).toEqual([
    ["GET /health", "GET /hang", "GET /health?after"],
    [false],
  ]);
  expect(byTitle.flaky).toMatchObject({ outcome: "passed", flaky: true, attempts: 3 });
});

test.skipIf(NOT_POSIX)("Ctrl-C ends the command, and $finally and $teardown run", async () => {
  const { config, heard } = await notesServer();
  const p = project({
    "yamlsuite.config.yml": config,
    "test_a.yml": `$teardown: [{$http: /health?teardown}]
tests:
- slow: {$run: ${SLEEPER}, $finally: [{$http: /health?finally}]}
`,
  });
  const run = p.start(["run"]);
  await until(() => expect(p.log()).toHaveLength(1));
  run.child.kill("SIGINT");
  expect([(await run.done).code, heard, p.log().map(isAlive)]).toEqual([
    2,
    ["GET /health?finally", "GET /health?teardown"],
    [false],
  ]);
});

test("a crash names its step, and the next case runs", async () => {
  const { byTitle } = await project({
    "test_a.yml": `tests:
- crash: {$steps: [{$call: node:os#arch}, {$call: [node:process#exit, 3]}]}
- next: {$call: node:os#arch}
`,
  }).run();
  expect([byTitle.crash.message, byTitle.next.outcome]).toEqual([
    expect.stringMatching(/step 2.*process.exit\(3\)/),
    "passed",
  ]);
});

test("what is missing is an error before the first step, and check finds it without sending anything", async () => {
  const { config, heard } = await notesServer();
  const p = project({
    "yamlsuite.config.yml": config,
    "a.js": "exports.slug = () => {};",
    "test_a.yml": `tests:
- program: {$steps: [{$http: /health}, {$run: no-such-program-here}]}
- export:
    $steps:
    - $http: /health
    - $call: ./a.js#slgu
- name: {$http: !fill "/notes/{nothing}"}
`,
  });
  expect((await p.run()).outcomes).toEqual({ program: "error", export: "error", name: "error" });
  const { code, stdout } = await p.cli(["check"]);
  expect([code, heard]).toEqual([1, []]);
  for (const fault of [/test_a.yml:2.*no-such-program-here/, /test_a.yml:6.*slgu[^]*"slug"/, /test_a.yml:7.*nothing/])
    expect(stdout).toMatch(fault);
});

test("--update writes each step's $expect and goes on, in $setup too", async () => {
  const { config } = await notesServer();
  const text = (first, second, third) => `$setup:
- $http: /health
  $expect:${first}
tests:
- notes:
    $steps:
    - $http: {method: POST, url: /login, json: {password: open sesame}}
      $expect: {body: {token: !save token${second}}}
    - $run: [node, -p, "process.argv[1]", !ref token]
      $expect:${third}
`;
  const p = project({ "yamlsuite.config.yml": config, "test_a.yml": text("", ", old: 1", "") });
  expect((await p.run(["--update"])).report).toMatchObject({ exitCode: 0, tests: [{ updated: true }] });
  expect(p.read("test_a.yml")).toBe(text(" {status: 200, body: ok}", "", ' {exitCode: 0, stdout: "t-1\\n"}'));
  expect((await p.run()).code).toBe(0);
});

test("--update says that it leaves $teardown alone", async () => {
  const text = "$teardown: [{$call: node:os#arch, $expect: }]\ntests: [{a: {$call: node:os#arch}}]";
  const p = project({ "test_a.yml": text });
  expect([(await p.run(["--update"])).report.errors, p.read("test_a.yml")]).toMatchObject([
    [{ message: expect.stringContaining("it does not write $teardown") }],
    text,
  ]);
});

test("a row that calls a function and gets an error back is warned of", async () => {
  const { report } = await project({
    "a.js": "exports.f = () => new Error('lost');",
    "test_a.yml": "tests: [{a: {$call: ./a.js#f}}]",
  }).run();
  expect(report.warnings).toMatchObject([{ message: expect.stringContaining("lost") }]);
});

test("rows with actions are not held up by the configs of other projects, but rows that need a type are", async () => {
  const p = project({
    "one/yamlsuite.config.yml": "",
    "two/yamlsuite.config.yml": "",
    "tool/test_a.yml": "tests: [{a: {$call: node:os#arch}}]",
    "typed/test_a.yml": "tests: [{a: {x: 1}}]",
  });
  expect((await p.run(["tool"])).report).toMatchObject({ exitCode: 0, summary: { passed: 1 } });
  expect(await p.cli(["tool", "typed"])).toMatchObject({
    code: 4,
    stderr: expect.stringContaining("more than one config"),
  });
});

test("a command can run in the root, and its files are still those of the case", async () => {
  const p = project({
    "test_a.yml": `tests:
- a:
    $run: {args: [node, -p, "fs.existsSync('test_a.yml')"], cwd: !ref $root, files: {new.txt: x}}
    $expect: {stdout: "true\\n", files: {new.txt: x}}
`,
  });
  expect([(await p.run()).outcomes, p.has("new.txt")]).toEqual([{ a: "passed" }, false]);
});
