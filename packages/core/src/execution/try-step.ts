// One try at one step: fills it in, carries it out and judges it. It changes nothing in the run.
import type { Observed } from "../audit/observation.ts";
import type { ActionDefinition, ResultDefinition } from "../definitions/action.ts";
import { savesOf } from "../expect/compare.ts";
import { fillExpectation } from "../expect/fill.ts";
import { THROWS_TAKES, aboutError, toThrows } from "../expect/throws.ts";
import type { Saves } from "../matchers/definition.ts";
import type { ActionOutcome, Trace } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import { plainFailure } from "../model/result.ts";
import type { Step } from "../model/scenario.ts";
import type { Controls, Data, Expectation } from "../model/test-case.ts";
import { UnknownName, type NameScope } from "../references/name-scope.ts";
import { isCleanUp, failureOf, failureWithCause } from "../steps/place-failure.ts";
import { typeOfStep, type StepsCase } from "../steps/planner.ts";
import {
  checkMembers,
  endedAsExpected,
  membersToWrite,
  noteResult,
  onNamedMembers,
  unexpectedFailure,
} from "../steps/result-members.ts";
import { withMasker } from "../text/masking.ts";
import { snapshotOf } from "../values/snapshot.ts";
import { judgeCall, withUpdate, type Judgement } from "./judge-call.ts";
import type { StepHost } from "./step-host.ts";
import { PASSED, faulted, judgeThrown, type Verdict } from "./verdict.ts";

export interface Tried extends Judgement {
  /** What it saves if it passed, or once its revision is written. */
  saves?: Saves;
  /** What it would have saved, if it failed with the status or exit code that it expected. That record exists. */
  savesForCleanUp?: Saves;
  trace?: Trace;
  /** Under `--audit`, if it passed. */
  observed?: Observed;
  /** The name that a reference did not find. */
  missing?: string;
}

/** Where the references of a step are looked up: those of its action or handler, and of its `$expect` and `$throws`. */
interface Scopes {
  ofAction: NameScope;
  ofChecks: NameScope;
}

/** A step that is filled in. */
interface Ready extends Pick<Controls, "expect" | "throws"> {
  /** Absent for a step that goes to a handler. */
  definition?: ActionDefinition;
  /** Only under `--audit`. */
  subject?: string;
  carryOut(signal: AbortSignal): ActionOutcome | Promise<ActionOutcome>;
}

const failed = (message: string): Verdict => faulted("failed", plainFailure(message));

function filledThrows(filled: Expectation): Expectation {
  const throws = toThrows(filled);
  if (!throws)
    throw new BadValue(`$throws must be ${THROWS_TAKES}.`, "Correct the value that it refers to.", ["$throws"]);
  return throws;
}

function handlerCall(step: Step, scope: NameScope, testCase: StepsCase, host: StepHost): Ready {
  const type = typeOfStep(step, testCase, host);
  if (type instanceof BadValue) throw type;
  const testInfo = scope.data();
  if (!Object.hasOwn(testInfo, "title")) testInfo.title = testCase.title;
  const carryOut: Ready["carryOut"] = async (signal) => {
    try {
      return { kind: "result", value: await host.callHandler(type, testInfo, signal) };
    } catch (error) {
      return { kind: "thrown", error };
    }
  };
  return { carryOut, subject: host.audits ? type.title : undefined };
}

/** The expectation is filled in first, so that nothing is sent for a step that could not be judged. */
function fillStep(step: Step, { ofAction: scope, ofChecks }: Scopes, testCase: StepsCase, host: StepHost): Ready {
  const { definitions } = host;
  let expect = step.expect && fillExpectation(step.expect, ofChecks, definitions.pluginMatchers);
  const throws = step.throws && filledThrows(fillExpectation(step.throws, ofChecks, definitions.pluginMatchers));
  if (!step.action) return { expect, throws, ...handlerCall(step, scope, testCase, host) };
  const definition = definitions.actionOf(step);
  if (!definition)
    throw new BadValue(`This worker has no action $${step.kind}.`, "Give it the plugin that defines one.");
  const { result } = definition;
  const named = result && expect && checkMembers(expect, step.kind, result);
  if (result && expect) expect = onNamedMembers(expect, result);
  const context = {
    file: testCase.file,
    authSchemes: definitions.authSchemes,
    scope,
    settings: host,
    named,
    isCleanUp: isCleanUp(step),
  };
  const action = definition.read(step.action, context);
  const mask = (text: string): string => host.masker?.text(text) ?? text;
  const subject = host.audits ? (definition.subject?.(action, mask, step.action, scope) ?? `$${step.kind}`) : undefined;
  return {
    expect,
    throws,
    definition,
    subject,
    carryOut: (signal) => host.perform(action, signal, throws !== undefined),
  };
}

/** The checks speak of a handler, which an action does not have. */
function aboutCallee(verdict: Verdict, callee: string): Verdict {
  const { failure } = verdict;
  if (!failure?.path) return verdict;
  const message = failure.message.replace(/^(\$throws:|\$expect is empty, and) the handler/, `$1 the ${callee}`);
  return faulted("failed", { ...failure, message });
}

function judgeMembers(
  result: ResultDefinition,
  value: unknown,
  expect: Expectation | undefined,
  host: StepHost,
): Judgement {
  if (expect?.kind === "blank") {
    const failure = plainFailure("$expect is empty. Run with --update to write the result in.");
    const verdict = faulted("failed", { ...failure, path: ["$expect"] });
    return host.mayUpdate ? withUpdate(verdict, membersToWrite(result, value), value) : { verdict };
  }
  // An update would not mend this, so none is offered.
  const unexpected = unexpectedFailure(result, value, expect);
  if (unexpected) return { verdict: failed(unexpected) };
  return expect ? judgeCall({ kind: "result", value }, { expect }, host) : { verdict: PASSED };
}

function judge(ready: Ready, outcome: ActionOutcome, host: StepHost): Judgement {
  if (outcome.kind === "fault")
    return {
      verdict: faulted(outcome.isMistake ? "error" : "failed", failureWithCause(outcome.message, outcome.cause)),
    };
  if (outcome.kind === "result" && outcome.breach !== undefined) return { verdict: failed(outcome.breach) };
  const { result, callee } = ready.definition ?? {};
  if (result && outcome.kind === "result") return judgeMembers(result, outcome.value, ready.expect, host);
  const judgement = judgeCall(outcome, ready, host);
  return callee ? { ...judgement, verdict: aboutCallee(judgement.verdict, callee) } : judgement;
}

/** What the step's expectation reaches, whether or not all of it holds. */
function reachedSaves({ expect, throws }: Ready, outcome: ActionOutcome): Saves {
  if (outcome.kind === "result" && expect) return savesOf(expect, outcome.value);
  return outcome.kind === "thrown" && throws ? savesOf(aboutError(throws), outcome.error) : [];
}

/** A mistake in the step is an error, which `$until` does not repeat and `$xfail` does not excuse. */
export function triedOf(error: unknown): Tried {
  if (!(error instanceof BadValue)) return { verdict: judgeThrown(error, {}) };
  return {
    verdict: faulted("error", failureOf(error)),
    missing: error instanceof UnknownName ? error.missing : undefined,
  };
}

function observe(step: Step, ready: Ready, outcome: ActionOutcome): Observed | undefined {
  const { subject, expect, definition } = ready;
  if (subject === undefined || outcome.kind !== "result") return undefined;
  if (!expect && !definition) return "left out";
  if (!expect && outcome.value === undefined) return undefined;
  const { value, bytes, contract } = outcome;
  const result = definition?.result;
  const { file, line } = step.at;
  // A later step may change what user code has returned.
  const kept = result ? value : snapshotOf(value);
  return {
    subject: contract?.name ?? subject,
    file,
    line,
    value: kept,
    expect,
    result,
    bytes,
    contract,
  };
}

function conclude(
  step: Step,
  ready: Ready,
  outcome: ActionOutcome,
  host: StepHost,
  onSaves: (saves: Saves) => void,
): Tried {
  const { expect, definition } = ready;
  const result = expect && outcome.kind === "result" ? definition?.result : undefined;
  const value = outcome.kind === "result" ? outcome.value : undefined;
  if (result && outcome.kind === "result") noteResult(result, value as Data, outcome.bytes);
  const saves = step.saves && reachedSaves(ready, outcome);
  // Before any failure is worded, since a text that has been cut can no longer be masked.
  if (saves) onSaves(saves);
  const tried: Tried = withMasker(host.masker, () => judge(ready, outcome, host));
  if (tried.verdict.outcome === "passed") tried.saves = saves;
  else if (tried.revisedAndFilled) tried.saves = saves && savesOf(tried.revisedAndFilled, value);
  if (host.audits && tried.verdict.outcome === "passed") tried.observed = observe(step, ready, outcome);
  if (saves && !tried.saves && result && expect && endedAsExpected(result, value, expect))
    tried.savesForCleanUp = saves;
  return tried;
}

/** Never throws or rejects. It gives a promise only if its action does. `onSaves` may make secrets of what it saves. */
export function tryStep(
  step: Step,
  scopes: Scopes,
  testCase: StepsCase,
  host: StepHost,
  signal: AbortSignal,
  onSaves: (saves: Saves) => void,
): Tried | Promise<Tried> {
  const ofError = (error: unknown): Tried => withMasker(host.masker, () => triedOf(error));
  function judged(ready: Ready, outcome: ActionOutcome): Tried {
    let tried: Tried;
    try {
      tried = conclude(step, ready, outcome, host, onSaves);
    } catch (error) {
      // A getter of the value, or a plugin's matcher, threw while it was compared.
      tried = ofError(error);
    }
    if (outcome.exchange || outcome.sections) tried.trace = outcome;
    return tried;
  }
  try {
    const ready = withMasker(host.masker, () => fillStep(step, scopes, testCase, host));
    const outcome = ready.carryOut(signal);
    return outcome instanceof Promise ? outcome.then((later) => judged(ready, later), ofError) : judged(ready, outcome);
  } catch (error) {
    return ofError(error);
  }
}
