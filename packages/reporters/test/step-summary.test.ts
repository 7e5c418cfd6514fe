import { expect, test } from "vitest";
import { createView, stepSummary } from "../src/index.ts";
import { SCENARIO, reportOf, testOf } from "./samples.ts";

const places = { view: createView({ root: "/repo/my suite", cwd: "/repo" }), filesUrl: "https://host/o/r/blob/abc" };

test("the summary has the counts, and each failure with a link to its line", () => {
  const openapi = { covered: ["GET /a"], missing: ["GET /b"] };
  const text = stepSummary(reportOf([testOf("fine", "passed"), SCENARIO], { openapi }), places);
  expect(text).toContain("yamlsuite: Failed\n\n**1 failed, 1 passed** in 1.50s\n\nOpenAPI: 1 of 2 operations reached");
  expect(text).toContain(
    '<a href="https://host/o/r/blob/abc/my%20suite/shared/read.yml#L3"><code>my suite/shared/read.yml:3</code></a> read a book',
  );
  expect(text).not.toContain("fine");
});

test("a title cannot leave its line of HTML, nor a message its fence", () => {
  const text = stepSummary(reportOf([testOf("</summary>\n\n# a", "failed", { message: "````\n# b" })]), places);
  expect(text).toContain("&#60;/summary&#62;\\n\\n# a</summary>");
  expect(text).toMatch(/\n`{5}text\n[^]*\n````\n# b\n`{5}\n/);
});

test("it stays below GitHub's limit, and says what it leaves out", () => {
  const long = "€".repeat(10_000);
  const text = stepSummary(
    reportOf(Array.from({ length: 300 }, () => testOf(long, "failed", { message: long }))),
    places,
  );
  expect(Buffer.byteLength(text)).toBeLessThan(1024 * 1024);
  expect(text).toContain("The other 250 are in this step's log.");
});
