// The wording of both kinds of coverage that all reports share.
import type { CodeCoverage, OperationCoverage } from "@yamlsuite/core/model";
import { plural } from "@yamlsuite/core/text";

export const COVERAGE_KINDS = ["lines", "branches", "functions"] as const;

/** Rounded down, so that only everything is 100%. */
export function percentOf({ covered, total }: { covered: number; total: number }): string {
  return total === 0 ? "-" : `${Math.floor((covered * 1000) / total) / 10}%`;
}

/** "12-14" and "30". */
export function uncoveredRanges({ uncovered }: CodeCoverage["files"][number]): string[] {
  return uncovered.map(([first, last]) => (first === last ? String(first) : `${first}-${last}`));
}

export function operationsReached({ covered, missing }: OperationCoverage): string {
  return `${covered.length} of ${plural(covered.length + missing.length, "operation")} reached`;
}
