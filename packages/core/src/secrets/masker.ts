import { isMapping, setKey, type Data } from "../model/test-case.ts";
import type { Mask } from "../text/masking.ts";
import { Finder, type Span } from "./finder.ts";
import { patternsOf } from "./spellings.ts";

export const MASK = "***";

/** Members of our own records that programs act on, and that no value from a test is written into. */
const STRUCTURAL = new Set([
  "type",
  "kind",
  "outcome",
  "severity",
  "phase",
  "id",
  "testId",
  "file",
  "testFile",
  "root",
]);

/** For output that arrives in pieces. */
export interface MaskStream {
  /** Gives what is safe to pass on, and holds back only what may be the start of a secret. */
  write(piece: string): string;
  /** Gives what was held back. */
  end(): string;
}

function replaceSpans(text: string, spans: Span[]): string {
  let result = "";
  let cursor = 0;
  for (const [start, end] of spans) {
    result += text.slice(cursor, start) + MASK;
    cursor = end;
  }
  return result + text.slice(cursor);
}

/** Replaces secrets with `***`: as typed, escaped, percent-encoded or in base64, and their ends beside a `…`. */
export class Masker implements Mask {
  readonly #secrets = new Set<string>();
  readonly #own: Finder[] = [];
  readonly #outer: Masker | undefined;

  /** It also masks what `outer` does. So the secrets of one case are forgotten with it, and do not slow the others. */
  constructor(secrets: Iterable<string> = [], outer?: Masker) {
    this.#outer = outer;
    this.add(secrets);
  }

  get isEmpty(): boolean {
    return this.#own.length === 0 && (this.#outer?.isEmpty ?? true);
  }

  get #finders(): Finder[] {
    return this.#outer ? [...this.#outer.#finders, ...this.#own] : this.#own;
  }

  add(secrets: Iterable<string>): void {
    for (const secret of secrets) {
      if (this.#secrets.has(secret)) continue;
      this.#secrets.add(secret);
      for (const pattern of patternsOf(secret)) this.#own.push(new Finder(pattern));
    }
  }

  text(text: string): string {
    return this.isEmpty ? text : replaceSpans(text, this.#spans(text));
  }

  /** A copy of a user's data, with its texts, keys and bytes masked. Instances of classes are left as they are. */
  data(value: unknown): unknown {
    return this.isEmpty ? value : this.#copy(value, new Map());
  }

  /** A copy of a verdict, result, problem or event, masked but for its keys, outcomes, ids and file names. */
  record<T>(value: T): T {
    if (this.isEmpty) return value;
    if (typeof value === "string") return this.text(value) as T;
    if (Array.isArray(value)) return value.map((item: unknown) => this.record(item)) as T;
    if (!isMapping(value)) return value;
    const entries = Object.entries(value).map(([key, item]) => [key, STRUCTURAL.has(key) ? item : this.record(item)]);
    return Object.fromEntries(entries) as T;
  }

  stream(): MaskStream {
    let held = "";
    return {
      write: (piece) => {
        const text = held + piece;
        const spans = this.#spans(text);
        const open = this.#finders.reduce((first, finder) => Math.min(first, finder.openFrom(text)), text.length);
        const safe = spans.find(([start, end]) => start < open && open < end)?.[0] ?? open;
        held = text.slice(safe);
        return replaceSpans(
          text.slice(0, safe),
          spans.filter(([, end]) => end <= safe),
        );
      },
      end: () => {
        const rest = this.text(held);
        held = "";
        return rest;
      },
    };
  }

  /** In order, with those that overlap joined. */
  #spans(text: string): Span[] {
    const joined: Span[] = [];
    for (const span of this.#finders.flatMap((finder) => finder.spans(text)).toSorted((a, b) => a[0] - b[0])) {
      const last = joined.at(-1);
      if (last && span[0] < last[1]) last[1] = Math.max(last[1], span[1]);
      else joined.push(span);
    }
    return joined;
  }

  #copy(value: unknown, copies: Map<unknown, unknown>): unknown {
    if (typeof value === "string") return this.text(value);
    if (value instanceof Uint8Array) {
      const text = new TextDecoder().decode(value);
      const safe = this.text(text);
      return safe === text ? value : new TextEncoder().encode(safe);
    }
    if (!Array.isArray(value) && !isMapping(value)) return value;
    if (copies.has(value)) return copies.get(value);
    const copy = (Array.isArray(value) ? [] : {}) as Data;
    copies.set(value, copy);
    const properties = Object.getOwnPropertyDescriptors(value as object) as Record<string | symbol, PropertyDescriptor>;
    for (const key of Reflect.ownKeys(properties)) {
      const property = properties[key]!;
      // Printing calls no getters, and symbols say how a value prints.
      if (typeof key === "symbol" || !property.enumerable || property.get) Object.defineProperty(copy, key, property);
      else setKey(copy, Array.isArray(value) ? key : this.text(key), this.#copy(property.value, copies));
    }
    return copy;
  }
}
