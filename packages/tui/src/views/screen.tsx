import { Box } from "ink";
import type { ReactElement } from "react";
import { safeLine, type View } from "@yamlsuite/reporters";
import { KEY_HELP } from "../state/keys.ts";
import { CHROME_ROWS, DIVIDER, layoutOf } from "../state/layout.ts";
import type { State } from "../state/reducer.ts";
import { clip, spread } from "./cells.ts";
import { detailLines, scrollLimit, type DetailSources } from "./detail.ts";
import { Header } from "./header.tsx";
import { Lines } from "./lines.tsx";
import { TreePane } from "./tree-pane.tsx";

const HINTS = [
  "n next failure",
  "r rerun",
  "a all",
  "/ filter",
  "e edit",
  "tab detail",
  "R failures",
  "u accept",
  "f failures only",
  "t by type",
];
const MARKS = "✓ passed  ✗ failed  E error  s skipped  x xfailed  X xpassed  R flaky  - not run";

function footer({ mode, lens, warning, notice = warning, size, focus, results }: State, { colors }: View): string {
  if (mode === "filter")
    return spread(`/${safeLine(lens.filter)}█`, colors.dim("Enter keeps · Esc clears"), size.columns);
  if (mode === "help") return colors.dim("Any key closes the help.");
  if (notice !== undefined) return clip(colors.yellow(safeLine(notice)), size.columns);
  const hints = [
    ...(results.run && !results.run.end ? ["c cancel"] : []),
    ...(focus === "detail" ? ["↑↓ scroll", "tab tree"] : HINTS),
  ];
  const always = "? help · q quit";
  while (hints.length > 0 && [...hints, always].join(" · ").length > size.columns) hints.pop();
  return colors.dim([...hints, always].join(" · "));
}

function Panes({ state, sources }: { state: State; sources: DetailSources }): ReactElement {
  const { view } = sources;
  const { isWide, tree, detail } = layoutOf(state.size, state.focus);
  const most = scrollLimit(state, sources);
  const scroll = Math.min(state.scroll, most);
  const lines = detailLines(state, sources).slice(scroll, scroll + detail.rows);
  if (scroll < most) lines[lines.length - 1] = view.colors.dim(`↓ ${most - scroll + 1} more lines: J, or tab and ↓`);
  const paint = state.focus === "detail" ? view.colors.cyan : view.colors.dim;
  const divider = isWide ? Array.from({ length: tree.rows }, () => paint(DIVIDER)) : [paint("─".repeat(tree.columns))];
  return (
    <Box flexDirection={isWide ? "row" : "column"}>
      <TreePane state={state} view={view} size={tree} />
      <Lines lines={divider} size={{ columns: isWide ? DIVIDER.length : tree.columns, rows: divider.length }} />
      <Lines lines={lines} size={detail} />
    </Box>
  );
}

/** The whole screen, from the state alone. */
export function Screen({ state, sources }: { state: State; sources: DetailSources }): ReactElement {
  const { view } = sources;
  const { columns, rows } = state.size;
  const help = [
    ...KEY_HELP.map(([keys, does]) => `  ${view.colors.bold(keys.padEnd(12))} ${does}`),
    "",
    view.colors.dim(MARKS),
  ];
  return (
    <Box flexDirection="column" width={columns}>
      <Header state={state} view={view} />
      {state.mode === "help" ? (
        <Lines lines={help} size={{ columns, rows: Math.max(1, rows - CHROME_ROWS) }} />
      ) : (
        <Panes state={state} sources={sources} />
      )}
      <Lines lines={[footer(state, view)]} size={{ columns, rows: 1 }} />
    </Box>
  );
}
