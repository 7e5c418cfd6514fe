// Where two texts part, for messages that have room for only a little of each.

const LEAD_IN = 10;
const SHOWN = 24;

export function commonPrefixLength(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a[length] === b[length]) length++;
  return length;
}

/** With a `·` for each space at the end of a line, where nobody could see it. */
export function markTrailingSpaces(text: string): string {
  return text.replace(/(?<! ) +$/gm, (spaces) => "·".repeat(spaces.length));
}

const isSecondHalf = (text: string, at: number): boolean => /[\udc00-\udfff]/.test(text.charAt(at));

/** A few characters around `offset`, passed through `print`, with `…` on each side where there are more. */
export function textAround(text: string, offset: number, print: (part: string) => string = String): string {
  let from = Math.max(0, offset - LEAD_IN);
  let to = from + SHOWN;
  if (isSecondHalf(text, from)) from--;
  if (isSecondHalf(text, to)) to++;
  const part = markTrailingSpaces(text).slice(from, to);
  return `${from > 0 ? "…" : ""}${print(part)}${to < text.length ? "…" : ""}`;
}

/** "line 3, column 5", or "character 5" in a first line. */
export function describeOffset(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  const column = lines.at(-1)!.length + 1;
  return lines.length > 1 ? `line ${lines.length}, column ${column}` : `character ${column}`;
}
