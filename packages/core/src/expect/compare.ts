import { types } from "node:util";
import type { Entries, Expectation, MappingExpectation } from "../model/expectation.ts";
import { hasMember, type Data, type DataPath } from "../model/test-case.ts";
import { showValue } from "../text/wording.ts";
import { pairUp } from "./align.ts";
import { describeExpectation, describeValue } from "./describe.ts";
import { ABSENT } from "./expectation-parts.ts";
import { HIDDEN_STATE, hidesAllState, isRecord, stateOf, withStateShown } from "./instances.ts";
import { schemaFaults, select } from "./libraries.ts";
import { parseJson } from "./parse-json.ts";
import { describeDifference, holdsAsWhole } from "./single-values.ts";

export interface Mismatch {
  path: DataPath;
  /** Completes a sentence that starts with the path. Most mismatches are only tried, so it is worded on demand. */
  problem(): string;
}

export type Saves = [name: string, value: unknown][];

/** The value that an entry of a mapping is compared with, or `ABSENT`. `isLoose` says that it is inside a `!like`. */
export function valueFor({ onlyNamed }: MappingExpectation, actual: object, key: string, isLoose: boolean): unknown {
  const name = onlyNamed === "any-case" ? key.toLowerCase() : key;
  const isThere = isLoose ? hasMember(actual, name) : Object.prototype.propertyIsEnumerable.call(actual, name);
  return isThere ? (actual as Data)[name] : ABSENT;
}

/** One walk over an expectation and a value. Keys and types are strict; key order is free. */
class Comparison {
  readonly mismatches: Mismatch[] = [];
  readonly saves: Saves = [];
  readonly #most: number;
  #isLoose: boolean;

  constructor(most: number, isLoose: boolean) {
    this.#most = most;
    this.#isLoose = isLoose;
  }

  check(expected: Expectation, actual: unknown, path: DataPath): void {
    if (this.mismatches.length >= this.#most) return;
    switch (expected.kind) {
      case "filled":
        return this.check(expected.part, actual, path);
      case "message":
        return this.check(expected.part, (actual as { message?: unknown } | null | undefined)?.message ?? actual, path);
      case "like":
        return this.#checkLoosely(expected.part, actual, path);
      case "allOf":
        return expected.items.forEach((item) => this.check(item, actual, path));
      case "anyOf":
        if (!expected.items.some((item) => this.#adopt(item, actual))) this.#differs(expected, actual, path);
        return;
      case "absent":
        if (actual !== ABSENT) this.#differs(expected, actual, path);
        return;
      default:
        return actual === ABSENT ? this.#differs(expected, actual, path) : this.#checkPresent(expected, actual, path);
    }
  }

  #checkPresent(expected: Expectation, actual: unknown, path: DataPath): void {
    switch (expected.kind) {
      case "save":
        if (actual === undefined) this.#differs(expected, actual, path);
        else this.saves.push([expected.name, actual]);
        return;
      case "noneOf":
        if (actual === undefined || expected.items.some((item) => this.#holds(item, actual)))
          this.#differs(expected, actual, path);
        return;
      case "at":
        return expected.entries.forEach(([query, item]) => this.check(item, select(query, actual), [...path, query]));
      case "any":
      case "contains":
        return this.#checkInstance(expected, actual, path);
      default:
        return this.#checkAsIs(expected, stateOf(actual), path);
    }
  }

  /** These may ask about the instance itself: its type, or what its getters give. */
  #checkInstance(expected: Expectation, actual: unknown, path: DataPath): void {
    const [mismatches, saves] = [this.mismatches.length, this.saves.length];
    this.#checkAsIs(expected, actual, path);
    if (this.mismatches.length === mismatches) return;
    const state = stateOf(actual);
    if (Object.is(state, actual)) return;
    const ofInstance = this.mismatches.splice(mismatches);
    this.saves.length = saves;
    this.#checkAsIs(expected, state, path);
    if (this.mismatches.length > mismatches && namesProperties(expected, actual as object)) {
      this.mismatches.splice(mismatches, Infinity, ...ofInstance);
    }
  }

  #checkAsIs(expected: Expectation, actual: unknown, path: DataPath): void {
    if (Array.isArray(actual)) {
      if (expected.kind === "list") return this.#checkList(expected.items, actual, path);
      if (expected.kind === "unordered") return this.#checkUnordered(expected.items, actual, path);
      if (expected.kind === "every" && actual.length > 0) {
        for (const [at, item] of actual.entries())
          this.check({ kind: "allOf", items: expected.items }, item, [...path, at]);
        return;
      }
    }
    if (expected.kind === "mapping" && (isRecord(actual) || (this.#isLoose && types.isNativeError(actual)))) {
      return this.#checkMapping(expected, actual as Data, path);
    }
    if (expected.kind === "contains" && typeof actual === "object" && actual !== null) {
      const { part } = expected;
      if (part.kind === "mapping" && part.onlyNamed) return this.#checkAsIs(part, actual, path);
      if (part.kind === "mapping")
        return this.#checkEntries(part.entries, (key) => (key in actual ? (actual as Data)[key] : ABSENT), path);
      if (Array.isArray(actual)) return void this.#checkItems(part.kind === "list" ? part.items : [part], actual, path);
    }
    if (expected.kind === "regex" && typeof actual === "string") return this.#checkRegex(expected, actual, path);
    if (expected.kind === "json") return this.#checkJson(expected.part, actual, path);
    if (expected.kind === "schema" && actual !== undefined) {
      for (const fault of schemaFaults(expected, withStateShown(actual)))
        this.#add([...path, ...fault.path], () => fault.problem);
      return;
    }
    if (!holdsAsWhole(expected, actual)) this.#differs(expected, actual, path);
  }

  #checkLoosely(expected: Expectation, actual: unknown, path: DataPath): void {
    const before = this.#isLoose;
    this.#isLoose = true;
    this.check(expected, actual, path);
    this.#isLoose = before;
  }

  #checkRegex(expected: Extract<Expectation, { kind: "regex" }>, actual: string, path: DataPath): void {
    const match = new RegExp(expected.source, expected.flags).exec(actual);
    if (!match) this.#differs(expected, actual, path);
    else if (match.groups) this.saves.push(...Object.entries(match.groups).filter(([, text]) => text !== undefined));
  }

  #checkJson(expected: Expectation, actual: unknown, path: DataPath): void {
    const parsed = parseJson(actual);
    if (parsed === ABSENT) this.#add(path, () => `is ${describeValue(actual)}; expected text that is JSON`);
    else this.check(expected, parsed, path);
  }

  #checkList(items: Expectation[], actual: unknown[], path: DataPath): void {
    const paired = Math.min(items.length, actual.length);
    for (let at = 0; at < paired; at++) this.check(items[at]!, actual[at], [...path, at]);
    if (items.length !== actual.length) this.#add(path, () => `has length ${actual.length}; expected ${items.length}`);
  }

  /** Gives the position of each wanted item's partner. */
  #checkItems(wanted: Expectation[], actual: unknown[], path: DataPath): (number | undefined)[] {
    const partners = pairUp(wanted, actual, (want, item) => this.#holds(want, item));
    for (const [position, want] of wanted.entries()) {
      const partner = partners[position];
      if (partner !== undefined) {
        this.#adopt(want, actual[partner]);
        continue;
      }
      const which = actual.some((item) => this.#holds(want, item)) ? "left for" : "that matches";
      this.#add(path, () => `has no item ${which} ${describeExpectation(want)}; it is ${describeValue(actual)}`);
    }
    return partners;
  }

  #checkUnordered(wanted: Expectation[], actual: unknown[], path: DataPath): void {
    const taken = new Set(this.#checkItems(wanted, actual, path));
    for (const [at, item] of actual.entries()) {
      if (!taken.has(at)) this.#add([...path, at], () => `is ${describeValue(item)}; expected no such item`);
    }
  }

  #checkEntries(entries: Entries, valueOf: (key: string) => unknown, path: DataPath): void {
    for (const [key, item] of entries) this.check(item, valueOf(key), [...path, key]);
  }

  #checkMapping(expected: MappingExpectation, actual: Data, path: DataPath): void {
    const isOpen = this.#isLoose || expected.onlyNamed !== undefined;
    if (!isOpen && hidesAllState(actual))
      return this.#add(path, () => `is ${showValue(actual)}, which ${HIDDEN_STATE}`);
    this.#checkEntries(expected.entries, (key) => valueFor(expected, actual, key, this.#isLoose), path);
    if (isOpen) return;
    const extra = new Set(Object.keys(actual));
    for (const [key] of expected.entries) extra.delete(key);
    for (const key of extra) this.#add([...path, key], () => `is ${describeValue(actual[key])}; expected no such key`);
  }

  #holds(expected: Expectation, actual: unknown): boolean {
    return holds(expected, actual, this.#isLoose);
  }

  /** Whether it holds. Only then are its saves kept. */
  #adopt(expected: Expectation, actual: unknown): boolean {
    const saves = savesOf(expected, actual, this.#isLoose);
    for (const save of saves ?? []) this.saves.push(save);
    return saves !== undefined;
  }

  #differs(expected: Expectation, actual: unknown, path: DataPath): void {
    this.#add(path, () =>
      actual === ABSENT
        ? `is missing; expected ${describeExpectation(expected)}`
        : describeDifference(expected, actual),
    );
  }

  #add(path: DataPath, problem: () => string): void {
    if (this.mismatches.length < this.#most) this.mismatches.push({ path, problem });
  }
}

/** The first `most` places where `actual` departs from the expectation. */
export function compare(expected: Expectation, actual: unknown, most: number): Mismatch[] {
  const comparison = new Comparison(most, false);
  comparison.check(expected, actual, []);
  return comparison.mismatches;
}

/** What the expectation saves, or nothing if it does not hold. */
export function savesOf(expected: Expectation, actual: unknown, isLoose = false): Saves | undefined {
  const comparison = new Comparison(1, isLoose);
  comparison.check(expected, actual, []);
  return comparison.mismatches.length === 0 ? comparison.saves : undefined;
}

export function holds(expected: Expectation, actual: unknown, isLoose = false): boolean {
  return savesOf(expected, actual, isLoose) !== undefined;
}

/** Whether this is a `!contains` mapping all of whose keys the object has, as its own or as getters. */
export function namesProperties(expected: Expectation, actual: object): boolean {
  if (expected.kind !== "contains" || expected.part.kind !== "mapping") return false;
  return expected.part.entries.every(([key]) => key in actual);
}
