// Turns the schemas of a document into JSON Schema 2020-12 that says what they mean for a response.
import { serialize } from "node:v8";
import { setKey, type Data } from "@yamlsuite/core/internal";
import type { ValueNode } from "@yamlsuite/core/yaml";
import { PLACES, REFUSAL, type KeywordPlaces } from "./contract.ts";
import type { OpenApiDocument } from "./document.ts";
import { PLAIN_KEYWORDS, checkPattern, flag } from "./keywords.ts";
import type { Part } from "./part.ts";

/** These hold schemas for the value itself, and the others for its members. */
const FOR_SAME_VALUE = ["allOf", "anyOf", "oneOf", "if", "then", "else"];
const HOLD_LIST = ["allOf", "anyOf", "oneOf", "prefixItems"];
const HOLD_ONE = ["not", "if", "then", "else", "items", "contains", "propertyNames"];
/** Ajv names the key or the item that a `false` here refuses. */
const HOLD_ONE_OR_FLAG = ["additionalProperties", "unevaluatedProperties", "unevaluatedItems"];
const HOLD_NAMED = ["properties", "patternProperties", "dependentSchemas"];
const BOUND_OF: Record<string, string> = { exclusiveMinimum: "minimum", exclusiveMaximum: "maximum" };

function refusal(part: Part, words: string): Data {
  const places: KeywordPlaces = { file: part.source.file, lines: { not: part.line } };
  return { not: {}, [REFUSAL]: words, [PLACES]: places };
}

/** Beside `allOf` or `$ref`, 3.0 gives `nullable` no effect, but that is how generators write "this or null". */
function orNull(schema: Data): Data {
  if (["$ref", "allOf", "anyOf", "oneOf"].some((keyword) => keyword in schema))
    return { if: { type: "null" }, else: schema };
  return schema.type ? { ...schema, type: [...new Set([...(schema.type as string[]), "null"])] } : schema;
}

export class ResponseSchemas {
  readonly #document: OpenApiDocument;
  /** For each schema, its name for each set of properties that it must not require. */
  readonly #names = new Map<ValueNode, Map<string, string>>();
  readonly #named: { name: string; part: Part; writeOnly: string[] }[] = [];

  constructor(document: OpenApiDocument) {
    this.#document = document;
  }

  /** `writeOnly` names such properties of the schemas that this one is combined with. */
  nameOf(part: Part, writeOnly: string[] = []): string {
    const names = this.#names.get(part.node) ?? new Map<string, string>();
    this.#names.set(part.node, names);
    const key = JSON.stringify(writeOnly);
    if (!names.has(key)) {
      names.set(key, `s${this.#named.length}`);
      this.#named.push({ name: names.get(key)!, part, writeOnly });
    }
    return names.get(key)!;
  }

  /** Those that have been named, and all that they refer to. */
  all(): Map<string, Uint8Array> {
    const schemas = new Map<string, Uint8Array>();
    // Converting one may name more, which this loop then reaches too.
    for (const { name, part, writeOnly } of this.#named) schemas.set(name, serialize(this.#convert(part, writeOnly)));
    return schemas;
  }

  /** The schema, and those that it takes in through `$ref` and `allOf`. */
  wholeOf(schema: Part): Part[] {
    const parts = new Map([[schema.node, schema]]);
    for (const part of parts.values()) {
      const ref = part.get("$ref");
      const others = [...(ref ? [this.#document.files.target(ref)] : []), ...(part.get("allOf")?.items() ?? [])];
      for (const other of others) if (!parts.has(other.node)) parts.set(other.node, other);
    }
    return [...parts.values()];
  }

  #writeOnlyMark(property: Part): Part | undefined {
    return this.wholeOf(property)
      .map((part) => part.get("writeOnly"))
      .find((mark) => mark?.scalar === true);
  }

  #writeOnlyNames(schema: Part, inherited: string[]): string[] {
    const properties = this.wholeOf(schema).flatMap((part) => [...(part.get("properties")?.entries() ?? [])]);
    const own = properties.filter(([, property]) => this.#writeOnlyMark(property)).map(([name]) => name);
    return [...new Set([...inherited, ...own])].toSorted();
  }

  /** One with a YAML anchor is referred to by name, since it may hold itself. */
  #inner(part: Part, writeOnly: string[] = []): Data {
    return part.node.anchor === undefined ? this.#convert(part, writeOnly) : { $ref: this.nameOf(part, writeOnly) };
  }

  #convert(part: Part, inherited: string[]): Data {
    if (typeof part.scalar === "boolean") return part.scalar ? {} : refusal(part, "is not allowed");
    if (!part.isMapping) throw part.mustBe("a schema");
    const isOld = this.#document.version === "3.0";
    const ref = part.get("$ref");
    // In 3.0, what stands beside a `$ref` is ignored.
    const entries = isOld && ref ? new Map([["$ref", ref]]) : part.entries();
    const isRefAlone = ref !== undefined && entries.size === 1;
    const writeOnly = isRefAlone ? inherited : this.#writeOnlyNames(part, inherited);
    const places: KeywordPlaces = { file: part.source.file, lines: {} };
    const schema: Data = { [PLACES]: places };
    for (const [written, item] of entries) {
      const keyword = written === "$dynamicRef" && !ref ? "$ref" : written;
      const isFlag = isOld && Object.hasOwn(BOUND_OF, keyword) && typeof item.scalar === "boolean";
      const value = isFlag ? this.#exclusiveBound(part, keyword) : this.#valueOf(keyword, item, writeOnly);
      if (value === undefined) continue;
      schema[keyword] = value;
      places.lines[keyword] = item.line;
    }
    if (schema.required) schema.required = (schema.required as string[]).filter((name) => !writeOnly.includes(name));
    const nullable = isOld ? part.get("nullable") : undefined;
    return nullable && flag(nullable) ? orNull(schema) : schema;
  }

  /** In 3.0, `exclusiveMinimum: true` says something about the `minimum` beside it. */
  #exclusiveBound(schema: Part, keyword: string): unknown {
    const bound = schema.get(BOUND_OF[keyword]!);
    return bound && schema.get(keyword)!.scalar ? PLAIN_KEYWORDS.get(keyword)!(bound) : undefined;
  }

  /** Nothing for a keyword that checks nothing. */
  #valueOf(keyword: string, part: Part, writeOnly: string[]): unknown {
    if (keyword === "$ref") return this.nameOf(this.#document.files.target(part), writeOnly);
    const passedOn = FOR_SAME_VALUE.includes(keyword) ? writeOnly : [];
    if (HOLD_ONE.includes(keyword)) return this.#inner(part, passedOn);
    if (HOLD_ONE_OR_FLAG.includes(keyword)) return typeof part.scalar === "boolean" ? part.scalar : this.#inner(part);
    if (HOLD_NAMED.includes(keyword)) return this.#namedSchemas(keyword, part);
    if (!HOLD_LIST.includes(keyword)) return PLAIN_KEYWORDS.get(keyword)?.(part);
    if (part.items().length === 0) throw part.error(`"${keyword}" is an empty list.`);
    return part.items().map((item) => this.#inner(item, passedOn));
  }

  #namedSchemas(keyword: string, part: Part): Data {
    const schemas: Data = {};
    for (const [name, item] of part.entries()) {
      if (keyword === "patternProperties") checkPattern(name, item);
      const mark = keyword === "properties" ? this.#writeOnlyMark(item) : undefined;
      setKey(schemas, name, mark ? refusal(mark, "is writeOnly, so no response may have it") : this.#inner(item));
    }
    return schemas;
  }
}
