// Runs a JSONPath on any value. It loads json-p3, so it is imported only for a case that has an `!at`.
import { types } from "node:util";
import type { JSONValue } from "json-p3";
import { BadValue } from "../../model/bad-value.ts";
import type { DataPath } from "../../model/position.ts";
import { setKey, type Data } from "../../model/test-case.ts";
import { ExactNumber, compareNumbers, narrowed, type Numeric } from "../../numbers/exact-number.ts";
import { contextOfMember, notesOf, ownSpelling, type Facts, type ValueContext } from "../../values/context.ts";
import { gettersOf, isRecord, propertiesOfError, stateOf } from "../../values/instances.ts";
import { ABSENT } from "../../values/value-type.ts";
import { DEEPEST, compile, mapNumbers } from "./environment.ts";

export interface Selection {
  /** The value of a singular query, or `ABSENT`. For any other query, the list of its matches. */
  value: unknown;
  facts: Facts;
}

/** Throws for a query that is not valid. */
export function checkQuery(query: string): void {
  compile(query);
}

/** What a wildcard finds inside a value. */
function membersOf(value: unknown): object | undefined {
  const state = stateOf(value);
  if (types.isNativeError(state)) return propertiesOfError(state);
  return Array.isArray(state) || isRecord(state) ? state : undefined;
}

function inAnyCase(copy: Data): Data {
  return new Proxy(copy, {
    get: (_copy, key) => copy[String(key).toLowerCase()],
    getOwnPropertyDescriptor: (_copy, key) => Object.getOwnPropertyDescriptor(copy, String(key).toLowerCase()),
  });
}

/** A copy that json-p3 can read. A getter is found by its name, but not by a wildcard. */
function toJson(value: unknown, standIn: (exact: Numeric) => number, parents: Set<unknown>): unknown {
  if (typeof value === "bigint" || value instanceof ExactNumber) return standIn(value);
  if (typeof value !== "object" || value === null) return value;
  if (parents.has(value)) return {};
  if (parents.size >= DEEPEST)
    throw new BadValue(
      `The value is nested deeper than the limit of !at, ${DEEPEST} levels.`,
      "Check its text instead.",
    );
  const members = membersOf(value);
  if (!members && typeof stateOf(value) !== "object") return stateOf(value);
  const copy = (Array.isArray(members) ? [] : {}) as Data;
  parents.add(value);
  for (const [key, item] of Object.entries(members ?? {})) setKey(copy, key, toJson(item, standIn, parents));
  parents.delete(value);
  for (const key of gettersOf(value).filter((name) => !Object.hasOwn(copy, name)))
    Object.defineProperty(copy, key, { get: () => toJson((value as Data)[key], standIn, new Set()) });
  return notesOf(value)?.ignoresCase ? inAnyCase(copy) : copy;
}

/** json-p3 compares only doubles. These keep exact numbers in order, and apart from the double that each rounds to. */
function standIns(numbers: Numeric[]): Map<string, number> {
  const step = (double: number): number => Math.abs(double) * Number.EPSILON || Number.MIN_VALUE;
  const doubles = new Map<string, number>();
  let last: { exact: Numeric; double: number } | undefined;
  for (const exact of numbers.toSorted(compareNumbers)) {
    const nearest = Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, Number(exact)));
    let double = nearest + compareNumbers(exact, nearest) * step(nearest);
    if (last && compareNumbers(last.exact, exact) === 0) double = last.double;
    else if (last && double <= last.double) double = last.double + step(last.double);
    doubles.set(String(exact), double);
    last = { exact, double };
  }
  return doubles;
}

function needsStandIn(literal: string, isJson: boolean): boolean {
  if (/^-?\d+$/.test(literal)) return !Number.isSafeInteger(Number(literal));
  // Beside the doubles that code has computed, a long fraction is rounded as they are.
  return isJson && narrowed(new ExactNumber(literal)) instanceof ExactNumber;
}

/** The places of the matches, and whether the query is singular. */
function locate(query: string, root: unknown, isJson: boolean): [locations: DataPath[], isSingular: boolean] {
  const exact: Numeric[] = [];
  const note = (number: Numeric): number => {
    exact.push(number);
    return Number(number);
  };
  let json = toJson(root, note, new Set());
  mapNumbers(query, (literal) => {
    if (needsStandIn(literal, isJson)) exact.push(new ExactNumber(literal));
    return literal;
  });
  const doubles = standIns(exact);
  if (doubles.size > 0) json = toJson(root, (number) => doubles.get(String(number)) ?? Number(number), new Set());
  const compiled = compile(mapNumbers(query, (literal) => String(doubles.get(literal) ?? literal)));
  return [compiled.query(json as JSONValue).nodes.map(({ location }) => location), compiled.singularQuery()];
}

function follow(location: DataPath, root: unknown, start: ValueContext): Selection {
  let [value, context] = [root, start];
  for (const key of location) {
    const owner = value as Data;
    const members = (membersOf(owner) ?? {}) as Data;
    const name = ownSpelling(owner, String(key));
    context = contextOfMember(context, owner, key);
    value = Object.hasOwn(members, name) ? members[name] : owner[name];
  }
  const { isJson, isHeader, isNeverText, isMatchList, bytes, neverWritten } = context;
  return { value, facts: { isJson, isHeader, isNeverText, isMatchList, bytes, neverWritten } };
}

export function select(query: string, root: unknown, context: ValueContext): Selection {
  const [locations, isSingular] = locate(query, root, context.isJson ?? false);
  const matches = locations.map((location) => follow(location, root, context));
  if (isSingular) return matches[0] ?? { value: ABSENT, facts: {} };
  const facts: Facts = {
    isMatchList: true,
    isHeader: matches.every((match) => match.facts.isHeader),
    neverWritten: matches.find((match) => match.facts.neverWritten)?.facts.neverWritten,
  };
  return { value: matches.map(({ value }) => value), facts };
}
