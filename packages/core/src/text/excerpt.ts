import type { Excerpt } from "../model/result.ts";
import { cutMiddle } from "./wording.ts";

const MOST_LINES = 24;

const indentOf = (text: string): number => text.length - text.trimStart().length;
const isBlank = (text: string): boolean => /^\s*(#|$)/.test(text);

/** The row that starts at `line`: that line and those indented under it. A long row is cut around `marked`. */
export function rowExcerpt(lines: readonly string[], line: number, marked: number = line): Excerpt {
  const indent = indentOf(lines[line - 1] ?? "");
  let last = line;
  for (let at = line; at < lines.length; at++) {
    if (isBlank(lines[at]!)) continue;
    if (indentOf(lines[at]!) <= indent) break;
    last = at + 1;
  }
  const shown = new Set<number>();
  for (let at = line; at <= Math.min(last, line + MOST_LINES - 1); at++) shown.add(at);
  if (!shown.has(marked)) for (const at of [marked - 1, marked, marked + 1]) shown.add(at);
  else shown.add(last);
  const numbers = [...shown].filter((at) => lines[at - 1] !== undefined).toSorted((a, b) => a - b);
  return { marked, lines: numbers.map((at) => ({ line: at, text: cutMiddle(lines[at - 1]!, 160) })) };
}
