// Schemas that the document does not spell out, but whose faults are reported at one of its lines.
import type { Data } from "@yamlsuite/core/model";
import { PLACES, REFUSAL, type KeywordPlaces } from "./contract.ts";
import type { Part } from "./part.ts";

export function placedAt(part: Part, schema: Data): Data {
  const lines = Object.fromEntries(Object.keys(schema).map((keyword) => [keyword, part.line]));
  const places: KeywordPlaces = { file: part.source.file, lines };
  return { ...schema, [PLACES]: places };
}

/** Refuses the values that meet `refused`, which by default is all of them. */
export function refusal(part: Part, words: string, refused: Data = {}): Data {
  return { ...placedAt(part, { not: refused }), [REFUSAL]: words };
}

/** Adds to a schema's `allOf`, in place. */
export function addRules(schema: Data, ...rules: Data[]): void {
  schema.allOf = [...((schema.allOf as Data[] | undefined) ?? []), ...rules];
}

/** Either of two schemas, by whether the value meets a condition. */
export function choice(condition: Data, consequence: Data, otherwise: Data = {}): Data {
  // oxlint-disable-next-line unicorn/no-thenable -- `then` is a keyword of JSON Schema.
  return { if: condition, then: consequence, else: otherwise };
}
