import { describeError } from "../failure/describe-error.ts";
import type { BadValue } from "../model/bad-value.ts";
import { plainFailure, type Failure, type StepResult } from "../model/result.ts";
import { allSteps, type Scenario, type Step } from "../model/scenario.ts";
import { isComputed } from "../model/template.ts";
import { writtenText } from "../references/syntax.ts";

export function phaseOf({ path }: Step): StepResult["phase"] {
  const key = String(path[0]).slice(1);
  return key === "setup" || key === "finally" || key === "teardown" ? key : undefined;
}

export const isCleanUp = (step: Step): boolean => step.path[0] === "$finally" || step.path[0] === "$teardown";

export function writtenLabel({ label }: Step): string | undefined {
  if (label && isComputed(label)) return writtenText(label);
  return label?.kind === "value" ? String(label.value) : undefined;
}

/** With the stack of its cause, if a plugin's code has thrown one. */
export function failureWithCause(message: string, cause: unknown): Failure {
  return { ...plainFailure(message), frames: cause === undefined ? [] : describeError(cause).frames };
}

export function failureOf({ message, hint, path, cause }: BadValue): Failure {
  return { ...failureWithCause(`${message} ${hint}`.trim(), cause), path };
}

/** Makes a failure, whose `path` starts at the step, name the step and start at the row. */
export function inStep(failure: Failure, scenario: Scenario, step: Step, label: string): Failure {
  const path = failure.path ?? (step.action ? [`$${step.kind}`] : []);
  const isRowItself = step.path.length === 0;
  if (isRowItself) return path.length > 0 ? { ...failure, path } : failure;
  const phase = phaseOf(step);
  const number =
    allSteps(scenario)
      .filter((other) => phaseOf(other) === phase)
      .indexOf(step) + 1;
  return {
    ...failure,
    during: `${phase ? `$${phase} ` : ""}step ${number}, "${label}" (${step.at.file}:${step.at.line})`,
    path: [...step.path, ...path],
    step: { ...step.at, label, path },
  };
}

/** Makes a failure name the step that `onStep` announced last, for a worker that has died. */
export function failureInStep(failure: Failure, scenario: Scenario, position: number): Failure {
  const step = allSteps(scenario)[position]!;
  return inStep(failure, scenario, step, writtenLabel(step) ?? "a handler");
}
