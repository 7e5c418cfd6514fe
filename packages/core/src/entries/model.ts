// The plain data that all packages pass around: cases, results, problems, events and reports.
export { BadValue } from "../model/bad-value.ts";
export type { Cache } from "../model/cache.ts";
export type { RunEnd, RunEvent, RunStart } from "../model/events.ts";
export { EXIT, STRICT_ERROR, exitCodeOf, type RunFacts } from "../model/exit-code.ts";
export type { Expectation } from "../model/expectation.ts";
export { fileOfId, testId } from "../model/id.ts";
export type { Origin } from "../model/position.ts";
export {
  UsageError,
  isError,
  isPlaceless,
  isUsageError,
  problemKey,
  problemOf,
  usageErrorOf,
  type Problem,
} from "../model/problem.ts";
export { ReportBuilder } from "../model/report-builder.ts";
export {
  SUMMARY_KEY,
  emptySummary,
  type CodeCoverage,
  type OperationCoverage,
  type Report,
  type ReportedProblem,
  type ReportedTest,
  type Shard,
  type Summary,
} from "../model/report.ts";
export {
  failureText,
  isFailing,
  locationOf,
  plainFailure,
  type Diff,
  type Excerpt,
  type Failure,
  type Outcome,
  type PlannedTest,
  type StackFrame,
  type StepResult,
  type TestResult,
} from "../model/result.ts";
export type { Scenario, Step } from "../model/scenario.ts";
export { CORE_SETTINGS, STEP_SETTINGS, placeKey, unknownSettings, type Setting } from "../model/settings.ts";
export {
  copyData,
  isMapping,
  mapData,
  setKey,
  type Controls,
  type Data,
  type Marks,
  type TestCase,
  type TestType,
} from "../model/test-case.ts";
export {
  GRADES,
  countPlaces,
  type Audit,
  type AuditedSubject,
  type CaseFindings,
  type RowOfPlaces,
  type SubjectDetails,
} from "../model/audit.ts";
