// What the JSON Schemas for editors are made of. They are of draft 7, which the YAML language server reads best.
// An editor drops a tag and checks what follows it, so `!ref id` is text there, and `!env [NAME, 1]` a list.
import type { Data } from "../model/test-case.ts";

export const definition = (name: string): Data => ({ $ref: `#/definitions/${name}` });

export const closedMapping = (properties: Data): Data => ({ type: "object", additionalProperties: false, properties });

/** It may be what `!ref`, `!fill`, `!env`, `!secret` or `!include` is given. */
export const orTagged = (schema: Data, description?: string): Data => ({
  description,
  anyOf: [schema, definition("tagged")],
});

export const text = (description?: string): Data =>
  orTagged({ type: ["string", "number", "boolean", "null"] }, description);

export const seconds = (description: string): Data =>
  orTagged({ type: ["number", "null"], exclusiveMinimum: 0 }, description);

/** With `keys`, any other key is flagged. */
export const mapping = (description: string, keys?: Data): Data =>
  orTagged({ ...(keys && closedMapping(keys)), type: ["object", "null"] }, description);

export const flag = (description: string): Data => orTagged({ type: ["boolean", "null"] }, description);
