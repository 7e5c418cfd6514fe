import { checkReturned, checkThrown, didNotThrow } from "../expect/check.ts";
import { failureText, isFailing, plainFailure, type Failure, type Outcome } from "../model/result.ts";
import type { Controls, Marks } from "../model/test-case.ts";
import { describeError } from "../failure/describe-error.ts";
import { signalOf } from "./signals.ts";

/** How a test came out. */
export interface Verdict {
  outcome: Outcome;
  /** The failure in short, or the reason for a skip. */
  message?: string;
  failure?: Failure;
}

export const PASSED: Verdict = Object.freeze({ outcome: "passed" });

export function faulted(outcome: "failed" | "error", failure: Failure): Verdict {
  return { outcome, message: failureText(failure), failure };
}

/** Adds a line to a failure's message. */
export function withNote(verdict: Verdict, note: string): Verdict {
  const { outcome, failure } = verdict;
  if (!failure) return verdict;
  return faulted(outcome === "error" ? "error" : "failed", { ...failure, message: `${failure.message}\n${note}` });
}

/** A fault after the verdict, as in a teardown, turns a pass into that fault, and is added to an earlier one. */
export function withLateFault(verdict: Verdict, fault: Verdict): Verdict {
  const { outcome, failure } = verdict;
  if (!isFailing(outcome) || !failure || !fault.failure) return fault;
  const related = [...(failure.related ?? []), { label: "Afterwards", failure: fault.failure }];
  return { outcome, message: `${verdict.message}\n${fault.message}`, failure: { ...failure, related } };
}

export function skipped(reason: string | true): Verdict {
  return { outcome: "skipped", message: reason === true || reason === "" ? "no reason given" : reason };
}

/** The verdict on a throw: a `skip()`, an `xfail()`, or else a fault of this outcome. */
export function verdictOfError(error: unknown, outcome: "failed" | "error"): Verdict {
  const signal = signalOf(error);
  if (signal === "skip") return skipped((error as Error).message);
  if (signal === "xfail") return { outcome: "xfailed", message: (error as Error).message };
  return faulted(outcome, describeError(error));
}

export function judgeReturned(value: unknown, { expect, throws }: Controls): Verdict {
  let failure: Failure | undefined;
  if (throws) failure = didNotThrow(throws, value);
  else if (expect) failure = checkReturned(expect, value);
  else if (value === false) failure = plainFailure("The test returned false.");
  else if (
    typeof value === "object" &&
    String((value as Generator | null)?.[Symbol.toStringTag as never]).endsWith("Generator")
  ) {
    failure = plainFailure("The test returned a generator, so its body never ran.");
  }
  return failure ? faulted("failed", failure) : PASSED;
}

export function judgeThrown(error: unknown, { throws }: Controls): Verdict {
  if (!throws || signalOf(error)) return verdictOfError(error, "failed");
  const failure = checkThrown(throws, error);
  return failure ? faulted("failed", failure) : PASSED;
}

/** Turns the verdict of a test that is expected to fail around. A fault in set-up stays an error. */
export function applyXfail(verdict: Verdict, xfail: Marks["xfail"], strict: boolean): Verdict {
  if (!xfail) return verdict;
  const reason = xfail === true ? undefined : xfail;
  if (verdict.outcome === "failed") return { ...verdict, outcome: "xfailed", message: reason ?? verdict.message };
  if (verdict.outcome !== "passed") return verdict;
  if (!strict) return { outcome: "xpassed", message: reason };
  return faulted(
    "failed",
    plainFailure(`Expected to fail, but it passed (--strict-xfail)${reason ? `: ${reason}` : "."}`),
  );
}
