// One try at one step: fills it in, carries it out and judges it. It changes nothing in the run.
import { posix } from "node:path";
import { savesOf } from "../expect/compare.ts";
import { asWritten, fillExpectation } from "../expect/fill.ts";
import { THROWS_TAKES, aboutError, toThrows } from "../expect/throws.ts";
import { reviseExpectation } from "../expect/writable.ts";
import type { Saves } from "../matchers/definition.ts";
import type { Action, ActionOutcome, Exchange, RunAction } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import { plainFailure } from "../model/result.ts";
import type { Step } from "../model/scenario.ts";
import type { Controls, Expectation } from "../model/test-case.ts";
import { UnknownName, type Scope } from "../references/scope.ts";
import { callAction } from "../steps/call-action.ts";
import { httpAction } from "../steps/http-action.ts";
import { failureOf } from "../steps/place-failure.ts";
import { typeOfStep, type StepsCase } from "../steps/planner.ts";
import {
  checkMembers,
  endedAsExpected,
  membersToWrite,
  noteResult,
  onNamedMembers,
  unexpectedFailure,
  type ResultKind,
} from "../steps/result-members.ts";
import { runAction } from "../steps/run-action.ts";
import { withMasker } from "../text/masking.ts";
import type { StepHost } from "./step-host.ts";
import { PASSED, faulted, judgeReturned, judgeThrown, type Verdict } from "./verdict.ts";

export interface Tried {
  verdict: Verdict;
  /** What it saves if it passed, or once its revision is written. */
  saves?: Saves;
  /** What it would have saved, if it failed with the status or exit code that it expected. That record exists. */
  savesForCleanUp?: Saves;
  /** Under `--update`, for an `$expect` that does not hold. */
  revision?: { revised: Expectation } | { refusal: string };
  exchange?: (() => Exchange) | undefined;
  /** The name that a reference did not find. */
  missing?: string;
}

/** A step that is filled in. */
interface Ready extends Pick<Controls, "expect" | "throws"> {
  carryOut(signal: AbortSignal): ActionOutcome | Promise<ActionOutcome>;
}

type NamedFiles = Pick<RunAction, "wantedFiles" | "absentFiles">;

const resultKindOf = ({ kind }: Step): ResultKind | undefined => (kind === "http" || kind === "run" ? kind : undefined);

function filledThrows(written: Expectation, scope: Scope): Expectation {
  const throws = toThrows(fillExpectation(written, scope));
  if (!throws)
    throw new BadValue(`$throws must be ${THROWS_TAKES}.`, "Correct the value that it refers to.", ["$throws"]);
  return throws;
}

function actionOf(step: Step, scope: Scope, { file }: StepsCase, host: StepHost, files: NamedFiles): Action {
  if (step.kind === "call") return callAction(step.action!, scope, file);
  if (step.kind === "http") return httpAction(step.action!, scope, posix.dirname(file), host.http);
  return { ...runAction(step.action!, scope, posix.dirname(file), ["$run"]), ...files };
}

function handlerCall(step: Step, scope: Scope, testCase: StepsCase, host: StepHost): Ready["carryOut"] {
  const type = typeOfStep(step, testCase, host.testTypes);
  if (type instanceof BadValue) throw type;
  const testInfo = scope.data();
  if (!Object.hasOwn(testInfo, "title")) testInfo.title = testCase.title;
  return async (signal) => {
    try {
      return { kind: "result", value: await host.callHandler(type, testInfo, signal) };
    } catch (error) {
      return { kind: "thrown", error };
    }
  };
}

/** The expectation is filled in first, so that nothing is sent for a step that could not be judged. */
function fillStep(step: Step, scope: Scope, testCase: StepsCase, host: StepHost): Ready {
  let expect = step.expect && fillExpectation(step.expect, scope);
  const throws = step.throws && filledThrows(step.throws, scope);
  if (!step.action) return { expect, throws, carryOut: handlerCall(step, scope, testCase, host) };
  const kind = resultKindOf(step);
  const files = kind && expect ? checkMembers(expect, kind) : { wantedFiles: [] };
  if (kind && expect) expect = onNamedMembers(expect);
  const action = actionOf(step, scope, testCase, host, files);
  return { expect, throws, carryOut: (signal) => host.perform(action, signal) };
}

/** The checks speak of a handler, which a `$call` does not have. */
function aboutFunction(verdict: Verdict): Verdict {
  const { failure } = verdict;
  if (!failure?.path) return verdict;
  const message = failure.message.replace(/^(\$throws:|\$expect is empty, and) the handler/, "$1 the function");
  return faulted("failed", { ...failure, message });
}

function revised(step: Step, expected: Expectation, value: unknown): Pick<Tried, "revision" | "saves"> {
  const kind = resultKindOf(step);
  const revision = reviseExpectation(kind && expected.kind === "blank" ? membersToWrite(kind, value) : expected, value);
  if ("refusal" in revision) return { revision };
  return { revision: { revised: asWritten(revision.revised) }, saves: savesOf(revision.revised, value) };
}

function judgeValue(step: Step, ready: Ready, value: unknown, update: boolean): Tried {
  const { expect } = ready;
  const kind = resultKindOf(step);
  let verdict: Verdict;
  if (kind && expect?.kind === "blank") {
    verdict = faulted("failed", {
      ...plainFailure("$expect is empty. Run with --update to write the result in."),
      path: ["$expect"],
    });
  } else {
    // An update would not mend this, so none is offered.
    const unexpected = kind && unexpectedFailure(kind, value, expect);
    if (unexpected) return { verdict: faulted("failed", plainFailure(unexpected)) };
    verdict = kind && !expect ? PASSED : judgeReturned(value, ready);
  }
  return expect && verdict.failure && update ? { verdict, ...revised(step, expect, value) } : { verdict };
}

/** What the step's expectation reaches, whether or not all of it holds. */
function reachedSaves({ expect, throws }: Ready, outcome: ActionOutcome): Saves {
  if (outcome.kind === "result" && expect) return savesOf(expect, outcome.value);
  return outcome.kind === "thrown" && throws ? savesOf(aboutError(throws), outcome.error) : [];
}

function hasEndedAsExpected(step: Step, { expect }: Ready, outcome: ActionOutcome): boolean {
  const kind = resultKindOf(step);
  return outcome.kind === "result" && !!kind && !!expect && endedAsExpected(kind, outcome.value, expect);
}

function judge(step: Step, ready: Ready, outcome: ActionOutcome, update: boolean): Tried {
  if (outcome.kind === "fault")
    return { verdict: faulted(outcome.isMistake ? "error" : "failed", plainFailure(outcome.message)) };
  if (outcome.kind === "result" && outcome.breach !== undefined)
    return { verdict: faulted("failed", plainFailure(outcome.breach)) };
  if (outcome.kind === "result") return judgeValue(step, ready, outcome.value, update);
  return { verdict: judgeThrown(outcome.error, ready) };
}

/** A mistake in the step is an error, which `$until` does not repeat and `$xfail` does not excuse. */
export function triedOf(error: unknown): Tried {
  if (!(error instanceof BadValue)) return { verdict: judgeThrown(error, {}) };
  return {
    verdict: faulted("error", failureOf(error)),
    missing: error instanceof UnknownName ? error.missing : undefined,
  };
}

function conclude(
  step: Step,
  ready: Ready,
  outcome: ActionOutcome,
  host: StepHost,
  onSaves: (saves: Saves) => void,
): Tried {
  const kind = resultKindOf(step);
  if (kind && ready.expect && outcome.kind === "result") noteResult(kind, outcome.value, outcome.bytes);
  const saves = step.saves && reachedSaves(ready, outcome);
  // Before any failure is worded, since a text that has been cut can no longer be masked.
  if (saves) onSaves(saves);
  const tried = withMasker(host.masker, () => judge(step, ready, outcome, host.update ?? false));
  if (tried.verdict.outcome === "passed") tried.saves = saves;
  else if (saves && hasEndedAsExpected(step, ready, outcome)) tried.savesForCleanUp = saves;
  if (step.kind === "call") tried.verdict = aboutFunction(tried.verdict);
  if (outcome.kind !== "thrown" && outcome.exchange) tried.exchange = () => outcome.exchange!();
  return tried;
}

/** Never throws or rejects. It gives a promise only if its action does. `onSaves` may make secrets of what it saves. */
export function tryStep(
  step: Step,
  scope: Scope,
  testCase: StepsCase,
  host: StepHost,
  signal: AbortSignal,
  onSaves: (saves: Saves) => void,
): Tried | Promise<Tried> {
  // Also for a getter of the value that threw while it was compared.
  const failed = (error: unknown): Tried => withMasker(host.masker, () => triedOf(error));
  try {
    const ready = withMasker(host.masker, () => fillStep(step, scope, testCase, host));
    const outcome = ready.carryOut(signal);
    if (!(outcome instanceof Promise)) return conclude(step, ready, outcome, host, onSaves);
    return outcome.then((later) => conclude(step, ready, later, host, onSaves)).catch(failed);
  } catch (error) {
    return failed(error);
  }
}
