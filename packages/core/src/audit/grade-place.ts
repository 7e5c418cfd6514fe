// Judges one result again, with the values at one place changed.
import { holds } from "../expect/compare.ts";
import type { ResultBytes } from "../model/action.ts";
import type { Grade } from "../model/audit.ts";
import type { Data } from "../model/test-case.ts";
import type { Masker } from "../secrets/masker.ts";
import { noteResult, unexpectedFailure } from "../steps/result-members.ts";
import { stringifyExactly } from "../values/exact-json.ts";
import { FAR_CHANGES, TYPE_CHANGES, isHollow, smallChanges, type Change } from "./changes.ts";
import type { Observation } from "./observation.ts";
import { withChange, type Place } from "./places.ts";

/** The part of a result that has places. */
export function auditedPart({ value, result }: Observation): unknown {
  if (!result) return value;
  const names = result.audited?.(value as never) ?? Object.keys(result.members);
  return Object.fromEntries(names.map((name) => [name, (value as Data)[name]]));
}

function bytesAfter(before: unknown, after: unknown, bytes: Uint8Array): Uint8Array {
  if (before === after) return bytes;
  return after instanceof Uint8Array
    ? after
    : new TextEncoder().encode(typeof after === "string" ? after : stringifyExactly(after ?? null));
}

function changedBytes(before: Data, after: Data, bytes: ResultBytes = {}): ResultBytes {
  const changed: ResultBytes = {};
  for (const [member, own] of Object.entries(bytes)) {
    const [old, now] = [before[member] as Data, after[member] as Data];
    changed[member] =
      own instanceof Uint8Array
        ? bytesAfter(old, now, own)
        : new Map([...own].map(([name, each]) => [name, bytesAfter(old[name], now[name], each)]));
  }
  return changed;
}

function wouldPass(observation: Observation, part: unknown, asksContract: boolean): boolean {
  const { value, expect, result, bytes, contract } = observation;
  if (!result) return expect === undefined || holds(expect, part);
  const merged = { ...(value as Data), ...(part as Data) };
  const changed = (expect && (result.rederive?.(merged as never, value as never, expect) as Data)) ?? merged;
  if (expect) noteResult(result, changed, changedBytes(value as Data, changed, bytes));
  if (unexpectedFailure(result, changed, expect) !== undefined || (expect && !holds(expect, changed))) return false;
  return !asksContract || (contract?.accepts(changed) ?? true);
}

/** Work that yields before each piece, so that its caller can let other things run. */
export type InPieces<Result> = Generator<void, Result, void>;

/** Nothing if even an unchanged copy fails, as that of an object with private fields may. */
export function* gradePlace(
  observation: Observation,
  place: Place,
  values: unknown[],
  options: { most: number; masker: Masker },
): InPieces<Grade | undefined> {
  const part = auditedPart(observation);
  function isNoticed(change: Change, asksContract = true): boolean {
    try {
      return !wouldPass(observation, withChange(part, place, change, options), asksContract);
    } catch {
      // A matcher that throws fails its case.
      return true;
    }
  }
  yield;
  if (isNoticed((value) => value)) return undefined;

  // What fills an empty list is made up, so a contract would refuse it although it allows real items.
  const asksContract = !values.every(isHollow);
  let isExact = true;
  for (const change of smallChanges(values)) {
    yield;
    isExact = isNoticed(change, asksContract);
    if (!isExact) break;
  }
  if (isExact) return "exact";

  // A status or an output is always there, and always of its type.
  const isMember = observation.result !== undefined && place.depth === 1;
  for (const change of isMember ? FAR_CHANGES : [...TYPE_CHANGES, ...FAR_CHANGES]) {
    yield;
    if (isNoticed(change)) return "shape";
  }
  return "unchecked";
}
