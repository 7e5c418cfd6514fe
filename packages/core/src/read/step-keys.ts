import { isMapping, type Data, type TestType } from "../model/test-case.ts";
import { matchTestType } from "../select/match-test-type.ts";

export const ACTION_KEYS = ["$http", "$run", "$call"];
export const STEP_KEYS = [...ACTION_KEYS, "$expect", "$throws", "$name", "$until"];

/** The keys that a test type can keep for itself, by naming them in its `required_keys`. */
export const YIELDING_KEYS = [...ACTION_KEYS, "$steps", "$finally", "$name", "$until"];

/** Whether a mapping at any depth has one of these keys. */
export function holdsKey(value: unknown, keys: string[]): boolean {
  if (Array.isArray(value)) return value.some((item) => holdsKey(item, keys));
  return isMapping(value) && Object.entries(value).some(([key, item]) => keys.includes(key) || holdsKey(item, keys));
}

/** The only test types that change how a test file reads. A cache of read files must be keyed on them. */
export function typesWithStepKeys(testTypes: readonly TestType[]): TestType[] {
  return testTypes.filter(({ requiredKeys }) => requiredKeys.some((key) => YIELDING_KEYS.includes(key)));
}

/** The `$` keys of a row that are the data of a type which takes it. */
export function keysKeptAsData(data: Data, file: string, title: string, types: readonly TestType[]): string[] {
  if (types.length === 0) return [];
  return matchTestType({ file, title, data }, types)?.requiredKeys.filter((key) => YIELDING_KEYS.includes(key)) ?? [];
}
