import type { Actions } from "@yamlsuite/actions";
import type { Scenario, Step } from "@yamlsuite/core/internal";
import { fixedActions } from "@yamlsuite/core/steps";

/** The first program, function or file that a scenario names and that is not there. Nothing is run or sent. */
export async function findMissing(
  actions: Actions,
  scenario: Scenario,
  file: string,
): Promise<{ message: string; step: Step } | undefined> {
  for (const { action, step } of fixedActions(scenario, file)) {
    const message = await actions.checkAhead(action);
    if (message !== undefined) return { message, step };
  }
  return undefined;
}
