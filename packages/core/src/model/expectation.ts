import type { Origin } from "./position.ts";
import type { Computed, Template } from "./template.ts";

export type Entries = [string, Expectation][];

export interface ValueExpectation {
  kind: "value";
  value: unknown;
  /** For a number that a double cannot hold, its digits. `value` is then the nearest double. */
  digits?: string;
}

export interface MappingExpectation {
  kind: "mapping";
  entries: Entries;
  /**
   * Set while it is compared, if the value may have other keys. A diff shows those for `more`, and leaves them out for
   * `named`, as in an action's result and its `headers`.
   */
  open?: "more" | "named";
}

/** A tag such as `!regex` or `!like`. Its definition, in `matchers/`, says what it means. */
export interface Matcher<Argument = unknown> {
  kind: "matcher";
  /** Without the `!`. */
  tag: string;
  /** Plain data, in the form that its definition has chosen. */
  argument: Argument;
  /** What stands under the tag, if that is an expectation too. */
  inner?: Expectation;
  /** For a matcher whose faults a library finds later: where it is written, and then each key of `inner`. */
  at?: Origin[];
  /** The text that `--update` puts this in place of. It is never written, but is searched for the values of `!env`. */
  standsFor?: string;
}

/** A matcher whose argument is known only when its step runs. */
export interface UnfilledMatcher {
  kind: "unfilled";
  tag: string;
  argument: Template;
  at: Origin;
  /** A plugin's matcher is always unfilled, since only a worker has its code. */
  isOfPlugin?: true;
}

/** What has to be filled in before it can be compared. */
export type Unfilled = Computed | UnfilledMatcher;

/** A parsed `$expect` or `$throws`. Plain data, so that it can be cached and sent to a worker. */
export type Expectation =
  | ValueExpectation
  | { kind: "list"; items: Expectation[] }
  | MappingExpectation
  | Matcher
  /** An empty `$expect:`, which waits for `--update`. */
  | { kind: "blank" }
  | Unfilled
  /** Made while a step runs. `written` is kept for `--update`. */
  | { kind: "filled"; written: Unfilled; part: Expectation }
  /** Made while an error is compared: `part` is about its message. */
  | { kind: "message"; part: Expectation };

export function matcherOf<Argument>(tag: string, argument: Argument, inner?: Expectation): Matcher<Argument> {
  return inner ? { kind: "matcher", tag, argument, inner } : { kind: "matcher", tag, argument };
}

/** The items of the list under a tag such as `!allOf`. */
export function itemsUnder({ inner }: Matcher): Expectation[] {
  return inner?.kind === "list" ? inner.items : [];
}
