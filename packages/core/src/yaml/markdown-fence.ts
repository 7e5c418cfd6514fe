import type { ReadError, Source } from "./source.ts";

/** An indented fence may be part of a block of text, unless it opens the file. */
const FENCE = /(?<=^\s*|\n)(?:```|~~~)[^\n`]*(?=\n|$)/;

/** The error for a file that was pasted together with the Markdown around it, if it was. */
export function markdownFenceError(source: Source): ReadError | undefined {
  if (!/```|~~~/.test(source.text)) return undefined;
  const fence = FENCE.exec(source.text);
  if (!fence) return undefined;
  const hint = "Remove the fence lines, and any text outside them.";
  return source.error(fence.index, "This line is a Markdown code fence, not data.", hint);
}
