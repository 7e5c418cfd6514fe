import type { Audit } from "./audit.ts";
import type { Problem } from "./problem.ts";
import type { CodeCoverage, OperationCoverage, Shard, Summary } from "./report.ts";
import type { PlannedTest, TestResult } from "./result.ts";
import type { TestType } from "./test-case.ts";

/** A test type without its data. */
export type TypeSummary = Pick<TestType, "title" | "method" | "requiredKeys" | "requiredFiles" | "requiredInTitle">;

export interface RunStart {
  type: "run-start";
  version: string;
  /** Absolute paths. */
  root: string;
  cwd: string;
  /** Relative to the root. */
  configFile?: string;
  testTypes: TypeSummary[];
  /** How many workers share the tests; 0 if that is not known, or none will run. */
  workers: number;
  /** Lines from `reportHeader` hooks. */
  header: string[];
  /** Arguments that a command needs, beside an id, to run one test the way this run does. */
  rerunArgs: string[];
}

export interface RunEnd extends Partial<Audit> {
  type: "run-end";
  exitCode: number;
  duration: number;
  summary: Summary;
  /** Why the run ended early. */
  stopped?: string;
  openapi?: OperationCoverage;
  coverage?: CodeCoverage;
}

/**
 * Everything that happens in a run, as JSON. `run-start` is first and `run-end` last; a run that cannot start has
 * no `run-start`. Each planned test gets exactly one `test-end`, except under `--collect-only`. Tests may end
 * before `collection-end`, and in any order.
 */
export type RunEvent =
  | RunStart
  | { type: "tests-planned"; tests: PlannedTest[] }
  | { type: "collection-end"; selected: number; deselected: number; notes: string[]; shard?: Shard }
  | { type: "test-start"; test: PlannedTest }
  | { type: "test-end"; test: PlannedTest; result: TestResult }
  | { type: "problem"; problem: Problem }
  | RunEnd;
