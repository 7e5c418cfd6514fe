import { types } from "node:util";
import { BadValue } from "../model/bad-value.ts";
import type { Fill, Ref, Tag, Template, Variables } from "../model/template.ts";
import { hasMember, setKey, type Data } from "../model/test-case.ts";
import { ExactNumber, narrowed } from "../numbers/exact-number.ts";
import { didYouMean } from "../text/nearest.ts";
import { kindOf } from "../text/wording.ts";
import { withDoubles } from "../values/doubles.ts";
import { nameOf, refsIn } from "./syntax.ts";
import { copyOf, fillWith } from "./template-parts.ts";

export interface Found {
  value: unknown;
  /** It is data that other cases use too, so each use gets a copy. */
  isShared?: boolean;
}

/** Where a name is looked for when a scope does not have it. */
export interface Names {
  find(name: string): Found | undefined;
  /** For the nearest name. */
  names(): string[];
  /** The value of a plugin's tag. Only a running step has this. */
  compute?(tag: Tag, argument: unknown): unknown;
}

export class UnknownName extends BadValue {
  readonly missing: string;

  constructor({ path: [name], at }: Ref, known: Iterable<string>) {
    const others = [...known].filter((other) => other !== name);
    const hint = didYouMean(name, others) ?? "Save it in an earlier step, or add it to the row or to the vars setting.";
    super(`Nothing gives the name "${name}".`, hint, at);
    this.missing = name;
  }
}

/** In the saved values: a step was to save this name, and has not. No outer value may stand in for it. */
export const NEVER_SAVED = Symbol("never saved");

/** The text of a value that has one. `1.0` gives `1`, as any number does once YAML has read it. */
export function textFrom(value: unknown): string | undefined {
  if (value instanceof ExactNumber) return String(narrowed(value));
  const hasText = ["string", "number", "bigint", "boolean"].includes(typeof value) || value instanceof URL;
  return hasText ? String(value) : undefined;
}

export function cycleError(names: string[], { at }: Ref): BadValue {
  return new BadValue(`These values refer to each other: ${names.join(" -> ")}.`, "Give one of them a value.", at);
}

/** The member that a reference takes from the value of its name, or the error that says why there is none. */
export function memberAt(whole: unknown, { path, at }: Ref): Found | BadValue {
  let value = whole;
  for (let depth = 1; depth < path.length; depth++) {
    const key = path[depth]!;
    const isObject = Object(value) === value;
    if (!isObject || !hasMember(value as object, key)) {
      const owner = path.slice(0, depth).join(".");
      const keys = isObject && !Array.isArray(value) ? Object.keys(value as object) : [];
      const other = keys.length > 0 ? `It has ${keys.slice(0, 10).join(", ")}.` : `It is ${kindOf(value)}.`;
      return new BadValue(`"${owner}" has no "${key}".`, didYouMean(key, keys) ?? other, at);
    }
    value = (value as Data)[key];
  }
  return { value };
}

/** Fills in references: from the saved values, then from its own keys, then from what lies outside. */
export class NameScope implements Names {
  readonly #variables: Variables;
  readonly #outside: Names;
  readonly #saved: ReadonlyMap<string, unknown>;
  /** The keys whose own references are being filled in, outermost first. */
  readonly #open: string[] = [];

  constructor(variables: Variables, outside: Names, saved: ReadonlyMap<string, unknown>) {
    this.#variables = variables;
    this.#outside = outside;
    this.#saved = saved;
  }

  /** The scope of a step that has keys of its own. */
  inner(variables: Variables | undefined): NameScope {
    return variables ? new NameScope(variables, this, this.#saved) : this;
  }

  names(): string[] {
    return [...this.#saved.keys(), ...Object.keys(this.#variables.data), ...this.#outside.names()];
  }

  hasSaved(name: string): boolean {
    return this.#saved.has(name);
  }

  find(name: string): Found | undefined {
    if (this.#saved.has(name)) {
      const value = this.#saved.get(name);
      return value === NEVER_SAVED ? undefined : { value };
    }
    // In `token: !ref token`, the key cannot mean itself.
    if (!Object.hasOwn(this.#variables.data, name) || this.#open.at(-1) === name) return this.#outside.find(name);
    const template = this.#templateOf(name);
    return template ? { value: this.#fillKey(name, template) } : { value: this.#variables.data[name], isShared: true };
  }

  /** A number keeps its digits, as an `ExactNumber`. For user code, pass the value through `withDoubles`. */
  fill(template: Template): unknown {
    return fillWith(template, (reference) => {
      if (reference.kind === "tag") return this.compute(reference, this.fill(reference.argument));
      return reference.kind === "ref" ? this.#valueOf(reference) : this.text(reference);
    });
  }

  compute(tag: Tag, argument: unknown): unknown {
    if (this.#outside.compute) return this.#outside.compute(tag, argument);
    const message = `!${tag.tag} does not work here: this value is needed before anything runs.`;
    throw new BadValue(
      message,
      "It works in a row's own keys, actions and expectations, and in the http setting.",
      tag.at,
    );
  }

  /** `encode` is given each value, and its position among the parts. */
  text({ parts }: Fill, encode?: (text: string, position: number) => string): string {
    const texts = parts.map((part, position) => {
      if (typeof part === "string") return part;
      return encode ? encode(this.textOf(part), position) : this.textOf(part);
    });
    return texts.join("");
  }

  textOf(ref: Ref): string {
    const value = this.#valueOf(ref);
    const text = textFrom(value);
    if (text !== undefined) return text;
    if (types.isDate(value)) return value.toISOString();
    const message = `!fill cannot make text of "${nameOf(ref)}", which is ${kindOf(value)}.`;
    throw new BadValue(message, "Name a text or a number, or pass the whole value with !ref.", ref.at);
  }

  /** Its own keys, filled in, as a handler gets them. */
  data(): Data {
    const data = copyOf(this.#variables.data) as Data;
    for (const [key, template] of this.#variables.references ?? [])
      setKey(data, key, withDoubles(this.#fillKey(key, template)));
    return data;
  }

  /** For a `!ref` to a key that holds references, what that key says. A `!fill` there then knows that it makes a URL. */
  unfold(template: Template): Template {
    if (template.kind !== "ref" || template.path.length > 1) return template;
    const [name] = template.path;
    if (this.#saved.has(name)) return template;
    const inner = this.#templateOf(name);
    if (inner) return refsIn(inner).some(({ path }) => path[0] === name) ? template : inner;
    const isOwn = Object.hasOwn(this.#variables.data, name);
    return !isOwn && this.#outside instanceof NameScope ? this.#outside.unfold(template) : template;
  }

  #templateOf(name: string): Template | undefined {
    return this.#variables.references?.find(([key]) => key === name)?.[1];
  }

  #fillKey(key: string, template: Template): unknown {
    if (this.#open.includes(key))
      throw cycleError([...this.#open.slice(this.#open.indexOf(key)), key], refsIn(template)[0]!);
    this.#open.push(key);
    try {
      return this.fill(template);
    } finally {
      this.#open.pop();
    }
  }

  #valueOf(ref: Ref): unknown {
    const found = this.find(ref.path[0]);
    const member = found && memberAt(found.value, ref);
    const isMissing = !member || member instanceof BadValue || member.value === undefined;
    if (isMissing && ref.fallback) return this.fill(ref.fallback);
    if (!member) throw new UnknownName(ref, this.names());
    if (member instanceof BadValue) throw member;
    return found.isShared ? copyOf(member.value) : member.value;
  }
}
