// Text by terminal cells, of which a wide character takes two.
import truncate from "cli-truncate";
import measure from "string-width";
import wrapAnsi from "wrap-ansi";

const MOST_REMEMBERED = 5000;
const widths = new Map<string, number>();

/** Measuring anything but ASCII is slow, and most of a frame is the same as the last one. */
function stringWidth(text: string): number {
  if (widths.size > MOST_REMEMBERED) widths.clear();
  return widths.get(text) ?? widths.set(text, measure(text)).get(text)!;
}

export function clip(text: string, width: number, position: "middle" | "end" = "end"): string {
  return stringWidth(text) <= width ? text : truncate(text, Math.max(1, width), { position });
}

/** `left` and `right` at the two ends of exactly `width` cells. `left` gives way in its middle, since names differ at their ends. */
export function spread(left: string, right: string, width: number): string {
  const room = width - stringWidth(right);
  const kept = clip(left, room - (right ? 1 : 0), "middle");
  return kept + " ".repeat(Math.max(0, room - stringWidth(kept))) + right;
}

export function wrap(line: string, width: number): string[] {
  return line.length <= width / 2 || stringWidth(line) <= width
    ? [line]
    : wrapAnsi(line, width, { hard: true, trim: false }).split("\n");
}
