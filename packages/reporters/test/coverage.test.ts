import { expect, test } from "vitest";
import { coverageSections, createView, mergeReports, parseReport, terminalReporter } from "../src/index.ts";
import { SCENARIO, reportOf, testOf } from "./samples.ts";

const counts = (covered, total) => ({
  lines: { covered, total },
  branches: { covered: 0, total: 0 },
  functions: { covered: 2, total: 2 },
});
const fileOf = (file, covered, total, uncovered = []) => ({ file, ...counts(covered, total), uncovered });
const shown = (more, whole = false) =>
  coverageSections(reportOf([], more), { view: createView({ whole }), width: 70, rerunArgs: [] }).join("\n");

test("the terminal shows both kinds of coverage from the run's last event", () => {
  let written = "";
  const report = terminalReporter({
    write: (text) => (written += text),
    width: 70,
    verbosity: -1,
    reportChars: "",
    mode: "run",
    color: false,
    place: () => ({}),
  } as any);
  const files = [fileOf("src/server.ts", 9996, 10_000, JSON.parse("[[12, 14], [30, 30]]")), fileOf("a.ts", 3, 3)];
  report({
    ...reportOf([testOf("a", "passed")]),
    type: "run-end",
    openapi: { covered: ["GET /books"], missing: ["DELETE /books/{id}"] },
    coverage: { total: counts(9999, 10_003), files },
  });
  expect(written).toMatchInlineSnapshot(`
    "============================== OpenAPI ===============================
    1 of 2 operations reached. No test reached:
      DELETE /books/{id}
    ============================== coverage ==============================
    file            lines  branches  functions  uncovered lines
    src/server.ts   99.9%         -       100%  12-14, 30
    a.ts             100%         -       100%
    total           99.9%         -       100%
    1 passed in 1.50s
    "
  `);
});

test("a long table counts the files without gaps and cuts long lists, unless -vv asks for all", () => {
  const gaps = Array.from({ length: 100 }, (_, n) => [2 * n + 1, 2 * n + 1]);
  const files = [fileOf("gaps.ts", 1, 101, gaps), ...Array.from({ length: 12 }, (_, n) => fileOf(`f${n}.ts`, 1, 1))];
  const coverage = { total: counts(13, 113), files };
  expect(shown({ coverage })).toMatch(/… \d+ more; -vv shows them\n… 12 files fully covered\ntotal/);
  expect(shown({ coverage }, true)).toMatch(/199\nf0\.ts/);
  expect(shown({})).toBe("");
});

test("merging joins the operations reached, keeps steps, and drops code coverage", () => {
  const coverage = { total: counts(1, 2), files: [] };
  const parts = [
    reportOf([SCENARIO], { openapi: { covered: ["GET /a"], missing: ["GET /b", "GET /c"] }, coverage }),
    reportOf([testOf("b", "passed")], { openapi: { covered: ["GET /b"], missing: ["GET /a", "GET /c"] }, coverage }),
    reportOf([]),
  ].map((report) => parseReport("part.json", JSON.stringify(report)));
  const merged = mergeReports(parts);
  expect(merged.openapi).toEqual({ covered: ["GET /a", "GET /b"], missing: ["GET /c"] });
  expect(merged.tests[0]).toEqual(SCENARIO);
  expect(merged).not.toHaveProperty("coverage");
  expect(mergeReports(parts.slice(2))).not.toHaveProperty("openapi");
  expect(() => parseReport("a.json", JSON.stringify(reportOf([], { openapi: null })))).toThrow("openapi is damaged");
});
