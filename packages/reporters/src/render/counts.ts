import { EXIT, type Report, type Summary } from "@yamlsuite/core/model";
import { plural } from "@yamlsuite/core/text";
import type { Colors } from "./view.ts";

export interface ExtraCounts {
  /** Errors outside any test. */
  problems?: number;
  warnings?: number;
  flaky?: number;
  updated?: number;
}

const VERDICTS: Record<number, string> = {
  [EXIT.passed]: "Passed",
  [EXIT.failed]: "Failed",
  [EXIT.interrupted]: "Interrupted",
  [EXIT.usage]: "Could not run",
  [EXIT.empty]: "No tests ran",
};

/** The exit code in words, for readers who never see it. */
export function verdictOf({ exitCode, summary }: Report): string {
  const wasOnlyListed = exitCode === EXIT.passed && summary.notRun > 0;
  return wasOnlyListed ? "Collected, not run" : (VERDICTS[exitCode] ?? "Did not finish");
}

/** "1 failed, 3 passed" */
export function countsLine(summary: Summary, extra: ExtraCounts, colors: Colors): string {
  const { problems = 0, warnings = 0, flaky = 0, updated = 0 } = extra;
  const errors = summary.errors + problems;
  const parts: [number, string, (text: string) => string][] = [
    [summary.failed, `${summary.failed} failed`, colors.red],
    [summary.passed, `${summary.passed} passed`, colors.green],
    [flaky, `${flaky} flaky`, colors.yellow],
    [updated, `${updated} updated`, colors.yellow],
    [summary.skipped, `${summary.skipped} skipped`, colors.yellow],
    [summary.deselected, `${summary.deselected} deselected`, colors.yellow],
    [summary.xfailed, `${summary.xfailed} xfailed`, colors.yellow],
    [summary.xpassed, `${summary.xpassed} xpassed`, colors.yellow],
    [summary.notRun, `${summary.notRun} not run`, colors.yellow],
    [warnings, plural(warnings, "warning"), colors.yellow],
    [errors, plural(errors, "error"), colors.red],
  ];
  return (
    parts.flatMap(([count, text, paint]) => (count > 0 ? paint(text) : [])).join(", ") || colors.yellow("no tests ran")
  );
}
