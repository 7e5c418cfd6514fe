import type { ReactElement } from "react";
import { isError, type Outcome } from "@yamlsuite/core/model";
import { OUTCOME_COLOR, safeLine, showSeconds, titleOf, type View } from "@yamlsuite/reporters";
import type { Size } from "../state/layout.ts";
import { rowsOf, type State } from "../state/reducer.ts";
import type { Entry } from "../state/results.ts";
import { isEntry, isGroup, type Group, type Row } from "../state/rows.ts";
import { spread } from "./cells.ts";
import { Lines } from "./lines.tsx";

/** Distinct in shape, so that they read without colour. */
const MARK: Record<Outcome, string> = {
  passed: "✓",
  failed: "✗",
  error: "E",
  skipped: "s",
  xfailed: "x",
  xpassed: "X",
  "not-run": "-",
};

function markOf({ key, result }: Entry, { results }: State, { colors }: View): string {
  if (!result) return results.run?.running.has(key) ? colors.cyan("»") : colors.dim("·");
  return result.flaky ? colors.yellow("R") : colors[OUTCOME_COLOR[result.outcome]](MARK[result.outcome]);
}

export const nameOf = ({ name, isFile }: Group, view: View): string => safeLine(isFile ? view.path(name) : name);

function groupParts(group: Group, view: View): [string, string] {
  const { colors } = view;
  const { failed, passed, open, entries, isFolded } = group;
  const mark =
    failed > 0
      ? colors.red("✗")
      : open > 0
        ? colors.dim("·")
        : passed > 0
          ? colors.green("✓")
          : colors.yellow(entries.length > 0 ? "s" : "!");
  const counts = `${failed > 0 ? colors.red(`${failed}✗ `) : ""}${colors.dim(`${passed}/${entries.length}`)}`;
  return [`${isFolded ? "▸" : "▾"} ${mark} ${colors.bold(nameOf(group, view))}`, counts];
}

function rowParts(row: Row, state: State, view: View): [left: string, right: string] {
  const { colors } = view;
  if (isGroup(row)) return groupParts(row, view);
  if (!isEntry(row))
    return [
      `    ${isError(row.problem) ? colors.red("E") : colors.yellow("!")} ${safeLine(row.problem.message.split("\n", 1)[0]!.slice(0, 300))}`,
      "",
    ];
  const time = row.result?.attempts ? colors.dim(showSeconds(row.result.duration)) : "";
  return [`    ${markOf(row, state, view)} ${titleOf(row.test).slice(0, 300)}`, time];
}

export function TreePane({ state, view, size }: { state: State; view: View; size: Size }): ReactElement {
  const { top, cursor, focus, lens, results } = state;
  const lines = rowsOf(state)
    .slice(top, top + size.rows)
    .map((row, at) => {
      const line = spread(...rowParts(row, state, view), size.columns - 1);
      if (top + at !== cursor) return ` ${line}`;
      return focus === "tree" ? view.colors.inverse(`>${line}`) : `>${line}`;
    });
  const nothing = lens.filter
    ? "Nothing matches the filter."
    : lens.failuresOnly
      ? "No failures."
      : results.run?.end
        ? "No tests were found."
        : "";
  return <Lines lines={lines.length > 0 ? lines : [` ${nothing}`]} size={size} />;
}
