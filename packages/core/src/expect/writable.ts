import type { Entries, Expectation, MappingExpectation } from "../model/expectation.ts";
import type { Data, DataPath } from "../model/test-case.ts";
import { masked } from "../text/masking.ts";
import { showValue } from "../text/wording.ts";
import { commonEnds, pairUp } from "./align.ts";
import { holds, namesProperties, valueFor } from "./compare.ts";
import { describePath } from "./describe.ts";
import { ABSENT, savedNames } from "./expectation-parts.ts";
import { HIDDEN_STATE, hidesAllState, isRecord, stateOf } from "./instances.ts";
import { select } from "./libraries.ts";
import { parseJson } from "./parse-json.ts";
import { printFlow } from "./print.ts";

/** The deepest that a written value may go and still be read back, under the document, list, item and row. */
const MAX_HEIGHT = 195;

export const HOLDS_SECRET = "the result holds a secret";

class Unwritable extends Error {}

/** Where in the result a value stands. */
interface Position {
  path: DataPath;
  parents: unknown[];
  /** Inside a `!like`. */
  isLoose: boolean;
}

function refuse({ path }: Position, what: string): never {
  throw new Unwritable(`YAML cannot hold ${describePath(path.slice(0, 12)) || "the result"}, which ${what}`);
}

function refuseSecret(text: string): void {
  if (masked(text) !== text) throw new Unwritable(HOLDS_SECRET);
}

const below = (position: Position, key: string | number): Position => ({ ...position, path: [...position.path, key] });

function reviseList(expected: Expectation | undefined, actual: unknown[], position: Position): Expectation {
  const fits = (item: Expectation, value: unknown): boolean => holds(item, value, position.isLoose);
  if (expected?.kind === "unordered") {
    const partners = pairUp(expected.items, actual, fits);
    const spare = [...actual.keys()].filter((at) => !partners.includes(at));
    const fromSpare = (was: Expectation | undefined, at: number | undefined): Expectation[] =>
      at === undefined ? [] : [revise(was, actual[at], below(position, at))];
    const items = expected.items.flatMap((item, at) =>
      partners[at] === undefined ? fromSpare(item, spare.shift()) : [item],
    );
    return { kind: "unordered", items: [...items, ...spare.flatMap((at) => fromSpare(undefined, at))] };
  }
  const before = expected?.kind === "list" ? expected.items : [];
  const [, tail] = commonEnds(before, actual, fits);
  const counterpart = (at: number): Expectation | undefined => {
    const isInCommonTail = at >= actual.length - tail;
    if (isInCommonTail) return before.at(at - actual.length);
    return at < before.length - tail ? before[at] : undefined;
  };
  return { kind: "list", items: Array.from(actual, (item, at) => revise(counterpart(at), item, below(position, at))) };
}

/** The entries that still have a value, or that hold without one. */
function reviseNamed(expected: MappingExpectation, actual: Data, position: Position): Entries {
  return expected.entries.flatMap(([key, item]): Entries => {
    const value = valueFor(expected, actual, key, true);
    // A header or file that has gone is worth saying, since the others are not compared.
    const isKept = value !== ABSENT || expected.onlyNamed !== undefined || holds(item, ABSENT);
    return isKept ? [[key, revise(item, value, below(position, key))]] : [];
  });
}

function reviseRecord(expected: Expectation | undefined, actual: Data, position: Position): Expectation {
  const part = expected?.kind === "contains" ? expected.part : expected;
  const before = part?.kind === "mapping" ? part : undefined;
  // A mapping that names the keys that matter stays that selective while any of them is left.
  if (before && (expected?.kind === "contains" || position.isLoose || before.onlyNamed)) {
    const mapping = { ...before, entries: reviseNamed(before, actual, position) };
    if (mapping.entries.length > 0)
      return expected?.kind === "contains" ? { kind: "contains", part: mapping } : mapping;
  }
  if (hidesAllState(actual)) refuse(position, `is ${showValue(actual)} and ${HIDDEN_STATE}`);
  const was = new Map(before?.entries);
  const entries = Object.keys(actual).map((key): Entries[number] => {
    if (!was.has(key)) refuseSecret(key);
    return [key, revise(was.get(key), actual[key], below(position, key))];
  });
  const stillAbsent = [...was].filter(([key, item]) => !Object.hasOwn(actual, key) && holds(item, ABSENT));
  return { kind: "mapping", entries: [...entries, ...stillAbsent] };
}

/** A matcher that only says how or where to compare stays, with its parts revised. */
function reviseInside(expected: Expectation, value: unknown, position: Position): Expectation | undefined {
  switch (expected.kind) {
    case "like": {
      const part = revise(expected.part, value, { ...position, isLoose: true });
      const hasMembers =
        (part.kind === "mapping" && part.entries.length > 0) || (part.kind === "list" && part.items.length > 0);
      return hasMembers ? { kind: "like", part } : part;
    }
    case "allOf":
      return { kind: "allOf", items: expected.items.map((item) => revise(item, value, position)) };
    case "at":
      return {
        ...expected,
        entries: expected.entries.map(([query, item]) => [
          query,
          revise(item, select(query, value), { ...below(position, query), parents: [] }),
        ]),
      };
    case "json": {
      const parsed = parseJson(value);
      return parsed === ABSENT ? undefined : { kind: "json", part: revise(expected.part, parsed, position) };
    }
    case "filled":
      // The parts of its value that still hold would be written out.
      refuseSecret(printFlow(expected.part));
      return revise(expected.part, value, position);
    default:
      return undefined;
  }
}

function revise(expected: Expectation | undefined, value: unknown, position: Position): Expectation {
  if (expected && holds(expected, value, position.isLoose)) return expected;
  if (value === ABSENT) return { kind: "absent" };
  const kept = expected && reviseInside(expected, value, position);
  if (kept) return kept;
  if (position.parents.includes(value)) refuse(position, "holds itself");
  if (position.path.length > MAX_HEIGHT) refuse(position, "is nested too deeply");
  const keepsToGetters = expected !== undefined && isRecord(value) && namesProperties(expected, value);
  const actual = keepsToGetters ? value : stateOf(value);

  const inside = { ...position, parents: [...position.parents, value] };
  if (Array.isArray(actual)) return reviseList(expected, actual, inside);
  if (isRecord(actual)) return reviseRecord(expected, actual, inside);
  if (typeof actual === "bigint" && Number.isSafeInteger(Number(actual))) {
    refuse(position, `is the bigint ${actual}n and would read back as a number`);
  }
  if (actual !== null && !["string", "number", "bigint", "boolean"].includes(typeof actual)) {
    refuse(position, `is ${showValue(actual)}`);
  }
  refuseSecret(String(actual));
  return { kind: "value", value: actual };
}

/**
 * The expectation that `--update` should write: `actual`, with every matcher that still holds left in place.
 * `keepsGroups` says that later steps may need the named groups of a `!regex`.
 */
export function reviseExpectation(
  expected: Expectation,
  actual: unknown,
  keepsGroups = false,
): { revised: Expectation } | { refusal: string } {
  try {
    const revised = revise(expected, actual, { path: [], parents: [], isLoose: false });
    const stillSaved = savedNames(revised);
    const lost = savedNames(expected, keepsGroups).find((name) => !stillSaved.includes(name));
    return lost === undefined ? { revised } : { refusal: `it would no longer save "${lost}"` };
  } catch (error) {
    if (error instanceof Unwritable) return { refusal: error.message };
    throw error;
  }
}
