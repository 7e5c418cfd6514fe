// What the other packages of this repository share. Not published, and free of the YAML parsers.
export { describePath } from "./expect/describe.ts";
export { reviseExpectation } from "./expect/writable.ts";
export { describeError } from "./failure/describe-error.ts";
export { originExcerpt, rowExcerpt } from "./failure/excerpt.ts";
export { withExplanation } from "./failure/explanation.ts";
export type {
  Action,
  ActionOutcome,
  CallAction,
  Content,
  Exchange,
  HttpAction,
  HttpResult,
  HttpTrip,
  MultipartPart,
  Pairs,
  Pem,
  Perform,
  RequestBody,
  ResultBytes,
  RunAction,
  RunResult,
} from "./model/action.ts";
export type { Cache } from "./model/cache.ts";
export type { RunEnd, RunEvent, RunStart, TypeSummary } from "./model/events.ts";
export { EXIT, STRICT_ERROR, exitCodeOf, type RunFacts } from "./model/exit-code.ts";
export { fileOfId, testId } from "./model/id.ts";
export {
  UsageError,
  isError,
  isPlaceless,
  isUsageError,
  problemKey,
  problemOf,
  usageErrorOf,
  type Problem,
  type ProblemDetails,
} from "./model/problem.ts";
export { ReportBuilder } from "./model/report-builder.ts";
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
} from "./model/report.ts";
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
} from "./model/result.ts";
export type { Scenario, Step } from "./model/scenario.ts";
export { CORE_SETTINGS, STEP_SETTINGS, placeKey, unknownSettings, type Setting } from "./model/settings.ts";
export type { Template } from "./model/template.ts";
export {
  copyData,
  isMapping,
  mapData,
  setKey,
  type Controls,
  type Data,
  type DataPath,
  type Dialect,
  type Expectation,
  type Marks,
  type Origin,
  type TestCase,
  type TestType,
} from "./model/test-case.ts";
export { typesWithStepKeys } from "./read/step-keys.ts";
export { caseData, type CaseContext } from "./run/case-data.ts";
export { fail, signalOf, skip, xfail, type SignalKind } from "./run/signals.ts";
export type { StepUpdate } from "./run/case-run.ts";
export type { StepHost } from "./run/step-host.ts";
export {
  PASSED,
  applyXfail,
  faulted,
  judgeReturned,
  judgeThrown,
  skipped,
  verdictOfError,
  type Verdict,
} from "./run/verdict.ts";
export { Masker, type MaskStream } from "./secrets/masker.ts";
export { parseExpression, type Expression } from "./select/expression.ts";
export { filterReason, hasFilters, type Filters } from "./select/filters.ts";
export {
  baseName,
  conditionsOf,
  explainUnmatched,
  matchTestType,
  shadows,
  takesEverything,
} from "./select/match-test-type.ts";
export type { ResolvedSettings } from "./settings/resolve-settings.ts";
export type { Service } from "./settings/services.ts";
export { failureInStep } from "./steps/place-failure.ts";
export type { StepsCase } from "./steps/planner.ts";
export { DecodeError, checkFileSize, decodeExactly, decodeText, encodeText, type Encoding } from "./text/decode.ts";
export { commonPrefixLength, describeOffset, markTrailingSpaces, textAround } from "./text/difference.ts";
export { formatOf } from "./text/file-format.ts";
export { stableHash } from "./text/hash.ts";
export { labelOf } from "./text/label.ts";
export { useMasker } from "./text/masking.ts";
export { didYouMean, nearest } from "./text/nearest.ts";
export { percentDecoded, pointerKeys, positionOf } from "./text/pointer.ts";
export { UniqueNames } from "./text/unique-names.ts";
export { cutMiddle, kindOf, messageOf, plural, quoteAll, quoteSome, showValue } from "./text/wording.ts";
export { NotJson, parseExactly, stringifyExactly } from "./values/exact-json.ts";
