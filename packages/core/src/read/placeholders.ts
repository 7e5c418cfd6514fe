// Tagged values keep their position while a file is read, until the row shows whether they are in the right place.
import { isMapping, mapData, type Expectation } from "../model/test-case.ts";
import type { ReadError, Source } from "../yaml/source.ts";

/** `!any`, `!approx`, `!regex`, `!contains`, or an empty `$expect:`. */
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
    const message = `!${this.expectation.kind} works only inside $expect or $throws.`;
    return this.#source.error(this.#offset, message, "Move it there, or remove the tag.");
  }
}

/** The value of an `!env`. Ids, which the cache stores, show the variable's name instead. */
export class EnvValue {
  readonly name: string;
  readonly value: unknown;

  constructor(name: string, value: unknown) {
    this.name = name;
    this.value = value;
  }
}

/** The value as a handler gets it. */
export function toPlain(value: unknown): unknown {
  return mapData(value, (leaf) => {
    if (leaf instanceof EnvValue) return toPlain(leaf.value);
    if (!(leaf instanceof Matcher)) return leaf;
    if (leaf.expectation.kind === "blank") return null;
    throw leaf.misplaced();
  });
}

export function withoutSecrets(value: unknown): unknown {
  return mapData(value, (leaf) => (leaf instanceof EnvValue ? `$${leaf.name}` : leaf));
}

export function toExpectation(value: unknown): Expectation {
  if (value instanceof Matcher) return value.expectation;
  if (value instanceof EnvValue) return toExpectation(value.value);
  if (Array.isArray(value)) return { kind: "list", items: value.map(toExpectation) };
  if (!isMapping(value)) return { kind: "value", value };
  return { kind: "mapping", entries: Object.entries(value).map(([key, item]) => [key, toExpectation(item)]) };
}
