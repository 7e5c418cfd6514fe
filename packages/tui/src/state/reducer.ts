import type { RunEvent } from "@yamlsuite/core/model";
import type { Part } from "../driver/driver.ts";
import { layoutOf, type Size } from "./layout.ts";
import { NO_RESULTS, applyEvents, beginRun, type Results } from "./results.ts";
import { isFault, isGroup, treeOf, type Group, type Lens, type Row } from "./rows.ts";

export interface State {
  results: Results;
  lens: Lens;
  /** Positions in the tree's rows: of the selected one, and of the first that is shown. */
  cursor: number;
  top: number;
  /** The detail pane's first line. */
  scroll: number;
  focus: "tree" | "detail";
  mode: "browse" | "filter" | "help";
  size: Size;
  isWatching: boolean;
  /** The user has chosen a row during this run, so its end does not move the cursor. */
  hasMoved: boolean;
  /** The answer to a key, until the next one. */
  notice: string | undefined;
  /** Why the results may be out of date, until the next run. */
  warning: string | undefined;
  /** Milliseconds, for the elapsed time. */
  now: number;
}

export type StateChange =
  | { type: "run-began"; only: Part | undefined; now: number }
  | { type: "events"; events: readonly RunEvent[]; now: number }
  | { type: "resize"; size: Size }
  | { type: "move"; by: number }
  /** `most` is the furthest that the detail's lines allow. */
  | { type: "scroll"; by: number; most: number }
  | { type: "next-failure"; direction: 1 | -1 }
  | { type: "fold"; how: "close" | "open" | "toggle" | "all" }
  | { type: "look"; lens: Partial<Lens> }
  | { type: "set"; changes: Partial<Pick<State, "focus" | "mode" | "isWatching" | "notice" | "warning">> };

export function initialState(size: Size): State {
  const lens: Lens = { groupBy: "file", folded: new Set(), filter: "", failuresOnly: false };
  return {
    results: NO_RESULTS,
    lens,
    cursor: 0,
    top: 0,
    scroll: 0,
    focus: "tree",
    mode: "browse",
    size,
    isWatching: true,
    hasMoved: false,
    notice: undefined,
    warning: undefined,
    now: 0,
  };
}

export const rowsOf = ({ results, lens }: State): Row[] => treeOf(results, lens).rows;
export const selectedRow = (state: State): Row | undefined => rowsOf(state)[state.cursor];

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** Puts the cursor on a row, and scrolls no further than it takes to show it. */
function placed(state: State, position: number, previous: Row | undefined): State {
  const rows = rowsOf(state);
  const height = layoutOf(state.size, state.focus).tree.rows;
  const cursor = clamp(position, 0, rows.length - 1);
  const top = clamp(clamp(state.top, cursor - height + 1, cursor), 0, rows.length - height);
  return { ...state, cursor, top, scroll: rows[cursor]?.key === previous?.key ? state.scroll : 0 };
}

/** Applies a change that may move rows, and keeps the cursor on the row with this key. */
function following(state: State, changes: Partial<State>, key = selectedRow(state)?.key): State {
  const next = { ...state, ...changes };
  const rows = rowsOf(next);
  const found = rows[state.cursor]?.key === key ? state.cursor : rows.findIndex((row) => row.key === key);
  return placed(next, found === -1 ? state.cursor : found, selectedRow(state));
}

function groupAtCursor(state: State): Group | undefined {
  const rows = rowsOf(state);
  for (let at = state.cursor; at >= 0; at--) if (isGroup(rows[at])) return rows[at] as Group;
  return undefined;
}

function withFolded(state: State, keys: Iterable<string>, key: string | undefined): State {
  return following(state, { lens: { ...state.lens, folded: new Set(keys) } }, key);
}

function fold(state: State, how: Extract<StateChange, { type: "fold" }>["how"]): State {
  const group = groupAtCursor(state);
  if (!group) return state;
  const { folded } = state.lens;
  const { groups } = treeOf(state.results, state.lens);
  if (how === "all")
    return withFolded(state, groups.every(({ isFolded }) => isFolded) ? [] : groups.map(({ key }) => key), group.key);
  if (how === "close" || (how === "toggle" && !group.isFolded))
    return withFolded(state, [...folded, group.key], group.key);
  return group.isFolded
    ? withFolded(
        state,
        [...folded].filter((key) => key !== group.key),
        group.key,
      )
    : state;
}

/** The nearest failure after or before a position, going round the end and into folded groups. */
function toFailure(state: State, from: number, direction: 1 | -1): State | undefined {
  const rows = rowsOf(state);
  for (let step = direction === 1 && isGroup(rows[from]) ? 0 : 1; step <= rows.length; step++) {
    const at = (from + step * direction + rows.length) % rows.length;
    const row = rows[at]!;
    if (isFault(row)) return placed(state, at, selectedRow(state));
    if (!isGroup(row) || !row.isFolded || row.failed === 0) continue;
    const faults = [...row.problems, ...row.entries].filter(isFault);
    return withFolded(
      state,
      [...state.lens.folded].filter((key) => key !== row.key),
      faults.at(direction === 1 ? 0 : -1)!.key,
    );
  }
  return undefined;
}

function receive(state: State, events: readonly RunEvent[], now: number): State {
  if (events.length === 0) return { ...state, now };
  const next = following(state, { results: applyEvents(state.results, events), now });
  const selected = selectedRow(next);
  const brings = (event: RunEvent): boolean =>
    event.type === "run-end" ||
    event.type === "problem" ||
    (event.type === "test-end" && event.result.failure !== undefined);
  // A rerun leaves the cursor on the failure that is being worked on.
  const isWorkedOn = (row: Row): boolean =>
    isFault(row) || ("test" in row && (!row.result || row.result.updated === true));
  const staysOnFault = selected !== undefined && isWorkedOn(selected) && next.results.run!.number > 1;
  const isReading = next.hasMoved && (selected === undefined || isFault(selected) || !next.results.run!.end);
  if (isReading || staysOnFault || !events.some(brings)) return next;
  return toFailure(next, 0, 1) ?? next;
}

export function reduce(state: State, action: StateChange): State {
  switch (action.type) {
    case "run-began":
      return following(state, {
        results: beginRun(state.results, action.only, action.now),
        now: action.now,
        hasMoved: false,
        notice: undefined,
        warning: undefined,
      });
    case "events":
      return receive(state, action.events, action.now);
    case "resize":
      return following(state, { size: action.size });
    case "move":
      return placed({ ...state, hasMoved: true }, state.cursor + action.by, selectedRow(state));
    case "scroll":
      return { ...state, scroll: clamp(Math.min(state.scroll, action.most) + action.by, 0, action.most) };
    case "next-failure":
      return (
        toFailure({ ...state, hasMoved: true }, state.cursor, action.direction) ?? {
          ...state,
          notice: "No failure is in view.",
        }
      );
    case "fold":
      return fold(state, action.how);
    case "look":
      return following(state, { lens: { ...state.lens, ...action.lens } });
    case "set":
      return following(state, action.changes);
  }
}
