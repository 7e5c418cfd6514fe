import type { Summary } from "./report.ts";

export const EXIT = { passed: 0, failed: 1, interrupted: 2, internal: 3, usage: 4, empty: 5 } as const;

/** As an error of the run, it reaches every report, and none says "passed" beside exit code 1. */
export const STRICT_ERROR = {
  severity: "error",
  message: "Under --strict, a warning fails the run.",
  hint: "Mend what the warnings name.",
} as const;

export interface RunFacts {
  summary: Summary;
  /** Errors outside any one test. */
  errors: number;
  /** What cut the run short, other than a failure. */
  aborted?: "interrupted" | "internal" | "usage";
  /** Selecting nothing was asked for, as by `--lfnf none` or a shard of a small suite. */
  mayBeEmpty?: boolean;
  /** The tests were only to be listed. */
  collectOnly?: boolean;
}

export function exitCodeOf({ summary, errors, aborted, mayBeEmpty, collectOnly }: RunFacts): number {
  if (aborted) return EXIT[aborted];
  if (errors + summary.failed + summary.errors > 0) return EXIT.failed;
  if (summary.notRun > 0) return collectOnly ? EXIT.passed : EXIT.failed;
  const ran = summary.passed + summary.skipped + summary.xfailed + summary.xpassed;
  return ran > 0 || mayBeEmpty ? EXIT.passed : EXIT.empty;
}
