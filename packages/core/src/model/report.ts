import type { RunEvent } from "./events.ts";
import type { Problem } from "./problem.ts";
import type { Outcome, PlannedTest, TestResult } from "./result.ts";

/** Counts of tests. All but `deselected` add up to the number selected. */
export interface Summary {
  passed: number;
  failed: number;
  errors: number;
  skipped: number;
  xfailed: number;
  xpassed: number;
  notRun: number;
  deselected: number;
}

export interface Shard {
  /** From 1. */
  index: number;
  total: number;
  /** How many tests all shards hold together. */
  tests: number;
}

export type ReportedTest = Omit<PlannedTest, "index" | "typeIndex"> & TestResult;

export type ReportedProblem = Omit<Problem, "severity">;

/** What `--json` writes. */
export interface Report {
  version: 1;
  exitCode: number;
  /** Seconds. */
  duration: number;
  summary: Summary;
  /** The selected tests, in planned order. */
  tests: ReportedTest[];
  errors: ReportedProblem[];
  warnings: ReportedProblem[];
  shard?: Shard;
}

export const SUMMARY_KEY = {
  passed: "passed",
  failed: "failed",
  error: "errors",
  skipped: "skipped",
  xfailed: "xfailed",
  xpassed: "xpassed",
  "not-run": "notRun",
} as const satisfies Record<Outcome, keyof Summary>;

export function emptySummary(): Summary {
  return { passed: 0, failed: 0, errors: 0, skipped: 0, xfailed: 0, xpassed: 0, notRun: 0, deselected: 0 };
}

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
        break;
      case "run-start":
      case "test-start":
        break;
    }
  }
}
