import type { ActionSettings } from "../definitions/action.ts";
import type { Step } from "../model/scenario.ts";
import type { Template } from "../model/template.ts";
import type { Data, TestType } from "../model/test-case.ts";
import type { Definitions } from "../plugins/definitions.ts";

/** What steps need to know of their project, both to be planned and to run. */
export interface StepProject extends ActionSettings {
  testTypes: readonly TestType[];
  definitions: Definitions;
  /** From `resolveSettings`. */
  vars?: Data;
}

/** A step's action, and the defaults that it will fill in. */
export function actionTemplates(step: Step, project: StepProject): Template[] {
  if (!step.action) return [];
  const defaults = project.definitions.actionOf(step)?.defaults?.(step.action, project);
  return defaults ? [step.action, defaults] : [step.action];
}
