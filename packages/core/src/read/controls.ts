import { THROWS_TAKES, toThrows } from "../expect/throws.ts";
import { BadValue } from "../model/bad-value.ts";
import { isMapping, setKey, type Controls, type Data, type Expectation } from "../model/test-case.ts";
import { nearest } from "../text/nearest.ts";
import { kindOf } from "../text/wording.ts";
import type { ReadError } from "../yaml/source.ts";
import { toExpectation, toPlain } from "./placeholders.ts";
import { errorAtKey, warnAtKey, type TitledItem } from "./titled-item.ts";
import type { ValueBuilder } from "./value-builder.ts";

export const ROW_KEYS = ["$skip", "$xfail", "$tags", "$timeout", "$retries", "$matrix", "$each", "$expect", "$throws"];

export const isSeconds = (value: unknown): value is number => Number.isFinite(value) && (value as number) >= 0;
export const isCount = (value: unknown): value is number => isSeconds(value) && Number.isInteger(value);

export function badValue(item: TitledItem, key: string, wanted: string, value: unknown): ReadError {
  return errorAtKey(item, key, `${key} must be ${wanted}, but it is ${kindOf(value)}.`, `Correct or remove ${key}.`);
}

export function readThrows(raw: unknown): Expectation {
  const throws = toThrows(toExpectation(raw));
  if (throws) return throws;
  throw new BadValue(`$throws must be ${THROWS_TAKES}, but it is ${kindOf(raw)}.`, "Correct or remove $throws.", [
    "$throws",
  ]);
}

export function readControl(item: TitledItem, key: string, raw: unknown): Controls {
  if (key === "$expect") return { expect: toExpectation(raw) };
  const refuse = (wanted: string): ReadError => badValue(item, key, wanted, raw);
  if (key === "$throws") {
    const throws = toThrows(toExpectation(raw));
    if (!throws) throw refuse(THROWS_TAKES);
    return { throws };
  }
  const value = toPlain(raw);
  // An empty cell of a table leaves its column's control unset.
  if (value === null) return {};
  switch (key) {
    case "$skip":
    case "$xfail":
      if (typeof value !== "boolean" && typeof value !== "string") throw refuse("true or a reason");
      // From a variable or a table, "false" is text. As a reason it would switch the test off.
      return { [key.slice(1)]: /^(false|no|off|0)$/i.test(String(value)) ? false : value };
    case "$tags": {
      const tags: unknown[] = [value].flat();
      if (tags.some((tag) => tag === null || isMapping(tag) || Array.isArray(tag)))
        throw refuse("a tag or a list of tags");
      return { tags: tags.map(String) };
    }
    case "$timeout":
      if (!isSeconds(value)) throw refuse("a number of seconds");
      return { timeout: value };
    case "$retries":
      if (!isCount(value)) throw refuse("a whole number");
      return { retries: value };
    default:
      throw errorAtKey(item, key, `${key} cannot stand inside $each or $matrix.`, "Move it up to the row.");
  }
}

function warnOfNearMiss(builder: ValueBuilder, item: TitledItem, key: string): void {
  const meant = nearest(
    key.replace(/:.*/, ""),
    [...ROW_KEYS, ...builder.reading.stepKeys.ofType, "$finally"],
    key.length > 6 ? 2 : 1,
  );
  if (meant === key) return;
  const warn = (hint: string): void =>
    warnAtKey(builder, item, key, `"${key}" is passed to the handler as data.`, hint);
  if (meant !== undefined) warn(key.includes(":") ? "Put a space after the colon." : `Did you mean "${meant}"?`);
  else if (key === "$defaults") warn("$defaults belongs at the top level, beside tests.");
}

/** Indented one level too far, an `$expect` is data, and the case checks nothing. */
function warnOfBuriedCheck(builder: ValueBuilder, item: TitledItem, row: Data): void {
  const hasCheck = (value: unknown): boolean => isMapping(value) && ("$expect" in value || "$throws" in value);
  const key = hasCheck(row) ? undefined : Object.keys(row).find((name) => hasCheck(row[name]));
  if (key === undefined) return;
  const message = `The $expect or $throws inside "${key}" is data, and checks nothing.`;
  warnAtKey(builder, item, key, message, `Indent it like "${key}".`);
}

function refuseTitle(item: TitledItem, row: Data): void {
  // A data file may be someone else's, and its columns cannot be renamed.
  if (!Object.hasOwn(row, "title") || (item.dataRow && Object.hasOwn(item.dataRow, "title"))) return;
  const hint = "The handler gets the case's own title there. Rename this key.";
  throw errorAtKey(item, "title", 'The key "title" is reserved.', hint);
}

/** The checks that `splitControls` makes of a handler's data. */
export function checkHandlerKeys(builder: ValueBuilder, item: TitledItem, row: Data): void {
  refuseTitle(item, row);
  warnOfBuriedCheck(builder, item, row);
  for (const key of Object.keys(row)) if (key.startsWith("$")) warnOfNearMiss(builder, item, key);
}

/** Separates a row's `$` keys from the data that its handler gets. */
export function splitControls(builder: ValueBuilder, item: TitledItem, row: Data): { data: Data; controls?: Controls } {
  refuseTitle(item, row);
  warnOfBuriedCheck(builder, item, row);
  const plain = (data: Data): Data => (builder.reading.hasPlaceholders ? (toPlain(data) as Data) : data);
  const keys = Object.keys(row);
  if (!keys.some((key) => key.startsWith("$"))) return { data: plain(row) };

  const data: Data = {};
  const controls: Controls = {};
  for (const key of keys) {
    if (ROW_KEYS.includes(key)) Object.assign(controls, readControl(item, key, row[key]));
    else {
      if (key.startsWith("$")) warnOfNearMiss(builder, item, key);
      setKey(data, key, row[key]);
    }
  }
  if (controls.expect && controls.throws) {
    const message = "A case cannot have both $expect and $throws.";
    throw errorAtKey(item, "$throws", message, "Remove one of them.");
  }
  return { data: plain(data), controls };
}
