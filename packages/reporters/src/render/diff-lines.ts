import { diffArrays } from "diff";
import type { Diff } from "@yamlsuite/core/model";
import { commonPrefixLength, markTrailingSpaces } from "@yamlsuite/core/text";
import { visibleLine } from "./safe-text.ts";
import type { View } from "./view.ts";

const CONTEXT = 3;
const MOST_LINES = 60;
const LONGEST_LINE = 200;
const LEAD_IN = 40;

/** A long line is shown from just before the place where it parts from its counterpart. */
function focus(line: string, counterpart: string | undefined): string {
  if (line.length <= LONGEST_LINE) return line;
  const from = Math.max(0, commonPrefixLength(line, counterpart ?? "") - LEAD_IN);
  return `${from > 0 ? "…" : ""}${line.slice(from, from + LONGEST_LINE)}${from + LONGEST_LINE < line.length ? "…" : ""}`;
}

/** Text inside a larger value is printed in quotes, one line of it at a time, so its lines end before a `\n'`. */
const QUOTED_LINE_END = /(?:\\r)?\\n['"`](?: \+|,)?$/;

function withSpacesShown(line: string): string {
  const end = QUOTED_LINE_END.exec(line)?.index ?? line.length;
  return markTrailingSpaces(line.slice(0, end)) + line.slice(end);
}

export function diffLines({ expected, actual }: Diff, { colors, whole }: View): string[] {
  const [before, after] = [expected.split("\n"), actual.split("\n")];
  const parts = diffArrays(before, after, { maxEditLength: 1000 }) ?? [
    { removed: true, added: false, value: before },
    { removed: false, added: true, value: after },
  ];
  const show = (line: string, counterpart?: string): string =>
    visibleLine(withSpacesShown(whole ? line : focus(line, counterpart)));
  const lines = parts.flatMap(({ added, removed, value }, at) => {
    if (removed) return value.map((line, nth) => colors.green(`- ${show(line, parts[at + 1]?.value[nth])}`));
    if (added) return value.map((line, nth) => colors.red(`+ ${show(line, parts[at - 1]?.value[nth])}`));
    const same = value.map((line) => `  ${show(line)}`);
    const [head, tail] = [at === 0 ? 0 : CONTEXT, at === parts.length - 1 ? 0 : CONTEXT];
    if (whole || same.length <= head + tail + 2) return same;
    return [
      ...same.slice(0, head),
      colors.dim(`  … ${same.length - head - tail} equal lines`),
      ...same.slice(same.length - tail),
    ];
  });
  const cut = whole ? 0 : Math.max(0, lines.length - MOST_LINES);
  const legend = `${colors.green("- expected")}  ${colors.red("+ actual")}`;
  return [
    legend,
    ...lines.slice(0, lines.length - cut),
    ...(cut > 0 ? [colors.dim(`… ${cut} more lines; -vv shows them`)] : []),
  ];
}
