import { expect, test } from "vitest";
import { API_REPORT, BOOK, DOCUMENT, apiProject, serveBooks } from "./support/api.ts";
import { project, until } from "./support/project.ts";

test.each([[["-n", "0"]], [["-n", "2"]], [["--tx", "2*popen"]]])("breaches and coverage with %j", async (args) => {
  const { report, byTitle } = await (await apiProject()).run(args);
  expect(report).toMatchObject(API_REPORT);
  expect(byTitle.bad.message).toMatch(/GET \/books\/\{id\} .* body\.id must be integer \(api\/book\.yml:3\)/);
});

test("--update does not write a response that breaches the document", async () => {
  const p = await apiProject();
  const text = "tests:\n- bad:\n    $http: /books/bad\n    $expect:\n";
  expect([(await p.write({ "test_b.yml": text }).run(["test_b.yml", "--update"])).code, p.read("test_b.yml")]).toEqual([
    1,
    text,
  ]);
});

test("a bad or missing document is a usage error before any test runs", async () => {
  const p = await apiProject();
  expect((await p.cli(["check"])).code).toBe(0);
  p.write({ "api/book.yml": BOOK.replace("integer", "intger") });
  expect(await p.cli(["check"])).toMatchObject({ code: 4, all: expect.stringContaining("api/book.yml:3") });
  expect((await p.run()).report).toMatchObject({ exitCode: 4, tests: [], errors: [{ file: "api/book.yml", line: 3 }] });
  p.write({ "yamlsuite.config.yml": p.read("yamlsuite.config.yml").replace("api/openapi", "gone") });
  expect((await p.run()).report).toMatchObject({ exitCode: 4, errors: [{ file: "yamlsuite.config.yml", line: 3 }] });
});

test("a change in any file of the document starts a run", async () => {
  const p = await apiProject();
  const { output } = p.start(["-f"]);
  await until(() => expect(output.stdout).toMatch(/1 failed[^]*Waiting for changes/));
  p.write({ "api/book.yml": "required: [id]" });
  await until(() => expect(output.stdout).toContain("4 passed"));
});

test("init --openapi writes a suite that passes check, and that --update fills in", async () => {
  const p = project({ "my api.yml": DOCUMENT, "book.yml": BOOK });
  expect((await p.cli(["init", "--openapi", "my api.yml", "tests"])).code).toBe(0);
  expect((await p.cli(["check", "tests", "--strict"])).code).toBe(0);
  const config = p.read("tests/yamlsuite.config.yml");
  p.write({ "tests/yamlsuite.config.yml": config.replace("http://127.0.0.1:3000", await serveBooks()) });
  expect((await p.run(["tests", "--update"])).code).toBe(0);
  expect(p.read("tests/test_api.yml")).toMatch(/\$http: \/books\/1\n +\$expect:\s+\{?\s*status: 200/);
  const { report, byTitle } = await p.run(["tests"]);
  expect(report).toMatchObject({
    summary: { passed: 2, skipped: 4 },
    openapi: { covered: ["GET /books", "GET /books/{id}"] },
  });
  expect([byTitle["DELETE /books"].message, byTitle["GET /shelves/{name}"].message]).toEqual([
    "changes data",
    "needs a value for name",
  ]);
});

test("init --openapi writes nothing for a bad document", async () => {
  const p = project({ "api.yml": DOCUMENT });
  expect([(await p.cli(["init", "--openapi", "api.yml"])).code, p.has("yamlsuite.config.yml")]).toEqual([4, false]);
});
