// `yamlsuite init --template`.
import { expect, test } from "vitest";
import { project } from "../support/project.ts";

test.each([
  ["http", 3],
  ["cli", 3],
  ["function", 4],
])("%s passes at once", async (template, passed) => {
  const p = project();
  expect((await p.cli(["init", "--template", template])).code).toBe(0);
  expect((await p.run()).report).toMatchObject({ exitCode: 0, summary: { passed }, warnings: [] });
  const schemaFile = /\$schema=(.*)/.exec(p.read(`test_${template}.yml`))[1];
  expect(p.read(schemaFile)).toBe((await p.cli(["schema"])).stdout);
});

test("a project that has a config can take only a template that brings none", async () => {
  const p = project({ "yamlsuite.config.yml": "timeout: 5\n" });
  expect((await p.cli(["init", "--template", "http"])).stdout).toContain("nothing was written");
  await p.cli(["init", "--template", "cli"]);
  expect([p.has("test_http.yml"), p.has("test_cli.yml"), p.read("yamlsuite.config.yml")]).toEqual([
    false,
    true,
    "timeout: 5\n",
  ]);
});

test("an unknown template writes nothing, and a project keeps a --template of its own", async () => {
  const p = project({
    "conftest.js": 'exports.addOptions = (parser) => parser.addOption("--template");',
    "test_a.js": 'exports.testOwn = ({ config }) => config.getOption("--template") === "mine";',
  });
  const { code, stderr } = await p.cli(["init", "--template", "htp"]);
  expect([code, stderr, p.has(".yamlsuite")]).toEqual([4, expect.stringContaining("http, cli, function"), false]);
  expect((await p.run(["--template", "mine"])).outcomes).toEqual({ testOwn: "passed" });
});
