// The actions whose program, function or files are known before the case runs, so that a missing one can be refused.
import type { Action } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import { plainFailure, type Failure } from "../model/result.ts";
import { allSteps, type Scenario, type Step } from "../model/scenario.ts";
import type { Definitions } from "../plugins/definitions.ts";
import { inStep, writtenLabel } from "./place-failure.ts";

export interface FixedAction {
  /** Its other parts may be stand-ins: it is only to be checked, and never carried out. */
  action: Action;
  step: Step;
}

function actionOf(step: Step, file: string, definitions: Definitions): Action | undefined {
  try {
    return (
      step.action && definitions.actionOf(step)?.fixed?.(step.action, { file, authSchemes: definitions.authSchemes })
    );
  } catch (error) {
    // Whatever is wrong with it is reported when it is planned or filled in.
    if (error instanceof BadValue) return undefined;
    throw error;
  }
}

/** It stops after the first step that runs a command or user code, since that may make what a later one needs. */
export function fixedActions(scenario: Scenario, file: string, definitions: Definitions): FixedAction[] {
  const fixed: FixedAction[] = [];
  for (const step of allSteps(scenario)) {
    const action = actionOf(step, file, definitions);
    if (action) fixed.push({ action, step });
    if (!definitions.actionOf(step)?.leavesDiskAlone) break;
  }
  return fixed;
}

export function failureOfFixed(message: string, scenario: Scenario, step: Step): Failure {
  return inStep(plainFailure(message), scenario, step, writtenLabel(step) ?? step.kind);
}
