// What is known about the suite: a pure fold over the events of successive runs, each of which may cover only a part.
import {
  EXIT,
  SUMMARY_KEY,
  emptySummary,
  exitCodeOf,
  fileOfId,
  isError,
  isFailing,
  type Outcome,
  type PlannedTest,
  type Problem,
  type RunEnd,
  type RunEvent,
  type RunStart,
  type Summary,
  type TestResult,
} from "@yamlsuite/core/model";
import type { Part } from "../driver/driver.ts";

export interface Entry {
  /** The same from run to run. */
  key: string;
  test: PlannedTest;
  /** Absent while it waits or runs. */
  result: TestResult | undefined;
  /** The run that last planned it. */
  run: number;
  /** Its file no longer holds it. */
  isGone: boolean;
  // Copies of what every frame reads of every entry. Following 100,000 pointers for them would take longer than a frame.
  file: string;
  line: number;
  outcome: Outcome | undefined;
  seconds: number;
  isFlaky: boolean;
}

function entryOf(
  key: string,
  test: PlannedTest,
  file: string,
  run: number,
  result?: TestResult,
  isGone = false,
): Entry {
  return {
    key,
    test,
    result,
    run,
    isGone,
    file,
    line: test.line ?? 0,
    outcome: result?.outcome,
    seconds: result?.duration ?? 0,
    isFlaky: result?.flaky === true,
  };
}

const withResult = ({ key, test, file, run }: Entry, result: TestResult | undefined, isGone = false): Entry =>
  entryOf(key, test, file, run, result, isGone);

export interface Run {
  number: number;
  only: Part | undefined;
  /** Milliseconds. */
  startedAt: number;
  /** Where the entries of earlier runs are, by key. */
  known: ReadonlyMap<string, number>;
  /** Where this run's entries are, by their index in the run. */
  positions: readonly number[];
  /** By key. */
  running: ReadonlyMap<string, PlannedTest>;
  finished: number;
  isCollected: boolean;
  end?: RunEnd;
}

export interface Results {
  entries: readonly Entry[];
  problems: readonly Problem[];
  start?: RunStart;
  run?: Run;
}

export const NO_RESULTS: Results = { entries: [], problems: [] };

const keyOf = ({ id, target }: PlannedTest): string => (target === undefined ? id : `${id}\0${target}`);

export function beginRun(results: Results, only: Part | undefined, now: number): Results {
  const entries = results.entries.filter(({ isGone }) => !isGone);
  // A file that is read again will report its problems again. Others stand until everything is run.
  const reread = new Set([...(only?.files ?? []), ...(only?.ids ?? []).map(fileOfId)]);
  const stands = ({ testFile, testId, severity }: Problem): boolean => {
    if (testFile === undefined) return severity === "error";
    return testId === undefined
      ? !reread.has(testFile)
      : !only?.ids.includes(testId) && !only?.files.includes(testFile);
  };
  const problems = only ? results.problems.filter(stands) : [];
  const known = new Map(entries.map(({ key }, at) => [key, at]));
  const number = (results.run?.number ?? 0) + 1;
  return {
    ...results,
    entries,
    problems,
    run: { number, only, startedAt: now, known, positions: [], running: new Map(), finished: 0, isCollected: false },
  };
}

const couldNotStart = ({ exitCode }: RunEnd): boolean => exitCode === EXIT.usage || exitCode === EXIT.internal;

/** An entry that the run should have planned and did not is gone, unless the run never got that far. */
function dropUnplanned(entries: Entry[], { number, only }: Run, end: RunEnd): void {
  const [files, ids] = [new Set(only?.files), new Set(only?.ids)];
  const isCutShort = couldNotStart(end) || end.exitCode === EXIT.interrupted;
  entries.forEach((entry, at) => {
    if (entry.run === number || (only && !files.has(entry.test.file) && !ids.has(entry.test.id))) return;
    entries[at] = isCutShort
      ? withResult(entry, { outcome: "not-run", duration: 0, attempts: 0 })
      : withResult(entry, undefined, true);
  });
}

/** Takes a batch, so that the long lists are copied once for many events. */
export function applyEvents(results: Results, events: readonly RunEvent[]): Results {
  if (!results.run) return results;
  const entries = [...results.entries];
  const problems = [...results.problems];
  const positions = [...results.run.positions];
  const running = new Map(results.run.running);
  const run: Run = { ...results.run, positions, running };
  let { start } = results;

  for (const event of events) {
    switch (event.type) {
      case "run-start":
        start = event;
        break;
      case "tests-planned": {
        // The tests of a file share one string, which makes comparing them cheap.
        let file = "";
        for (const test of event.tests) {
          const key = keyOf(test);
          if (test.file !== file) ({ file } = test);
          const position = run.known.get(key) ?? entries.length;
          positions[test.index] = position;
          entries[position] = entryOf(key, test, file, run.number);
        }
        break;
      }
      case "collection-end":
        run.isCollected = true;
        break;
      case "test-start":
        running.set(keyOf(event.test), event.test);
        break;
      case "test-end": {
        const at = positions[event.test.index]!;
        entries[at] = withResult(entries[at]!, event.result);
        running.delete(entries[at].key);
        run.finished++;
        break;
      }
      case "problem":
        if (
          !problems.some(
            (known) =>
              known.message === event.problem.message &&
              known.file === event.problem.file &&
              known.line === event.problem.line,
          )
        ) {
          problems.push(event.problem);
        }
        break;
      case "run-end":
        run.end = event;
        dropUnplanned(entries, run, event);
        break;
    }
  }
  return { entries, problems, start, run };
}

const summaries = new WeakMap<readonly Entry[], Summary & { flaky: number }>();

/** Of the results in view, whichever run they came from. */
export function summaryOf({ entries }: Results): Summary & { flaky: number } {
  let summary = summaries.get(entries);
  if (summary) return summary;
  summaries.set(entries, (summary = { ...emptySummary(), flaky: 0 }));
  for (const { outcome, isFlaky } of entries) {
    if (isFlaky) summary.flaky++;
    if (outcome === "passed") summary.passed++;
    else if (outcome) summary[SUMMARY_KEY[outcome]]++;
  }
  return summary;
}

/** The code that one run with the results in view would have given. */
export function exitCodeInView(results: Results): number {
  const end = results.run?.end;
  if (!end) return EXIT.interrupted;
  if (couldNotStart(end)) return end.exitCode;
  const summary = summaryOf(results);
  const errors = results.problems.filter(isError).length;
  const wasCutShort =
    summary.notRun > 0 && (end.exitCode === EXIT.interrupted || errors + summary.failed + summary.errors === 0);
  const wasEmptyAndCut = end.exitCode === EXIT.interrupted && results.entries.length === 0;
  return exitCodeOf({
    summary,
    errors,
    aborted: wasCutShort || wasEmptyAndCut ? "interrupted" : undefined,
    mayBeEmpty: end.exitCode === EXIT.passed,
  });
}

/** After a run that could not start, no part can be trusted alone. */
export function needsFullRun({ run }: Results): boolean {
  return run?.end !== undefined && couldNotStart(run.end);
}

/** What "rerun the failures" covers: everything if an error belongs to no file, and nothing if all is well. */
export function failingPart({ entries, problems }: Results): Part | "all" | undefined {
  const errors = problems.filter(isError);
  if (errors.some(({ testFile }) => testFile === undefined)) return "all";
  const ids = entries.filter(({ outcome }) => outcome && isFailing(outcome)).map(({ test }) => test.id);
  return ids.length + errors.length > 0 ? { ids, files: errors.map(({ testFile }) => testFile!) } : undefined;
}
