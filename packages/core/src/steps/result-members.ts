// The results of `$http` and `$run` are compared only on the members that `$expect` names.
import { holds } from "../expect/compare.ts";
import { mapParts } from "../expect/expectation-parts.ts";
import type { HttpResult, RunResult } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import type { Entries, Expectation, MappingExpectation } from "../model/expectation.ts";
import type { DataPath } from "../model/position.ts";
import { didYouMean } from "../text/nearest.ts";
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

const BY_NAME = new Map<string, MappingExpectation["onlyNamed"]>([
  ["headers", "any-case"],
  ["cookies", "exact-case"],
  ["files", "exact-case"],
]);

/** Their parts are about the same value as they are. */
const WRAPPERS = ["filled", "like", "contains", "allOf", "anyOf", "noneOf"];
const FOR_WHOLE_RESULT = ["mapping", "at", "schema", "save", "any", "blank", "ref", "unfilled"];

/** The expectations that are about this very value. */
function unwrapped(expected: Expectation): Expectation[] {
  if (!WRAPPERS.includes(expected.kind)) return [expected];
  return ("part" in expected ? [expected.part] : (expected as { items: Expectation[] }).items).flatMap(unwrapped);
}

const SEGMENT = String.raw`(?:\.([\p{L}_][\p{L}\d_]*)|\[\s*'([^'\\]*)'\s*\]|\[\s*"([^"\\]*)"\s*\])`;
const LEADING_NAMES = new RegExp(String.raw`^\$${SEGMENT}${SEGMENT}?`, "u");

/** The first two names of a query such as `$.files['a.txt']`, as far as it starts with names. */
function leadingNames(query: string): string[] {
  return (LEADING_NAMES.exec(query) ?? []).slice(1).filter((name) => name !== undefined);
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

function namesUnder(member: string, expected: Expectation): string[] {
  const path = ["$expect", member];
  return unwrapped(expected).flatMap((part) => {
    if (part.kind === "mapping" && part.entries.length > 0) return part.entries.map(([name]) => name);
    // Only the files that are named are read, so any other matcher would judge an empty mapping.
    if (part.kind === "mapping" || (member === "files" && part.kind !== "ref")) throw unnamed(member, path);
    return [];
  });
}

/** Throws a `BadValue` for a name that the result cannot have. Gives the files that the expectation names. */
export function checkMembers(expected: Expectation, kind: ResultKind): string[] {
  const files: string[] = [];
  for (const part of unwrapped(expected)) {
    if (!FOR_WHOLE_RESULT.includes(part.kind)) {
      const example = kind === "http" ? "{status: 200, body: ...}" : "{exitCode: 0, stdout: ...}";
      throw new BadValue(
        `For $${kind}, $expect must be a mapping of the result's members.`,
        `Write $expect: ${example}.`,
        ["$expect"],
      );
    }
    for (const [key, item] of "entries" in part ? part.entries : []) {
      const [member, inner] = part.kind === "at" ? leadingNames(key) : [key];
      if (member === undefined) continue;
      checkMember(member, kind, ["$expect", key]);
      if (part.kind === "at" && member === "files") {
        if (inner === undefined) throw unnamed(member, ["$expect", key]);
        files.push(inner);
      } else if (part.kind === "mapping" && BY_NAME.has(member)) {
        const names = namesUnder(member, item);
        if (member === "files") files.push(...names);
      }
    }
  }
  for (const name of files) checkInsideFolder(name, ["$expect", "files", name]);
  return [...new Set(files)];
}

function changeMappings(expected: Expectation, change: (mapping: MappingExpectation) => Expectation): Expectation {
  if (expected.kind === "mapping") return change(expected);
  return WRAPPERS.includes(expected.kind) ? mapParts(expected, (part) => changeMappings(part, change)) : expected;
}

/** Frees the members, headers, cookies and files that the expectation does not name. */
export function onNamedMembers(expected: Expectation): Expectation {
  return changeMappings(expected, ({ entries }) => ({
    kind: "mapping",
    onlyNamed: "exact-case",
    entries: entries.map(([key, item]) => [
      key,
      BY_NAME.has(key) ? changeMappings(item, (inner) => ({ ...inner, onlyNamed: BY_NAME.get(key) })) : item,
    ]),
  }));
}

/** Of an `!anyOf` that holds, only the alternatives that hold have a say. */
function names(expected: Expectation, member: string, result: unknown): boolean {
  if (expected.kind === "mapping") return expected.entries.some(([key]) => key === member);
  if (expected.kind === "at") return expected.entries.some(([query]) => leadingNames(query)[0] === member);
  if (!WRAPPERS.includes(expected.kind)) return false;
  if ("part" in expected) return names(expected.part, member, result);
  const { items } = expected as { items: Expectation[] };
  const holding = expected.kind === "anyOf" ? items.filter((item) => holds(item, result)) : [];
  return (holding.length > 0 ? holding : items).some((item) => names(item, member, result));
}

/** Why the result fails although `$expect` says nothing against it, if it does. */
export function unexpectedFailure(
  kind: ResultKind,
  result: unknown,
  expected: Expectation | undefined,
): string | undefined {
  const isNamed = (member: string): boolean => expected !== undefined && names(expected, member, result);
  const say = (fact: string, member: string): string => `${fact}. If that is meant, name ${member} in $expect.`;
  if (kind === "http") {
    const { status } = result as HttpResult;
    return status < 400 || isNamed("status") ? undefined : say(`The status is ${status}`, "status");
  }
  const { exitCode, signal } = result as RunResult;
  if (exitCode === 0 || isNamed("exitCode")) return undefined;
  if (exitCode !== null) return say(`The exit code is ${exitCode}`, "exitCode");
  return isNamed("signal") ? undefined : say(`The command was ended by ${signal}`, "signal");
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
