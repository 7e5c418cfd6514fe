import { isMapping, type Data } from "../model/test-case.ts";
import { labelOf } from "../text/label.ts";
import { kindOf } from "../text/wording.ts";
import { badValue } from "./controls.ts";
import { listHint } from "./include-part.ts";
import { withoutSecrets } from "./placeholders.ts";
import { valuesIn } from "./read-state.ts";
import { errorAtKey, type TitledItem } from "./titled-item.ts";
import type { ValueBuilder } from "./value-builder.ts";

const MAX_CASES = 100_000;

export interface Variant {
  row: Data;
  /** It is one of the cases of an `$each` or a `$matrix`. */
  isExpanded: boolean;
  /** The values that `$matrix` gave it. */
  combination?: Data;
  /** The entry of `$each` that it came from, and its position. */
  entry?: Data;
  each?: number;
}

/** `over` wins key by key. Its `$expect` also replaces a `$throws` beneath it, and the other way round. */
function overlay(under: Data, over: Data): Data {
  const row = { ...under, ...over };
  const hasExpect = Object.hasOwn(over, "$expect");
  const hasThrows = Object.hasOwn(over, "$throws");
  // A table with both columns leaves one cell of the two empty.
  const onlyExpects = hasExpect && (!hasThrows || over.$throws === null);
  const onlyThrows = hasThrows && (!hasExpect || over.$expect === null);
  if (onlyExpects) delete row.$throws;
  else if (onlyThrows) delete row.$expect;
  return row;
}

function labels(values: Data): string[] {
  const keys = Object.keys(values).filter((key) => !key.startsWith("$"));
  return keys.map((key) => `${key}=${labelOf(withoutSecrets(values[key]))}`);
}

/** What follows the title in the id of a case that has no `$name`. */
export function suffixOf({ isExpanded, entry = {}, combination = {} }: Variant): string {
  const label = isExpanded ? [...labels(entry), ...labels(combination)].join(",") : "";
  return label && `[${label}]`;
}

function sizeOf(value: unknown): number {
  if (typeof value === "string") return valuesIn(value);
  if (!Array.isArray(value) && !isMapping(value)) return 1;
  return Object.values(value).reduce((sum: number, item) => sum + sizeOf(item), 1);
}

function readEach(item: TitledItem, each: unknown): Data[] {
  if (each === undefined) return [{}];
  if (isMapping(each))
    throw errorAtKey(item, "$each", "$each must be a list of mappings, but it is a mapping.", listHint(each));
  if (typeof each === "string" && /^\S+\.(ya?ml|jsonl?|ndjson|[ct]sv)$/i.test(each)) {
    const message = `$each must be a list of mappings, but it is ${kindOf(each)}.`;
    throw errorAtKey(item, "$each", message, "To read that file, put !include before its name.");
  }
  if (!Array.isArray(each)) throw badValue(item, "$each", "a list of mappings", each);
  const odd = each.findIndex((entry) => !isMapping(entry));
  if (odd !== -1) {
    const message = `$each must be a list of mappings, but its item ${odd + 1} is ${kindOf(each[odd])}.`;
    throw errorAtKey(item, "$each", message, "For a list of other values, write $matrix: {name: LIST}.");
  }
  if (each.length > 0) return each;
  throw errorAtKey(item, "$each", "$each is empty, so this row makes no case.", "Add an entry.");
}

function readMatrix(item: TitledItem, matrix: unknown): [string, unknown[]][] {
  if (matrix === undefined) return [];
  if (!isMapping(matrix)) throw badValue(item, "$matrix", "a mapping of keys to lists", matrix);
  return Object.entries(matrix).map(([key, values]) => {
    if (Array.isArray(values) && values.length > 0) return [key, values];
    const message = `"${key}" in $matrix must be a list with at least one value.`;
    throw errorAtKey(item, "$matrix", message, `Write ${key}: [first, second].`);
  });
}

function* variants(base: Data, entries: Data[], axes: [string, unknown[]][], hasEach: boolean): Generator<Variant> {
  let combinations: Data[] = [{}];
  for (const [key, values] of axes) {
    combinations = combinations.flatMap((partial) => values.map((value) => ({ ...partial, [key]: value })));
  }
  for (const [each, entry] of entries.entries()) {
    for (const combination of combinations) {
      yield {
        row: overlay(overlay(base, entry), combination),
        isExpanded: true,
        combination,
        ...(hasEach && { entry, each }),
      };
    }
  }
}

/**
 * The cases of one row: its `$each` entries times its `$matrix` combinations, each over the row and `$defaults`.
 * They are counted against the limits now, and made only when they are iterated.
 */
export function expandRow(builder: ValueBuilder, item: TitledItem, defaults: Data | undefined): Iterable<Variant> {
  const merged = defaults ? overlay(defaults, item.body) : item.body;
  if (merged.$each === undefined && merged.$matrix === undefined) {
    if (defaults) builder.reading.count(sizeOf(defaults), builder.source, item.offset);
    return [{ row: merged, isExpanded: false }];
  }

  const { $each, $matrix, ...base } = merged;
  const entries = readEach(item, $each);
  const axes = readMatrix(item, $matrix);
  const total = axes.reduce((product, [, values]) => product * values.length, entries.length);
  // The limit is for combinations that get out of hand. Entries are all written down somewhere.
  if (total > MAX_CASES && total > entries.length) {
    const message = `"${item.title}" makes ${total} cases, more than the limit of 100,000 from one row.`;
    throw builder.source.error(item.offset, message, "Use fewer values, or split the row.");
  }
  const meanSize = (values: unknown[]): number => Math.floor(sizeOf(values) / values.length);
  const perCase = axes.reduce((sum, [, values]) => sum + meanSize(values), sizeOf(base) + meanSize(entries));
  builder.reading.count(total * perCase, builder.source, item.offset);
  return variants(base, entries, axes, $each !== undefined);
}
