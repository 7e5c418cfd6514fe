// The actions whose program, function or files are known before the case runs, so that a missing one can be refused.
import { posix } from "node:path";
import type { Action } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import { plainFailure, type Failure } from "../model/result.ts";
import { allSteps, type Scenario, type Step } from "../model/scenario.ts";
import { refsIn } from "../references/syntax.ts";
import { callAction } from "./call-action.ts";
import { checkRequest } from "./http-action.ts";
import { inStep, writtenLabel } from "./place-failure.ts";
import { runAction } from "./run-action.ts";

export interface FixedAction {
  /** Its other parts may be stand-ins: it is only to be checked, and never carried out. */
  action: Action;
  step: Step;
}

function actionOf({ kind, action }: Step, file: string): Action | undefined {
  try {
    if (kind === "call") return callAction(action!, undefined, file);
    if (kind === "run") return runAction(action!, undefined, posix.dirname(file), ["$run"]);
    return kind === "http" ? checkRequest(action!, posix.dirname(file)) : undefined;
  } catch (error) {
    // Whatever is wrong with it is reported when it is planned or filled in.
    if (error instanceof BadValue) return undefined;
    throw error;
  }
}

/** The parts of an action that name something on the disk. */
function namesIn(action: Action): unknown {
  if (action.kind === "call") return [action.module, action.name];
  if (action.kind === "run") return ["args" in action.command && action.command.args[0], action.cwd];
  const { body, tls } = action;
  return [
    body?.kind === "file" && body.file,
    body?.kind === "multipart" && body.parts.map((part) => "file" in part && part.file),
    tls,
  ];
}

/** It stops after the first step that runs a command or user code, since that may make what a later one needs. */
export function fixedActions(scenario: Scenario, file: string): FixedAction[] {
  const fixed: FixedAction[] = [];
  let mayBeMade = false;
  for (const step of allSteps(scenario)) {
    const action = actionOf(step, file);
    const hasStandIn = action && refsIn(step.action).length > 0 && JSON.stringify(namesIn(action)).includes("pending");
    if (action && !hasStandIn && !mayBeMade) fixed.push({ action, step });
    mayBeMade ||= step.kind !== "http";
  }
  return fixed;
}

export function failureOfFixed(message: string, scenario: Scenario, step: Step): Failure {
  return inStep(plainFailure(message), scenario, step, writtenLabel(step) ?? step.kind);
}
