import { isDeepStrictEqual } from "node:util";
import { allSteps, type Scenario, type Step } from "../model/scenario.ts";
import { isMapping, type DataPath, type Expectation, type TestCase } from "../model/test-case.ts";
import { ExactNumber, canonicalNumber } from "../numbers/exact-number.ts";
import type { ParsedTestFile } from "../read/parse-test-file.ts";

export interface Update {
  testCase: TestCase;
  revised: Expectation;
  /** For a case with a scenario, the `path` of the step. One of `$setup` or `$teardown` may come with any of its cases. */
  step?: DataPath;
}

export const isOfSetup = (path: DataPath): boolean => path[0] === "$setup" || path[0] === "$teardown";

/** The same for updates of the same `$expect`. */
export function targetOf({ testCase, step = [] }: Pick<Update, "testCase" | "step">): string {
  return JSON.stringify([isOfSetup(step) ? testCase.setup?.document : testCase.name, step]);
}

/** The `$expect` that an update replaces. */
export function expectationOf({ testCase, step = [] }: Update): Expectation | undefined {
  const scenario = isOfSetup(step) ? testCase.setup : testCase.scenario;
  if (!scenario) return testCase.controls?.expect;
  return allSteps(scenario).find(({ path }) => isDeepStrictEqual(path, step))?.expect;
}

/** Of an expectation, a template or a step. Places and key order mean nothing, and zero has no sign. */
function canonical(part: unknown): unknown {
  if (Array.isArray(part)) return part.map(canonical);
  if (!isMapping(part)) return part;
  if (part.kind === "value")
    return {
      value: part.value === 0 ? 0 : part.value,
      digits: part.digits && canonicalNumber(new ExactNumber(String(part.digits))),
    };
  if (part.kind === "matcher") return [part.tag, part.argument, canonical(part.inner)];
  if (part.kind === "mapping") return new Map(canonical(part.entries) as [string, unknown][]);
  const members = Object.entries(part).filter(([key, value]) => key !== "at" && value !== undefined);
  return Object.fromEntries(members.map(([key, value]) => [key, canonical(value)]));
}

function meaningOf(testCase: TestCase, revised: Map<string, Expectation>): unknown {
  const { name, data, references, controls: { expect, throws, ...marks } = {}, setup } = testCase;
  const stepMeaning = ({ at: _at, saves: _saves, variables, ...step }: Omit<Step, "at"> & Partial<Step>): unknown => [
    canonical({ ...step, expect: revised.get(targetOf({ testCase, step: step.path })) ?? step.expect }),
    variables?.data,
    canonical(variables?.references),
  ];
  const meaning = (scenario: Scenario | undefined): unknown =>
    scenario && [allSteps(scenario).map(stepMeaning), canonical(scenario.until)];
  const own = meaning(testCase.scenario) ?? [[stepMeaning({ kind: "row", path: [], expect, throws })], undefined];
  return [name, data, canonical(references), marks, own, meaning(setup)];
}

/** Whether the new file says what the old one did, except for the updates. */
export function readsBack(before: ParsedTestFile, after: ParsedTestFile, updates: Update[]): boolean {
  const revised = new Map(updates.map((update) => [targetOf(update), update.revised]));
  const wanted = before.cases.map((testCase) => meaningOf(testCase, revised));
  const got = after.cases.map((testCase) => meaningOf(testCase, new Map()));
  return after.problems.length <= before.problems.length && isDeepStrictEqual(wanted, got);
}
