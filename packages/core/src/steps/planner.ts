// Finds what is wrong with a case before it runs, given what the project has, and what the case will use.
import { loadLibraries } from "../expect/libraries.ts";
import { BadValue } from "../model/bad-value.ts";
import type { Problem } from "../model/problem.ts";
import type { Failure } from "../model/result.ts";
import type { Scenario, Step } from "../model/scenario.ts";
import type { Ref, Variables } from "../model/template.ts";
import type { TestCase, TestType } from "../model/test-case.ts";
import { UnknownName, cycleError, memberAt } from "../references/name-scope.ts";
import { refsIn } from "../references/syntax.ts";
import { explainUnmatched, matchTestType } from "../select/match-test-type.ts";
import { needsOf, type StepNeeds } from "./needs.ts";
import { failureOf, inStep, writtenLabel } from "./place-failure.ts";
import type { StepProject } from "./step-project.ts";
import { strayBraces } from "./stray-braces.ts";

/** What a `ScenarioRun` and a `Planner` need of a case. */
export type StepsCase = Pick<TestCase, "file" | "title" | "data" | "references" | "scenario" | "setup">;

/** A document's `$setup` and `$teardown` as a case of their own, to be planned and run like one. */
export function setupCase(file: string, setup: Scenario): StepsCase {
  return { file, title: "$setup", data: {}, scenario: setup };
}

export interface Surroundings extends StepProject {
  /** The fixtures that this case can see. */
  fixtures?: readonly string[];
}

export interface Plan {
  /** The fixtures that its references name and its actions take. Those that its handlers take are not among them. */
  fixtures: string[];
  /** The positions of the test types whose handlers it calls. */
  types: number[];
  /** Each at its line. If there are any, the case must not run. */
  problems: Problem[];
  warnings?: Problem[];
  /** The first of its problems, as the case's own error. */
  failure?: Failure;
}

const BUILT_IN_NAMES = ["$uid", "$tmp", "$root"];

/** The test type of a step that goes to a handler. It is matched like a row with the case's file and title. */
export function typeOfStep(
  step: Step,
  { file, title, data }: StepsCase,
  { testTypes, definitions }: StepProject,
): TestType | BadValue {
  const row = { file, title, data: step.kind === "row" ? data : step.variables!.data };
  const type = matchTestType(row, testTypes);
  if (type) return type;
  const why = explainUnmatched(row, testTypes);
  if (step.kind === "row") return new BadValue(why, "");
  return new BadValue(
    why.replace("this case", "this step"),
    `A step needs ${definitions.actions.map(({ kind }) => `$${kind}`).join(", ")} or the keys of a test type.`,
  );
}

/** Follows references through keys, in the order in which a `NameScope` will. */
class NameCheck {
  readonly #saved: Set<string>;
  readonly #layers: Variables[];
  readonly #surroundings: Surroundings;
  readonly #fixtures: string[];

  /** `layers` are the step's keys, if it has any, and the row's. The fixtures that it meets are added to `fixtures`. */
  constructor(saved: Set<string>, layers: Variables[], surroundings: Surroundings, fixtures: string[]) {
    this.#saved = saved;
    this.#layers = layers;
    this.#surroundings = surroundings;
    this.#fixtures = fixtures;
  }

  /** `open` holds the keys of layer `from` whose own references are being followed. */
  check(ref: Ref, from = 0, open: string[] = []): void {
    const [name] = ref.path;
    if (this.#saved.has(name)) return;
    for (let depth = from; depth < this.#layers.length; depth++) {
      const { data, references } = this.#layers[depth]!;
      const openHere = depth === from ? open : [];
      if (!Object.hasOwn(data, name) || openHere.at(-1) === name) continue;
      const template = references?.find(([key]) => key === name)?.[1];
      if (!template) return this.#checkMember(data[name], ref, from, open);
      if (openHere.includes(name)) throw cycleError([...openHere.slice(openHere.indexOf(name)), name], ref);
      for (const inner of refsIn(template)) this.check(inner, depth, [...openHere, name]);
      return;
    }
    const { vars = {}, fixtures = [] } = this.#surroundings;
    if (Object.hasOwn(vars, name)) return this.#checkMember(vars[name], ref, from, open);
    if (BUILT_IN_NAMES.includes(name)) return;
    const isFixture = fixtures.includes(name);
    if (isFixture && !this.#fixtures.includes(name)) this.#fixtures.push(name);
    if (ref.fallback) return this.#checkFallback(ref, from, open);
    if (isFixture) return;
    const keys = this.#layers.flatMap(({ data }) => Object.keys(data));
    throw new UnknownName(ref, [...this.#saved, ...keys, ...Object.keys(vars), ...fixtures, ...BUILT_IN_NAMES]);
  }

  #checkMember(value: unknown, ref: Ref, from: number, open: string[]): void {
    const member = memberAt(value, ref);
    if (!(member instanceof BadValue)) return;
    if (!ref.fallback) throw member;
    this.#checkFallback(ref, from, open);
  }

  #checkFallback({ fallback }: Ref, from: number, open: string[]): void {
    for (const inner of refsIn(fallback)) this.check(inner, from, open);
  }
}

/** Plans the cases that have a `scenario`. Await `prepare` with them first. */
export class Planner {
  readonly #surroundings: Surroundings;
  readonly #needs = new WeakMap<Scenario, StepNeeds[]>();

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  /** Loads the libraries that these cases' matchers need, and no others. */
  async prepare(cases: readonly StepsCase[]): Promise<void> {
    for (const { scenario, setup } of cases) {
      if (scenario?.libraries) await loadLibraries(scenario.libraries);
      if (setup?.libraries) await loadLibraries(setup.libraries);
    }
  }

  plan(testCase: StepsCase): Plan {
    const scenario = testCase.scenario!;
    if (!this.#needs.has(scenario)) this.#needs.set(scenario, needsOf(scenario, testCase.setup, this.#surroundings));
    const plan: Plan = { fixtures: [], types: [], problems: [] };
    for (const needs of this.#needs.get(scenario)!) {
      try {
        this.#planStep(needs, testCase, plan);
      } catch (error) {
        if (!(error instanceof BadValue)) throw error;
        const { step } = needs;
        plan.problems.push({
          severity: "error",
          message: error.message,
          hint: error.hint || undefined,
          ...(error.at ?? step.at),
        });
        plan.failure ??= inStep(failureOf(error), scenario, step, writtenLabel(step) ?? "no test type");
      }
    }
    return plan;
  }

  #planStep({ step, refs, saved, fault }: StepNeeds, testCase: StepsCase, plan: Plan): void {
    if (fault) throw fault;
    const { testTypes, definitions, vars = {}, fixtures = [] } = this.#surroundings;
    const layers = step.variables ? [step.variables, testCase] : [testCase];
    const isKnown = (name: string): boolean =>
      saved.has(name) ||
      [vars, ...layers.map(({ data }) => data)].some((keys) => Object.hasOwn(keys, name)) ||
      [...fixtures, ...BUILT_IN_NAMES].includes(name);
    for (const warning of strayBraces(step, this.#surroundings, layers, isKnown)) (plan.warnings ??= []).push(warning);
    const check = new NameCheck(saved, layers, this.#surroundings, plan.fixtures);
    for (const ref of refs) check.check(ref);
    const own = step.kind === "row" ? testCase : step.variables;
    for (const [key, template] of own?.references ?? []) {
      for (const ref of refsIn(template)) check.check(ref, 0, [key]);
    }
    const ofDriver = definitions.actionOf(step)?.fixtures ?? [];
    plan.fixtures.push(...ofDriver.filter((name) => !plan.fixtures.includes(name)));
    if (step.action) return;
    const type = typeOfStep(step, testCase, this.#surroundings);
    if (type instanceof BadValue) throw type;
    if (!plan.types.includes(testTypes.indexOf(type))) plan.types.push(testTypes.indexOf(type));
  }
}
