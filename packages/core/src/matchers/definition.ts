// What a matcher is made of. Each file beside this one defines one or a few, and `list.ts` lists them.
import { BadValue } from "../model/bad-value.ts";
import type { Expectation, Matcher } from "../model/expectation.ts";
import type { DataPath } from "../model/position.ts";
import type { Template } from "../model/template.ts";
import type { ValueContext } from "../values/context.ts";
import type { ValueType } from "../values/value-type.ts";

/** With only two answers, a negation would turn "I cannot judge a list" into a pass. */
export type Answer = "holds" | "does-not-hold" | "does-not-apply";

export interface Mismatch {
  path: DataPath;
  answer: Exclude<Answer, "holds">;
  /** Completes a sentence that starts with the path. Most mismatches are only tried, so it is worded on demand. */
  problem(): string;
}

export type Saves = [name: string, value: unknown, isSecret?: boolean][];

/** How an expectation came out, before that is counted. */
export interface Trial {
  answer: Answer;
  mismatches: Mismatch[];
  saves: Saves;
}

/** The comparison, as one matcher sees it. The matcher holds unless it reports something here. */
export interface Walk {
  context: ValueContext;
  /** Requires a part to hold too. `item` is the value's position, if it is an item of the matcher's own value. */
  check(part: Expectation, value: unknown, item?: number): void;
  /** Compares a part, and counts nothing. */
  ask(part: Expectation, value: unknown, item?: number): Trial;
  save(saves: Saves): void;
  /** It does not hold. `below` leads to the part of the value that is at fault. */
  differs(problem?: () => string, below?: DataPath): void;
  /** It cannot judge this value. `hint` names the form that would. */
  doesNotApply(hint?: string): void;
  /** Its answer rests on this part, which does not apply. */
  restsOn(trial: Trial): void;
  describe(part: Expectation): string;
  describeValue(value: unknown): string;
}

/** What follows a matcher's tag in the file. */
export interface Written {
  /** The text of a scalar. */
  text: string | undefined;
  /** Nothing at all follows the tag. */
  isBare: boolean;
  /** It is a list of `!ref`, `!fill` and `!secret` alone. */
  isListOfReferences(): boolean;
  expectation(): Expectation;
}

/** A matcher that only says how or where to compare is the same as comparing these. */
export interface View {
  expected: Expectation;
  value: unknown;
  context: ValueContext;
}

export type Sides = [expected: unknown, actual: unknown];

/** What a matcher over several parts uses to show its own diff. */
export interface Differ {
  holds(part: Expectation, value: unknown, item?: number): boolean;
  sides(part: Expectation, value: unknown, item?: number): Sides;
  printable(part: Expectation): unknown;
}

/** What a matcher over several parts uses to have `--update` rewrite them. Both may throw a refusal. */
export interface Reviser {
  holds(part: Expectation, value: unknown, item?: number): boolean;
  revise(part: Expectation | undefined, value: unknown, item?: number): Expectation;
  /** Before a part is left out. */
  drop(part: Expectation): void;
}

/** Both ways to read a matcher throw a `BadValue` for what does not fit. */
type Reading<Argument> =
  | { read(written: Written): Matcher<Argument> }
  | {
      /** For an argument that is plain data. It is called again for each run if that holds references. */
      fromValue(value: unknown): Argument;
      /** Scalars are read as typed, or as the numbers of YAML 1.2, whatever the dialect. */
      scalarsAs?: "text" | "number";
      /** What a `!fill` in the argument does to each value that it puts in. */
      escape?(text: string): string;
    };

interface Meaning<Argument> {
  /** Without the `!`. */
  tag: string;
  summary: string;
  /** Completes "Write …". */
  example: string;
  /** For any other type it does not apply. For `null` and a missing value, it does not hold unless it takes `all`. */
  appliesTo(matcher: Matcher<Argument>, context: ValueContext): ValueType[] | "all";
  /** It gets an instance itself, and not what its `toJSON()` gives. */
  seesInstances?: boolean;
  /** Where it gives a view, that is what is judged, shown in diffs and updated. */
  view?(matcher: Matcher<Argument>, value: unknown, context: ValueContext): View | undefined;
  /** Returning `false` is short for `walk.differs()`. */
  judge(matcher: Matcher<Argument>, value: unknown, walk: Walk): boolean | void;
  /** How its answer follows from those of its parts, if they are about the very value that it is. */
  combines?: "all" | "any" | "none";
  /** What stands under its tag is about the very value that it is about. */
  wraps?: boolean;
  /**
   * What it judges in `$throws`: an error's properties, or the text of its message. Without this or `combines`, it has
   * no place there. Only one that looks at properties can stand for the whole result of an action.
   */
  looksAt?: "properties" | "text" | ((matcher: Matcher) => "properties" | "text");
  /** If the keys under its tag are queries: the plain names that one starts with, and whether that is all of it. */
  namesOfKey?(key: string): { names: string[]; isExact: boolean };
  /** The argument as it would be written, if it is not kept in that form. */
  written?(argument: Argument): unknown;
  /** The whole matcher for a message, if that is clearer than its YAML. */
  describe?(argument: Argument): string;
  diff?(matcher: Matcher<Argument>, value: unknown, differ: Differ): Sides | undefined;
  /** The parts that `--update` should write under the tag. Without this or a view, it leaves the matcher alone. */
  revise?(matcher: Matcher<Argument>, value: unknown, reviser: Reviser): Expectation[] | undefined;
  /** The names that it may save. */
  saves?(argument: Argument): string[];
  savesOnceFilled?(argument: Template): string[];
  /** Comparing is synchronous, so a slow library is loaded beforehand. `check` then throws for a bad argument. */
  library?: { load(): Promise<void>; check(matcher: Matcher<Argument>): void };
}

export type MatcherDefinition<Argument = unknown> = Meaning<Argument> & Reading<Argument>;

export function misuse({ tag, example }: { tag: string; example: string }, hint = `Write ${example}.`): BadValue {
  return new BadValue(`This value does not fit !${tag}.`, hint);
}

/** Such a matcher could never fail. */
export function refuseEmpty(inner: Expectation, { tag, example }: { tag: string; example: string }): void {
  const isEmpty = inner.kind === "list" ? inner.items.length === 0 : inner.kind === "mapping" && !inner.entries.length;
  if (isEmpty) throw new BadValue(`An empty !${tag} checks nothing.`, `Write ${example}.`);
}

/** A value can have only one tag, so a list of one item stands for that item: `!length [!ref count]`. */
export const asList = (argument: unknown): unknown[] => (Array.isArray(argument) ? argument : [argument]);

export function loaded<Library>(library: Library | undefined): Library {
  if (!library) throw new Error("A matcher was used before its library was loaded.");
  return library;
}
