import { Parser } from "tap-parser";
import { expect, test } from "vitest";
import { project, start } from "./support/project.ts";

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

test("the line of a script of the project's works when it is pasted", async () => {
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
