import { matcherOf } from "../model/expectation.ts";
import { isInteger, isNumeric } from "../numbers/exact-number.ts";
import { stateOf } from "../values/instances.ts";
import { isPresent } from "../values/value-type.ts";
import { misuse, type MatcherDefinition } from "./definition.ts";

const TESTS = new Map<string, (value: unknown) => boolean>([
  ["", isPresent],
  ["string", (value) => typeof value === "string"],
  ["number", isNumeric],
  ["integer", (value) => isNumeric(value) && isInteger(value)],
  ["boolean", (value) => typeof value === "boolean"],
  ["null", (value) => value === null],
  ["array", Array.isArray],
  ["object", (value) => typeof value === "object" && value !== null && !Array.isArray(value) && !isNumeric(value)],
]);

export const any: MatcherDefinition<string> = {
  tag: "any",
  summary: "Any value that is there, or any of one type",
  example: `!any, alone or with one of ${[...TESTS.keys()].slice(1).join(", ")}`,
  appliesTo: () => "all",
  seesInstances: true,
  looksAt: "properties",
  read({ text }) {
    if (text === undefined || !TESTS.has(text)) throw misuse(any);
    return matcherOf("any", text);
  },
  judge({ argument: type }, value, walk) {
    if (walk.context.isMatchList && (value as unknown[]).length === 0)
      return walk.differs(() => "has no match; expected at least one");
    // A body that was left as bytes is no JSON object.
    if (walk.context.bytes && type === "object" && value instanceof Uint8Array) return false;
    return [value, stateOf(value)].some((each) => TESTS.get(type)?.(each));
  },
  describe: (type) => `!any ${type}`.trim(),
};
