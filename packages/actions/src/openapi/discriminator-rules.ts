// Says in JSON Schema what a `discriminator` means: an object must meet the schema that its property names.
import type { Data } from "@yamlsuite/core/model";
import { quoteSome } from "@yamlsuite/core/text";
import { listedUnder, type Composition } from "./composition.ts";
import type { Discriminator, Discriminators } from "./discriminators.ts";
import { choice, placedAt, refusal } from "./made-schemas.ts";
import type { Part } from "./part.ts";

export interface References {
  /** A `$ref` to a schema. */
  to(schema: Part): Data;
  /** The same, for a value whose schema has been chosen. A child takes in its parent, which must not choose again. */
  toChosen(schema: Part): Data;
}

/** The keys of a mapping are strings, also where the property is a number or a boolean. */
function valuesFor(name: string): unknown[] {
  if (name === "true" || name === "false") return [name, name === "true"];
  return /^-?\d+$/.test(name) ? [name, BigInt(name)] : [name];
}

function withProperty(property: string, schema: Data): Data {
  return { type: "object", required: [property], properties: { [property]: schema } };
}

function naming({ property }: Discriminator, names: string[]): Data {
  return withProperty(property, { enum: names.flatMap(valuesFor) });
}

interface Outcomes {
  named(target: Part | undefined): Data;
  /** For a value of the property that names no schema. Without it, such a value is a fault. */
  unnamed: Data | undefined;
  /** For a value without the property. Some documents make it optional, so only their `required` may ask for it. */
  absent: Data;
}

function rulesOf(discriminator: Discriminator, outcomes: Outcomes): Data {
  const { written, property, named } = discriminator;
  const names = [...named.keys()];
  const words = `must name one of the discriminator's schemas: ${quoteSome(names)}`;
  const unnamed = outcomes.unnamed ?? { properties: { [property]: refusal(written, words) } };
  return {
    allOf: [
      choice(withProperty(property, {}), {}, outcomes.absent),
      choice(withProperty(property, { not: { enum: names.flatMap(valuesFor) } }), unnamed),
      ...[...named].map(([name, target]) => choice(naming(discriminator, [name]), outcomes.named(target))),
    ],
  };
}

export class DiscriminatorRules {
  readonly #discriminators: Discriminators;
  readonly #composition: Composition;

  constructor(discriminators: Discriminators, composition: Composition) {
    this.#discriminators = discriminators;
    this.#composition = composition;
  }

  /** Whether the schemas that a union chooses from take in the union itself, as their parent. */
  isCircular({ owner, named }: Discriminator): boolean {
    return [...named.values()].some((target) => target && this.#composition.takesIn(target, owner));
  }

  /** Stands in the place of the `oneOf` or `anyOf`. */
  forUnion(discriminator: Discriminator, union: string, references: References): Data {
    const { owner, written, property } = discriminator;
    const refer = (schema: Part): Data =>
      this.#composition.takesIn(schema, owner) ? references.toChosen(schema) : references.to(schema);
    const among = (keyword: string, schemas: Part[]): Data =>
      placedAt(owner.get(union) ?? written, { [keyword]: schemas.map(refer) });
    const branches = listedUnder(owner, union);
    const targets = branches.map((branch) => this.#discriminators.targetOf(branch)?.node);
    const needNoName = branches.filter(
      (branch) =>
        !this.#discriminators.refOf(branch) ||
        this.#discriminators.listsValuesOf(branch, property) ||
        (this.#composition.hasAny(branch, ["oneOf", "anyOf"]) && !this.#composition.takesIn(branch, owner)),
    );
    return rulesOf(discriminator, {
      named(target) {
        if (!target) return among(union, branches);
        const branch = branches[targets.indexOf(target.node)];
        return branch ? refer(branch) : { allOf: [refer(target), among("anyOf", branches)] };
      },
      unnamed: needNoName.length > 0 ? among(union, needNoName) : undefined,
      absent: among(union, branches),
    });
  }

  /** Stands in the place of the parent. */
  forParent(discriminator: Discriminator, { toChosen }: References): Data {
    const { owner, written, property, named } = discriminator;
    const withParent = (child: Part | undefined): Data => {
      if (!child) return toChosen(owner);
      return this.#composition.takesIn(child, owner) ? toChosen(child) : { allOf: [toChosen(owner), toChosen(child)] };
    };
    const needNoName = [...named.values()].filter(
      (child) => child && this.#discriminators.listsValuesOf(child, property),
    );
    let unnamed = needNoName.length > 0 ? placedAt(written, { anyOf: needNoName.map(withParent) }) : undefined;
    if (this.#discriminators.listsValuesOf(owner, property) || this.#composition.hasAny(owner, ["oneOf", "anyOf"]))
      unnamed = toChosen(owner);
    return rulesOf(discriminator, { named: withParent, unnamed, absent: toChosen(owner) });
  }

  /** Stands in the place of a child that the document asks for by itself. A value may still name another schema. */
  forChild(discriminator: Discriminator, child: Part, { to, toChosen }: References): Data {
    const heirs: string[] = [];
    const others: string[] = [];
    for (const [name, target] of discriminator.named) {
      if (target && target.node !== child.node) (this.#composition.takesIn(target, child) ? heirs : others).push(name);
    }
    const parent = to(discriminator.owner);
    // An heir takes in the child. To check both would double the work at each level of a tree.
    const otherwise = { allOf: [toChosen(child), choice(naming(discriminator, others), parent)] };
    return choice(naming(discriminator, heirs), parent, otherwise);
  }
}
