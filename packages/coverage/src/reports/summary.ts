import type { CodeCoverage } from "@yamlsuite/core/model";
import { relativeTo } from "@yamlsuite/project/files";
import type { CoverageMap, CoverageSummary, FileCoverage } from "istanbul-lib-coverage";

function countsOf({ lines, branches, functions }: CoverageSummary): CodeCoverage["total"] {
  return {
    lines: { covered: lines.covered, total: lines.total },
    branches: { covered: branches.covered, total: branches.total },
    functions: { covered: functions.covered, total: functions.total },
  };
}

/** A stretch goes on over lines that hold no statement, until one that ran. */
function uncoveredStretches(file: FileCoverage): [first: number, last: number][] {
  const stretches: [number, number][] = [];
  let isInStretch = false;
  // Keys that are whole numbers come in their order.
  for (const [key, count] of Object.entries(file.getLineCoverage())) {
    const line = Number(key);
    if (count === 0 && isInStretch) stretches.at(-1)![1] = line;
    else if (count === 0) stretches.push([line, line]);
    isInStretch = count === 0;
  }
  return stretches;
}

export function summarize(map: CoverageMap, root: string): CodeCoverage {
  const files = map.files().map((path) => {
    const file = map.fileCoverageFor(path);
    return { file: relativeTo(root, path), ...countsOf(file.toSummary()), uncovered: uncoveredStretches(file) };
  });
  return { total: countsOf(map.getCoverageSummary()), files };
}

/** Why the run fails, if fewer than this percentage of the lines ran. */
export function shortfall({ total: { lines } }: CodeCoverage, least: number): string | undefined {
  if (lines.total === 0) return least > 0 ? `Coverage found no line to count, and fail_under is ${least}.` : undefined;
  // Multiplying by a fraction can give a little more than the whole number that it should.
  const needed = Math.ceil((least * lines.total) / 100 - 1e-9);
  if (lines.covered >= needed) return undefined;
  // Rounded down, so that it never looks like enough.
  const percent = Math.floor((lines.covered * 10_000) / lines.total) / 100;
  return `Coverage is below fail_under: ${percent}% of the lines ran (${lines.covered} of ${lines.total}), and ${least}% must (${needed}).`;
}
