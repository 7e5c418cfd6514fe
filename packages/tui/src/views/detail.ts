// The text of the detail pane.
import { isFailing, locationOf, type Excerpt } from "@yamlsuite/core/model";
import { conditionsOf } from "@yamlsuite/core/selecting";
import { plural } from "@yamlsuite/core/text";
import {
  excerptLines,
  exchangeLines,
  failureLines,
  includedStepLines,
  outputLines,
  paragraphs,
  placeOf,
  problemLines,
  safeLine,
  safeLines,
  serviceLines,
  showSeconds,
  stepListLines,
  titleOf,
  type View,
} from "@yamlsuite/reporters";
import type { Driver } from "../driver/driver.ts";
import { layoutOf } from "../state/layout.ts";
import { selectedRow, type State } from "../state/reducer.ts";
import type { Entry } from "../state/results.ts";
import { isEntry, isGroup, type Group, type Row } from "../state/rows.ts";
import { wrap } from "./cells.ts";
import { nameOf } from "./tree-pane.tsx";

export interface DetailSources {
  view: View;
  excerpt: Driver["excerpt"];
  originExcerpt: Driver["originExcerpt"];
}

/** The verdict comes before a long row, so that it is in sight on a small screen. */
const SHORT_ROW = 6;

function whyMatched({ test }: Entry, { results }: State): string[] {
  const type = test.typeIndex === undefined ? undefined : results.start?.testTypes[test.typeIndex];
  if (!type) {
    // A row with an action or with steps has a built-in type, which no config lists.
    const builtIn = test.type === undefined ? [] : [safeLine(`built-in type: ${test.type}`)];
    return test.description === undefined ? builtIn : safeLines(test.description);
  }
  const conditions = conditionsOf(type);
  const why =
    conditions.length > 0
      ? `the first type to match; it needs ${conditions.join(" and ")}`
      : "it takes every case that no type before it does";
  return [safeLine(`${type.title} → ${type.method}: ${why}`)];
}

/** The case's row, and for an included one also the row that includes it. Only a failure has a line marked. */
function rowLines({ test, result }: Entry, { view, excerpt, originExcerpt }: DetailSources): string[] {
  if (test.line === undefined) return [];
  const failed = result !== undefined && isFailing(result.outcome);
  const show = (source: Excerpt): string[] => excerptLines(failed ? source : { ...source, marked: 0 }, view);
  const inTestFile = show(result?.excerpt ?? excerpt(test.file, test.line));
  if (!test.origin) return inTestFile;
  const included = show(result?.originExcerpt ?? originExcerpt(test.origin));
  return [...included, `included from ${view.colors.cyan(placeOf(test, view))}`, ...inTestFile];
}

function entryLines(entry: Entry, state: State, sources: DetailSources): string[] {
  const { view } = sources;
  const { test, result } = entry;
  const { colors } = view;
  const status = result
    ? [
        result.outcome,
        result.attempts > 0 && showSeconds(result.duration),
        result.attempts > 1 && `${result.attempts} attempts`,
      ]
        .filter(Boolean)
        .join(", ")
    : "waiting";
  const head = [
    `${colors.bold(titleOf(test))}  ${colors.cyan(placeOf(locationOf(test), view))}  ${status}`,
    ...whyMatched(entry, state).map(colors.dim),
  ];
  const failed = result !== undefined && isFailing(result.outcome);
  const row = [...rowLines(entry, sources), ...(result ? includedStepLines(result, view) : [])];
  const reason = !failed && result?.message ? safeLines(result.message) : [];
  const verdict = paragraphs([reason, result?.failure ? failureLines(result.failure, view) : []]);
  const steps = stepListLines(result?.steps, view);
  const whatHappened = paragraphs([steps, verdict, exchangeLines(result?.steps, view)]);
  const comesFirst = row.length > SHORT_ROW && whatHappened.length > 0;
  const body = comesFirst ? [head, whatHappened, row] : [[...head, ...row], whatHappened];
  return paragraphs([...body, ...(result ? [serviceLines(result, view), outputLines(result, view)] : [])]);
}

function groupLines(group: Group, view: View): string[] {
  const { entries, failed, passed, seconds } = group;
  return [
    view.colors.bold(nameOf(group, view)),
    `${plural(entries.length, "test")}: ${passed} passed, ${failed} failed, in ${showSeconds(seconds)}`,
  ];
}

function unwrappedLines(row: Row, state: State, sources: DetailSources): string[] {
  if (isEntry(row)) return entryLines(row, state, sources);
  if (isGroup(row)) return groupLines(row, sources.view);
  return problemLines(row.problem, row.problem.severity, sources.view);
}

const rendered = new WeakMap<Row, { width: number; lines: string[] }>();

/** Wrapped to the pane. Rows never change, so each is laid out once for each width. */
export function detailLines(state: State, sources: DetailSources): string[] {
  const row = selectedRow(state);
  if (!row) return [];
  const width = layoutOf(state.size, state.focus).detail.columns;
  if (rendered.get(row)?.width !== width) {
    const lines = unwrappedLines(row, state, sources);
    rendered.set(row, { width, lines: lines.flatMap((line) => wrap(line, width)) });
  }
  return rendered.get(row)!.lines;
}

export function scrollLimit(state: State, sources: DetailSources): number {
  return Math.max(0, detailLines(state, sources).length - layoutOf(state.size, state.focus).detail.rows);
}
