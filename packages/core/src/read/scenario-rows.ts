// Reads the cases of a row that has an action, steps, a `$name` or references. Other rows never come here.
import { allParts, isUnfilled } from "../expect/expectation-parts.ts";
import { BadValue } from "../model/bad-value.ts";
import { allSteps, type Scenario } from "../model/scenario.ts";
import type { Template } from "../model/template.ts";
import { isMapping, setKey, type Controls, type Data, type DataPath, type TestCase } from "../model/test-case.ts";
import { nearest } from "../text/nearest.ts";
import { nameSuffix } from "./case-name.ts";
import { ROW_KEYS, checkHandlerKeys, readControl } from "./controls.ts";
import type { Variant } from "./expand-row.ts";
import { placeInside, placeOfKey, type Place } from "./place.ts";
import { holdsReference, toTemplate, toVariables } from "./placeholders.ts";
import { controlValue } from "./row-values.ts";
import type { StepKeys } from "../plugins/step-keys.ts";
import { StepReader, placing, unknownKey, withLibraries, type Written } from "./step-reader.ts";
import { warnAtKey, type TitledItem } from "./titled-item.ts";
import { soundsLikeCheck, unusedKeys, type UnusedKey } from "./unused-keys.ts";
import type { ValueBuilder } from "./value-builder.ts";

/** Like actions and `$steps`, these may hold matchers, and their references are found through the steps. */
const NESTED_KEYS = ["$finally", "$expect", "$throws"];

export type CaseParts = Pick<TestCase, "data" | "controls" | "references" | "scenario"> & { suffix?: string };

function looksLikeSteps(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && value.every((item) => isMapping(item) || looksLikeSteps(item));
}

function haveSameValues(a: Data, b: Data): boolean {
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}

export class ScenarioRow {
  readonly #builder: ValueBuilder;
  readonly #item: TitledItem;
  readonly #defaults: Data | undefined;
  readonly #steps: StepReader;
  readonly #keys: StepKeys;
  readonly #known = new Map<unknown, [unknown, Template]>();
  /** The keys of all entries of its `$each`. */
  #columns: Set<string> | undefined;
  /** The scenario of the case before, which the next shares if it is made of the very same values. */
  #last: { controls: Data; scenario: Scenario; needsRun: boolean } | undefined;

  constructor(builder: ValueBuilder, item: TitledItem, defaults: Data | undefined) {
    this.#builder = builder;
    this.#item = item;
    this.#defaults = defaults;
    this.#keys = builder.reading.stepKeys;
    this.#steps = new StepReader(builder.reading, builder.source.file);
  }

  /** `item` is the row as this variant sees it. */
  read(variant: Variant, item: TitledItem): CaseParts {
    const { row } = variant;
    const kept = this.#keys.keptAsData(row, this.#builder.source.file, item.title);
    const written: Written = { controls: {}, placeOf: (path) => this.#placeOf(variant, item, path) };
    return placing(written, () => {
      const typeKey = this.#typeKey(variant, kept);
      const hasName = variant.isExpanded && row.$name !== undefined && !kept.includes("$name");
      const keys: Data = {};
      let controls: Controls | undefined;
      for (const key of Object.keys(row)) {
        if (!key.startsWith("$") || kept.includes(key)) setKey(keys, key, row[key]);
        else if (this.#keys.ofType.includes(key) ? key !== typeKey : key === "$name" && hasName) continue;
        else if (this.#isAboutSteps(key, row[key], typeKey)) written.controls[key] = row[key];
        else if (ROW_KEYS.includes(key)) {
          const value = controlValue(row, key, (name) => this.#isColumn(name));
          controls = { ...controls, ...readControl(item, key, value) };
        } else {
          this.#checkDollarKey(key, row[key], typeKey, item);
          setKey(keys, key, row[key]);
        }
      }
      if (!typeKey) checkHandlerKeys(this.#builder, item, { ...keys, ...written.controls });
      const parts: CaseParts = toVariables(keys, typeKey !== undefined, this.#known);
      if (hasName) parts.suffix = nameSuffix(row, (key) => item.dataRow !== undefined && this.#isColumn(key));
      if (!this.#last || !haveSameValues(this.#last.controls, written.controls)) {
        this.#readScenario(written, typeKey);
        if (typeKey) this.#steps.reportUnused(written, this.#unusedKeys(row, keys, item));
      }
      const { scenario, needsRun } = this.#last!;
      const { expect, throws } = scenario.steps[0]!;
      if (needsRun || parts.references) parts.scenario = scenario;
      else if (expect || throws) controls = { ...controls, ...(expect ? { expect } : { throws }) };
      parts.controls = controls;
      return parts;
    });
  }

  #isColumn(key: string): boolean {
    const entries = (this.#item.body.$each ?? this.#defaults?.$each ?? []) as Data[];
    this.#columns ??= new Set(entries.flatMap((entry) => Object.keys(entry)));
    return this.#columns.has(key);
  }

  /** The key that says what the row does. The nearest layer's wins, as its `$expect` does over a `$throws` beneath. */
  #typeKey({ row, entry }: Variant, kept: string[]): string | undefined {
    const given = this.#keys.ofType.filter((key) => row[key] !== undefined && !kept.includes(key));
    if (given.length < 2) return given[0];
    // A table with a column for each leaves all cells but one empty.
    const filled = given.filter((key) => row[key] !== null);
    const layer =
      [entry, this.#item.body].find((keys) => keys && filled.some((key) => Object.hasOwn(keys, key))) ?? row;
    const [first = given[0], second] = filled.filter((key) => Object.hasOwn(layer, key));
    if (second)
      throw new BadValue(`A row cannot have both ${first} and ${second}.`, "List them as two steps under $steps.", [
        second,
      ]);
    return first;
  }

  /** Beside a handler's data, `$name`, `$until` and a `$finally` that holds no steps are data too. */
  #isAboutSteps(key: string, value: unknown, typeKey: string | undefined): boolean {
    if (key === "$expect" || key === "$throws") return true;
    return typeKey ? this.#keys.yielding.includes(key) : key === "$finally" && looksLikeSteps(value);
  }

  #checkDollarKey(key: string, value: unknown, typeKey: string | undefined, item: TitledItem): void {
    if (typeKey) {
      const known = [...ROW_KEYS, ...this.#keys.yielding];
      // Included data and defaults may bring keys such as `$comment`.
      if (Object.hasOwn(item.body, key) || nearest(key, known, 1)) throw unknownKey(key, known, "a row with an action");
    } else if (
      key === "$finally" &&
      isMapping(value) &&
      this.#keys.actions.some((name) => Object.hasOwn(value, name))
    ) {
      warnAtKey(
        this.#builder,
        item,
        key,
        '"$finally" is passed to the handler as data.',
        "Start each step with a dash.",
      );
    }
  }

  #readScenario(written: Written, typeKey: string | undefined): void {
    const { controls } = written;
    const { title } = this.#item;
    const scenario: Scenario = { steps: [] };
    if (typeKey) scenario.type = typeKey.slice(1);
    if (typeKey === "$steps") {
      const check = ["$expect", "$throws"].find((key) => Object.hasOwn(controls, key));
      if (check)
        throw new BadValue(`${check} beside $steps would check nothing.`, "Indent it into the step that it is about.", [
          check,
        ]);
      scenario.steps = this.#steps.list(written, typeKey, title);
      const until = this.#steps.until(controls);
      if (until) scenario.until = until;
    } else scenario.steps = [this.#steps.step(written, "row", written.placeOf(typeKey ? [typeKey] : []), [])];
    if (controls.$finally !== undefined && controls.$finally !== null)
      scenario.finally = this.#steps.list(written, "$finally", title);
    const whole = withLibraries(scenario);
    const { expect, throws } = whole.steps[0]!;
    const needsRun =
      Boolean(typeKey || whole.finally || whole.libraries) || allParts(expect ?? throws).some(isUnfilled);
    this.#last = { controls, scenario: whole, needsRun };
  }

  /** `keys` are the row's variables. Of those from `$each` or `$defaults`, only what may be its sole check is suspect. */
  #unusedKeys(row: Data, keys: Data, { dataRow }: TitledItem): UnusedKey[] {
    const steps = allSteps(this.#last!.scenario);
    const hasCheck = steps.some((step) => step.expect ?? step.throws);
    const isOwn = (key: string): boolean => Object.hasOwn(this.#item.body, key);
    const suspects = Object.entries(keys).filter(([key]) => isOwn(key) || (!hasCheck && soundsLikeCheck(key)));
    if (suspects.length === 0) return [];
    const templates = Object.entries(row)
      .filter(([key, value]) => !NESTED_KEYS.includes(key) && !this.#keys.ofType.includes(key) && holdsReference(value))
      .map(([, value]) => toTemplate(value));
    // A data file may be someone else's, and its columns cannot be renamed.
    return unusedKeys(Object.fromEntries(suspects), steps, templates, this.#builder.reading).map((unused) =>
      dataRow && Object.hasOwn(dataRow, unused.key) && !isOwn(unused.key)
        ? { ...unused, isError: false, hint: `To check it, add $expect: !ref ${unused.key} to the row.` }
        : unused,
    );
  }

  #placeOf({ row, entry }: Variant, item: TitledItem, [key, ...rest]: DataPath): Place {
    const { reading, source } = this.#builder;
    if (key === undefined) return { source, offset: item.offset };
    const name = String(key);
    const layer = [entry, item.body, this.#defaults].find((keys) => keys && Object.hasOwn(keys, name));
    const owner = layer && reading.placeOf(layer);
    return placeInside(reading, owner ? placeOfKey(owner, name) : item.placeOf(name), row[name], rest);
  }
}
