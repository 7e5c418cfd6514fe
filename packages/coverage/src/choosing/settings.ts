// The `coverage` setting.
import { UsageError, isMapping, placeKey, type Setting } from "@yamlsuite/core/model";
import { didYouMean, kindOf, quoteAll } from "@yamlsuite/core/text";

const REPORTERS = ["lcov", "html", "cobertura", "json"] as const;
const KEYS = ["include", "exclude", "reporters", "fail_under"];

export type Reporter = (typeof REPORTERS)[number];

export interface CoverageSettings {
  include: string[] | undefined;
  exclude: string[];
  reporters: Reporter[];
  /** A percentage of lines. */
  failUnder: number | undefined;
  /** Where a key is written. */
  placeOf(key: string): Setting["at"] | undefined;
}

export function readSettings(setting: Setting | undefined): CoverageSettings {
  const placeOf = (key: string): Setting["at"] | undefined =>
    setting?.places?.[placeKey(["coverage", key])] ?? setting?.at;
  const refuse = (key: string, message: string, hint: string): UsageError =>
    new UsageError(message, { ...placeOf(key), hint });

  const given = setting?.value ?? {};
  if (!isMapping(given)) {
    const message = `The setting "coverage" must be a mapping, but it is ${kindOf(given)}.`;
    throw refuse("", message, `Its keys are ${quoteAll(KEYS)}. The flag --coverage turns it on.`);
  }
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, KEYS) ?? `The keys are ${quoteAll(KEYS)}.`;
    throw refuse(unknown, `Unknown key "${unknown}" in the setting "coverage".`, hint);
  }
  const values = given;

  function texts(key: string, example: string): string[] | undefined {
    if (values[key] === undefined || values[key] === null) return undefined;
    const items = [values[key]].flat();
    if (items.every((item): item is string => typeof item === "string" && item !== "")) return items;
    throw refuse(key, `coverage.${key} must be text or a list of texts.`, `Write, for example, ${key}: ${example}.`);
  }

  function globs(key: string): string[] | undefined {
    const found = texts(key, '["src/**"]');
    const negated = found?.find((glob) => glob.startsWith("!"));
    if (negated === undefined) return found;
    throw refuse(
      key,
      `coverage.${key} cannot negate a glob, as in "${negated}".`,
      "List what to leave out in exclude.",
    );
  }

  function reporterNamed(name: string): Reporter {
    const reporter = REPORTERS.find((each) => each === name);
    if (reporter) return reporter;
    const hint = didYouMean(name, REPORTERS) ?? `The reporters are ${quoteAll(REPORTERS)}. The table is always shown.`;
    throw refuse("reporters", `Unknown coverage reporter "${name}".`, hint);
  }

  function percentage(key: string): number | undefined {
    const value = values[key] ?? undefined;
    if (value === undefined || (typeof value === "number" && value >= 0 && value <= 100)) return value;
    throw refuse(key, `coverage.${key} must be a number from 0 to 100.`, `It is a percentage of lines: ${key}: 80.`);
  }

  return {
    include: globs("include"),
    exclude: globs("exclude") ?? [],
    reporters: texts("reporters", "[lcov, html]")?.map(reporterNamed) ?? ["lcov", "html"],
    failUnder: percentage("fail_under"),
    placeOf,
  };
}
