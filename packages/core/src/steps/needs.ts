// What the steps of a scenario ask of their case and of the project. It is the same for every case that shares them.
import { refsOf } from "../expect/expectation-parts.ts";
import { checkWithLibraries } from "../expect/libraries.ts";
import { BadValue } from "../model/bad-value.ts";
import { allSteps, type Scenario, type Step } from "../model/scenario.ts";
import type { Ref } from "../model/template.ts";
import { refsIn } from "../references/syntax.ts";
import { actionTemplates, type StepProject } from "./step-project.ts";

export interface StepNeeds {
  step: Step;
  refs: Ref[];
  /** What the steps before it may have saved. */
  saved: Set<string>;
  /** What is wrong with it in any case. */
  fault?: BadValue;
}

function faultOf(step: Step, project: StepProject): BadValue | undefined {
  try {
    checkWithLibraries(step.expect ?? step.throws);
    if (step.action) project.definitions.actionOf(step)?.checkSettings?.(step.action, project);
    return undefined;
  } catch (error) {
    if (error instanceof BadValue) return error;
    throw error;
  }
}

/** The libraries of the scenario's matchers must be loaded. */
export function needsOf(scenario: Scenario, setup: Scenario | undefined, project: StepProject): StepNeeds[] {
  let saved = new Set(setup?.steps.flatMap((step) => step.saves ?? []));
  return allSteps(scenario).map((step, position) => {
    const templates = [...actionTemplates(step, project), step.label, step.until];
    if (position === 0) templates.push(scenario.until);
    const needs = {
      step,
      saved,
      refs: [...templates.flatMap(refsIn), ...refsOf(step.expect ?? step.throws)],
      fault: faultOf(step, project),
    };
    if (step.saves) saved = new Set([...saved, ...step.saves]);
    return needs;
  });
}
