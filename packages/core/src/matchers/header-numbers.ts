// A header is always text, so the matchers of numbers read it as the number that it spells.
import type { ValueContext } from "../values/context.ts";
import type { ValueType } from "../values/value-type.ts";

export const numberTypes = (_matcher: unknown, { isHeader }: ValueContext): ValueType[] =>
  isHeader ? ["number", "string"] : ["number"];

export const NOT_A_NUMBER = "This header spells no number: write !regex.";
