import type { Audit } from "./audit.ts";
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

/** Which operations of the OpenAPI document the run's requests have reached, each as `GET /books/{id}`. */
export interface OperationCoverage {
  covered: string[];
  missing: string[];
}

export interface CoverageCounts {
  lines: { covered: number; total: number };
  branches: { covered: number; total: number };
  functions: { covered: number; total: number };
}

/** What `--coverage` has measured. */
export interface CodeCoverage {
  total: CoverageCounts;
  /** `file` is relative to the root. `uncovered` holds the first and last line of each stretch that never ran. */
  files: (CoverageCounts & { file: string; uncovered: [first: number, last: number][] })[];
}

/** What `--json` writes. */
export interface Report extends Partial<Audit> {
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
  openapi?: OperationCoverage;
  coverage?: CodeCoverage;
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
