// What `--update` should write. It changes plain values only: a matcher or a reference says what its author means, and
// one that no longer holds has found a fault.
import { absent } from "../matchers/absent.ts";
import { any } from "../matchers/any.ts";
import type { Reviser } from "../matchers/definition.ts";
import { length } from "../matchers/length.ts";
import { definitionOf } from "../matchers/list.ts";
import {
  matcherOf,
  type Entries,
  type Expectation,
  type MappingExpectation,
  type Matcher,
} from "../model/expectation.ts";
import type { Data } from "../model/test-case.ts";
import { ExactNumber } from "../numbers/exact-number.ts";
import { masked } from "../text/masking.ts";
import { showValue } from "../text/wording.ts";
import { commonEnds } from "../values/align.ts";
import { TOP, bytesLostIn, contextOfItem, contextOfMember, type ValueContext } from "../values/context.ts";
import { HIDDEN_STATE, hidesAllState, isRecord, stateOf } from "../values/instances.ts";
import { ABSENT } from "../values/value-type.ts";
import { holds, isOpen, memberFor, recordFor, subjectOf, viewOf } from "./compare.ts";
import { isCredential, quotesCredential } from "./credential-values.ts";
import { describePath } from "./describe.ts";
import { allParts } from "./expectation-parts.ts";
import { plainValue } from "./from-values.ts";
import { comparedWith } from "./mismatch-words.ts";
import { printFlow } from "./print.ts";

/** The deepest that a written value may go and still be read back, under the document, list, item and row. */
const MAX_HEIGHT = 195;

export const HOLDS_SECRET = "the result holds a secret";

class Unwritable extends Error {}

/** The lists and mappings around the value that is being written. */
type Parents = readonly unknown[];

const placeOf = ({ path }: ValueContext): string => describePath(path.slice(0, 12)) || "the result";

function cannotHold(context: ValueContext, what: string): Unwritable {
  return new Unwritable(`YAML cannot hold ${placeOf(context)}, which ${what}`);
}

function refuseSecret(text: string): void {
  if (masked(text) !== text) throw new Unwritable(HOLDS_SECRET);
}

function wouldLose(part: Expectation, context: ValueContext): Unwritable {
  const [tag] = printFlow(part).split(" ");
  return new Unwritable(`it changes only plain values, and ${placeOf(context)} has a ${tag}`);
}

/** Before an expectation is replaced as a whole, or left out. */
function refuseLoss(expected: Expectation | undefined, context: ValueContext): void {
  const lost = allParts(expected).find(({ kind }) => kind === "matcher" || kind === "filled");
  if (lost) throw wouldLose(lost, context);
}

function wouldDrop(context: ValueContext): Unwritable {
  return new Unwritable(`${placeOf(context)} is named on purpose, and would no longer be checked`);
}

function reviseList(before: Expectation[], actual: unknown[], context: ValueContext, parents: Parents): Expectation {
  const fits = (item: Expectation, at: number): boolean => holds(item, actual[at], contextOfItem(context, at));
  const [, tail] = commonEnds(before, [...actual.keys()], fits);
  const counterpart = (at: number): Expectation | undefined => {
    const isInCommonTail = at >= actual.length - tail;
    if (isInCommonTail) return before.at(at - actual.length);
    return at < before.length - tail ? before[at] : undefined;
  };
  for (const gone of before.slice(actual.length - tail, before.length - tail)) refuseLoss(gone, context);
  const items = Array.from(actual, (item, at) => revise(counterpart(at), item, contextOfItem(context, at), parents));
  return { kind: "list", items };
}

/** A mapping that names the keys that matter keeps just those. */
function reviseNamed(
  expected: MappingExpectation,
  value: unknown,
  record: Data,
  context: ValueContext,
  parents: Parents,
): Expectation {
  const entries = expected.entries.map((entry): Entries[number] => {
    const [key, item] = entry;
    const [member, inner] = [memberFor(expected, entry, value, record, context), contextOfMember(context, record, key)];
    // That a header, a file or a query's value has gone can be written down, since `!absent` checks it.
    if (member === ABSENT && (expected.open !== "named" || context.isLoose) && !holds(item, ABSENT))
      throw wouldDrop(inner);
    return [key, revise(item, member, inner, parents)];
  });
  return { ...expected, entries };
}

function reviseRecord(before: Entries, actual: Data, context: ValueContext, parents: Parents): Expectation {
  if (hidesAllState(actual)) throw cannotHold(context, `is ${showValue(actual)} and ${HIDDEN_STATE}`);
  const was = new Map(before);
  const entries = Object.keys(actual).map((key): Entries[number] => {
    if (!was.has(key)) refuseSecret(key);
    return [key, revise(was.get(key), actual[key], contextOfMember(context, actual, key), parents)];
  });
  for (const [key, item] of before.filter(([name]) => !Object.hasOwn(actual, name))) {
    if (holds(item, ABSENT)) entries.push([key, item]);
    else refuseLoss(item, contextOfMember(context, actual, key));
  }
  return { kind: "mapping", entries };
}

/** The matcher stays, with the plain values inside it revised. */
function reviseMatcher(matcher: Matcher, value: unknown, context: ValueContext, parents: Parents): Expectation {
  const view = viewOf(matcher, value, context);
  if (view) {
    const inner = revise(view.expected, view.value, view.context, parents);
    // Under a `!like`, an empty list or mapping could not be read back, since it would check nothing.
    const isEmpty =
      inner.kind === "list" ? inner.items.length === 0 : inner.kind === "mapping" && !inner.entries.length;
    if (isEmpty && definitionOf(matcher).wraps) throw wouldLose(matcher, context);
    return {
      ...matcher,
      inner: inner.kind === "mapping" ? { kind: "mapping", entries: inner.entries, ...openOf(matcher) } : inner,
    };
  }
  const contextAt = (item?: number): ValueContext => (item === undefined ? context : contextOfItem(context, item));
  const reviser: Reviser = {
    holds: (part, each, item) => holds(part, each, contextAt(item)),
    revise: (part, each, item) =>
      revise(part, each, contextAt(item), item === undefined ? parents : [...parents, value]),
    drop: (part) => refuseLoss(part, context),
  };
  const { subject, answer } = subjectOf(matcher, value, context);
  const items = answer === undefined ? definitionOf(matcher).revise?.(matcher, subject, reviser) : undefined;
  if (!items) throw wouldLose(matcher, context);
  return { ...matcher, inner: { kind: "list", items } };
}

/** How the mapping under a tag was open before its view opened it. */
function openOf({ inner }: Matcher): Pick<MappingExpectation, "open"> {
  return inner?.kind === "mapping" && inner.open ? { open: inner.open } : {};
}

function reviseSingle(actual: unknown, context: ValueContext): Expectation {
  if (actual instanceof Uint8Array) {
    refuseSecret(new TextDecoder().decode(actual));
    return { kind: "value", value: Uint8Array.from(actual) };
  }
  if (typeof actual === "bigint" && Number.isSafeInteger(Number(actual)))
    throw cannotHold(context, `is the bigint ${actual}n and would read back as a number`);
  const isData =
    actual === null ||
    actual instanceof ExactNumber ||
    ["string", "number", "bigint", "boolean"].includes(typeof actual);
  if (!isData) throw cannotHold(context, `is ${showValue(actual)}`);
  refuseSecret(String(actual));
  return plainValue(actual);
}

/** Writes a value in the place of a plain expectation, or of none. */
function revisePlain(
  expected: Expectation | undefined,
  value: unknown,
  context: ValueContext,
  parents: Parents,
): Expectation {
  const actual = bytesLostIn(value, context) ?? stateOf(expected ? comparedWith(expected, value, context) : value);
  const inside = [...parents, value];
  if (Array.isArray(actual) && expected?.kind === "list") return reviseList(expected.items, actual, context, inside);
  if (isRecord(actual) && expected?.kind === "mapping") return reviseRecord(expected.entries, actual, context, inside);
  refuseLoss(expected, context);
  const namesKeys = (part: Expectation): boolean =>
    part.kind === "mapping" && part.entries.length > 0 && isOpen(part, context);
  if (allParts(expected).some(namesKeys)) throw wouldDrop(context);
  if (value === ABSENT) return matcherOf(absent.tag, "");
  if (Array.isArray(actual)) return reviseList([], actual, context, inside);
  if (isRecord(actual)) {
    const mapping = reviseRecord([], actual, context, inside);
    // Inside a `!like`, `{}` would hold for any mapping.
    return context.isLoose && Object.keys(actual).length === 0 ? matcherOf(length.tag, { min: 0, max: 0 }) : mapping;
  }
  const isNew =
    expected === undefined || expected.kind === "blank" || (expected.kind === "value" && expected.value === null);
  if (isNew && isCredential(actual, context.path)) return matcherOf(any.tag, "string");
  if (!isNew || !quotesCredential(actual)) return reviseSingle(actual, context);
  refuseSecret(actual);
  return { ...matcherOf(any.tag, "string"), standsFor: actual };
}

function revise(
  expected: Expectation | undefined,
  value: unknown,
  context: ValueContext,
  parents: Parents,
): Expectation {
  if (expected && holds(expected, value, context)) return expected;
  if (expected?.kind === "filled") throw wouldLose(expected, context);
  if (expected?.kind === "matcher") return reviseMatcher(expected, value, context, parents);
  if (context.neverWritten) throw new Unwritable(`it does not write ${context.neverWritten}, which is new in each run`);
  if (parents.includes(value)) throw cannotHold(context, "holds itself");
  if (context.path.length > MAX_HEIGHT) throw cannotHold(context, "is nested too deeply");
  const record = expected?.kind === "mapping" && isOpen(expected, context) && recordFor(expected, value, context);
  if (record) return reviseNamed(expected, value, record, context, [...parents, value]);
  return revisePlain(expected, value, context, parents);
}

/** The expectation that `--update` should write, or why it must leave this one alone. */
export function reviseExpectation(
  expected: Expectation,
  actual: unknown,
): { revised: Expectation } | { refusal: string } {
  try {
    const revised = revise(expected, actual, TOP, []);
    // Two parts of an `!allOf` or an `!at` may each be rewritten, and still not hold together.
    return holds(revised, actual) ? { revised } : { refusal: "no plain value would make it hold" };
  } catch (error) {
    if (error instanceof Unwritable) return { refusal: error.message };
    throw error;
  }
}
