// Makes expectations of plain values: when the file is read, or once its references are filled in.
import type { MatcherDefinition } from "../matchers/definition.ts";
import { BadValue } from "../model/bad-value.ts";
import { matcherOf, type Matcher, type ValueExpectation } from "../model/expectation.ts";
import type { Origin } from "../model/position.ts";
import { ExactNumber, narrowed } from "../numbers/exact-number.ts";

export type ValueMatcherDefinition = Extract<MatcherDefinition, { fromValue: unknown }>;

export function plainValue(value: unknown): ValueExpectation {
  if (!(value instanceof ExactNumber)) return { kind: "value", value };
  const double = Number(value.digits);
  return narrowed(value) === value
    ? { kind: "value", value: double, digits: value.digits }
    : { kind: "value", value: double };
}

export function valueMatcher(definition: ValueMatcherDefinition, argument: unknown, at: Origin): Matcher {
  try {
    const matcher = matcherOf(definition.tag, definition.fromValue(argument));
    return definition.library ? { ...matcher, at: [at] } : matcher;
  } catch (error) {
    throw error instanceof BadValue ? new BadValue(error.message, error.hint, at) : error;
  }
}
