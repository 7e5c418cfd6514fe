import { cutMiddle } from "@yamlsuite/core/text";
import { safeLines } from "./safe-text.ts";
import type { View } from "./view.ts";

export const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

/** Joins the parts that have any lines, with an empty line between them. */
export function paragraphs(parts: string[][]): string[] {
  return parts.filter((part) => part.length > 0).flatMap((part, at) => (at > 0 ? ["", ...part] : part));
}

/** A user's text as safe lines, with the middle left out if there are more than `most`. */
export function limited(text: string, most: number, { colors, whole }: View): string[] {
  const lines = safeLines(text);
  if (whole) return lines;
  const short = lines.map((line) => cutMiddle(line, 600));
  if (short.length <= most) return short;
  return [
    ...short.slice(0, most / 2),
    colors.dim(`… ${short.length - most} more lines; -vv shows them`),
    ...short.slice(-most / 2),
  ];
}

export function showSeconds(seconds: number): string {
  if (seconds < 0.001) return "<1ms";
  return seconds < 1 ? `${Math.round(seconds * 1000)}ms` : `${seconds.toFixed(1)}s`;
}
