// The one place where what a handler, a function or an action gave becomes a verdict.
import { asWritten } from "../expect/fill.ts";
import { reviseExpectation } from "../expect/writable.ts";
import type { DataPath } from "../model/position.ts";
import type { Controls, Expectation } from "../model/test-case.ts";
import { PASSED, judgeReturned, judgeThrown, withNote, type Verdict } from "./verdict.ts";

export type Called = { kind: "result"; value: unknown } | { kind: "thrown"; error: unknown };

export interface JudgingOptions {
  /** `--update` may write this attempt's result. */
  mayUpdate?: boolean;
  /** Told of a value that has passed although nothing looked at it, since it may show that more was meant. */
  onUnchecked?(value: unknown): void;
}

export interface Judgement {
  verdict: Verdict;
  /** What `--update` should write for the `$expect`. The verdict stays a failure until it is written. */
  revised?: Expectation;
  /** The same with its references filled in, which holds for the value. */
  revisedAndFilled?: Expectation;
}

/** What `--update` should write in one case. */
export interface Revision {
  /** `step` is the way to the step from its row, and is empty for the row itself. */
  updates: { step: DataPath; revised: Expectation }[];
  /** Nothing else has failed. */
  passesOnceUpdated: boolean;
}

/** Adds to a mismatch what `--update` should write, or why it will not. */
export function withUpdate(verdict: Verdict, expected: Expectation, value: unknown): Judgement {
  const revision = reviseExpectation(expected, value);
  if ("refusal" in revision) return { verdict: withNote(verdict, leftAlone(revision.refusal)) };
  return { verdict, revised: asWritten(revision.revised), revisedAndFilled: revision.revised };
}

export const leftAlone = (reason: string): string => `--update left it alone: ${reason}.`;

/** It throws only if comparing does, as for a getter that throws. */
export function judgeCall(
  called: Called,
  checks: Pick<Controls, "expect" | "throws">,
  options: JudgingOptions,
): Judgement {
  if (called.kind === "thrown") return { verdict: judgeThrown(called.error, checks) };
  const { value } = called;
  const verdict = judgeReturned(value, checks);
  if (verdict === PASSED && value !== undefined && !checks.expect) options.onUnchecked?.(value);
  return verdict.failure && checks.expect && options.mayUpdate
    ? withUpdate(verdict, checks.expect, value)
    : { verdict };
}
