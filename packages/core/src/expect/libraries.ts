// `!at` and `!schema` need libraries that take long to load. Comparing is synchronous, so they are loaded beforehand.
import { BadValue } from "../model/bad-value.ts";
import type { Expectation, LibraryMatcher } from "../model/expectation.ts";
import type { SchemaCheck, SchemaFault } from "../schema/compile.ts";
import { messageOf } from "../text/wording.ts";
import { allParts } from "./expectation-parts.ts";

type SchemaMatcher = Extract<Expectation, { kind: "schema" }>;

let jsonPath: typeof import("./json-path.ts") | undefined;
let schemas: typeof import("../schema/compile.ts") | undefined;

/** By their text, since each job brings its own copy of a schema. */
const compiled = new Map<string, SchemaCheck>();
const MOST_COMPILED = 500;

export async function loadLibraries(matchers: readonly LibraryMatcher[]): Promise<void> {
  if (matchers.includes("at")) jsonPath ??= await import("./json-path.ts");
  if (matchers.includes("schema")) schemas ??= await import("../schema/compile.ts");
}

function loaded<T>(library: T | undefined): T {
  if (!library) throw new Error("A matcher was used before its library was loaded.");
  return library;
}

export function librariesOf(expected: Expectation | undefined): LibraryMatcher[] {
  const kinds = allParts(expected).map((part) => (part.kind === "unfilled" ? part.matcher : part.kind));
  return kinds.filter((kind) => kind === "at" || kind === "schema");
}

export function select(query: string, value: unknown): unknown {
  return loaded(jsonPath).select(query, value);
}

export function schemaFaults({ schema, at }: SchemaMatcher, value: unknown): SchemaFault[] {
  const { compileSchema } = loaded(schemas);
  const key = JSON.stringify(schema, (_key, item: unknown) =>
    typeof item === "bigint" ? { $bigint: `${item}` } : item,
  );
  try {
    if (compiled.size > MOST_COMPILED) compiled.clear();
    if (!compiled.has(key)) compiled.set(key, compileSchema(schema));
    return compiled.get(key)!(value);
  } catch (error) {
    const hint = "Write JSON Schema 2020-12, or name an earlier draft in $schema.";
    throw new BadValue(`This !schema is not valid: ${messageOf(error).replace(/\.?$/, ".")}`, hint, at);
  }
}

/** Throws a `BadValue` for the first JSONPath or schema that is not valid. */
export function checkWithLibraries(expected: Expectation | undefined): void {
  for (const part of allParts(expected)) {
    if (part.kind === "schema") schemaFaults(part, null);
    if (part.kind !== "at") continue;
    const { checkQuery } = loaded(jsonPath);
    for (const [position, [query]] of part.entries.entries()) {
      try {
        checkQuery(query);
      } catch (error) {
        const message = `"${query}" is not a valid JSONPath: ${messageOf(error)}.`;
        throw new BadValue(message, 'Write a query such as "$.items[0].id".', part.at[position]);
      }
    }
  }
}
