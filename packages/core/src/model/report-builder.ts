import type { RunEvent } from "./events.ts";
import { emptySummary, type Report } from "./report.ts";

/** Folds a run's events into its report, which is whole after `run-end`. */
export class ReportBuilder {
  readonly report: Report = {
    version: 1,
    exitCode: 3,
    duration: 0,
    summary: emptySummary(),
    tests: [],
    errors: [],
    warnings: [],
  };

  add(event: RunEvent): void {
    const { report } = this;
    switch (event.type) {
      case "tests-planned":
        for (const { index, typeIndex: _typeIndex, ...test } of event.tests) {
          report.tests[index] = Object.assign(test, { outcome: "not-run" as const, duration: 0, attempts: 0 });
        }
        break;
      case "test-end":
        Object.assign(report.tests[event.test.index]!, event.result);
        break;
      case "collection-end":
        if (event.shard) report.shard = event.shard;
        break;
      case "problem": {
        const { severity, ...problem } = event.problem;
        (severity === "error" ? report.errors : report.warnings).push(problem);
        break;
      }
      case "run-end":
        Object.assign(report, { exitCode: event.exitCode, duration: event.duration, summary: event.summary });
        if (event.openapi) report.openapi = event.openapi;
        if (event.coverage) report.coverage = event.coverage;
        if (event.audit) Object.assign(report, { audit: event.audit, auditDetails: event.auditDetails });
        break;
      case "run-start":
      case "test-start":
        break;
    }
  }
}
