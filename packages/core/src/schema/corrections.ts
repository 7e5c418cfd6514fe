// Ajv lets some values through that JSON Schema refuses. Each correction here restates a schema so that it does not.
import type { Ajv } from "ajv";
import { Name, _ } from "ajv/dist/2020.js";
import { isMapping, type Data } from "../model/test-case.ts";
import { schemasIn } from "./schemas-in.ts";

/**
 * Ajv notes the evaluated properties and items in variables that it sets only when a branch holds. In a loop, an item
 * would inherit those of the item before it. This keyword runs first, and gives the variables a start value.
 */
const START_AFRESH = "x-start-afresh";
const NOTES_EVALUATED = [
  "anyOf",
  "oneOf",
  "if",
  "dependentSchemas",
  "dependencies",
  "patternProperties",
  "unevaluatedProperties",
  "unevaluatedItems",
];

/** Ajv notes "all items" as `true`, and `unevaluatedItems` would take that for the count 1. */
const COUNT_ALL_ITEMS = "x-count-all-items";

export function addCorrectingKeywords(ajv: Ajv): void {
  ajv.addKeyword({
    keyword: START_AFRESH,
    before: "$dynamicAnchor",
    code({ gen, it }) {
      it.props = gen.var("props", _`Object.create(null)`);
      it.items = gen.var("items", 0);
    },
  });
  ajv.addKeyword({
    keyword: COUNT_ALL_ITEMS,
    type: "array",
    before: "unevaluatedItems",
    code({ gen, it: { items } }) {
      if (items instanceof Name) gen.if(_`${items} === true`, () => gen.assign(items, _`Infinity`));
    },
  });
}

/** Ajv skips a property of this name, but not a pattern that matches it. */
function checkProtoProperty(schema: Data): void {
  const { properties, patternProperties = {} } = schema;
  if (!isMapping(properties) || !Object.hasOwn(properties, "__proto__") || !isMapping(patternProperties)) return;
  schema.patternProperties = { ...patternProperties, "^__proto__$": properties["__proto__"] };
}

/** In a loop, Ajv gives an empty array the verdict that `contains` had for the array before it. */
function refuseEmptyArray(schema: Data): void {
  if (schema.contains !== undefined && schema.minContains !== 0 && !schema.minItems) schema.minItems = 1;
}

/** Changes a schema in place. `mayAskForEvaluated` says that it, or one that refers to it, may have `unevaluated…`. */
export function correctForAjv(root: Data, mayAskForEvaluated: boolean): void {
  // The list is complete before any change, so that no schema is corrected twice.
  for (const schema of new Set(schemasIn(root))) {
    checkProtoProperty(schema);
    refuseEmptyArray(schema);
    if (NOTES_EVALUATED.some((keyword) => keyword in schema)) schema[START_AFRESH] = true;
    if ("unevaluatedItems" in schema) schema[COUNT_ALL_ITEMS] = true;
    // Ajv counts what an `if` has evaluated even when it fails, which it does not for a branch of `anyOf`.
    if (mayAskForEvaluated && isMapping(schema.if)) schema.if = { anyOf: [schema.if], [START_AFRESH]: true };
  }
}
