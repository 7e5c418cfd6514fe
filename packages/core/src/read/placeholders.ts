// Tagged values keep their position while a file is read, until the row shows whether they are in the right place.
import { plainValue } from "../expect/from-values.ts";
import type { Computed, Template, Variables } from "../model/template.ts";
import { isMapping, mapData, setKey, type Data, type Expectation } from "../model/test-case.ts";
import { ExactNumber, narrowed } from "../numbers/exact-number.ts";
import { writtenText } from "../references/syntax.ts";
import { asDouble } from "../values/doubles.ts";
import type { ReadError, Source } from "../yaml/source.ts";

/** A matcher such as `!any`, or an empty `$expect:`. */
export class Matcher {
  readonly expectation: Expectation;
  readonly #source: Source;
  readonly #offset: number;

  constructor(expectation: Expectation, source: Source, offset: number) {
    this.expectation = expectation;
    this.#source = source;
    this.#offset = offset;
  }

  misplaced(): ReadError {
    const { expectation } = this;
    const tag = "tag" in expectation ? expectation.tag : expectation.kind;
    return this.#source.error(
      this.#offset,
      `!${tag} works only inside $expect or $throws.`,
      "Move it there, or remove the tag.",
    );
  }
}

/** A `!ref`, a `!fill` or a plugin's tag. */
export class Reference {
  readonly template: Computed;
  readonly #source: Source;
  readonly #offset: number;

  constructor(template: Computed, source: Source, offset: number) {
    this.template = template;
    this.#source = source;
    this.#offset = offset;
  }

  misplaced(): ReadError {
    const { template } = this;
    const [tag, settings] =
      template.kind === "tag"
        ? [template.tag, "the http setting"]
        : [template.kind, "the settings vars, http and services"];
    const hint = `It works in a row's own keys, actions and expectations, and in ${settings}.`;
    return this.#source.error(
      this.#offset,
      `!${tag} does not work here: this value is needed before anything runs.`,
      hint,
    );
  }
}

/** The value of an `!env` or a `!secret`. Ids, which the cache stores, show the variable's name instead. */
export class EnvValue {
  readonly name: string;
  readonly value: unknown;
  readonly isSecret: boolean;

  constructor(name: string, value: unknown, isSecret: boolean) {
    this.name = name;
    this.value = value;
    this.isSecret = isSecret;
  }
}

/** A variable that is not set, in the config, where that matters only if the value is used. */
export class Unset {
  readonly error: ReadError;

  constructor(error: ReadError) {
    this.error = error;
  }
}

/** Whether it has a tag of its own, and so can follow another tag only inside a list. */
export const isWrittenAsReference = (value: unknown): boolean =>
  value instanceof Reference || value instanceof EnvValue;

function someLeaf(value: unknown, test: (leaf: unknown) => boolean): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return value.some((item) => someLeaf(item, test));
  return isMapping(value) ? Object.values(value).some((item) => someLeaf(item, test)) : test(value);
}

const isPlaceholder = (leaf: unknown): boolean => !(leaf instanceof Uint8Array);

function holdsLeaf(value: unknown, test: (leaf: unknown) => boolean): boolean {
  return someLeaf(value, (leaf) => test(leaf) || (leaf instanceof EnvValue && holdsLeaf(leaf.value, test)));
}

export const holdsReference = (value: unknown): boolean => holdsLeaf(value, (leaf) => leaf instanceof Reference);

/** Whether plain data could not say all that it does. */
export function needsTemplate(value: unknown): boolean {
  return holdsLeaf(value, (leaf) => leaf instanceof Reference || leaf instanceof ExactNumber);
}

/** With a double for each number that one can hold. For values that are compared, where `1.0` is 1. */
export function withNarrowNumbers(value: unknown): unknown {
  return mapData(value, (leaf) => (leaf instanceof ExactNumber ? narrowed(leaf) : leaf));
}

/** The value as a handler gets it. `standIn` may give something for a placeholder that would be an error. */
export function toPlain(value: unknown, standIn?: (leaf: Reference | Unset) => unknown): unknown {
  if (!someLeaf(value, isPlaceholder)) return value;
  return mapData(value, (leaf) => {
    if (leaf instanceof EnvValue) return toPlain(leaf.value, standIn);
    if (leaf instanceof Reference || leaf instanceof Unset) {
      if (standIn) return standIn(leaf);
      throw leaf instanceof Unset ? leaf.error : leaf.misplaced();
    }
    if (!(leaf instanceof Matcher)) return asDouble(leaf);
    if (leaf.expectation.kind === "blank") return null;
    throw leaf.misplaced();
  });
}

/** The value for ids and labels. */
export function withoutSecrets(value: unknown): unknown {
  return mapData(value, (leaf) => {
    if (leaf instanceof Reference) return writtenText(leaf.template);
    return leaf instanceof EnvValue ? `$${leaf.name}` : asDouble(leaf);
  });
}

export function toTemplate(value: unknown): Template {
  if (value instanceof Reference) return value.template;
  if (value instanceof EnvValue) return toTemplate(value.value);
  if (value instanceof ExactNumber) return { kind: "number", digits: value.digits };
  if (!needsTemplate(value)) return { kind: "value", value: toPlain(value) };
  if (Array.isArray(value)) return { kind: "list", items: value.map(toTemplate) };
  return { kind: "mapping", entries: Object.entries(value as Data).map(([key, item]) => [key, toTemplate(item)]) };
}

/**
 * `keepsDigits` is for the keys beside an action, which may send a number as it is written. A handler gets doubles.
 * `known` holds what was made of a value before, so that the cases of one row share it.
 */
export function toVariables(
  keys: Data,
  keepsDigits: boolean,
  known = new Map<unknown, [unknown, Template]>(),
): Variables {
  const variables: Variables = { data: {} };
  for (const key of Object.keys(keys)) {
    const value = keys[key];
    if (!someLeaf(value, isPlaceholder)) {
      setKey(variables.data, key, value);
      continue;
    }
    if (!known.has(value)) known.set(value, [toPlain(value, withoutSecrets), toTemplate(value)]);
    const [plain, template] = known.get(value)!;
    setKey(variables.data, key, plain);
    if (template.kind !== "value" && (keepsDigits || holdsReference(value)))
      (variables.references ??= []).push([key, template]);
  }
  return variables;
}

export function toExpectation(value: unknown): Expectation {
  if (value instanceof Matcher) return value.expectation;
  if (value instanceof Reference) return value.template;
  if (value instanceof EnvValue) return toExpectation(value.value);
  if (Array.isArray(value)) return { kind: "list", items: value.map(toExpectation) };
  if (!isMapping(value)) return plainValue(value);
  return { kind: "mapping", entries: Object.entries(value).map(([key, item]) => [key, toExpectation(item)]) };
}
