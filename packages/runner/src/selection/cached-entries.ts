import { isMapping } from "@yamlsuite/core/model";

/** The entries of a cached mapping that have the expected shape. Anyone may have edited the file. */
export function storedEntries<Value>(stored: unknown, fits: (value: unknown) => value is Value): Map<string, Value> {
  return new Map(
    Object.entries(isMapping(stored) ? stored : {}).filter((entry): entry is [string, Value] => fits(entry[1])),
  );
}
