import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { project, until } from "./support/project.ts";

const testFile = (include) => `tests:
- base:
    $each: !include ${include}
    $name: !ref name
    $call: [node:path#posix.basename, !ref path]
    $expect: !ref base
`;
const row = (name, base = "b") => `${JSON.stringify({ name, path: "a/b", base })}\n`;

test("the cache notices files that come and go under a glob, and one that takes a pointer's name", async () => {
  const p = project({ "[x]/test_a.yml": testFile("spec/**/*.jsonl"), "[x]/spec/b.jsonl": row("b") });
  expect((await p.run()).titles).toEqual(["base[b]"]);
  p.write({ "[x]/spec/a/new.jsonl": row("a"), "[x]/spec/node_modules/c.jsonl": row("c") });
  expect((await p.run()).titles).toEqual(["base[a]", "base[b]"]);
  rmSync(p.path("[x]/spec/b.jsonl"));
  expect((await p.run()).titles).toEqual(["base[a]"]);

  p.write({ "[x]/test_a.yml": testFile("r.yml#/t.jsonl"), "[x]/r.yml": `t.jsonl:\n- ${row("part")}` });
  expect((await p.run()).titles).toEqual(["base[part]"]);
  expect((await p.write({ "[x]/r.yml#/t.jsonl": row("file") }).run()).titles).toEqual(["base[file]"]);
});

test("a failure shows its row, and --lf finds it again after another row of that name is added", async () => {
  const p = project({ "test_a.yml": testFile("r.jsonl"), "r.jsonl": row("same") + row("same", "wrong") });
  const { stdout, ids } = await p.run();
  expect(stdout).toMatch(/r\.jsonl:2[^]*"base":"wrong"/);
  p.write({ "r.jsonl": row("same", "new") + p.read("r.jsonl") });
  expect((await p.run(["--lf"])).report.tests).toMatchObject([{ id: ids[1], origin: { file: "r.jsonl", line: 3 } }]);
});

test("a failing row of a table in a code page is shown", async () => {
  const table = Buffer.from("name,path,base\ncaf\xe9,a/b,wrong\n", "latin1");
  const p = project({ "test_a.yml": testFile("{file: t.csv, encoding: windows-1252}"), "t.csv": table });
  expect(await p.run()).toMatchObject({ titles: ["base[café]"], stdout: expect.stringContaining(",a/b,wrong") });
});

test.each(["spec", "node_modules/spec"])("watching notices a new file under a glob in %s", async (folder) => {
  const p = project({ "test_a.yml": testFile(`${folder}/*.jsonl`), [`${folder}/a.jsonl`]: row("a") });
  const { output } = p.start(["-f"]);
  await until(() => expect(output.stdout).toMatch(/1 passed[^]*Waiting for changes/));
  p.write({ [`${folder}/b.jsonl`]: row("b") });
  await until(() => expect(output.stdout).toContain("2 passed"));
});
