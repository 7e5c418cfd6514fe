import { isMapping } from "../model/test-case.ts";
import { didYouMean } from "../text/nearest.ts";
import { withDoubles } from "../values/doubles.ts";
import { hidesAllState, isRecord } from "../values/instances.ts";
import { asList, misuse, type MatcherDefinition } from "./definition.ts";

interface Bounds {
  min?: number;
  max?: number;
}

const isLength = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

/** Text is counted in code points, as JSON Schema and JSONPath count it. */
function lengthOf(value: unknown): number | undefined {
  if (typeof value === "string") return Array.from(value).length;
  if (Array.isArray(value) || value instanceof Uint8Array) return value.length;
  return isRecord(value) && !hidesAllState(value) ? Object.keys(value).length : undefined;
}

export const length: MatcherDefinition<Bounds> = {
  tag: "length",
  summary: "A list, mapping, text or bytes of this length",
  example: "!length 3, or !length {min: 1, max: 9} with one bound or both",
  appliesTo: () => ["string", "array", "object", "bytes"],
  looksAt: "text",
  fromValue(argument) {
    const [given, ...more] = asList(withDoubles(argument));
    if (more.length > 0) throw misuse(length);
    if (isLength(given)) return { min: given, max: given };
    if (!isMapping(given)) throw misuse(length);
    const unknown = Object.keys(given).find((key) => key !== "min" && key !== "max");
    if (unknown !== undefined) throw misuse(length, didYouMean(unknown, ["min", "max"]));
    if (Object.keys(given).length === 0 || !Object.values(given).every(isLength)) throw misuse(length);
    const { min = 0, max = Infinity }: Bounds = given;
    if (min > max) throw misuse(length, "Its min is above its max. Swap them.");
    return given;
  },
  judge(matcher, value, walk) {
    const { min = 0, max = Infinity } = matcher.argument;
    const actual = lengthOf(value);
    if (actual === undefined) return walk.doesNotApply("Name its size or length in a !contains.");
    if (actual < min || actual > max) walk.differs(() => `has length ${actual}; expected ${walk.describe(matcher)}`);
  },
  written: (bounds) => (bounds.min === bounds.max ? bounds.min : bounds),
};
