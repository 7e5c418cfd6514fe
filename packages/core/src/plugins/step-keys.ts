// The `$` keys that are about steps. Which they are depends on the project, since a plugin may add actions.
import { isMapping, type Data, type TestType } from "../model/test-case.ts";
import type { Definitions } from "./definitions.ts";
import { matchTestType } from "../select/match-test-type.ts";

/** Whether a mapping at any depth has one of these keys. */
export function holdsKey(value: unknown, keys: string[]): boolean {
  if (Array.isArray(value)) return value.some((item) => holdsKey(item, keys));
  return isMapping(value) && Object.entries(value).some(([key, item]) => keys.includes(key) || holdsKey(item, keys));
}

export class StepKeys {
  readonly actions: string[];
  /** All that a step may have. */
  readonly ofStep: string[];
  /** Those that say what a row does. */
  readonly ofType: string[];
  /** Those that a test type can keep for itself, by naming them in its `required_keys`. */
  readonly yielding: string[];
  /** The only test types that change how a test file reads. A cache of read files must be keyed on them. */
  readonly keepingTypes: TestType[];
  readonly #ofScenario: string[];

  constructor({ actions }: Definitions, testTypes: readonly TestType[]) {
    this.actions = actions.map(({ kind }) => `$${kind}`);
    this.ofStep = [...this.actions, "$expect", "$throws", "$name", "$until"];
    this.ofType = [...this.actions, "$steps"];
    this.#ofScenario = [...this.ofType, "$finally", "$name"];
    this.yielding = [...this.#ofScenario, "$until"];
    this.keepingTypes = testTypes.filter(({ requiredKeys }) => requiredKeys.some((key) => this.yielding.includes(key)));
  }

  /** Whether a row has a key that may be about steps. */
  areIn(row: Data): boolean {
    return this.#ofScenario.some((key) => row[key] !== undefined);
  }

  /** The `$` keys of a row that are the data of a type which takes it. */
  keptAsData(data: Data, file: string, title: string): string[] {
    if (this.keepingTypes.length === 0) return [];
    const type = matchTestType({ file, title, data }, this.keepingTypes);
    return type?.requiredKeys.filter((key) => this.yielding.includes(key)) ?? [];
  }
}
