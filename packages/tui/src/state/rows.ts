// The tree as a flat list. It is rebuilt only when the results or the way of looking at them change.
import { isError, isFailing, type Problem } from "@yamlsuite/core/model";
import type { Entry, Results } from "./results.ts";

export interface Lens {
  groupBy: "file" | "type";
  /** Keys of groups. */
  folded: ReadonlySet<string>;
  filter: string;
  failuresOnly: boolean;
}

export interface Group {
  kind: "group";
  key: string;
  /** A file, or a type's title. */
  name: string;
  isFile: boolean;
  isFolded: boolean;
  entries: Entry[];
  problems: ProblemRow[];
  failed: number;
  passed: number;
  /** Not yet run, or never run. */
  open: number;
  seconds: number;
}

export interface ProblemRow {
  kind: "problem";
  key: string;
  problem: Problem;
}

/** A test is its own row: wrapping 100,000 of them for every batch of results would cost more than all the rest. */
export type Row = Group | ProblemRow | Entry;

export interface Tree {
  groups: Group[];
  rows: Row[];
}

export const isGroup = (row: Row | undefined): row is Group =>
  row !== undefined && "kind" in row && row.kind === "group";
export const isProblem = (row: Row | undefined): row is ProblemRow => row !== undefined && "problem" in row;
export const isEntry = (row: Row | undefined): row is Entry => row !== undefined && "test" in row;

export function isFault(row: Row): boolean {
  return isEntry(row)
    ? row.result !== undefined && isFailing(row.result.outcome)
    : isProblem(row) && isError(row.problem);
}

function matcher(filter: string): (...texts: (string | undefined)[]) => boolean {
  const words = filter
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i"));
  return (first = "", second = "") => {
    for (const word of words) if (!word.test(first) && !word.test(second)) return false;
    return true;
  };
}

const byLine = (a: Entry, b: Entry): number => a.line - b.line;

function build({ entries, problems }: Results, { groupBy, folded, filter, failuresOnly }: Lens): Tree {
  const matches = matcher(filter);
  const groups = new Map<string, Group>();
  let last: Group | undefined;
  function groupOf(name: string, isFile: boolean): Group {
    if (last?.name === name && last.isFile === isFile) return last;
    const key = `\0${isFile ? "file" : "type"}:${name}`;
    if (!groups.has(key))
      groups.set(key, {
        kind: "group",
        key,
        name,
        isFile,
        isFolded: folded.has(key),
        entries: [],
        problems: [],
        failed: 0,
        passed: 0,
        open: 0,
        seconds: 0,
      });
    return (last = groups.get(key)!);
  }

  for (const problem of problems) {
    if ((failuresOnly && !isError(problem)) || !matches(problem.file, problem.message)) continue;
    const file = groupBy === "file" ? (problem.testFile ?? problem.file) : undefined;
    const group = groupOf(file ?? "problems", file !== undefined);
    group.problems.push({
      kind: "problem",
      key: `\0problem:${problem.file}:${problem.line}:${problem.message}`,
      problem,
    });
    if (isError(problem)) group.failed++;
  }
  for (const entry of entries) {
    const { test, outcome } = entry;
    const failed = outcome === "failed" || outcome === "error";
    if (entry.isGone || (failuresOnly && !failed) || (filter !== "" && !matches(test.id, test.type))) continue;
    const group = groupBy === "file" ? groupOf(entry.file, true) : groupOf(test.type ?? "(no test type)", false);
    group.entries.push(entry);
    group.seconds += entry.seconds;
    if (failed) group.failed++;
    else if (outcome === "passed") group.passed++;
    else if (!outcome || outcome === "not-run") group.open++;
  }

  const sorted = [...groups.values()].toSorted(
    (a, b) => Number(a.isFile) - Number(b.isFile) || (a.isFile && a.name < b.name ? -1 : Number(a.isFile)),
  );
  const rows: Row[] = [];
  for (const group of sorted) {
    // A row that an edit added is known last, but belongs at its line.
    if (group.isFile && group.entries.some((entry, at) => at > 0 && byLine(entry, group.entries[at - 1]!) < 0))
      group.entries.sort(byLine);
    rows.push(group);
    if (!group.isFolded)
      for (const members of [group.problems, group.entries]) for (const member of members) rows.push(member);
  }
  return { groups: sorted, rows };
}

const trees = new WeakMap<Results, { lens: Lens; tree: Tree }>();

export function treeOf(results: Results, lens: Lens): Tree {
  if (trees.get(results)?.lens !== lens) trees.set(results, { lens, tree: build(results, lens) });
  return trees.get(results)!.tree;
}
