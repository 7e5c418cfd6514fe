import { isFailing, type TestResult } from "@yamlsuite/core/model";
import { faultLocation } from "@yamlsuite/reporters";
import type { Part, RunRequest } from "../driver/driver.ts";
import { layoutOf } from "./layout.ts";
import { selectedRow, type StateChange, type State } from "./reducer.ts";
import { failingPart } from "./results.ts";
import { isEntry, isGroup, isProblem, type Row } from "./rows.ts";

/** What a key asks of the world, rather than of the state. */
export type Command =
  | { type: "run"; request: RunRequest }
  | { type: "edit"; file: string; line: number }
  | { type: "cancel" }
  | { type: "quit" };

/** The help screen. A key is a character, or a name such as `down` or `ctrl-c`. */
export const KEY_HELP: [keys: string, does: string][] = [
  ["↑ ↓  j k", "move; PgUp PgDn by a page; g G to the ends"],
  ["← →  space", "fold or unfold a group; z folds all"],
  ["n  N", "next or previous failure"],
  ["tab", "move between the tree and the detail"],
  ["J  K", "scroll the detail"],
  ["/", "filter as you type; Enter keeps it, Esc clears it"],
  ["f", "show failures only"],
  ["t", "group by test type or by file"],
  ["r  Enter", "rerun the selection"],
  ["R", "rerun the failures"],
  ["a", "rerun all"],
  ["c", "cancel the run"],
  ["u", "accept the selected case's value into its $expect"],
  ["e", "open the row, or its failing step, in $EDITOR"],
  ["w", "watch on or off"],
  ["q  Ctrl-C", "quit"],
];

const notice = (text: string): StateChange => ({ type: "set", changes: { notice: text } });

function partOf(row: Row, { lens }: State): Part | undefined {
  if (isEntry(row)) return { files: [], ids: [row.test.id] };
  if (
    isGroup(row) &&
    row.isFile &&
    row.problems.every(({ problem }) => problem.testFile) &&
    !lens.filter &&
    !lens.failuresOnly
  )
    return { files: [row.name], ids: [] };
  const files = (isGroup(row) ? row.problems : [row]).map(({ problem }) => problem.testFile);
  const ids = isGroup(row) ? row.entries.map(({ test }) => test.id) : [];
  return files.every((file) => file !== undefined) ? { files, ids } : undefined;
}

function edit(row: Row): StateChange | Command {
  if (isEntry(row)) {
    const { file, line = 1 } = faultLocation(row.test, row.result);
    return { type: "edit", file, line };
  }
  if (isProblem(row) && row.problem.file !== undefined) {
    return { type: "edit", file: row.problem.file, line: row.problem.line ?? 1 };
  }
  if (isGroup(row) && row.isFile) return { type: "edit", file: row.name, line: 1 };
  return notice("There is no file to open.");
}

/** A mismatch in a step of `$finally` is an error of the case, and can be accepted like any other. */
function hasMismatch({ outcome, failure }: TestResult): boolean {
  if (failure?.step) return isFailing(outcome) && failure.step.path[0] === "$expect";
  return outcome === "failed" && failure?.path?.[0] === "$expect";
}

function accept(row: Row): StateChange | Command {
  if (!isEntry(row) || !row.result || !hasMismatch(row.result))
    return notice("Select a case whose $expect does not match.");
  return { type: "run", request: { only: { files: [], ids: [row.test.id] }, update: true } };
}

function filtering({ lens }: State, key: string): StateChange[] {
  const look = (filter: string): StateChange => ({ type: "look", lens: { filter } });
  const done: StateChange = { type: "set", changes: { mode: "browse" } };
  if (key === "enter") return [done];
  if (key === "escape") return [look(""), done];
  if (key === "backspace") return [look([...lens.filter].slice(0, -1).join(""))];
  if (key === "up" || key === "down") return [{ type: "move", by: key === "up" ? -1 : 1 }];
  return /^\P{C}$/u.test(key) ? [look(lens.filter + key)] : [];
}

function moving(state: State, key: string, scrollLimit: () => number): StateChange | undefined {
  const page = layoutOf(state.size, state.focus)[state.focus].rows;
  const steps: Record<string, number> = {
    down: 1,
    j: 1,
    up: -1,
    k: -1,
    pagedown: page,
    pageup: -page,
    end: Infinity,
    G: Infinity,
    home: -Infinity,
    g: -Infinity,
    J: 1,
    K: -1,
  };
  const by = steps[key];
  if (by === undefined) return undefined;
  return state.focus === "detail" || key === "J" || key === "K"
    ? { type: "scroll", by, most: scrollLimit() }
    : { type: "move", by };
}

function browsing(state: State, key: string): StateChange | Command | undefined {
  const { lens, focus, isWatching, results } = state;
  const row = selectedRow(state);
  switch (key) {
    case "left":
    case "h":
      return { type: "fold", how: "close" };
    case "right":
    case "l":
      return { type: "fold", how: "open" };
    case " ":
    case "z":
      return { type: "fold", how: key === "z" ? "all" : "toggle" };
    case "n":
    case "N":
      return { type: "next-failure", direction: key === "n" ? 1 : -1 };
    case "tab":
      return { type: "set", changes: { focus: focus === "tree" ? "detail" : "tree" } };
    case "escape":
      return focus === "detail" ? { type: "set", changes: { focus: "tree" } } : { type: "look", lens: { filter: "" } };
    case "/":
      return { type: "set", changes: { mode: "filter", focus: "tree" } };
    case "?":
      return { type: "set", changes: { mode: "help" } };
    case "f":
      return { type: "look", lens: { failuresOnly: !lens.failuresOnly } };
    case "t":
      return { type: "look", lens: { groupBy: lens.groupBy === "file" ? "type" : "file" } };
    case "w":
      return { type: "set", changes: { isWatching: !isWatching } };
    case "r":
    case "enter":
      return row && { type: "run", request: { only: partOf(row, state) } };
    case "R": {
      const part = failingPart(results);
      return part ? { type: "run", request: part === "all" ? {} : { only: part } } : notice("Nothing has failed.");
    }
    case "a":
      return { type: "run", request: {} };
    case "c":
      return { type: "cancel" };
    case "u":
      return row && accept(row);
    case "e":
      return row && edit(row);
    case "q":
      return { type: "quit" };
    default:
      return undefined;
  }
}

/** `scrollLimit` tells how far the detail pane can scroll, which only its view knows. */
export function interpretKey(state: State, key: string, scrollLimit: () => number): (StateChange | Command)[] {
  if (key === "ctrl-c") return [{ type: "quit" }];
  if (state.mode === "filter") return filtering(state, key);
  if (state.mode === "help") return [{ type: "set", changes: { mode: "browse" } }];
  const effect = moving(state, key, scrollLimit) ?? browsing(state, key);
  return [
    ...(state.notice === undefined ? [] : [{ type: "set", changes: { notice: undefined } } as const]),
    ...(effect ? [effect] : []),
  ];
}
