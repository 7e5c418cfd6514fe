import { ExactNumber, isNumeric, numberSpelledBy, onOneScale, type Numeric } from "../numbers/exact-number.ts";
import { asList, misuse, type MatcherDefinition } from "./definition.ts";
import { NOT_A_NUMBER, numberTypes } from "./header-numbers.ts";

type Target = [value: Numeric, tolerance: Numeric];

const isFinite = (value: unknown): value is Numeric => isNumeric(value) && Number.isFinite(Number(value));

function isNear(actual: Numeric, [target, tolerance]: Target, isJson = false): boolean {
  // A double that code has computed has no more digits to compare.
  const needsDigits =
    typeof actual !== "number" || typeof target === "bigint" || (isJson && target instanceof ExactNumber);
  const [a, b, most] = (needsDigits && onOneScale([actual, target, tolerance])) || [];
  if (a !== undefined && b !== undefined && most !== undefined) return a - b <= most && b - a <= most;
  return Math.abs(Number(actual) - Number(target)) <= Number(tolerance);
}

export const approx: MatcherDefinition<Target> = {
  tag: "approx",
  summary: "A number within a millionth of this one, or within a tolerance",
  example: "!approx 0.3, or !approx [0.3, 0.01] with a tolerance",
  appliesTo: numberTypes,
  // PyYAML would take a tolerance of 1e-3 for text.
  scalarsAs: "number",
  fromValue(argument) {
    const [value, given, ...more] = asList(argument);
    if (more.length > 0 || !isFinite(value)) throw misuse(approx);
    const tolerance = given ?? Math.max(Math.abs(Number(value)) * 1e-6, 1e-12);
    if (!isNumeric(tolerance) || Number(tolerance) < 0) throw misuse(approx);
    return [value, tolerance];
  },
  judge({ argument }, value, walk) {
    const actual = typeof value === "string" ? numberSpelledBy(value) : (value as Numeric);
    return actual === undefined ? walk.doesNotApply(NOT_A_NUMBER) : isNear(actual, argument, walk.context.isJson);
  },
  describe: ([value, tolerance]) => `!approx ${value} (± ${Number(Number(tolerance).toPrecision(3))})`,
};
