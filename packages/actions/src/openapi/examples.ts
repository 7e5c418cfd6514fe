import { isMapping, setKey, type Data } from "@yamlsuite/core/model";
import type { OpenApiDocument } from "./document.ts";
import type { Part } from "./part.ts";

/** Schemas may hold themselves, and a first row should stay small. */
const MOST_DEPTH = 4;

const firstOf = (list: Part | undefined): Part | undefined => (list?.isList ? list.items()[0] : undefined);

function ownExample(schema: Part): Part | undefined {
  const given = schema.get("example") ?? firstOf(schema.get("examples"));
  return given ?? schema.get("const") ?? schema.get("default") ?? firstOf(schema.get("enum"));
}

/** Nothing if a property that a request must have has no example. */
function fromProperties(document: OpenApiDocument, schema: Part, depth: number): Data | undefined {
  const required = schema.get("required")?.value();
  const value: Data = {};
  for (const [name, property] of schema.get("properties")?.entries() ?? []) {
    if ([property, document.files.follow(property)].some((part) => part.get("readOnly")?.scalar === true)) continue;
    const example = fromSchema(document, property, depth + 1);
    const isRequired = Array.isArray(required) && required.includes(name);
    if (example === undefined && isRequired) return undefined;
    if (isRequired || (example !== undefined && !isEmptyMapping(example))) setKey(value, name, example);
  }
  return value;
}

const isEmptyMapping = (value: unknown): boolean => isMapping(value) && Object.keys(value).length === 0;

function fromSchema(document: OpenApiDocument, written: Part, depth: number): unknown {
  const schema = document.files.follow(written);
  const own = ownExample(written) ?? ownExample(schema);
  if (own) return own.value();
  if (depth > MOST_DEPTH) return undefined;
  const inner = (part: Part): unknown => fromSchema(document, part, depth + 1);
  const items = schema.get("items");
  if (items) {
    const item = inner(items);
    return item === undefined || isEmptyMapping(item) ? undefined : [item];
  }
  const choice = firstOf(schema.get("oneOf") ?? schema.get("anyOf"));
  const pieces = [...(schema.get("allOf")?.items() ?? []), ...(choice ? [choice] : [])].map(inner);
  if (schema.get("properties")) pieces.push(fromProperties(document, schema, depth));
  if (pieces.length > 0 && pieces.every(isMapping))
    return Object.fromEntries(pieces.flatMap((piece) => Object.entries(piece)));
  return pieces.find((piece) => piece !== undefined && !isMapping(piece));
}

/** A value for a parameter or a media type: its own example, or one made of those in its schema. */
export function exampleOf(document: OpenApiDocument, owner: Part): unknown {
  const examples = owner.get("examples");
  const named = examples?.isMapping ? [...examples.entries().values()] : [];
  const own = owner.get("example") ?? named.map((each) => document.files.follow(each).get("value")).find(Boolean);
  if (own) return own.value();
  const schema = owner.get("schema");
  const made = schema && fromSchema(document, schema, 0);
  return isEmptyMapping(made) ? undefined : made;
}
