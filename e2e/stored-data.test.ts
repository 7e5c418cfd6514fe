// The files are a project with the cache and the report that release 0.1.0 wrote for it. They must never be regenerated.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LOG, project } from "./support/project.ts";

const FILES = JSON.parse(readFileSync(new URL("support/stored-by-0.1.0.json", import.meta.url), "utf8"));

test("a cache of release 0.1.0 keeps its values and its failures", async () => {
  const conftest = `${LOG}export function sessionStart({ config }) { log(JSON.stringify(config.cache.get("My/Key", 0))); }`;
  const p = project({ ...FILES, "conftest.mjs": conftest });
  expect((await p.run(["--lf"])).titles).toEqual(["fails"]);
  expect(p.log()).toEqual(['{"list":[1,"é",null]}']);
});

test("a report of release 0.1.0 opens whole", async () => {
  const p = project(FILES);
  const { code } = await p.cli(["merge-reports", "report.json", "--json", "again.json", "--html", "r.html"]);
  expect(code).toBe(1);
  expect(JSON.parse(p.read("again.json"))).toMatchObject(JSON.parse(FILES["report.json"]));
  expect(p.read("r.html")).toContain("<title>Failed: 1 failed, 1 passed, 1 skipped</title>");
});
