import type { Origin } from "./position.ts";
import type { Fill, Ref, Template } from "./template.ts";

/** Inclusive. At least one is given. */
export interface Bounds {
  min?: number | bigint;
  max?: number | bigint;
}

export type Entries = [string, Expectation][];

export interface MappingExpectation {
  kind: "mapping";
  entries: Entries;
  /** Set while a step runs, for an action's result and its `headers`, `cookies` and `files`: other keys are free. */
  onlyNamed?: "exact-case" | "any-case";
}

/** The matchers whose argument is a plain value, and no expectation. */
export type ValueMatcher = "approx" | "regex" | "range" | "length" | "schema";

/** What has to be filled in before it can be compared. */
export type Unfilled = Ref | Fill | { kind: "unfilled"; matcher: ValueMatcher; argument: Template; at: Origin };

/** A parsed `$expect` or `$throws`. Plain data, so that it can be cached and sent to a worker. */
export type Expectation =
  | { kind: "value"; value: unknown }
  | { kind: "list"; items: Expectation[] }
  | MappingExpectation
  | { kind: "any"; type?: string }
  | { kind: "approx"; value: number; tolerance: number }
  | { kind: "regex"; source: string; flags: string }
  /** `alsoInText`: the part is a list of references, which is the only way to write one after this tag. */
  | { kind: "contains"; part: Expectation; alsoInText?: true }
  | { kind: "like" | "json"; part: Expectation }
  | { kind: "save"; name: string }
  | { kind: "absent" }
  /** `at` has the place of each query. */
  | { kind: "at"; entries: Entries; at: Origin[] }
  | ({ kind: "range" | "length" } & Bounds)
  | { kind: "allOf" | "anyOf" | "noneOf" | "every" | "unordered"; items: Expectation[] }
  | { kind: "schema"; schema: Record<string, unknown>; at: Origin }
  /** An empty `$expect:`, which waits for `--update`. */
  | { kind: "blank" }
  | Unfilled
  /** Made while a step runs. `written` is kept for `--update`. */
  | { kind: "filled"; written: Unfilled; part: Expectation }
  /** Made while an error is compared: `part` is about its message. */
  | { kind: "message"; part: Expectation };

/** The matchers that need a library, which is loaded only for a case that has one. */
export type LibraryMatcher = "at" | "schema";
