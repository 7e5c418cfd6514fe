// A result in one line.
import type { ReportedTest } from "@yamlsuite/core/model";
import { commonPrefixLength, markTrailingSpaces, textAround } from "@yamlsuite/core/text";
import { safeLine, visibleLine } from "./safe-text.ts";

/** A message's first lines on one, since the first alone is often only "Expected values to be equal:". */
export function gist(message: string | undefined, room: number): string {
  const text = safeLine(
    (message ?? "")
      .slice(0, 1000)
      .replace(/\s*\n\s*/g, " ")
      .trim(),
  );
  return text.length > room ? `${text.slice(0, room - 1)}…` : text;
}

/** Two printed values up to this long fit whole in a headline. */
const SHORT_VALUE = 40;

/** Where the message is only an assertion's own diff, both values say more than its first words do. */
export function headline({ message, failure }: ReportedTest): string | undefined {
  if (failure?.diff?.heading === undefined || failure.during) return message;
  const sides = [failure.diff.actual, failure.diff.expected];
  // Indentation would use up the room. Spaces at a line's end are kept in sight, since they may be the difference.
  const flat = sides.map((side) => markTrailingSpaces(side).replace(/\n\s*/g, " "));
  const [actual, expected] = (flat[0] === flat[1] ? sides.map(visibleLine) : flat) as [string, string];
  if (Math.max(actual.length, expected.length) <= SHORT_VALUE)
    return `${failure.name}: got ${actual}, expected ${expected}`;
  const offset = commonPrefixLength(actual, expected);
  return `${failure.name}: got ${textAround(actual, offset)}, expected ${textAround(expected, offset)}`;
}
