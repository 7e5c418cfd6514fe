// Turns the schemas of a document into JSON Schema 2020-12 that says what they mean for a response.
import { serialize } from "node:v8";
import { setKey, type Data, type Problem } from "@yamlsuite/core/model";
import type { ValueNode } from "@yamlsuite/core/yaml";
import { Composition } from "./composition.ts";
import { PLACES, type KeywordPlaces } from "./contract.ts";
import { DiscriminatorRules, type References } from "./discriminator-rules.ts";
import { Discriminators } from "./discriminators.ts";
import type { OpenApiDocument } from "./document.ts";
import { PLAIN_KEYWORDS, flag, whyUnreadable } from "./keywords.ts";
import { addRules, refusal } from "./made-schemas.ts";
import type { Part } from "./part.ts";
import { FOR_MEMBERS, FOR_SAME_VALUE, HOLD_LIST, HOLD_NAMED, HOLD_ONE, HOLD_ONE_OR_FLAG } from "./schema-keywords.ts";
import { UNCHECKED, allowForUnchecked } from "./unchecked.ts";
import { writeOnlyMark, writeOnlyNames, writeOnlyParts } from "./write-only.ts";

const BOUND_OF: Record<string, string> = { exclusiveMinimum: "minimum", exclusiveMaximum: "maximum" };
const IS_WRITE_ONLY = "is writeOnly, so no response may have it";

/** What a schema is told by the others that describe the same value. */
interface Context {
  /** The properties that it must not require. */
  writeOnly: string[];
  /** The properties by which a discriminator has already chosen the value's schema. */
  chosenBy: string[];
}

const ALONE: Context = { writeOnly: [], chosenBy: [] };

const joined = (first: string[], second: string[]): string[] => [...new Set([...first, ...second])].toSorted();

/** Beside `allOf` or `$ref`, 3.0 gives `nullable` no effect, but that is how generators write "this or null". */
function orNull(schema: Data): Data {
  if (["$ref", "allOf", "anyOf", "oneOf"].some((keyword) => keyword in schema))
    return { if: { type: "null" }, else: schema };
  return schema.type ? { ...schema, type: [...new Set([...(schema.type as string[]), "null"])] } : schema;
}

export class ResponseSchemas {
  readonly #document: OpenApiDocument;
  readonly composition: Composition;
  readonly #discriminators: Discriminators;
  readonly #rules: DiscriminatorRules;
  /** For each schema, its name in each context. */
  readonly #names = new Map<ValueNode, Map<string, string>>();
  readonly #named: { name: string; part: Part; context: Context }[] = [];
  /** One for each place, though a schema may be converted for several contexts. */
  readonly #warnings = new Map<ValueNode, Problem>();

  constructor(document: OpenApiDocument) {
    this.#document = document;
    this.composition = new Composition(document.files);
    this.#discriminators = new Discriminators(document, this.composition, (...warning) => this.#warn(...warning));
    this.#rules = new DiscriminatorRules(this.#discriminators, this.composition);
  }

  nameOf(part: Part, context: Context = ALONE): string {
    const names = this.#names.get(part.node) ?? new Map<string, string>();
    this.#names.set(part.node, names);
    const key = JSON.stringify([context.writeOnly, context.chosenBy]);
    const known = names.get(key);
    if (known !== undefined) return known;
    const name = `s${this.#named.length}`;
    names.set(key, name);
    this.#named.push({ name, part, context });
    return name;
  }

  /** Those that have been named and all that they refer to, and what in them is not checked. */
  all(): { schemas: Map<string, Uint8Array>; warnings: Problem[] } {
    const converted = new Map<string, Data>();
    // Converting one may name more, which this loop then reaches too.
    for (const { name, part, context } of this.#named) converted.set(name, this.#convert(part, context));
    if (this.#warnings.size > 0) allowForUnchecked(converted);
    const schemas = new Map([...converted].map(([name, schema]) => [name, serialize(schema)]));
    return { schemas, warnings: [...this.#warnings.values()] };
  }

  #warn(part: Part, message: string, hint: string): void {
    this.#warnings.set(part.node, part.warning(message, hint));
  }

  /** One with a YAML anchor is referred to by name, since it may hold itself. */
  #inner(part: Part, context: Context = ALONE): Data {
    return part.node.anchor === undefined ? this.#convert(part, context) : { $ref: this.nameOf(part, context) };
  }

  /** The schema of a property or an item. */
  #member(part: Part): Data {
    const mark = writeOnlyMark(this.composition, part);
    if (mark) return refusal(mark, IS_WRITE_ONLY);
    const refusals = writeOnlyParts(this.composition, part).map((branch) =>
      refusal(branch.get("writeOnly") ?? branch, IS_WRITE_ONLY, { $ref: this.nameOf(branch) }),
    );
    return refusals.length === 0 ? this.#inner(part) : { allOf: [this.#inner(part), ...refusals] };
  }

  #references(context: Context, property: string): References {
    const chosen: Context = { ...context, chosenBy: joined(context.chosenBy, [property]) };
    return {
      to: (schema) => ({ $ref: this.nameOf(schema, context) }),
      toChosen: (schema) => ({ $ref: this.nameOf(schema, chosen) }),
    };
  }

  #convert(part: Part, context: Context): Data {
    if (typeof part.scalar === "boolean") return part.scalar ? {} : refusal(part, "is not allowed");
    if (!part.isMapping) throw part.mustBe("a schema");
    const inherited = this.#discriminators
      .inheritedBy(part)
      .find(({ property }) => !context.chosenBy.includes(property));
    if (inherited) return this.#rules.forChild(inherited, part, this.#references(context, inherited.property));
    const own = this.#discriminators.of(part);
    if (own && !own.union && !context.chosenBy.includes(own.property))
      return this.#rules.forParent(own, this.#references(context, own.property));
    const schema = this.#convertKeywords(part, context);
    const nullable = this.#document.version === "3.0" ? part.get("nullable") : undefined;
    return nullable && flag(nullable) ? orNull(schema) : schema;
  }

  #convertKeywords(part: Part, outer: Context): Data {
    const isOld = this.#document.version === "3.0";
    const ref = part.get("$ref");
    // In 3.0, what stands beside a `$ref` is ignored.
    const entries = isOld && ref ? new Map([["$ref", ref]]) : part.entries();
    const isRefAlone = ref !== undefined && entries.size === 1;
    const writeOnly = joined(outer.writeOnly, isRefAlone ? [] : writeOnlyNames(this.composition, part));
    const context: Context = { ...outer, writeOnly };
    const places: KeywordPlaces = { file: part.source.file, lines: {} };
    const schema: Data = { [PLACES]: places };
    for (const [written, item] of entries) {
      const keyword = written === "$dynamicRef" && !ref ? "$ref" : written;
      const isFlag = isOld && Object.hasOwn(BOUND_OF, keyword) && typeof item.scalar === "boolean";
      const value = isFlag ? this.#exclusiveBound(part, keyword) : this.#valueOf(keyword, item, context);
      if (value === undefined) continue;
      schema[keyword] = value;
      places.lines[keyword] = item.line;
    }
    if (schema.required) schema.required = (schema.required as string[]).filter((name) => !writeOnly.includes(name));
    this.#leaveOutUnreadable(schema, entries);
    this.#discriminateUnion(schema, part, context);
    return schema;
  }

  #discriminateUnion(schema: Data, part: Part, context: Context): void {
    const discriminator = this.#discriminators.of(part);
    if (!discriminator?.union) return;
    const { union, property } = discriminator;
    delete schema[union];
    if (context.chosenBy.includes(property) && this.#rules.isCircular(discriminator)) return;
    addRules(schema, this.#rules.forUnion(discriminator, union, this.#references(context, property)));
  }

  /** Generators write these, and the rest of the document is of use without them. */
  #leaveOutUnreadable(schema: Data, entries: Map<string, Part>): void {
    const types: string[] = [];
    const pattern = entries.get("pattern");
    if (pattern && !this.#isReadable(pattern.text(), pattern)) {
      delete schema.pattern;
      types.push("string");
    }
    for (const [source, item] of entries.get("patternProperties")?.entries() ?? []) {
      if (this.#isReadable(source, item)) continue;
      delete (schema.patternProperties as Data)[source];
      // Any key might be one that the pattern matches.
      schema.additionalProperties = true;
      types.push("object");
    }
    const items = entries.get("items");
    if (items?.isList) {
      const hint = "Give items one schema. OpenAPI 3.1 has prefixItems for a tuple.";
      this.#warn(items, 'These items are not checked, because "items" is a list.', hint);
      schema.items = {};
      types.push("array");
    }
    if (types.length > 0) schema[UNCHECKED] = [...new Set(types)];
  }

  #isReadable(pattern: string, part: Part): boolean {
    const reason = whyUnreadable(pattern, part);
    if (reason === undefined) return true;
    this.#warn(part, `This pattern is not checked. ${reason}.`, "Write it as a regular expression of JavaScript.");
    return false;
  }

  /** In 3.0, `exclusiveMinimum: true` says something about the `minimum` beside it. */
  #exclusiveBound(schema: Part, keyword: string): unknown {
    const bound = schema.get(BOUND_OF[keyword]!);
    return bound && schema.get(keyword)!.scalar ? PLAIN_KEYWORDS.get(keyword)!(bound) : undefined;
  }

  /** Nothing for a keyword that checks nothing. */
  #valueOf(keyword: string, part: Part, context: Context): unknown {
    if (keyword === "$ref") return this.nameOf(this.#document.files.target(part), context);
    if (keyword === "items" && part.isList) return {};
    const convert = (schema: Part): Data => {
      if (FOR_MEMBERS.includes(keyword)) return this.#member(schema);
      return this.#inner(schema, FOR_SAME_VALUE.includes(keyword) ? context : ALONE);
    };
    if (HOLD_ONE.includes(keyword)) return convert(part);
    if (HOLD_ONE_OR_FLAG.includes(keyword)) return typeof part.scalar === "boolean" ? part.scalar : convert(part);
    if (HOLD_NAMED.includes(keyword)) {
      const schemas: Data = {};
      for (const [name, item] of part.entries()) setKey(schemas, name, convert(item));
      return schemas;
    }
    if (!HOLD_LIST.includes(keyword)) return PLAIN_KEYWORDS.get(keyword)?.(part);
    if (part.items().length === 0) throw part.error(`"${keyword}" is an empty list.`);
    return part.items().map(convert);
  }
}
