import type { DataPath, Expectation } from "../model/test-case.ts";
import { showValue } from "../text/wording.ts";
import { commonEnds } from "./align.ts";
import { holds, namesProperties } from "./compare.ts";
import { describePath } from "./describe.ts";
import { HIDDEN_STATE, hidesAllState, isRecord, stateOf } from "./instances.ts";

/** The deepest that a written value may go and still be read back, under the document, list, item and row. */
const MAX_HEIGHT = 195;

class Unwritable extends Error {}

function refuse(path: DataPath, what: string): never {
  throw new Unwritable(`YAML cannot hold ${describePath(path.slice(0, 12)) || "the result"}, which ${what}`);
}

function revise(expected: Expectation | undefined, value: unknown, path: DataPath, parents: unknown[]): Expectation {
  if (expected && holds(expected, value)) return expected;
  if (parents.includes(value)) refuse(path, "holds itself");
  if (path.length > MAX_HEIGHT) refuse(path, "is nested too deeply");
  const child = (key: string | number, member: unknown, was: Expectation | undefined): Expectation =>
    revise(was, member, [...path, key], [...parents, value]);
  const keepsToGetters = expected !== undefined && isRecord(value) && namesProperties(expected, value);
  const actual = keepsToGetters ? value : stateOf(value);

  if (Array.isArray(actual)) {
    const before = expected?.kind === "list" ? expected.items : [];
    const [, tail] = commonEnds(before, actual, holds);
    const counterpart = (at: number): Expectation | undefined => {
      const isInCommonTail = at >= actual.length - tail;
      if (isInCommonTail) return before.at(at - actual.length);
      return at < before.length - tail ? before[at] : undefined;
    };
    return { kind: "list", items: Array.from(actual, (item, at) => child(at, item, counterpart(at))) };
  }
  if (isRecord(actual)) {
    // A `!contains` mapping names the keys that matter, and stays that selective while any of them exists.
    const part = expected?.kind === "contains" ? expected.part : expected;
    const before = new Map(part?.kind === "mapping" ? part.entries : []);
    const left = expected?.kind === "contains" ? [...before.keys()].filter((key) => key in actual) : [];
    const chosen = left.length > 0 ? left : undefined;
    if (!chosen && hidesAllState(actual)) refuse(path, `is ${showValue(actual)} and ${HIDDEN_STATE}`);
    const mapping: Expectation = {
      kind: "mapping",
      entries: (chosen ?? Object.keys(actual)).map((key) => [key, child(key, actual[key], before.get(key))]),
    };
    return chosen ? { kind: "contains", part: mapping } : mapping;
  }
  if (typeof actual === "bigint" && Number.isSafeInteger(Number(actual))) {
    refuse(path, `is the bigint ${actual}n and would read back as a number`);
  }
  if (actual !== null && !["string", "number", "bigint", "boolean"].includes(typeof actual)) {
    refuse(path, `is ${showValue(actual)}`);
  }
  return { kind: "value", value: actual };
}

/** The expectation that `--update` should write: `actual`, with every matcher that still holds left in place. */
export function reviseExpectation(
  expected: Expectation,
  actual: unknown,
): { revised: Expectation } | { refusal: string } {
  try {
    return { revised: revise(expected, actual, [], []) };
  } catch (error) {
    if (error instanceof Unwritable) return { refusal: error.message };
    throw error;
  }
}
