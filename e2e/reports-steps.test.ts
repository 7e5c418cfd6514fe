import { Parser } from "tap-parser";
import { expect, test } from "vitest";
import { project, start, NOT_POSIX } from "./support/project.ts";

test("a failing step in an included file is shown with its own lines, and tags reach the report", async () => {
  const p = project({
    "test_a.yml": "tests:\n- a:\n    $steps: [!include shared.yml]\n    $tags: [smoke]\n",
    "shared.yml": "- $run: echo one\n- $run: echo two\n  $expect: {stdout: three}\n",
  });
  const { stdout, byTitle } = await p.run(["--html", "r.html"]);
  expect(stdout).toContain("shared.yml:2\n  2 | - $run: echo two\n> 3 |   $expect: {stdout: three}\n");
  expect(p.read("r.html")).toContain('[3,"  $expect: {stdout: three}"]],"marked":3');
  expect(byTitle.a.tags).toEqual(["smoke"]);
});

test.skipIf(NOT_POSIX)("the line of a script of the project's works when it is pasted", async () => {
  const p = project({
    "test_a.yml": "tests:\n- js: {$run: ./tool.mjs a}\n- ts: {$run: ./tool.ts b}\n",
    "tool.mjs": "console.log('js', process.argv[2]); process.exit(3);",
    "tool.ts": "enum Kind { ts } console.log(Kind[0], process.argv[2]); process.exit(3);",
  });
  const lines = (await p.run()).stdout.match(/^ {2}\(cd .*/gm);
  expect((await start("bash", ["--norc", "-c", lines.join("\n")], { cwd: p.root }).done).stdout).toBe("js a\nts b\n");
});

test("under -s, what tests print stays out of the TAP on standard output", async () => {
  const p = project({ "test_a.mjs": "export function testA() { console.log('not ok'); }" });
  const { stdout, stderr } = await p.cli(["run", "-s", "--tap", "-"]);
  expect(Parser.parse(stdout, { strict: true }).find(([name]) => name === "complete")).toMatchObject([
    "complete",
    { ok: true, count: 1 },
  ]);
  expect(stderr).toContain("not ok");
});

test.skipIf(NOT_POSIX)("a command that runs out of time is shown with what it had printed, masked", async () => {
  const p = project({
    "test_a.yml": `tests:
- slow:
    $timeout: 2
    $run: {shell: "echo waiting for $KEY; sleep 60", env: {KEY: !secret [NO_SUCH_KEY, sesame]}}
`,
  });
  const { stdout } = await p.run();
  expect(stdout).toMatch(/Timed out after 2 s[^]*stdout:\n {2}waiting for \*\*\*/);
  expect(stdout).not.toContain("sesame");
});

test("a service that fails on a port in braces is told of !fill", async () => {
  const p = project({
    "yamlsuite.config.yml": "services:\n  api:\n    run: echo --port {api.port}\n",
    "test_a.yml": "tests:\n- a: {$run: echo}\n",
  });
  expect((await p.cli(["run"])).stderr).toContain("Put !fill before that text.");
});
