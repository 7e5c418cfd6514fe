// A saved value that a request sends as a credential is a secret. That is worked out from what is written, so that the
// value is masked from the step that saves it, even if that step fails and no request follows.
import type { Saves } from "../matchers/definition.ts";
import { allSteps } from "../model/scenario.ts";
import type { TestCase } from "../model/test-case.ts";
import { membersAt, textsIn } from "../values/leaves.ts";
import { sourcesOf } from "./followed-templates.ts";
import { actionTemplates, type StepProject } from "./step-project.ts";

/** A shorter value, such as a user's id, turns up in other text by chance. */
const SHORTEST_CREDENTIAL = 8;

/** Each is a name, with the members that are taken from its value. */
export type Credentials = string[][];

/** The names that the case's actions send as credentials. */
export function credentialsOf(
  testCase: Pick<TestCase, "data" | "references" | "scenario">,
  project: StepProject,
): Credentials {
  return (testCase.scenario ? allSteps(testCase.scenario) : []).flatMap((step) => {
    const parts = project.definitions.actionOf(step)?.credentialParts ?? [];
    const layers = step.variables ? [step.variables, testCase] : [testCase];
    return actionTemplates(step, project)
      .filter((template) => template.kind !== "value")
      .flatMap((template) => parts.flatMap((path) => sourcesOf(template, path, layers).names));
  });
}

/** The texts to mask, of those that a step saves. */
export function secretsAmong(saves: Saves, credentials: Credentials): string[] {
  return saves.flatMap(([name, value, isSecret]) => {
    if (isSecret) return textsIn(value).filter((text) => text !== "");
    const sent = credentials.filter(([first]) => first === name).flatMap((path) => membersAt(value, path.slice(1)));
    return sent.flatMap(textsIn).filter((text) => text.length >= SHORTEST_CREDENTIAL);
  });
}
