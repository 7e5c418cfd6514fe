// A result with members, such as a response, is compared only on the members that `$expect` names.
import type { ResultDefinition } from "../definitions/action.ts";
import { holds } from "../expect/compare.ts";
import { combinationOf, mapOnSameValue, partsOnSameValue } from "../expect/expectation-parts.ts";
import { definitionOf } from "../matchers/list.ts";
import type { ResultBytes } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import type { Entries, Expectation, MappingExpectation } from "../model/expectation.ts";
import type { Data, DataPath } from "../model/test-case.ts";
import { didYouMean } from "../text/nearest.ts";
import { noteMembers, type Facts } from "../values/context.ts";

/** The expectations that are about this very value. */
function unwrapped(expected: Expectation): Expectation[] {
  return partsOnSameValue(expected)?.flatMap(unwrapped) ?? [expected];
}

/** One key of a mapping, or one query of an `!at`. */
interface Named {
  key: string;
  /** The member that it names, and the names below that, as far as it is made of names. */
  names: string[];
  /** It is made of those names alone. */
  isExact: boolean;
  item: Expectation;
  /** An expectation of the whole result that checks only this. */
  alone: Expectation;
}

function namedBy(part: Expectation): Named[] {
  if (part.kind === "mapping")
    return part.entries.map(([key, item]) => ({
      key,
      names: [key],
      isExact: true,
      item,
      alone: { ...part, entries: [[key, item]] },
    }));
  if (part.kind !== "matcher" || part.inner?.kind !== "mapping") return [];
  const { namesOfKey } = definitionOf(part);
  if (!namesOfKey) return [];
  return part.inner.entries.map(([key, item]) => {
    const alone: Expectation = { ...part, inner: { kind: "mapping", entries: [[key, item]] } };
    return { key, ...namesOfKey(key), item, alone };
  });
}

function unknownMember(name: string, kind: string, { members }: ResultDefinition, path: DataPath): BadValue {
  const names = Object.keys(members);
  const meant = names.find((member) => members[member]?.otherNames?.includes(name));
  const hint = didYouMean(meant ?? name, names) ?? `It has ${names.join(", ")}.`;
  return new BadValue(`The result of $${kind} has no "${name}".`, hint, path);
}

function unnamed(member: string, path: DataPath): BadValue {
  return new BadValue(
    `${member} is compared on the names that it is given, and this gives none.`,
    `Write ${member}: {name: value}, with !absent for one that must not be there.`,
    path,
  );
}

function entriesUnder(member: string, expected: Expectation, readsOnlyNamed: boolean): Entries {
  return unwrapped(expected).flatMap((part) => {
    if (part.kind === "mapping" && part.entries.length > 0) return part.entries;
    // Where only what is named is read, any other matcher would judge an empty mapping.
    if (part.kind === "mapping" || (readsOnlyNamed && part.kind !== "ref")) throw unnamed(member, ["$expect", member]);
    return [];
  });
}

function canJudgeResult(part: Expectation): boolean {
  if (part.kind === "matcher") return definitionOf(part).looksAt === "properties";
  return ["mapping", "blank", "ref", "tag", "unfilled"].includes(part.kind);
}

/** Throws a `BadValue` for a name that the result cannot have. Gives what is named under the members that go by name. */
export function checkMembers(expected: Expectation, kind: string, result: ResultDefinition): Map<string, Entries> {
  const named = new Map<string, Entries>();
  for (const part of unwrapped(expected)) {
    if (!canJudgeResult(part)) {
      const message = `For $${kind}, $expect must be a mapping of the result's members.`;
      throw new BadValue(message, `Write $expect: ${result.example}.`, ["$expect"]);
    }
    for (const { key, names, item } of namedBy(part)) {
      const [member, inner] = names;
      if (member === undefined) continue;
      if (!Object.hasOwn(result.members, member)) throw unknownMember(member, kind, result, ["$expect", key]);
      const byName = result.members[member]?.byName;
      if (!byName) continue;
      let entries: Entries = inner === undefined ? [] : [[inner, item]];
      if (part.kind === "mapping") entries = entriesUnder(member, item, byName === "read");
      else if (inner === undefined && byName === "read") throw unnamed(member, ["$expect", key]);
      named.set(member, [...(named.get(member) ?? []), ...entries]);
    }
  }
  return named;
}

function changeMappings(expected: Expectation, change: (mapping: MappingExpectation) => Expectation): Expectation {
  return expected.kind === "mapping"
    ? change(expected)
    : mapOnSameValue(expected, (part) => changeMappings(part, change));
}

/** Frees the members that the expectation does not name, and likewise within those that go by name. */
export function onNamedMembers(expected: Expectation, { members }: ResultDefinition): Expectation {
  return changeMappings(expected, ({ entries }) => ({
    kind: "mapping",
    open: "named",
    entries: entries.map(([key, item]) => [
      key,
      members[key]?.byName ? changeMappings(item, (inner) => ({ ...inner, open: "named" })) : item,
    ]),
  }));
}

/** Tells the matchers what they cannot see in the result itself. */
export function noteResult({ members }: ResultDefinition, result: Data, bytes: ResultBytes = {}): void {
  function factsOf(member: string): Facts {
    const { isJson, isHeader, isNeverText, neverWritten } = members[member] ?? {};
    const own = bytes[member];
    return { isJson, isHeader, isNeverText, neverWritten, bytes: own instanceof Uint8Array ? own : undefined };
  }
  noteMembers(result, { factsOf });
  for (const [member, { notes }] of Object.entries(members)) {
    const own = bytes[member];
    if (own instanceof Map) noteMembers(result[member] as object, { factsOf: (name) => ({ bytes: own.get(name) }) });
    else if (notes) noteMembers(result[member] as object, notes);
  }
}

/** The checks of one member. Of an `!anyOf` that holds, only the alternatives that hold have a say. */
function checksOf(expected: Expectation | undefined, member: string, result: unknown): Named[] {
  if (!expected) return [];
  const parts = partsOnSameValue(expected);
  if (!parts) return namedBy(expected).filter(({ names }) => names[0] === member);
  const holding = combinationOf(expected) === "any" ? parts.filter((part) => holds(part, result)) : [];
  return (holding.length > 0 ? holding : parts).flatMap((part) => checksOf(part, member, result));
}

/** Why the result fails although `$expect` says nothing against it, if it does. */
export function unexpectedFailure(
  definition: ResultDefinition,
  result: unknown,
  expected: Expectation | undefined,
): string | undefined {
  const unexpected = definition.unexpected(result as never, (member) =>
    checksOf(expected, member, result).map(({ item, isExact, alone }) => (isExact ? item : alone)),
  );
  return unexpected && `${unexpected.fact}. If that is meant, name ${unexpected.member} in $expect.`;
}

/** Whether the expectation would hold if it checked nothing but this member. */
function holdsOn(expected: Expectation, member: string, result: unknown): boolean {
  const parts = partsOnSameValue(expected);
  if (!parts) return checksOf(expected, member, result).every(({ alone }) => holds(alone, result));
  const combination = combinationOf(expected);
  if (combination === "none") return checksOf(expected, member, result).length === 0 || holds(expected, result);
  const isMet = (part: Expectation): boolean => holdsOn(part, member, result);
  return combination === "any" ? parts.some(isMet) : parts.every(isMet);
}

/** Whether the status or the exit code is the one that was expected, whatever else differs. */
export function endedAsExpected(definition: ResultDefinition, result: unknown, expected: Expectation): boolean {
  const isUnexpected = unexpectedFailure(definition, result, expected) !== undefined;
  return !isUnexpected && definition.ending.every((member) => holdsOn(expected, member, result));
}

/** The members that `--update` writes into an empty `$expect`, each still empty. */
export function membersToWrite(definition: ResultDefinition, result: unknown): Expectation {
  const entries = definition.toWrite(result as never).map((name): Entries[number] => [name, { kind: "blank" }]);
  return onNamedMembers({ kind: "mapping", entries }, definition);
}
