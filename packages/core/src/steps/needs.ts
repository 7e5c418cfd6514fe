// What the steps of a scenario ask of their case and of the project. It is the same for every case that shares them.
import { refsOf } from "../expect/expectation-parts.ts";
import { checkWithLibraries } from "../expect/libraries.ts";
import { BadValue } from "../model/bad-value.ts";
import { allSteps, type Scenario, type Step } from "../model/scenario.ts";
import type { Ref, Template } from "../model/template.ts";
import { refsIn, writtenText } from "../references/syntax.ts";
import { entriesOf, memberOf } from "../references/template-parts.ts";
import { defaultsFor, urlOf } from "./http-defaults.ts";
import { isRelativeAsWritten, noBaseUrl } from "./url.ts";

export interface StepNeeds {
  step: Step;
  refs: Ref[];
  /** What the steps before it may have saved. */
  saved: Set<string>;
  /** What is wrong with it in any case. */
  fault?: BadValue;
}

function checkBaseUrl(request: Template, http: Template | undefined): void {
  const url = urlOf(request);
  if (!url || !isRelativeAsWritten(url) || memberOf(request, "socket")) return;
  const base = http && entriesOf(http) ? memberOf(http, "base_url") : http;
  if (base && (base.kind !== "value" || base.value !== null)) return;
  throw noBaseUrl(url.kind === "fill" ? writtenText(url) : String((url as { value: unknown }).value));
}

function faultOf(step: Step, http: Template | undefined): BadValue | undefined {
  try {
    checkWithLibraries(step.expect ?? step.throws);
    if (step.kind === "http") checkBaseUrl(step.action!, http);
    return undefined;
  } catch (error) {
    if (error instanceof BadValue) return error;
    throw error;
  }
}

/** The libraries of the scenario's matchers must be loaded. */
export function needsOf(scenario: Scenario, setup: Scenario | undefined, http: Template | undefined): StepNeeds[] {
  let saved = new Set(setup?.steps.flatMap((step) => step.saves ?? []));
  return allSteps(scenario).map((step, position) => {
    const templates = [step.action, step.label, step.until];
    if (position === 0) templates.push(scenario.until);
    if (step.kind === "http" && http) templates.push(defaultsFor(step.action!, http));
    const needs = {
      step,
      saved,
      refs: [...templates.flatMap(refsIn), ...refsOf(step.expect ?? step.throws)],
      fault: faultOf(step, http),
    };
    if (step.saves) saved = new Set([...saved, ...step.saves]);
    return needs;
  });
}
