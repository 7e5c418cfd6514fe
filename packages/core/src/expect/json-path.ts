// Loads json-p3, so it is imported only for a case that has an `!at`.
import { types } from "node:util";
import { JSONPathEnvironment, type JSONValue } from "json-p3";
import { setKey, type Data } from "../model/test-case.ts";
import { ABSENT } from "./expectation-parts.ts";
import { isRecord, stateOf } from "./instances.ts";

const environment = new JSONPathEnvironment({ maxRecursionDepth: 1000 });

/** A quoted text, which is passed over, or a number. */
const LITERAL = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\w.])-?\d[\d.eE+-]*/g;

const isBigInteger = (literal: string): boolean => /^-?\d+$/.test(literal) && !Number.isSafeInteger(Number(literal));

/** Throws for a query that is not valid. */
export function checkQuery(query: string): void {
  environment.compile(query);
}

/** What a query can see inside a value. */
function membersOf(value: unknown): object | undefined {
  const state = stateOf(value);
  if (types.isNativeError(state)) return { ...state, name: state.name, message: state.message };
  return Array.isArray(state) || isRecord(state) ? state : undefined;
}

function toJson(value: unknown, numberFor: (big: bigint) => number, parents: unknown[] = []): unknown {
  if (typeof value === "bigint") return numberFor(value);
  if (typeof value !== "object" || value === null) return value;
  const members = parents.includes(value) ? undefined : membersOf(value);
  if (!members) return typeof stateOf(value) === "object" ? {} : stateOf(value);
  const copy = (Array.isArray(members) ? [] : {}) as Data;
  parents.push(value);
  for (const [key, item] of Object.entries(members)) setKey(copy, key, toJson(item, numberFor, parents));
  parents.pop();
  return copy;
}

/** json-p3 compares no bigints, and neighbours round to one number. These numbers keep them apart and in order. */
function standIns(bigs: Set<bigint>): Map<bigint, number> {
  const numbers = new Map<bigint, number>();
  let last = -Infinity;
  for (const big of [...bigs].toSorted((a, b) => (a < b ? -1 : 1))) {
    last = Number(big) > last ? Number(big) : last + Math.abs(last) * Number.EPSILON;
    numbers.set(big, last);
  }
  return numbers;
}

/** The value of a singular query, or `ABSENT`. For any other query, the list of its matches. */
export function select(query: string, root: unknown): unknown {
  const bigs = new Set((query.match(LITERAL) ?? []).filter(isBigInteger).map(BigInt));
  let json = toJson(root, (big) => {
    bigs.add(big);
    return 0;
  });
  const numbers = standIns(bigs);
  if (bigs.size > 0) json = toJson(root, (big) => numbers.get(big)!);
  const compiled = environment.compile(
    query.replace(LITERAL, (literal) => (isBigInteger(literal) ? String(numbers.get(BigInt(literal))) : literal)),
  );
  const matches = compiled
    .query(json as JSONValue)
    .nodes.map(({ location }) => location.reduce((value: unknown, key) => (membersOf(value) as Data)[key], root));
  if (!compiled.singularQuery()) return matches;
  return matches.length > 0 ? matches[0] : ABSENT;
}
