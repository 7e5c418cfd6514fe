// A keyword that cannot be read must never be the reason for a failure. To leave it out is not enough: under `not`, or
// in a `oneOf`, a schema that allows more makes the whole allow less. So each schema around such a keyword is written
// twice: for the values that possibly meet it, and for those that surely do. A response must possibly meet its schema.
import { isMapping, type Data } from "@yamlsuite/core/model";
import { schemasIn } from "@yamlsuite/core/schema";
import { PLACES } from "./contract.ts";
import { addRules, choice } from "./made-schemas.ts";
import { HOLD_LIST, HOLD_NAMED, HOLD_ONE, HOLD_ONE_OR_FLAG } from "./schema-keywords.ts";

/** In a schema: the types of value that its unchecked keywords are about. */
export const UNCHECKED = "x-unchecked";

type Reading = "possibly" | "surely";

const opposite = (reading: Reading): Reading => (reading === "possibly" ? "surely" : "possibly");
const nameFor = (name: string, reading: Reading): string => (reading === "surely" ? `${name}-surely` : name);

class Rewriter {
  /** The names of the schemas that reach an unchecked keyword. */
  readonly inDoubt = new Set<string>();

  constructor(schemas: Map<string, Data>) {
    const users = new Map<unknown, string[]>();
    for (const [name, schema] of schemas) {
      for (const inner of schemasIn(schema)) {
        if (UNCHECKED in inner) this.inDoubt.add(name);
        if (inner.$ref === undefined) continue;
        const known = users.get(inner.$ref);
        if (known) known.push(name);
        else users.set(inner.$ref, [name]);
      }
    }
    for (const name of this.inDoubt) for (const user of users.get(name) ?? []) this.inDoubt.add(user);
  }

  rewrite(schema: Data, reading: Reading): Data {
    if (!this.#hasDoubt(schema)) return schema;
    const result: Data = {};
    for (const [keyword, value] of Object.entries(schema)) result[keyword] = this.#valueOf(keyword, value, reading);
    const rules: Data[] = [];
    if (schema[UNCHECKED] && reading === "surely") rules.push({ not: { type: schema[UNCHECKED] } });
    if ((schema.oneOf as Data[] | undefined)?.some((branch) => this.#hasDoubt(branch))) {
      // At least one branch by this reading, and at most one by the other.
      const other = this.#valueOf("oneOf", schema.oneOf, opposite(reading));
      rules.push({ anyOf: result.oneOf }, choice({ anyOf: other }, { oneOf: other, [PLACES]: schema[PLACES] }));
      delete result.oneOf;
    }
    if (this.#hasDoubt(schema.if)) {
      const fails = { not: this.#valueOf("if", schema.if, opposite(reading)), [PLACES]: schema[PLACES] };
      rules.push({ anyOf: [{ allOf: [result.if, result.then ?? {}] }, { allOf: [fails, result.else ?? {}] }] });
      for (const keyword of ["if", "then", "else"]) delete result[keyword];
    }
    if (this.#hasDoubt(schema.contains) && schema.maxContains !== undefined) {
      const contains = this.#valueOf("contains", schema.contains, opposite(reading));
      rules.push({ contains, minContains: 0, maxContains: schema.maxContains });
      delete result.maxContains;
    }
    for (const rule of rules) addRules(result, { ...rule, [PLACES]: schema[PLACES] });
    return result;
  }

  #hasDoubt(schema: unknown): boolean {
    return [...schemasIn(schema)].some((inner) => UNCHECKED in inner || this.inDoubt.has(inner.$ref as string));
  }

  #valueOf(keyword: string, value: unknown, reading: Reading): unknown {
    if (keyword === "$ref") return this.inDoubt.has(value as string) ? nameFor(value as string, reading) : value;
    if (keyword === "not") return this.rewrite(value as Data, opposite(reading));
    if (HOLD_LIST.includes(keyword)) return (value as Data[]).map((inner) => this.rewrite(inner, reading));
    if (!isMapping(value)) return value;
    if (HOLD_ONE.includes(keyword) || HOLD_ONE_OR_FLAG.includes(keyword)) return this.rewrite(value, reading);
    if (!HOLD_NAMED.includes(keyword)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, this.rewrite(inner as Data, reading)]));
  }
}

/** Changes the schemas in place, so that each allows whatever its unchecked keywords might. */
export function allowForUnchecked(schemas: Map<string, Data>): void {
  const rewriter = new Rewriter(schemas);
  for (const [name, schema] of [...schemas].filter(([each]) => rewriter.inDoubt.has(each))) {
    for (const reading of ["possibly", "surely"] as const) {
      schemas.set(nameFor(name, reading), rewriter.rewrite(schema, reading));
    }
  }
}
