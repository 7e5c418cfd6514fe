export { defuseCommands, githubReporter } from "./github.ts";
export { jsonPieces, onReport } from "./json.ts";
export { mergeReports, parseReport } from "./merge.ts";
export { countsLine } from "./render/counts.ts";
export {
  excerptLines,
  failureLines,
  includedStepLines,
  outputLines,
  problemLines,
  serviceLines,
} from "./render/failure-lines.ts";
export { paragraphs, showSeconds } from "./render/layout.ts";
export { safeLine, safeLines } from "./render/safe-text.ts";
export { exchangeLines, stepListLines } from "./render/step-lines.ts";
export { OUTCOME_COLOR, createView, faultLocation, idOf, placeOf, titleOf, type View } from "./render/view.ts";
export { claimReportFile, eventLogReporter, startOfFile, unfinishedReport, writePieces } from "./report-file.ts";
export { combineReporters, type Reporter } from "./reporter.ts";
export { claimStepSummary, finishStepSummary, stepSummary } from "./step-summary.ts";
export { TAP_SIGNATURE, tapPieces } from "./tap.ts";
export { coverageSections } from "./terminal/coverage-sections.ts";
export { summarySection } from "./terminal/sections.ts";
export { terminalReporter } from "./terminal.ts";
