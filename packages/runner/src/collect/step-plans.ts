// Plans the cases that have steps or references. Loaded only by a run that has one.
import { faulted } from "@yamlsuite/core/judging";
import type { Failure, Problem, TestCase } from "@yamlsuite/core/model";
import { Planner, credentialsOf, setupCase, type ResolvedSettings, type StepsCase } from "@yamlsuite/core/steps";
import type { PlannedScenario } from "@yamlsuite/project/protocol";
import type { Project } from "../open/project.ts";
import type { CollectedItem } from "./item.ts";

type Outcome = { planned: PlannedScenario; failure: Failure | undefined };

/** For the cases of one file, which all see the same fixtures. */
class FilePlans {
  readonly warnings: Problem[] = [];
  readonly #planner: Planner;
  /** Cases with the same scenario and needs share one object, which then travels to a worker once. */
  readonly #shared = new Map<object, Map<string, PlannedScenario>>();
  readonly #setups = new Map<object, Outcome>();

  constructor(planner: Planner) {
    this.#planner = planner;
  }

  ofCase(testCase: StepsCase): Outcome {
    const scenario = testCase.scenario!;
    const { fixtures, types, failure, warnings = [] } = this.#planner.plan(testCase);
    this.warnings.push(...warnings);
    if (!this.#shared.has(scenario)) this.#shared.set(scenario, new Map());
    const variants = this.#shared.get(scenario)!;
    const key = `${fixtures}|${types}`;
    if (!variants.has(key)) variants.set(key, { scenario, fixtures, types });
    return { planned: variants.get(key)!, failure };
  }

  ofSetup({ file, setup }: TestCase): Outcome {
    if (!this.#setups.has(setup!)) this.#setups.set(setup!, this.ofCase(setupCase(file, setup!)));
    return this.#setups.get(setup!)!;
  }
}

/** What any row sends as a credential is a secret from the moment that the `$setup` saves it. */
function addCredentials(setup: PlannedScenario, credentials: string[][]): void {
  const known = (setup.credentials ??= []);
  for (const path of credentials) if (!known.some((other) => other.join(".") === path.join("."))) known.push(path);
}

/** Gives each item its plans, or the error that keeps it from running. The items are those of one file. Gives the warnings. */
export async function planSteps(
  { configData, definitions, fixtures }: Pick<Project, "configData" | "definitions" | "fixtures">,
  { vars, http }: ResolvedSettings,
  items: CollectedItem[],
): Promise<Problem[]> {
  const project = { testTypes: configData.testTypes, definitions, vars, http };
  const planner = new Planner({ ...project, fixtures: fixtures.namesAt(items[0]!.path) });
  await planner.prepare(items.map(({ testCase }) => testCase!));
  const plans = new FilePlans(planner);
  for (const item of items) {
    const testCase = item.testCase!;
    const setup = testCase.setup && plans.ofSetup(testCase);
    const own = testCase.scenario && !item.verdict ? plans.ofCase(testCase) : undefined;
    item.setup = setup?.planned;
    item.scenario = own?.planned;
    if (setup) addCredentials(setup.planned, credentialsOf(testCase, project));
    const failure = setup?.failure ?? own?.failure;
    if (failure) item.verdict ??= faulted("error", failure);
  }
  return plans.warnings;
}
