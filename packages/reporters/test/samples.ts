import { SUMMARY_KEY, emptySummary } from "@yamlsuite/core/model";

export const testOf = (title, outcome, more = {}): any => ({
  id: `test_a.yml::${title}`,
  file: "test_a.yml",
  line: 2,
  title,
  outcome,
  duration: 0.25,
  attempts: 1,
  ...more,
});

export function reportOf(tests, more = {}): any {
  const summary = emptySummary();
  for (const { outcome } of tests) summary[SUMMARY_KEY[outcome]]++;
  const exitCode = summary.failed + summary.errors > 0 ? 1 : 0;
  return { version: 1, exitCode, duration: 1.5, summary, tests, errors: [], warnings: [], ...more };
}

const JSON_TYPE = ["content-type", "application/json"];
const exchangeOf = (url) => ({
  kind: "http",
  trips: [
    {
      method: "GET",
      url,
      requestHeaders: [["authorization", "***"]],
      response: { status: 200, statusText: "OK", headers: [JSON_TYPE], body: '{"id":9223372036854775807,"tags":[]}' },
    },
  ],
  curl: ["curl", url, "-H", "authorization: ***"],
});

/** A case whose second step, which is in an included file, has failed. */
export const SCENARIO = testOf("read a book", "failed", {
  type: "steps",
  message: 'In step 2, "GET /books/1" (shared/read.yml:3): $expect: body.id differs',
  excerpt: { marked: 3, lines: [{ line: 3, text: "    $steps: [*add, !include shared/read.yml]" }] },
  failure: {
    name: "",
    message: "$expect: body.id differs",
    during: 'step 2, "GET /books/1" (shared/read.yml:3)',
    frames: [],
    diff: { expected: "1", actual: "9223372036854775807n" },
    path: ["$steps", 1, "$expect"],
    step: { file: "shared/read.yml", line: 3, column: 3, label: "GET /books/1", path: ["$expect"] },
  },
  steps: [
    { label: "add", line: 3, outcome: "passed", duration: 0.012, tries: 2, exchange: exchangeOf("http://api/add") },
    {
      label: "GET /books/1",
      file: "shared/read.yml",
      line: 3,
      outcome: "failed",
      duration: 0.003,
      exchange: exchangeOf("http://api/books/1"),
    },
    { label: "list", line: 4, outcome: "not-run", duration: 0 },
    { label: "remove", line: 6, phase: "finally", outcome: "skipped", duration: 0, message: '"id" was never saved.' },
  ].map((step) => ({ file: "test_a.yml", ...step })),
  services: [{ name: "api", output: "GET /books/1 200\n" }],
});
