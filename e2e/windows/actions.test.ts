// Commands, requests and services on Windows.
import { expect, test, vi } from "vitest";
import { NOTES_SOURCE } from "../support/notes.ts";
import { until } from "../support/project.ts";
import { watchPrograms, windowsProject } from "./support.ts";

const WORDS = ["a b", "c&d", "", 'say "hi"', "é", "end\\", "(^)|<>"];

test("$run and sysexec start programs of each kind, with their arguments intact", async () => {
  const words = JSON.stringify(WORDS).slice(1, -1);
  const printed = JSON.stringify(`${JSON.stringify(WORDS)}\n`);
  const p = windowsProject({
    "node_modules/.bin/tool.cmd": '@node "%~dp0..\\..\\args.cjs" %*\r\n',
    "where.ts": "const folder: string = process.cwd();\nconsole.log(folder);",
    "library.mjs": 'export { sysexec } from "yamlsuite";',
    "test_a.yml": String.raw`tests:
- local: {$run: [./args.cmd, ${words}], $expect: {stdout: ${printed}}}
- installed: {$run: [tool, ${words}], $expect: {stdout: ${printed}}}
- sysexec: {$call: [./library.mjs#sysexec, ./args.cmd, ${words}], $expect: ${printed}}
- script: {$run: ./where.ts, $expect: {stdout: "[tmp]\n"}}
- shell:
    $run: {shell: "echo %WORD%&& echo two>out.txt&& exit 1", env: {WORD: one}}
    $expect: {exitCode: 1, stdout: "one\n", files: {out.txt: "two\n"}}
- input: {$run: {args: [node, -e, process.stdin.pipe(process.stdout)], stdin: "a\r\nb"}, $expect: {stdout: "a\nb"}}
- two lines: {$run: {shell: "echo a\nexit 1"}}
`,
  });
  const { report, faults } = await p.run();
  expect(faults).toEqual([expect.stringMatching(/^two lines: .*only the first of these lines/)]);
  expect(report.summary.passed).toBe(6);
});

test("a timeout ends a command with what it started", async () => {
  // On a busy machine, the time may be over before the program has started.
  for (const seconds of [4, 15, 60]) {
    const programs = await watchPrograms();
    const p = windowsProject({
      "stay.cmd": '@node "%~dp0stay.cjs"\r\n',
      "test_a.yml": `tests:\n- stays: {$run: ./stay.cmd, $timeout: ${seconds}}\n`,
    });
    const { faults } = await p.run([], programs.env);
    expect(faults).toEqual([expect.stringMatching(/^stays: .*timed out/is)]);
    if (p.has("log")) return until(() => expect(programs.counts()).toEqual({ started: 1, running: 0 }));
  }
  expect.unreachable("The program never started.");
});

test("services start, answer requests, and end with what they started", async () => {
  const programs = await watchPrograms();
  const p = windowsProject({
    "server.cjs": `require("./stay.cjs");\n${NOTES_SOURCE}`,
    "yamlsuite.config.yml": `services:
  api: {run: ./server.cjs, env: {PORT: !ref api.port}, ready: {http: /health, timeout: 120}}
  other: {run: {shell: node stay.cjs}, ready: {output: staying, timeout: 120}}
http: {base_url: !ref api.url}
`,
    "test_a.yml": `tests:
- a note:
    $steps:
    - $http: {method: POST, url: /login, json: {password: open sesame}}
      $expect: {body: {token: !save token}}
    - $http: {method: POST, url: /notes, json: {text: é}, auth: {bearer: !ref token}}
      $expect: {status: 201, body: {id: 1, text: é}}
`,
  });
  const { code, faults } = await p.run([], programs.env);
  expect([faults, code]).toEqual([[], 0]);
  await until(() => expect(programs.counts()).toEqual({ started: 2, running: 0 }));
});

test("the app opens an $EDITOR that is a .cmd file", async () => {
  const p = windowsProject({
    "test_a b.yml": "tests:\n- one: {$call: node:os#platform, $expect: other}\n",
    "edit.cmd": '@node "%~dp0edit.cjs" %*\r\n',
    "edit.cjs": 'require("node:fs").appendFileSync(process.env.LOG, process.argv.slice(2).join("|") + "\\n");',
  });
  const session = p.inConsole([], { EDITOR: ".\\edit.cmd" });
  // Wine's console takes escape sequences for text and garbles the screen, so that cannot tell when the app is ready.
  await until(() => expect(p.has(".yamlsuite_cache/v/cache/lastfailed")).toBe(true), 120_000);
  const pressUntilOpened = () => {
    if (!p.has("log")) session.child.write("e");
    expect(p.log()[0]).toMatch(/^\+\d\|[A-Z]:\\.*\\test_a b\.yml$/);
  };
  await vi.waitFor(pressUntilOpened, { timeout: 120_000, interval: 2000 });
});
