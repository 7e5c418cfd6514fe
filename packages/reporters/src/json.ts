import { ReportBuilder, type Report } from "@yamlsuite/core/model";
import type { Reporter } from "./reporter.ts";

/** In pieces and with one test a line, so that a huge report is never one string and a small one diffs well. */
export function* jsonPieces({ tests, ...rest }: Report): Generator<string> {
  yield `${JSON.stringify(rest, null, 2).slice(0, -2)},\n  "tests": [`;
  for (const [at, test] of tests.entries()) yield `${at > 0 ? "," : ""}\n    ${JSON.stringify(test)}`;
  yield "\n  ]\n}\n";
}

/** Builds the run's report, and hands it over at the end. */
export function onReport(use: (report: Report) => void): Reporter {
  const builder = new ReportBuilder();
  return (event) => {
    builder.add(event);
    if (event.type === "run-end") use(builder.report);
  };
}
