// Works out which schema each value of a `discriminator` names.
import { posix } from "node:path";
import { isUsageError } from "@yamlsuite/core/model";
import { percentDecoded, pointerKeys } from "@yamlsuite/core/text";
import type { ValueNode } from "@yamlsuite/core/yaml";
import { listedUnder, type Composition } from "./composition.ts";
import type { OpenApiDocument } from "./document.ts";
import type { Part } from "./part.ts";

export type Warn = (part: Part, message: string, hint: string) => void;

export interface Discriminator {
  /** The schema that has it. */
  owner: Part;
  written: Part;
  property: string;
  /** The keyword whose branches it chooses from. Without one, it chooses from the schemas that take in its owner. */
  union: "oneOf" | "anyOf" | undefined;
  /** By the property's value. Nothing where the mapping leads nowhere. */
  named: Map<string, Part | undefined>;
}

/** `Cat` for `#/components/schemas/Cat` and for `pets/Cat.yml`. */
function nameIn(ref: string): string {
  const [address = "", fragment = ""] = ref.split("#").map(percentDecoded);
  return pointerKeys(fragment).at(-1) ?? posix.parse(address).name;
}

function propertyOf(schema: Part): string | undefined {
  const name = schema.get("discriminator")?.get("propertyName")?.scalar;
  return typeof name === "string" ? name : undefined;
}

export class Discriminators {
  readonly #document: OpenApiDocument;
  readonly #composition: Composition;
  readonly #warn: Warn;
  readonly #known = new Map<ValueNode, Discriminator | undefined>();
  /** By file. */
  readonly #components = new Map<string, Map<string, Part>>();

  constructor(document: OpenApiDocument, composition: Composition, warn: Warn) {
    this.#document = document;
    this.#composition = composition;
    this.#warn = warn;
  }

  /** Nothing if the schema has none, or one with nothing to choose from. */
  of(schema: Part): Discriminator | undefined {
    const written = schema.get("discriminator");
    if (!written || (this.#document.version === "3.0" && schema.get("$ref"))) return undefined;
    if (!this.#known.has(schema.node)) this.#known.set(schema.node, this.#read(schema, written));
    return this.#known.get(schema.node);
  }

  /** The discriminators of a schema's parents that name it, the most distant parent first. */
  inheritedBy(schema: Part): Discriminator[] {
    const parents = this.#composition.wholeOf(schema).slice(1).toReversed();
    return parents
      .flatMap((parent) => this.of(parent) ?? [])
      .filter(({ union, named }) => !union && [...named.values()].some((child) => child?.node === schema.node));
  }

  /** Whether a schema lists the values that a property may have, and so needs no name to be told from others. */
  listsValuesOf(schema: Part, property: string): boolean {
    return this.#composition
      .wholeOf(schema)
      .flatMap((part) => part.get("properties")?.get(property) ?? [])
      .some((part) => this.#composition.hasAny(part, ["const", "enum"]));
  }

  /** The `$ref` by which a branch has a name. In 3.0, generators wrap one in `allOf` to put a description beside it. */
  refOf(branch: Part): Part | undefined {
    const parts = listedUnder(branch, "allOf");
    return branch.get("$ref") ?? (parts.length === 1 ? parts[0]?.get("$ref") : undefined);
  }

  /** What a branch stands for, if it has a name. */
  targetOf(branch: Part): Part | undefined {
    const ref = this.refOf(branch);
    return ref && this.#resolved(this.#document.files.target(ref));
  }

  #read(owner: Part, written: Part): Discriminator | undefined {
    const property = propertyOf(owner);
    if (property === undefined) {
      const hint = "Write it as discriminator: {propertyName: kind}.";
      this.#warn(written, "This discriminator has no propertyName, so it is not checked.", hint);
      return undefined;
    }
    const union = (["oneOf", "anyOf"] as const).find((keyword) => owner.get(keyword));
    const implicit = union ? this.#branchesByName(owner, union) : this.#childrenByName(owner);
    const named = new Map<string, Part | undefined>(implicit);
    const heirs = union ? [] : [...implicit.values()].filter((child) => propertyOf(child) === property);
    for (const schema of [...heirs, owner]) {
      const mapping = schema.get("discriminator")?.get("mapping");
      for (const [value, entry] of mapping?.isMapping ? mapping.entries() : []) {
        named.set(value, this.#mapped(entry, implicit));
      }
    }
    const hasChoice = [...named.values()].some((target) => target?.node !== owner.node);
    return hasChoice ? { owner, written, property, union, named } : undefined;
  }

  #branchesByName(owner: Part, union: string): Map<string, Part> {
    const named = new Map<string, Part>();
    const components = this.#componentsNear(owner);
    for (const branch of listedUnder(owner, union)) {
      const [ref, target] = [this.refOf(branch), this.targetOf(branch)];
      if (!ref || !target) continue;
      named.set(nameIn(ref.text()), target);
      for (const [name, component] of components) if (component.node === target.node) named.set(name, target);
    }
    return named;
  }

  /** The parent's own name is among them. */
  #childrenByName(parent: Part): Map<string, Part> {
    return new Map([...this.#componentsNear(parent)].filter(([, child]) => this.#composition.takesIn(child, parent)));
  }

  #mapped(entry: Part, implicit: Map<string, Part>): Part | undefined {
    try {
      const byName = this.#componentsNear(entry).get(entry.text()) ?? implicit.get(entry.text());
      return byName ?? this.#resolved(this.#document.files.target(entry));
    } catch (error) {
      if (!isUsageError(error)) throw error;
      const message = `The mapping of ${entry.name} leads to no schema, so the discriminator is not checked for that value.`;
      this.#warn(entry, message, "Write the name of a schema in components, or a local reference to one.");
      return undefined;
    }
  }

  /** The schemas in `components`, of the document's first file and of the file that `part` is in. */
  #componentsNear(part: Part): Map<string, Part> {
    const known = this.#components.get(part.source.file);
    if (known) return known;
    const { files, top } = this.#document;
    const named = new Map<string, Part>();
    for (const file of [files.open(part.source.file), top]) {
      const components = file.get("components");
      const written = components && files.follow(components).get("schemas");
      const schemas = written && files.follow(written);
      for (const [name, schema] of schemas?.isMapping ? schemas.entries() : []) named.set(name, this.#resolved(schema));
    }
    this.#components.set(part.source.file, named);
    return named;
  }

  /** In 3.1, a `$ref` with keywords beside it is a schema of its own. */
  #resolved(schema: Part): Part {
    const { files, version } = this.#document;
    if (version === "3.0") return files.follow(schema);
    const ref = schema.get("$ref");
    if (!ref || schema.entries().size > 1) return schema;
    // This throws for references that go round in a circle.
    files.follow(schema);
    return this.#resolved(files.target(ref));
  }
}
