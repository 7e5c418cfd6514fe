// How the schemas of a document take in each other, through `$ref`, `allOf`, `anyOf` and `oneOf`.
import type { ValueNode } from "@yamlsuite/core/yaml";
import type { DocumentFiles } from "./document-files.ts";
import type { Part } from "./part.ts";

/** Nothing for what is not a list. That mistake is reported if a response needs the schema. */
export function listedUnder(schema: Part, keyword: string): Part[] {
  const list = schema.get(keyword);
  return list?.isList ? list.items() : [];
}

export class Composition {
  readonly #files: DocumentFiles;
  readonly #wholes = new Map<ValueNode, Part[]>();

  constructor(files: DocumentFiles) {
    this.#files = files;
  }

  /** The schema, and those that it takes in through `$ref` and `allOf`. */
  wholeOf(schema: Part): Part[] {
    const whole = this.#wholes.get(schema.node) ?? this.#reachedFrom(schema, ["allOf"]);
    this.#wholes.set(schema.node, whole);
    return whole;
  }

  /** As `wholeOf`, with the branches of each `anyOf` and `oneOf` too. */
  withBranches(schema: Part): Part[] {
    return this.#reachedFrom(schema, ["allOf", "anyOf", "oneOf"]);
  }

  takesIn(schema: Part, other: Part): boolean {
    return this.wholeOf(schema).some(({ node }) => node === other.node);
  }

  /** Whether the whole of a schema has any of these keywords. */
  hasAny(schema: Part, keywords: string[]): boolean {
    return this.wholeOf(schema).some((part) => keywords.some((keyword) => part.get(keyword)));
  }

  #reachedFrom(schema: Part, keywords: string[]): Part[] {
    const parts = new Map([[schema.node, schema]]);
    for (const part of parts.values()) {
      const ref = part.get("$ref");
      const listed = keywords.flatMap((keyword) => listedUnder(part, keyword));
      for (const other of ref ? [this.#files.target(ref), ...listed] : listed) {
        if (!parts.has(other.node)) parts.set(other.node, other);
      }
    }
    return [...parts.values()];
  }
}
