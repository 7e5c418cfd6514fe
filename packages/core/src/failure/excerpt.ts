import type { Excerpt } from "../model/result.ts";
import type { Origin } from "../model/test-case.ts";
import { formatOf } from "../text/file-format.ts";
import { masked } from "../text/masking.ts";
import { cutMiddle } from "../text/wording.ts";

const MOST_LINES = 24;
const LONGEST_LINE = 160;

const indentOf = (text: string): number => text.length - text.trimStart().length;
const isBlank = (text: string): boolean => /^\s*(#|$)/.test(text);

function excerptOf(lines: readonly string[], shown: Iterable<number>, marked: number): Excerpt {
  const numbers = [...new Set(shown)].filter((at) => lines[at - 1] !== undefined).toSorted((a, b) => a - b);
  return { marked, lines: numbers.map((at) => ({ line: at, text: cutMiddle(lines[at - 1]!, LONGEST_LINE) })) };
}

/** The last of the lines that are indented under `line`, looking no further than `limit`. */
function lastLineUnder(lines: readonly string[], line: number, limit: number): number {
  const indent = indentOf(lines[line - 1] ?? "");
  let last = line;
  for (let at = line; at < lines.length && last < limit; at++) {
    if (isBlank(lines[at]!)) continue;
    if (indentOf(lines[at]!) <= indent) break;
    last = at + 1;
  }
  return last;
}

const range = (first: number, last: number): number[] =>
  Array.from({ length: Math.min(last - first + 1, MOST_LINES) }, (_, at) => first + at);

/** The row that starts at `line`: that line and those indented under it. A long row is cut around `marked`. */
export function rowExcerpt(lines: readonly string[], line: number, marked: number = line): Excerpt {
  const start = range(line, lastLineUnder(lines, line, line + MOST_LINES));
  const more = start.includes(marked) ? [lastLineUnder(lines, line, Infinity)] : range(marked - 1, marked + 1);
  return excerptOf(lines, [...start, ...more], marked);
}

/** The line that most likely names a table's columns, if any does. It is only shown, so a guess will do. */
function headerLine(lines: readonly string[], row: number): number[] {
  const above = lines.slice(0, Math.min(row - 1, MOST_LINES));
  const withCheck = above.findIndex((text) => /\$(expect|throws)\b/.test(text));
  const at = withCheck === -1 ? above.findIndex((text) => /[^\s,;][,;\t][^\s,;]/.test(text)) : withCheck;
  return at === -1 ? [] : [at + 1];
}

/** A case's row in the file that it was included from. A row of a table comes with the names of its columns. */
export function originExcerpt(
  lines: readonly string[],
  { file, line, column }: Origin,
  marked: number = line,
): Excerpt {
  if (formatOf(file) === "table") return excerptOf(lines, [...headerLine(lines, line), line], line);
  if (formatOf(file) === "json-lines") return excerptOf(lines, [line], line);
  const text = lines[line - 1] ?? "";
  // Minified JSON has all its rows on one line.
  if (column > LONGEST_LINE && marked === line) {
    return { marked, lines: [{ line, text: masked(`…${text.slice(column - 1, column - 1 + LONGEST_LINE)}…`) }] };
  }
  const isWholeFile = column === 1 && !text.startsWith("{");
  if (!isWholeFile) return rowExcerpt(lines, line, marked);
  const last = lines.findLastIndex((each) => !isBlank(each)) + 1;
  return excerptOf(lines, [...range(line, last), marked], marked);
}
