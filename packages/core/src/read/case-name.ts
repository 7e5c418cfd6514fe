import { BadValue } from "../model/bad-value.ts";
import type { Data } from "../model/test-case.ts";
import { Scope, UnknownName, type Names } from "../references/scope.ts";
import { labelOf } from "../text/label.ts";
import { Reference, withoutSecrets } from "./placeholders.ts";

const LONGEST_NAME = 120;
const NOTHING_SAVED = new Map<string, unknown>();
const NO_KEYS = { data: {} };

/** Whether any row of the data file has this key. */
type IsColumn = (key: string) => boolean;

function filledFromRow({ template }: Reference, row: Data, isColumn: IsColumn): unknown {
  const keys: Names = {
    find: (name) => (Object.hasOwn(row, name) ? { value: withoutSecrets(row[name]) } : undefined),
    names: () => Object.keys(row),
  };
  try {
    return new Scope(NO_KEYS, keys, NOTHING_SAVED).fill(template);
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    if (error instanceof UnknownName && isColumn(error.missing)) return null;
    const isUnknown = error instanceof UnknownName && !error.hint.startsWith("Did you mean");
    throw new BadValue(
      error.message,
      isUnknown ? "An id is fixed before anything runs, so $name sees only the row's own keys." : error.hint,
      ["$name"],
    );
  }
}

/** What a row's `$name` puts after its title. Nothing if it is empty, or needs a column that this row lacks. */
export function nameSuffix(row: Data, isColumn: IsColumn): string | undefined {
  const name = row.$name instanceof Reference ? filledFromRow(row.$name, row, isColumn) : withoutSecrets(row.$name);
  return name === null || name === "" ? undefined : `[${labelOf(name, LONGEST_NAME)}]`;
}
