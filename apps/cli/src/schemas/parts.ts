// The parts that the schemas of test files and of the config have in common.
import { definition } from "@yamlsuite/core/definitions";
import type { Data } from "@yamlsuite/core/model";

type Schema = Data | boolean;

export const DRAFT = "http://json-schema.org/draft-07/schema#";

export const printed = (schema: object): string => `${JSON.stringify(schema, null, 2)}\n`;

export const hasAnyOf = (keys: string[]): Schema =>
  keys.length > 0 ? { anyOf: keys.map((key) => ({ required: [key] })) } : false;

export function when(condition: Schema, rule: Schema, otherwise: Schema = true): Data {
  // oxlint-disable-next-line no-thenable
  return { if: condition, then: rule, else: otherwise };
}

/** It may be what `!include` is given. */
export const orIncluded = (schema: Schema, description?: string): Data => ({
  description,
  anyOf: [schema, definition("included")],
});

/** For what takes `!env` but no reference. Only a name in capitals passes for a variable, so that `30s` is flagged. */
export const orVariable = (schema: Data, description?: string): Data => ({
  description,
  anyOf: [schema, { type: "string", pattern: "^[A-Z_][A-Z0-9_]*$" }, definition("nameAndDefault")],
});

export const TAG_DEFINITIONS = {
  included: {
    type: ["string", "object"],
    required: ["file"],
    propertyNames: { enum: ["file", "at", "text", "encoding", "decimal", "as"] },
  },
  nameAndDefault: { type: "array", minItems: 2, maxItems: 2, items: [{ type: "string" }, true] },
  tagged: { anyOf: [definition("included"), definition("nameAndDefault")] },
};

export function titledList(body: Data): Data {
  const item = { type: "object", minProperties: 1, maxProperties: 1, additionalProperties: orIncluded(body) };
  return orIncluded({ type: "array", items: orIncluded(item) });
}

export const WORDS = { type: ["string", "number", "array"], items: { type: ["string", "number"] } };
export const TIMEOUT = orVariable({ type: "number", minimum: 0 }, "Seconds that a case may take; 0 for no limit");
export const RETRIES = orVariable({ type: "integer", minimum: 0 }, "Extra attempts after a failure");
