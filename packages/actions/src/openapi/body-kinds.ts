// Works out what kinds of value a body's schema describes, which decides how a body that is not JSON is read.
import { listedUnder, type Composition } from "./composition.ts";
import type { BodyKind } from "./contract.ts";
import type { Part } from "./part.ts";

const KIND_OF_TYPE = new Map<unknown, BodyKind>([
  ["string", "string"],
  ["integer", "scalar"],
  ["number", "scalar"],
  ["boolean", "scalar"],
  ["object", "structure"],
  ["array", "structure"],
]);

const TELLING_KEYWORDS: [BodyKind, string[]][] = [
  ["string", ["pattern", "minLength", "maxLength", "contentMediaType"]],
  ["scalar", ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"]],
  ["structure", ["properties", "required", "additionalProperties", "items", "prefixItems", "minItems"]],
];

function kindOfValue(value: Part): BodyKind | [] {
  if (value.isList || value.isMapping) return "structure";
  if (value.scalar === null) return [];
  return typeof value.scalar === "string" ? "string" : "scalar";
}

function statedKinds(schema: Part): BodyKind[] {
  const types = [schema.get("type")?.value()].flat();
  const values = [listedUnder(schema, "enum"), schema.get("const") ?? []].flat();
  const kinds = [...types.flatMap((type) => KIND_OF_TYPE.get(type) ?? []), ...values.flatMap(kindOfValue)];
  if (kinds.length > 0) return kinds;
  return TELLING_KEYWORDS.filter(([, keywords]) => keywords.some((each) => schema.get(each))).map(([kind]) => kind);
}

function hasFormat(schemas: Part[], format: string): boolean {
  return schemas.some((schema) => schema.get("format")?.scalar === format);
}

export function bodyKindsOf(composition: Composition, schema: Part): BodyKind[] {
  const whole = composition.wholeOf(schema);
  const typed = whole.filter((part) => part.get("type"));
  const parts = typed.length > 0 ? typed : composition.withBranches(schema);
  const kinds = new Set(parts.flatMap(statedKinds));
  if (kinds.has("string") && hasFormat(whole, "binary")) return ["bytes"];
  // `byte` means base64, but generators for Java describe raw bytes with it too, as a string or as an array of them.
  if (hasFormat([...whole, ...whole.flatMap((part) => part.get("items") ?? [])], "byte")) kinds.add("base64");
  return [...kinds];
}
