import type { ReactElement } from "react";
import { isError } from "@yamlsuite/core/model";
import { countsLine, idOf, safeLine, type View } from "@yamlsuite/reporters";
import type { State } from "../state/reducer.ts";
import { summaryOf, type Results, type Run } from "../state/results.ts";
import { clip, spread } from "./cells.ts";
import { Lines } from "./lines.tsx";

export function countsInView(results: Results, { colors }: View): string {
  const problems = results.problems.filter(isError).length;
  const summary = summaryOf(results);
  return countsLine(summary, { problems, warnings: results.problems.length - problems, flaky: summary.flaky }, colors);
}

function progress({ positions, finished, isCollected, running }: Run, width: number, view: View): string {
  const { colors } = view;
  const cells = Math.min(24, Math.floor(width / 4));
  const filled = Math.floor((finished / Math.max(1, positions.length)) * cells);
  const [test] = running.values();
  const now = test
    ? `${idOf(test, view)}${running.size > 1 ? ` and ${running.size - 1} more` : ""}`
    : isCollected
      ? ""
      : "collecting";
  return `${colors.cyan("█".repeat(filled))}${colors.dim("░".repeat(cells - filled))} ${finished}/${positions.length}${isCollected ? "" : "+"}  ${now}`;
}

export function Header({ state, view }: { state: State; view: View }): ReactElement {
  const { results, size, isWatching, lens, now } = state;
  const { run } = results;
  const { colors } = view;
  const seconds = run?.end?.duration ?? (run ? (now - run.startedAt) / 1000 : 0);
  const hasNews = run?.end ?? Object.values(summaryOf(results)).some(Boolean);
  const isNarrow = size.columns < 60;
  const title = `${isNarrow ? "" : `${colors.bold("yamlsuite")}  `}${hasNews ? countsInView(results, view) : "starting"}`;
  const looking = [
    lens.filter && `filter: ${safeLine(lens.filter)}`,
    lens.failuresOnly && "failures only",
    lens.groupBy === "type" && "by type",
  ]
    .filter(Boolean)
    .join(" · ");
  const status =
    run && !run.end
      ? progress(run, size.columns, view)
      : colors.dim(run?.end?.stopped ?? (run ? `run ${run.number} done` : ""));
  const lines = [
    spread(
      title,
      isNarrow ? "" : colors.dim(`${seconds.toFixed(1)}s · watch ${isWatching ? "on" : "off"}`),
      size.columns,
    ),
    spread(status, colors.yellow(clip(looking, Math.floor(size.columns / 2))), size.columns),
  ];
  return <Lines lines={lines} size={{ ...size, rows: 2 }} />;
}
