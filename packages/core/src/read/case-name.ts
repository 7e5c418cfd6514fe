import type { Data } from "../model/test-case.ts";
import { labelOf } from "../text/label.ts";
import { Reference, withoutSecrets } from "./placeholders.ts";
import { filledFromRow, type IsColumn } from "./row-values.ts";

const LONGEST_NAME = 120;

/** What a row's `$name` puts after its title. Nothing if it is empty, or needs a column that this row lacks. */
export function nameSuffix(row: Data, isColumn: IsColumn): string | undefined {
  const name =
    row.$name instanceof Reference ? filledFromRow(row, "$name", isColumn, withoutSecrets) : withoutSecrets(row.$name);
  return name === null || name === "" ? undefined : `[${labelOf(name, LONGEST_NAME)}]`;
}
