// `$skip` and its like are needed before anything runs, so a reference in one sees only the row's own keys.
import { BadValue } from "../model/bad-value.ts";
import type { Data } from "../model/test-case.ts";
import { NameScope, UnknownName, type Names } from "../references/name-scope.ts";
import { holdsReference, toPlain, toTemplate } from "./placeholders.ts";

const FILLED_KEYS = ["$skip", "$xfail", "$tags", "$timeout", "$retries"];
const NOTHING_SAVED = new Map<string, unknown>();
const NO_KEYS = { data: {} };

/** Whether any entry of the row's `$each` has this key. */
export type IsColumn = (key: string) => boolean;

/** The value of `key`, filled in from the row's keys as `read` gives them. Null if it needs a column that this row lacks. */
export function filledFromRow(row: Data, key: string, isColumn: IsColumn, read: (value: unknown) => unknown): unknown {
  const keys: Names = {
    find: (name) => (Object.hasOwn(row, name) ? { value: read(row[name]) } : undefined),
    names: () => Object.keys(row),
  };
  try {
    return new NameScope(NO_KEYS, keys, NOTHING_SAVED).fill(toTemplate(row[key]));
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    if (error instanceof UnknownName && isColumn(error.missing)) return null;
    const isUnknown = error instanceof UnknownName && !error.hint.startsWith("Did you mean");
    const ownKeysOnly = `${key} is needed before anything runs, so it sees only the row's own keys.`;
    throw new BadValue(error.message, isUnknown ? ownKeysOnly : error.hint, [key]);
  }
}

/** What `readControl` should read for this key of the row. */
export function controlValue(row: Data, key: string, isColumn: IsColumn): unknown {
  if (!FILLED_KEYS.includes(key) || !holdsReference(row[key])) return row[key];
  const value = filledFromRow(row, key, isColumn, toPlain);
  if (value === "") return null;
  // Tables often mark their rows with 1 and 0.
  const isMark = (key === "$skip" || key === "$xfail") && (value === 0 || value === 1);
  return isMark ? value === 1 : value;
}
