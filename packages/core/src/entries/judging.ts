// Turning what a test did into a verdict.
export { caseData, type CaseContext } from "../execution/case-data.ts";
export { judgeCall, leftAlone, type Called, type Revision } from "../execution/judge-call.ts";
export { fail, signalOf, skip, xfail } from "../execution/signals.ts";
export {
  applyXfail,
  faulted,
  judgeThrown,
  skipped,
  verdictOfError,
  withLateFault,
  withNote,
  type Verdict,
} from "../execution/verdict.ts";
export { describeError } from "../failure/describe-error.ts";
export { originExcerpt, rowExcerpt } from "../failure/excerpt.ts";
export { withExplanation } from "../failure/explanation.ts";
export { failureInStep } from "../steps/place-failure.ts";
