// The schemas of the actions and of their results, from their definitions.
import { closedMapping, orTagged, type Definitions, type ResultDefinition } from "@yamlsuite/core/definitions";
import type { Data } from "@yamlsuite/core/model";

/** By `$` key. */
export function actionSchemas({ actions, authSchemes }: Definitions): Record<string, Data> {
  return Object.fromEntries(
    actions.map(({ kind, summary, example, schema }) => [
      `$${kind}`,
      { ...schema(authSchemes), description: `${summary}. For example, ${example}` },
    ]),
  );
}

/** The members of a result, or what a matcher of the whole result is given. */
function expectation({ members }: ResultDefinition): Data {
  const described = Object.entries(members).map(([name, { summary }]) => [name, { description: summary }]);
  const membersOrQueries = { ...closedMapping(Object.fromEntries(described)), patternProperties: { "^[$]": true } };
  const keywords = ["type", "properties", "required", "allOf", "anyOf", "oneOf", "not", "if"];
  const jsonSchema = { type: "object", not: { propertyNames: { not: { enum: keywords } } } };
  return orTagged({ anyOf: [membersOrQueries, jsonSchema, { type: ["array", "null"] }] });
}

/** The `$expect` of each action whose result has members, by `$` key. */
export function expectSchemas({ actions }: Definitions): Data {
  return Object.fromEntries(actions.flatMap(({ kind, result }) => (result ? [[`$${kind}`, expectation(result)]] : [])));
}
