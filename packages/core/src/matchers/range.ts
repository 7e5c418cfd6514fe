import { types } from "node:util";
import { isMapping } from "../model/test-case.ts";
import { compareNumbers, isNumeric, numberSpelledBy, type Numeric } from "../numbers/exact-number.ts";
import { didYouMean } from "../text/nearest.ts";
import { asDouble } from "../values/doubles.ts";
import { instantOf } from "../values/instants.ts";
import { asList, misuse, type MatcherDefinition } from "./definition.ts";
import { NOT_A_NUMBER, numberTypes } from "./header-numbers.ts";

/** For each bound, whether a value is within it, given how the two compare. */
const IS_WITHIN = {
  min: (order: number) => order >= 0,
  max: (order: number) => order <= 0,
  above: (order: number) => order > 0,
  below: (order: number) => order < 0,
};

type Side = keyof typeof IS_WITHIN;
/** All are numbers, or all are ISO 8601 texts. */
type Bounds = Partial<Record<Side, Numeric | string>>;

const SIDES = Object.keys(IS_WITHIN) as Side[];

const isOfTime = (bounds: Bounds): boolean => Object.values(bounds).some((bound) => typeof bound === "string");

function pointOf(bound: unknown): Numeric | undefined {
  return isNumeric(bound) ? bound : instantOf(bound);
}

function refuseEmptyRange(bounds: Bounds): void {
  for (const low of ["min", "above"] as const) {
    for (const high of ["max", "below"] as const) {
      const [from, to] = [pointOf(bounds[low]), pointOf(bounds[high])];
      if (from === undefined || to === undefined) continue;
      const order = compareNumbers(from, to);
      if (order > 0) throw misuse(range, `Its ${low} is above its ${high}. Swap them.`);
      if (order === 0 && (low === "above" || high === "below"))
        throw misuse(range, `Nothing lies between its ${low} and its ${high}. Move one of them.`);
    }
  }
}

export const range: MatcherDefinition<Bounds> = {
  tag: "range",
  summary: "A number, or an ISO 8601 time, within the bounds. min and max are inclusive, above and below are not",
  example: "!range {min: 1, max: 9} or !range {above: 0}, with numbers or with ISO 8601 times",
  appliesTo: (matcher, context) => (isOfTime(matcher.argument) ? ["string", "date"] : numberTypes(matcher, context)),
  fromValue(argument) {
    const [given, ...more] = asList(argument);
    if (!isMapping(given) || more.length > 0) throw misuse(range);
    const unknown = Object.keys(given).find((key) => !Object.hasOwn(IS_WITHIN, key));
    if (unknown !== undefined) throw misuse(range, didYouMean(unknown, SIDES));
    const values = Object.values(given);
    const isOfOneKind = values.every(isNumeric) || values.every((value) => instantOf(value) !== undefined);
    if (values.length === 0 || !isOfOneKind) throw misuse(range);
    const bounds: Bounds = Object.fromEntries(
      Object.entries(given).map(([side, bound]) => [side, types.isDate(bound) ? bound.toISOString() : bound]),
    );
    refuseEmptyRange(bounds);
    return bounds;
  },
  judge({ argument: bounds }, value, walk) {
    const ofTime = isOfTime(bounds);
    const actual = typeof value === "string" && !ofTime ? numberSpelledBy(value) : pointOf(value);
    if (actual === undefined) return walk.doesNotApply(ofTime ? "It is no ISO 8601 time: write !regex." : NOT_A_NUMBER);
    // A double that code has computed has no more digits to compare.
    const isComputed = typeof value === "number" && !walk.context.isJson;
    return SIDES.every((side) => {
      const bound = pointOf(isComputed ? asDouble(bounds[side]) : bounds[side]);
      return bound === undefined || IS_WITHIN[side](compareNumbers(actual, bound));
    });
  },
};
