// The results of `$http` and `$run` are compared only on the members that `$expect` names.
import { holds } from "../expect/compare.ts";
import { combinationOf, mapOnSameValue, partsOnSameValue } from "../expect/expectation-parts.ts";
import { absent } from "../matchers/absent.ts";
import { definitionOf } from "../matchers/list.ts";
import type { HttpResult, ResultBytes, RunResult } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import type { Entries, Expectation, MappingExpectation } from "../model/expectation.ts";
import type { DataPath } from "../model/position.ts";
import { didYouMean } from "../text/nearest.ts";
import { noteMembers, type Facts, type MemberNotes } from "../values/context.ts";
import { checkInsideFolder } from "./shapes.ts";

export type ResultKind = "http" | "run";

const MEMBERS = {
  http: ["status", "headers", "body", "text", "cookies", "url", "duration"],
  run: ["exitCode", "signal", "stdout", "stderr", "files", "duration"],
};

export const RESULT_MEMBERS = [...MEMBERS.http, ...MEMBERS.run];

/** What other tools call them. */
const OTHER_NAMES = new Map([
  ["json", "body"],
  ["status_code", "status"],
  ["statusCode", "status"],
  ["code", "exitCode"],
  ["exit", "exitCode"],
  ["status", "exitCode"],
  ["output", "stdout"],
]);

const BY_NAME = ["headers", "cookies", "files"];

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
  const namesOfKey = part.kind === "matcher" ? definitionOf(part).namesOfKey : undefined;
  if (!namesOfKey || part.kind !== "matcher" || part.inner?.kind !== "mapping") return [];
  return part.inner.entries.map(([key, item]) => {
    const alone: Expectation = { ...part, inner: { kind: "mapping", entries: [[key, item]] } };
    return { key, ...namesOfKey(key), item, alone };
  });
}

function checkMember(name: string, kind: ResultKind, path: DataPath): void {
  const members = MEMBERS[kind];
  if (members.includes(name)) return;
  const hint = didYouMean(OTHER_NAMES.get(name) ?? name, members) ?? `It has ${members.join(", ")}.`;
  throw new BadValue(`The result of $${kind} has no "${name}".`, hint, path);
}

function unnamed(member: string, path: DataPath): BadValue {
  return new BadValue(
    `${member} is compared on the names that it is given, and this gives none.`,
    `Write ${member}: {name: value}, with !absent for one that must not be there.`,
    path,
  );
}

function entriesUnder(member: string, expected: Expectation): Entries {
  const path = ["$expect", member];
  return unwrapped(expected).flatMap((part) => {
    if (part.kind === "mapping" && part.entries.length > 0) return part.entries;
    // Only the files that are named are read, so any other matcher would judge an empty mapping.
    if (part.kind === "mapping" || (member === "files" && part.kind !== "ref")) throw unnamed(member, path);
    return [];
  });
}

function canJudgeResult(part: Expectation): boolean {
  if (part.kind === "matcher") return definitionOf(part).looksAt === "properties";
  return ["mapping", "blank", "ref", "unfilled"].includes(part.kind);
}

const isAbsent = (part: Expectation): boolean => part.kind === "matcher" && part.tag === absent.tag;

/** Throws a `BadValue` for a name that the result cannot have. Gives the files that the expectation names. */
export function checkMembers(
  expected: Expectation,
  kind: ResultKind,
): { wantedFiles: string[]; absentFiles: string[] } {
  const files: Entries = [];
  for (const part of unwrapped(expected)) {
    if (!canJudgeResult(part)) {
      const example = kind === "http" ? "{status: 200, body: ...}" : "{exitCode: 0, stdout: ...}";
      throw new BadValue(
        `For $${kind}, $expect must be a mapping of the result's members.`,
        `Write $expect: ${example}.`,
        ["$expect"],
      );
    }
    for (const {
      key,
      names: [member, inner],
      item,
    } of namedBy(part)) {
      if (member === undefined) continue;
      checkMember(member, kind, ["$expect", key]);
      if (part.kind !== "mapping" && member === "files") {
        if (inner === undefined) throw unnamed(member, ["$expect", key]);
        files.push([inner, item]);
      } else if (part.kind === "mapping" && BY_NAME.includes(member)) {
        const entries = entriesUnder(member, item);
        if (member === "files") files.push(...entries);
      }
    }
  }
  for (const [name] of files) checkInsideFolder(name, ["$expect", "files", name]);
  const namesOf = (entries: Entries): string[] => [...new Set(entries.map(([name]) => name))];
  return { wantedFiles: namesOf(files), absentFiles: namesOf(files.filter(([, item]) => isAbsent(item))) };
}

function changeMappings(expected: Expectation, change: (mapping: MappingExpectation) => Expectation): Expectation {
  return expected.kind === "mapping"
    ? change(expected)
    : mapOnSameValue(expected, (part) => changeMappings(part, change));
}

/** Frees the members, headers, cookies and files that the expectation does not name. */
export function onNamedMembers(expected: Expectation): Expectation {
  return changeMappings(expected, ({ entries }) => ({
    kind: "mapping",
    open: "named",
    entries: entries.map(([key, item]) => [
      key,
      BY_NAME.includes(key) ? changeMappings(item, (inner) => ({ ...inner, open: "named" })) : item,
    ]),
  }));
}

const A_COOKIE: Facts = { neverWritten: "a cookie" };
const A_DURATION: Facts = { neverWritten: "a duration" };

const HEADER_NOTES: MemberNotes = {
  ignoresCase: true,
  factsOf: (name) => ({ isHeader: true, ...(name === "set-cookie" && A_COOKIE) }),
};

/** Tells the matchers what they cannot see in the result itself. */
export function noteResult(kind: ResultKind, result: unknown, bytes: ResultBytes = {}): void {
  function factsOf(member: string): Facts {
    if (member === "cookies") return A_COOKIE;
    if (member === "duration") return A_DURATION;
    return { bytes: bytes.members?.[member], isJson: member === "body" };
  }
  noteMembers(result as object, { factsOf });
  if (kind === "http") noteMembers((result as HttpResult).headers, HEADER_NOTES);
  else noteMembers((result as RunResult).files, { factsOf: (name) => ({ bytes: bytes.files?.get(name) }) });
}

/** The checks of one member. Of an `!anyOf` that holds, only the alternatives that hold have a say. */
function checksOf(expected: Expectation | undefined, member: string, result: unknown): Named[] {
  if (!expected) return [];
  const parts = partsOnSameValue(expected);
  if (!parts) return namedBy(expected).filter(({ names }) => names[0] === member);
  const holding = combinationOf(expected) === "any" ? parts.filter((part) => holds(part, result)) : [];
  return (holding.length > 0 ? holding : parts).flatMap((part) => checksOf(part, member, result));
}

function isPlainNull({ item, isExact }: Named): boolean {
  const plain = item.kind === "filled" ? item.part : item;
  return isExact && plain.kind === "value" && plain.value === null;
}

/** Why the result fails although `$expect` says nothing against it, if it does. */
export function unexpectedFailure(
  kind: ResultKind,
  result: unknown,
  expected: Expectation | undefined,
): string | undefined {
  const isNamed = (member: string): boolean => checksOf(expected, member, result).length > 0;
  const say = (fact: string, member: string): string => `${fact}. If that is meant, name ${member} in $expect.`;
  if (kind === "http") {
    const { status } = result as HttpResult;
    return status < 400 || isNamed("status") ? undefined : say(`The status is ${status}`, "status");
  }
  const { exitCode, signal } = result as RunResult;
  if (exitCode !== null)
    return exitCode === 0 || isNamed("exitCode") ? undefined : say(`The exit code is ${exitCode}`, "exitCode");
  // A matcher such as `!noneOf [0]` asks for a refusal, and holds for a crash too.
  const isMeant = isNamed("signal") || checksOf(expected, "exitCode", result).some(isPlainNull);
  return isMeant ? undefined : say(`The command was ended by ${signal}`, "signal");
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
export function endedAsExpected(kind: ResultKind, result: unknown, expected: Expectation): boolean {
  const members = kind === "http" ? ["status"] : ["exitCode", "signal"];
  return (
    unexpectedFailure(kind, result, expected) === undefined &&
    members.every((member) => holdsOn(expected, member, result))
  );
}

/** The members that `--update` writes into an empty `$expect`, each still empty. */
export function membersToWrite(kind: ResultKind, result: unknown): Expectation {
  const { signal, stderr } = result as RunResult;
  const members =
    kind === "http"
      ? ["status", "body"]
      : ["exitCode", ...(signal ? ["signal"] : []), "stdout", ...(stderr ? ["stderr"] : [])];
  return onNamedMembers({
    kind: "mapping",
    entries: members.map((name): Entries[number] => [name, { kind: "blank" }]),
  });
}
