// What the tests would not notice.
import type { Audit, RowOfPlaces } from "@yamlsuite/core/model";
import { plural } from "@yamlsuite/core/text";
import { auditCounts, worstFirst } from "../render/audit-text.ts";
import { indent } from "../render/layout.ts";
import { safeLine } from "../render/safe-text.ts";
import type { Page } from "./sections.ts";

const MOST_SUBJECTS = 10;
const MOST_PLACES = 8;
const MOST_ROWS = 3;

/** The lines of the first few, and one that counts the rest. */
function firstOf<Item>(
  items: Item[],
  most: number,
  noun: string,
  { view }: Page,
  show: (item: Item) => string[],
): string[] {
  if (view.whole || items.length <= most) return items.flatMap(show);
  const more = `… ${plural(items.length - most, `more ${noun}`)}; -vv shows them`;
  return [...items.slice(0, most).flatMap(show), view.colors.dim(more)];
}

function rowLines({ file, line, places }: RowOfPlaces, page: Page): string[] {
  const { colors, path } = page.view;
  const shown = firstOf(places, MOST_PLACES, "place", page, (place) => [colors.yellow(safeLine(place))]);
  return [`unchecked in ${safeLine(path(file))}:${line}`, ...indent(shown)];
}

export function auditLines(audit: Audit, page: Page): string[] {
  const { colors } = page.view;
  const subjects = worstFirst(audit);
  const withHoles = subjects.filter(({ unchecked }) => unchecked.length > 0);
  const holes = firstOf(withHoles, MOST_SUBJECTS, "subject", page, ({ subject, rows }) => [
    colors.bold(safeLine(subject)),
    ...indent(firstOf(rows, MOST_ROWS, "row", page, (row) => rowLines(row, page))),
  ]);
  const sampled = firstOf(
    subjects.filter((each) => each.sampled),
    MOST_ROWS,
    "sampled subject",
    page,
    ({ subject }) => [colors.dim(`${safeLine(subject)} was sampled: only part of a result was looked at.`)],
  );
  return [auditCounts(audit), ...holes, ...sampled];
}
