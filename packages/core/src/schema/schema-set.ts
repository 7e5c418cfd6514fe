import type { Data } from "../model/test-case.ts";
import { errorsOf, faultOf, type SchemaFault } from "./compile.ts";
import { correctForAjv } from "./corrections.ts";
import { createAjv } from "./drafts.ts";
import { useExactNumbers, withoutBigInts } from "./numbers.ts";
import { schemasIn } from "./schemas-in.ts";

export interface KeywordFault extends SchemaFault {
  keyword: string;
  /** The schema that has the keyword. */
  schema: Data;
}

/** Valid 2020-12 schemas whose `$ref`s are each other's names. Only those that a check can reach are loaded. */
export class SchemaSet {
  readonly #load: (name: string) => Data;
  readonly #added = new Set<string>();
  readonly #ajv = createAjv("2020-12", { verbose: true, validateSchema: false, inlineRefs: false });

  constructor(load: (name: string) => Data) {
    this.#load = load;
    useExactNumbers(this.#ajv);
  }

  check(name: string, value: unknown): KeywordFault[] {
    if (!this.#added.has(name)) this.#add(name);
    const errors = errorsOf(this.#ajv.getSchema(name)!, value);
    return errors.map((error) => ({ ...faultOf(error), keyword: error.keyword, schema: error.parentSchema as Data }));
  }

  #add(first: string): void {
    const names = new Set([first]);
    for (const name of names) {
      if (this.#added.has(name)) continue;
      const schema = withoutBigInts(this.#load(name)) as Data;
      correctForAjv(schema, true);
      this.#ajv.addSchema(schema, name);
      this.#added.add(name);
      for (const { $ref } of schemasIn(schema)) if (typeof $ref === "string") names.add($ref);
    }
  }
}
