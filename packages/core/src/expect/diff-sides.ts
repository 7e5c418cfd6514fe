// The two sides of a diff. Where a matcher holds, both show the actual value, so that only real faults differ.
import type { Differ, Sides } from "../matchers/definition.ts";
import { definitionOf } from "../matchers/list.ts";
import type { Expectation, MappingExpectation, Matcher } from "../model/expectation.ts";
import { setKey, type Data } from "../model/test-case.ts";
import { TOP, contextOfItem, contextOfMember, type ValueContext } from "../values/context.ts";
import { isRecord, stateOf } from "../values/instances.ts";
import { ABSENT } from "../values/value-type.ts";
import { holds, isOpen, memberFor, recordFor, subjectOf, viewOf } from "./compare.ts";
import { toPrintable } from "./describe.ts";
import { comparedWith } from "./mismatch-words.ts";

function put(side: Data, key: string, value: unknown): void {
  if (value === ABSENT) delete side[key];
  else setKey(side, key, value);
}

function ofMapping(expected: MappingExpectation, value: unknown, context: ValueContext): Sides | undefined {
  const record = recordFor(expected, value, context);
  if (!isRecord(record)) return undefined;
  const shown = expected.open === "named" ? {} : record;
  const [wanted, got]: [Data, Data] = [isOpen(expected, context) ? { ...shown } : {}, { ...shown }];
  for (const entry of expected.entries) {
    const [key, item] = entry;
    const [member, inner] = [memberFor(expected, entry, value, record, context), contextOfMember(context, record, key)];
    const [left, right] = diffSides(item, member, inner);
    const wantsNothing = !Object.is(left, right) && holds(item, ABSENT);
    put(wanted, key, wantsNothing ? ABSENT : left);
    put(got, key, right);
  }
  return [wanted, got];
}

function ofList(items: Expectation[], actual: unknown[], context: ValueContext): Sides {
  const pairs = items.map((item, at): Sides =>
    at < actual.length ? diffSides(item, actual[at], contextOfItem(context, at)) : [toPrintable(item), ABSENT],
  );
  return [pairs.map(([left]) => left), actual.map((item, at) => (pairs[at] ?? [item, item])[1])];
}

function ofMatcher(matcher: Matcher, value: unknown, context: ValueContext): Sides | undefined {
  const { subject, answer } = subjectOf(matcher, value, context);
  if (answer !== undefined) return undefined;
  const contextAt = (item?: number): ValueContext => (item === undefined ? context : contextOfItem(context, item));
  const differ: Differ = {
    holds: (part, each, item) => holds(part, each, contextAt(item)),
    sides: (part, each, item) => diffSides(part, each, contextAt(item)),
    printable: toPrintable,
  };
  return definitionOf(matcher).diff?.(matcher, subject, differ);
}

function ofParts(expected: Expectation, value: unknown, context: ValueContext): Sides | undefined {
  if (expected.kind === "matcher") return ofMatcher(expected, value, context);
  if (expected.kind === "mapping") return ofMapping(expected, value, context);
  const state = stateOf(value);
  return expected.kind === "list" && Array.isArray(state) ? ofList(expected.items, state, context) : undefined;
}

export function diffSides(expected: Expectation, value: unknown, context = TOP): Sides {
  if (expected.kind === "filled") return diffSides(expected.part, value, context);
  const view = expected.kind === "matcher" ? viewOf(expected, value, context) : undefined;
  const mayShowLess = (part: Expectation): boolean => part.kind === "mapping" && part.open === "named";
  if (!mayShowLess(view?.expected ?? expected) && holds(expected, value, context)) return [value, value];
  if (view) return diffSides(view.expected, view.value, view.context);
  const parts = value === ABSENT ? undefined : ofParts(expected, value, context);
  return parts ?? [toPrintable(expected), comparedWith(expected, value, context)];
}
