import { expect, test } from "vitest";
import { BOOK, apiProject } from "./support/api.ts";

test("a pattern that cannot be read is a warning at its line, also from the cache and in check", async () => {
  const p = (await apiProject()).write({ "api/book.yml": `${BOOK}  title: {pattern: "(?i)^a"}\n` });
  for (const args of [
    ["-n", "0"],
    ["-n", "2"],
  ]) {
    expect((await p.run(args)).report).toMatchObject({
      summary: { passed: 3, failed: 1 },
      warnings: [{ file: "api/book.yml", line: 4, message: expect.stringContaining("not checked") }],
    });
  }
  expect(await p.cli(["check"])).toMatchObject({ code: 0, all: expect.stringContaining("api/book.yml:4") });
  expect((await p.cli(["check", "--strict"])).code).not.toBe(0);
});

test("requests that spell the server otherwise than base_url give one warning, unless they opt out", async () => {
  const p = await apiProject();
  const url = /http:\S+/.exec(p.read("yamlsuite.config.yml"))[0].replace("127.0.0.1", "localhost");
  const warningsOf = async (more) => {
    const rows = ["a", "b"].map((name) => `- ${name}: {$http: {url: "${url}/books/${name}"${more}}}\n`);
    const { report } = await p.write({ "test_b.yml": `tests:\n${rows.join("")}` }).run(["-n", "2"]);
    expect(report.summary.passed).toBe(5);
    return report.warnings;
  };
  expect(await warningsOf("")).toMatchObject([{ message: expect.stringMatching(/localhost.*not checked.*127.0.0.1/) }]);
  expect(await warningsOf(", openapi: false")).toEqual([]);
});
