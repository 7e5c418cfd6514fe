// Reads steps, and checks all that can be known of them from the file alone.
import type { ActionContext, ActionDefinition } from "../definitions/action.ts";
import { savedNames } from "../expect/expectation-parts.ts";
import { librariesOf } from "../expect/libraries.ts";
import { BadValue } from "../model/bad-value.ts";
import { allSteps, type Scenario, type Step } from "../model/scenario.ts";
import type { Template } from "../model/template.ts";
import { isMapping, setKey, type Data, type DataPath } from "../model/test-case.ts";
import { checkMembers } from "../steps/result-members.ts";
import { untilOf } from "../steps/until.ts";
import { didYouMean } from "../text/nearest.ts";
import { kindOf } from "../text/wording.ts";
import { ROW_KEYS, readThrows } from "./controls.ts";
import { errorAt, originOf, type Place } from "./place.ts";
import { holdsReference, toExpectation, toTemplate, toVariables, withoutSecrets } from "./placeholders.ts";
import type { ReadState } from "./read-state.ts";
import { unusedKeys, type UnusedKey } from "./unused-keys.ts";

/** A step or a row, as far as it has to do with steps. */
export interface Written {
  /** Its `$` keys that are ours. */
  controls: Data;
  /** Where the value at this path is written. */
  placeOf(path: DataPath): Place;
}

/** Turns a `BadValue` into an error at its line. */
export function placing<T>(written: Written, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof BadValue ? errorAt(written.placeOf(error.path), error.message, error.hint) : error;
  }
}

function labelOf({ $name }: Data, definition: ActionDefinition | undefined, action: unknown): Template | undefined {
  if (holdsReference($name)) return toTemplate($name);
  if (Array.isArray($name) || isMapping($name))
    throw new BadValue(`$name must be text, but it is ${kindOf($name)}.`, "Put quotes around it.", ["$name"]);
  if ($name !== undefined && $name !== null) return { kind: "value", value: String(withoutSecrets($name)) };
  return definition && { kind: "value", value: definition.label(withoutSecrets(action)) };
}

function checkAction({ action, expect, throws }: Step, definition: ActionDefinition, context: ActionContext): void {
  const { kind, result } = definition;
  if (action) definition.read(action, context);
  if (!result) return;
  const named = expect && checkMembers(expect, kind, result);
  if (action && named?.size) definition.read(action, { ...context, named });
  if (throws)
    throw new BadValue(`$${kind} never throws, so it takes no $throws.`, `Name ${result.ending[0]} in $expect.`, [
      "$throws",
    ]);
}

export function withLibraries(scenario: Scenario): Scenario {
  const libraries = new Set(allSteps(scenario).flatMap((step) => librariesOf(step.expect ?? step.throws)));
  return libraries.size > 0 ? { ...scenario, libraries: [...libraries] } : scenario;
}

export function unknownKey(key: string, known: string[], where: string): BadValue {
  const hint = key.includes(":")
    ? "Put a space after the colon."
    : (didYouMean(key, known) ?? `It takes ${known.join(", ")}.`);
  return new BadValue(`Unknown key "${key}" in ${where}.`, hint, [key]);
}

export class StepReader {
  readonly #reading: ReadState;
  readonly #file: string;
  /** By the value that was written, so that steps which differ only in what they expect share their action. */
  readonly #actions = new Map<unknown, Template>();

  constructor(reading: ReadState, file: string) {
    this.#reading = reading;
    this.#file = file;
  }

  /** `withoutAction` is the kind of step that it is if it has no action. */
  step(written: Written, withoutAction: "handler" | "row", start: Place, path: DataPath): Step {
    const { controls } = written;
    const { definitions, stepKeys } = this.#reading;
    return placing(written, () => {
      const [key, second] = stepKeys.actions.filter((name) => Object.hasOwn(controls, name));
      if (second)
        throw new BadValue(`A step cannot have both ${key} and ${second}.`, "Make two steps of them.", [second]);
      const step: Step = { kind: key ? key.slice(1) : withoutAction, at: originOf(start), path };
      const raw = key && controls[key];
      if (key && !this.#actions.has(raw)) this.#actions.set(raw, toTemplate(raw));
      if (key) step.action = this.#actions.get(raw);
      if (Object.hasOwn(controls, "$expect")) step.expect = toExpectation(controls.$expect);
      if (Object.hasOwn(controls, "$throws")) step.throws = readThrows(controls.$throws);
      if (step.expect && step.throws)
        throw new BadValue("A case cannot have both $expect and $throws.", "Remove one of them.", ["$throws"]);
      const definition = definitions.actionOf(step);
      if (definition) checkAction(step, definition, { file: this.#file, authSchemes: definitions.authSchemes });
      const label = labelOf(controls, definition, raw);
      if (label) step.label = label;
      const until = this.until(controls);
      if (until) step.until = until;
      const saves = savedNames(step.expect ?? step.throws);
      if (saves.length > 0) step.saves = saves;
      return step;
    });
  }

  until({ $until }: Data): Template | undefined {
    if ($until === undefined || $until === null) return undefined;
    const until = toTemplate($until);
    untilOf(until, undefined);
    return until;
  }

  /** The steps under a key such as `$steps`, with nested lists flattened. `title` is what test types match them by. */
  list(owner: Written, key: string, title: string): Step[] {
    const read = (value: unknown, path: DataPath): Step[] => {
      if (Array.isArray(value)) return value.flatMap((item, at) => read(item, [...path, at]));
      if (isMapping(value) && path.length > 1) return [this.#listed(value, owner, path, title)];
      const wanted = path.length > 1 ? `Each step of ${key} must be a mapping` : `${key} must be a list of steps`;
      throw errorAt(
        owner.placeOf(path),
        `${wanted}, but this is ${kindOf(value)}.`,
        "Start each step with a dash, as in - $http: /health.",
      );
    };
    const steps = read(owner.controls[key], [key]);
    if (steps.length === 0 && key === "$steps")
      throw errorAt(owner.placeOf([key]), "$steps is empty, so this row checks nothing.", "Add a step.");
    return steps;
  }

  reportUnused(written: Written, unused: UnusedKey[]): void {
    for (const { key, isError, message, hint } of unused) {
      const place = written.placeOf([key]);
      if (isError) throw errorAt(place, message, hint);
      this.#reading.report(place.source.problem("warning", place.offset, message, hint));
    }
  }

  #listed(keys: Data, owner: Written, path: DataPath, title: string): Step {
    const written: Written = { controls: {}, placeOf: (inner) => owner.placeOf([...path, ...inner]) };
    const { stepKeys } = this.#reading;
    const kept = stepKeys.keptAsData(keys, this.#file, title);
    const data: Data = {};
    for (const [key, value] of Object.entries(keys))
      setKey(stepKeys.ofStep.includes(key) && !kept.includes(key) ? written.controls : data, key, value);
    const step = this.step(written, "handler", written.placeOf([]), path);
    placing(written, () => this.#checkData(data, step, kept));
    if (Object.keys(data).length > 0 || !step.action) step.variables = toVariables(data, step.action !== undefined);
    if (step.action) this.reportUnused(written, unusedKeys(data, [step], [], this.#reading));
    return step;
  }

  #checkData(data: Data, step: Step, kept: string[]): void {
    const { actions, ofStep } = this.#reading.stepKeys;
    for (const [key, value] of Object.entries(data)) {
      if (kept.includes(key)) continue;
      if (key === "$steps")
        throw new BadValue("A step cannot have $steps.", "Write the list itself in its place.", [key]);
      if (ROW_KEYS.includes(key) || key === "$finally")
        throw new BadValue(`${key} cannot stand in a step.`, "Move it up to the row.", [key]);
      // A handler may want a key such as `$ref`, unless it nearly spells one of ours.
      if (key.startsWith("$") && (step.action || didYouMean(key, ofStep))) throw unknownKey(key, ofStep, "a step");
      if (step.action) continue;
      if (key === "title")
        throw new BadValue(
          'The key "title" is reserved.',
          "The handler gets the case's own title there. Rename this key.",
          [key],
        );
      if (isMapping(value) && [...actions, "$expect", "$throws"].some((name) => Object.hasOwn(value, name))) {
        throw new BadValue(
          `What stands under "${key}" would be data: a step has no title.`,
          `Write $name: ${key} beside its other keys.`,
          [key],
        );
      }
    }
  }
}
