// The two sides of a diff. Where a matcher holds, both show the actual value, so that only real faults differ.
import type { Entries, Expectation } from "../model/expectation.ts";
import { setKey, type Data } from "../model/test-case.ts";
import { pairUp } from "./align.ts";
import { holds, valueFor } from "./compare.ts";
import { toPrintable } from "./describe.ts";
import { ABSENT } from "./expectation-parts.ts";
import { isRecord, stateOf } from "./instances.ts";
import { select } from "./libraries.ts";
import { parseJson } from "./parse-json.ts";

type Sides = [expected: unknown, actual: unknown];

function ofEntries(
  entries: Entries,
  valueOf: (key: string) => unknown,
  [wanted, got]: [Data, Data],
  isLoose: boolean,
): Sides {
  const put = (side: Data, key: string, value: unknown): void => {
    if (value === ABSENT) delete side[key];
    else setKey(side, key, value);
  };
  for (const [key, item] of entries) {
    const [left, right] = diffSides(item, valueOf(key), isLoose);
    put(wanted, key, item.kind === "absent" ? ABSENT : left);
    put(got, key, right);
  }
  return [wanted, got];
}

function ofItems(items: Expectation[], actual: unknown[], isLoose: boolean): Sides {
  const pairs = items.map((item, at): Sides =>
    at < actual.length ? diffSides(item, actual[at], isLoose) : [toPrintable(item), ABSENT],
  );
  return [pairs.map(([left]) => left), actual.map((item, at) => (at < pairs.length ? pairs[at]![1] : item))];
}

/** In the order of the actual list, with the items that it lacks at the end. */
function inAnyOrder(items: Expectation[], actual: unknown[], allowsMore: boolean, isLoose: boolean): Sides {
  const partners = pairUp(items, actual, (item, value) => holds(item, value, isLoose));
  const kept = actual.filter((_, at) => allowsMore || partners.includes(at));
  return [[...kept, ...items.filter((_, at) => partners[at] === undefined).map(toPrintable)], actual];
}

function ofList(expected: Expectation, actual: unknown[], isLoose: boolean): Sides | undefined {
  if (expected.kind === "list") return ofItems(expected.items, actual, isLoose);
  if (expected.kind === "unordered") return inAnyOrder(expected.items, actual, false, isLoose);
  if (expected.kind === "contains" && expected.part.kind === "list")
    return inAnyOrder(expected.part.items, actual, true, isLoose);
  if (expected.kind !== "every" || actual.length === 0) return undefined;
  return ofItems(
    Array.from(actual, () => ({ kind: "allOf", items: expected.items })),
    actual,
    isLoose,
  );
}

function ofRecord(expected: Expectation, actual: Data, isLoose: boolean): Sides | undefined {
  const part = expected.kind === "contains" ? expected.part : expected;
  if (part.kind !== "mapping") return undefined;
  const allowsMore = isLoose || expected.kind === "contains";
  const start: [Data, Data] = part.onlyNamed ? [{}, {}] : [allowsMore ? { ...actual } : {}, { ...actual }];
  return ofEntries(part.entries, (key) => valueFor(part, actual, key, allowsMore), start, isLoose);
}

export function diffSides(expected: Expectation, value: unknown, isLoose = false): Sides {
  if (expected.kind === "filled") return diffSides(expected.part, value, isLoose);
  if (expected.kind === "like") return diffSides(expected.part, value, true);
  const showsOnlyNamed = expected.kind === "mapping" && expected.onlyNamed !== undefined;
  if (!showsOnlyNamed && holds(expected, value, isLoose)) return [value, value];
  const whole: Sides = [toPrintable(expected), value];
  if (value === ABSENT) return whole;
  if (expected.kind === "allOf")
    return diffSides(expected.items.find((item) => !holds(item, value, isLoose)) ?? expected.items[0]!, value, isLoose);
  if (expected.kind === "at") return ofEntries(expected.entries, (query) => select(query, value), [{}, {}], isLoose);
  const actual = stateOf(value);
  if (expected.kind === "json") {
    const parsed = parseJson(actual);
    return parsed === ABSENT ? whole : diffSides(expected.part, parsed, isLoose);
  }
  if (Array.isArray(actual)) return ofList(expected, actual, isLoose) ?? whole;
  return (isRecord(actual) ? ofRecord(expected, actual, isLoose) : undefined) ?? whole;
}
