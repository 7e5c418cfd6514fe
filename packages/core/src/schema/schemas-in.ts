import { isMapping, type Data } from "../model/test-case.ts";

const HOLD_SCHEMAS = [
  "allOf",
  "anyOf",
  "oneOf",
  "not",
  "if",
  "then",
  "else",
  "items",
  "prefixItems",
  "additionalItems",
  "unevaluatedItems",
  "contains",
  "additionalProperties",
  "unevaluatedProperties",
  "propertyNames",
];
const HOLD_NAMED_SCHEMAS = [
  "properties",
  "patternProperties",
  "dependentSchemas",
  "dependencies",
  "$defs",
  "definitions",
];

/** A schema and all those inside it. */
export function* schemasIn(schema: unknown): Generator<Data> {
  if (!isMapping(schema)) return;
  yield schema;
  for (const [keyword, value] of Object.entries(schema)) {
    let inner: unknown[] = [];
    if (HOLD_SCHEMAS.includes(keyword)) inner = [value].flat();
    else if (HOLD_NAMED_SCHEMAS.includes(keyword) && isMapping(value)) inner = Object.values(value);
    for (const each of inner) yield* schemasIn(each);
  }
}
