// The one walk over an expectation and a value. It knows plain values, lists and mappings, and asks the definition
// of each matcher for the rest.
import { types } from "node:util";
import type { Answer, MatcherDefinition, Mismatch, Saves, Trial, View, Walk } from "../matchers/definition.ts";
import { definitionOf } from "../matchers/list.ts";
import type { Expectation, MappingExpectation, Matcher, ValueExpectation } from "../model/expectation.ts";
import { hasMember, type Data, type DataPath } from "../model/test-case.ts";
import { showValue } from "../text/wording.ts";
import { TOP, contextOfItem, contextOfMember, ownSpelling, type ValueContext } from "../values/context.ts";
import { HIDDEN_STATE, hidesAllState, isRecord, stateOf } from "../values/instances.ts";
import { ABSENT, typeOf } from "../values/value-type.ts";
import { describeExpectation, describeValue } from "./describe.ts";
import { describeDifference, describeMisfit, hintFor } from "./mismatch-words.ts";
import { judgePlain, nearMiss } from "./plain-values.ts";

/** The value as a matcher gets it, and whether the matcher applies to it. */
export function subjectOf(
  matcher: Matcher,
  value: unknown,
  context: ValueContext,
): { subject: unknown; answer?: Answer } {
  const { appliesTo, seesInstances } = definitionOf(matcher);
  const wanted = appliesTo(matcher, context);
  const state = stateOf(value);
  const subject = seesInstances ? value : state;
  if (wanted === "all") return { subject };
  const given = [typeOf(subject), typeOf(state)];
  if (given.some((type) => type !== undefined && wanted.includes(type))) return { subject };
  return { subject, answer: given[0] === undefined ? "does-not-hold" : "does-not-apply" };
}

/** What a matcher that only says how or where to compare comes down to, for this value. */
export function viewOf(matcher: Matcher, value: unknown, context: ValueContext): View | undefined {
  const { subject, answer } = subjectOf(matcher, value, context);
  return answer === undefined ? definitionOf(matcher).view?.(matcher, subject, context) : undefined;
}

export const isOpen = (expected: MappingExpectation, { isLoose }: ValueContext): boolean =>
  isLoose || expected.open !== undefined;

/** The object whose keys a mapping is compared with, if the value has one. */
export function recordFor(expected: MappingExpectation, value: unknown, { isLoose }: ValueContext): Data | undefined {
  const state = stateOf(value);
  if (isRecord(state) || (isLoose && types.isNativeError(state))) return state as Data;
  // `!contains` or `!like` has found that it can ask this value for these keys.
  return expected.open === "more" ? (value as Data) : undefined;
}

/** The value that one entry of a mapping is compared with, or `ABSENT`. */
export function memberFor(
  expected: MappingExpectation,
  [key, item]: [string, Expectation],
  value: unknown,
  record: Data,
  context: ValueContext,
): unknown {
  const name = ownSpelling(record, key);
  if (!isOpen(expected, context))
    return Object.prototype.propertyIsEnumerable.call(record, name) ? record[name] : ABSENT;
  const has = (owner: object): boolean => (Array.isArray(owner) ? Object.hasOwn(owner, name) : hasMember(owner, name));
  const member = has(record) ? record[name] : ABSENT;
  if (record === value || !has(value as object)) return member;
  // The instance and its `toJSON()` may both have this name, and either may be meant.
  const own = (value as Data)[name];
  return member === ABSENT || holds(item, own, contextOfMember(context, record, key)) ? own : member;
}

/** All that it checks must hold, so one part that does not hold outweighs any number that do not apply. */
class Comparison implements Trial {
  readonly mismatches: Mismatch[] = [];
  readonly saves: Saves = [];
  readonly #most: number;
  #found = 0;
  #failed = 0;

  /** It stops after `most` parts that do not hold. */
  constructor(most: number) {
    this.#most = most;
  }

  get answer(): Answer {
    if (this.#failed > 0) return "does-not-hold";
    return this.mismatches.length > 0 ? "does-not-apply" : "holds";
  }

  check(expected: Expectation, value: unknown, context: ValueContext): void {
    if (this.#failed >= this.#most) return;
    switch (expected.kind) {
      case "value":
        return this.#checkPlain(expected, stateOf(value), context);
      case "list":
        return this.#checkList(expected, stateOf(value), context);
      case "mapping":
        return this.#checkMapping(expected, value, context);
      case "matcher":
        return this.#checkMatcher(expected, value, context);
      case "filled":
        return this.check(expected.part, value, context);
      case "message":
        return this.check(
          expected.part,
          (value as { message?: unknown } | null | undefined)?.message ?? value,
          context,
        );
      case "blank":
        return this.#differs(expected, value, context);
      case "ref":
      case "fill":
      case "tag":
      case "unfilled":
        throw new Error("An expectation was compared before it was filled in.");
    }
  }

  #checkPlain(expected: ValueExpectation, value: unknown, context: ValueContext): void {
    const answer = judgePlain(expected, value, context);
    if (answer === "holds") return;
    if (answer === "does-not-hold") return this.#differs(expected, value, context);
    this.#add(
      context.path,
      answer,
      () => `${describeDifference(expected, value, context)}. ${nearMiss(expected, value, context)}`,
    );
  }

  #checkList(expected: Extract<Expectation, { kind: "list" }>, value: unknown, context: ValueContext): void {
    if (!Array.isArray(value)) return this.#differs(expected, value, context);
    const { items } = expected;
    // An item that differs may be another record than was meant, which a `$finally` must not be given to delete.
    for (const [at, item] of items.slice(0, value.length).entries()) {
      const [saved, mismatches] = [this.saves.length, this.#found];
      this.check(item, value[at], contextOfItem(context, at));
      if (this.#found > mismatches || items.length !== value.length) this.saves.length = saved;
    }
    if (items.length !== value.length)
      this.#add(context.path, "does-not-hold", () => `has length ${value.length}; expected ${items.length}`);
  }

  #checkMapping(expected: MappingExpectation, value: unknown, context: ValueContext): void {
    const record = recordFor(expected, value, context);
    if (!record) return this.#checkOtherType(expected, value, context);
    if (!isOpen(expected, context) && hidesAllState(record))
      return this.#add(context.path, "does-not-apply", () => `is ${showValue(record)}, which ${HIDDEN_STATE}`);
    for (const entry of expected.entries) {
      const [key, item] = entry;
      this.check(item, memberFor(expected, entry, value, record, context), contextOfMember(context, record, key));
    }
    if (isOpen(expected, context)) return;
    const extra = new Set(Object.keys(record));
    for (const [key] of expected.entries) extra.delete(ownSpelling(record, key));
    for (const key of extra)
      this.#add(
        [...context.path, key],
        "does-not-hold",
        () => `is ${describeValue(record[key])}; expected no such key`,
      );
  }

  /** Inside a `!like`, a mapping that meets a list which has such an item is a near miss, as a plain value is. */
  #checkOtherType(expected: MappingExpectation, value: unknown, context: ValueContext): void {
    const mayBeItem = context.isLoose && expected.entries.length > 0 && Array.isArray(value);
    if (!mayBeItem || !value.some((item) => !Array.isArray(item) && holds(expected, item, context)))
      return this.#differs(expected, value, context);
    const hint = "It is a list that has such an item: write !contains [item] or !every [item].";
    this.#add(context.path, "does-not-apply", () => `${describeDifference(expected, value, context)}. ${hint}`);
  }

  #checkMatcher(matcher: Matcher, value: unknown, context: ValueContext): void {
    const definition = definitionOf(matcher);
    const { subject, answer } = subjectOf(matcher, value, context);
    if (answer === "does-not-hold") return this.#differs(matcher, value, context);
    if (answer === "does-not-apply") return this.#doesNotApply(matcher, definition, subject, context);
    const view = definition.view?.(matcher, subject, context);
    if (view) return this.check(view.expected, view.value, view.context);
    if (definition.judge(matcher, subject, this.#walkOf(matcher, definition, subject, context)) === false)
      this.#differs(matcher, subject, context);
  }

  #walkOf(matcher: Matcher, definition: MatcherDefinition, subject: unknown, context: ValueContext): Walk {
    const contextAt = (item: number | undefined): ValueContext =>
      item === undefined ? context : contextOfItem(context, item);
    return {
      context,
      check: (part, value, item) => this.check(part, value, contextAt(item)),
      ask: (part, value, item) => compare(part, value, 1, contextAt(item)),
      save: (saves) => saves.forEach((save) => this.saves.push(save)),
      differs: (problem = () => describeDifference(matcher, subject, context), below = []) =>
        this.#add([...context.path, ...below], "does-not-hold", problem),
      doesNotApply: (hint) => this.#doesNotApply(matcher, definition, subject, context, hint),
      restsOn: ({ mismatches }) => {
        this.#add(context.path, "does-not-apply", () => describeDifference(matcher, subject, context));
        for (const { path, problem } of mismatches) this.#add(path, "does-not-apply", problem);
      },
      describe: describeExpectation,
      describeValue,
    };
  }

  #doesNotApply(
    matcher: Matcher,
    definition: MatcherDefinition,
    value: unknown,
    context: ValueContext,
    hint?: string,
  ): void {
    this.#add(context.path, "does-not-apply", () =>
      `${describeMisfit(matcher, value, context)} ${hint ?? hintFor(definition, matcher, value, context)}`.trim(),
    );
  }

  #differs(expected: Expectation, value: unknown, context: ValueContext): void {
    this.#add(context.path, "does-not-hold", () => describeDifference(expected, value, context));
  }

  #add(path: DataPath, answer: Mismatch["answer"], problem: () => string): void {
    this.#found++;
    if (answer === "does-not-hold") this.#failed++;
    // A part that does not apply keeps its reason, also in a trial that stops at the first mismatch.
    if (this.mismatches.length <= this.#most) this.mismatches.push({ path, answer, problem });
  }
}

/** How a value meets an expectation. The walk stops once it has found `most` places that differ. */
export function compare(expected: Expectation, value: unknown, most: number, context = TOP): Trial {
  const comparison = new Comparison(most);
  comparison.check(expected, value, context);
  return comparison;
}

export function holds(expected: Expectation, value: unknown, context = TOP): boolean {
  return compare(expected, value, 1, context).answer === "holds";
}

/** What the expectation saves. Where it does not hold, what its parts have reached all the same. */
export function savesOf(expected: Expectation, value: unknown): Saves {
  return compare(expected, value, Infinity).saves;
}
