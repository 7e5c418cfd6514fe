import type { Scenario, Step } from "@yamlsuite/core/model";
import { fixedActions } from "@yamlsuite/core/steps";
import type { StepHosts } from "./step-hosts.ts";

/** The first program, function or file that a scenario names and that is not there. Nothing is run or sent. */
export async function findMissing(
  { actions, definitions }: StepHosts,
  scenario: Scenario,
  file: string,
): Promise<{ message: string; step: Step } | undefined> {
  for (const { action, step } of fixedActions(scenario, file, definitions)) {
    const message = await actions.checkAhead(action);
    if (message !== undefined) return { message, step };
  }
  return undefined;
}
