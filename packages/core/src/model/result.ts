import type { CaseFindings } from "./audit.ts";
import type { Exchange, Section } from "./exchange.ts";
import type { DataPath, Origin } from "./test-case.ts";

/** `error` is a fault in set-up or teardown. */
export type Outcome = "passed" | "failed" | "error" | "skipped" | "xfailed" | "xpassed" | "not-run";

export interface StackFrame {
  /** Relative to the root when inside it. */
  file: string;
  line: number;
  name?: string;
  /** The text of that line. */
  source?: string;
  /** How many frames of runaway recursion were folded after this one. */
  folded?: number;
}

/** Both sides of a failed comparison, printed. */
export interface Diff {
  expected: string;
  actual: string;
  /** Stands in for the error's message, where that would repeat the diff. */
  heading?: string;
}

/** A thrown value or a failed check, as plain data. */
export interface Failure {
  /** The error's class; empty when yamlsuite or a collector words the failure. */
  name: string;
  message: string;
  /** The set-up, step or teardown that it happened in. */
  during?: string;
  /** Innermost first. */
  frames: StackFrame[];
  diff?: Diff;
  /** The part of the row that is at fault. */
  path?: DataPath;
  /** The step that it happened in, where that starts, and the part of it that is at fault. */
  step?: Origin & { label: string; path: DataPath };
  /** Causes, members of an `AggregateError`, and later faults of the same test. */
  related?: { label: string; failure: Failure }[];
}

/** Lines of a file, each cut to a readable length. */
export interface Excerpt {
  lines: { line: number; text: string }[];
  /** The line at fault. */
  marked: number;
}

/** A test that the run has selected. */
export interface PlannedTest {
  /** Its position in the run, from 0. */
  index: number;
  id: string;
  /** Relative to the root, with `/`. */
  file: string;
  line?: number;
  /** Where its row is written, if that is in an included file. */
  origin?: Origin;
  title: string;
  /** The test type that takes a YAML case. */
  type?: string;
  /** That type's position in the `testTypes` of `run-start`, since titles may repeat. */
  typeIndex?: number;
  tags?: string[];
  /** A collector's own words for the test. */
  description?: string;
  /** Where it runs, under `--dist each`. */
  target?: string;
  /** Its position among the tests of all shards. */
  order?: number;
}

/** How one step of a case came out. */
export interface StepResult {
  label: string;
  /** Where the step is written, which may be an included file. */
  file: string;
  line: number;
  /** Absent for the case's own steps. */
  phase?: "setup" | "finally" | "teardown";
  /** `skipped` also for clean-up that needs a value which was never saved. */
  outcome: Outcome;
  /** Seconds. */
  duration: number;
  /** How often `$until` ran it, if more than once. */
  tries?: number;
  /** Why it was skipped. */
  message?: string;
  /** What a request or a command sent and received: masked, and cut to a readable size. */
  exchange?: Exchange;
  /** The same for any other action. */
  sections?: Section[];
}

export interface TestResult {
  outcome: Outcome;
  /** Seconds. */
  duration: number;
  attempts: number;
  /** The failure in short, or the reason for a skip. */
  message?: string;
  failure?: Failure;
  /** The row of a YAML case that failed, in its test file. */
  excerpt?: Excerpt;
  /** The same, in the file of its `origin`. */
  originExcerpt?: Excerpt;
  /** The step that failed, if it is written in yet another file. */
  stepExcerpt?: Excerpt;
  steps?: StepResult[];
  /** What each service printed while a case that failed was running. */
  services?: { name: string; output: string }[];
  stdout?: string;
  stderr?: string;
  /** @internal What `--audit` has found, on its way from a worker. No event or report has it. */
  audit?: CaseFindings;
  /** It passed on a retry. */
  flaky?: true;
  /** `--update` rewrote its `$expect`. */
  updated?: true;
  /** A command-line filter skipped it, which says nothing about the test itself. */
  filtered?: true;
}

/** The line to send a reader to: in the file where the test's row is written, and the one at fault if it failed. */
export function locationOf(
  { file, line, origin }: Pick<PlannedTest, "file" | "line" | "origin">,
  result?: Pick<TestResult, "excerpt" | "originExcerpt">,
): { file: string; line: number | undefined } {
  if (origin) return { file: origin.file, line: result?.originExcerpt?.marked ?? origin.line };
  return { file, line: result?.excerpt?.marked ?? line };
}

export function isFailing(outcome: Outcome): boolean {
  return outcome === "failed" || outcome === "error";
}

export function plainFailure(message: string): Failure {
  return { name: "", message, frames: [] };
}

export function failureText({ name, message, during }: Failure): string {
  const text = name && message ? `${name}: ${message}` : name || message;
  return during ? `In ${during}: ${text}` : text;
}
