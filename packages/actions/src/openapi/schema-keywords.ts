// The keywords of a schema that hold other schemas.

/** These hold schemas for the value itself. */
export const FOR_SAME_VALUE = ["allOf", "anyOf", "oneOf", "if", "then", "else"];
/** These hold the schemas that describe a value's properties or items. */
export const FOR_MEMBERS = [
  "properties",
  "patternProperties",
  "additionalProperties",
  "unevaluatedProperties",
  "items",
  "prefixItems",
  "unevaluatedItems",
];

export const HOLD_LIST = ["allOf", "anyOf", "oneOf", "prefixItems"];
export const HOLD_ONE = ["not", "if", "then", "else", "items", "contains", "propertyNames"];
/** Ajv names the key or the item that a `false` here refuses. */
export const HOLD_ONE_OR_FLAG = ["additionalProperties", "unevaluatedProperties", "unevaluatedItems"];
export const HOLD_NAMED = ["properties", "patternProperties", "dependentSchemas"];
