// A daemon leaves its parent's process group, and so misses the signals sent to it. On Linux it can still be found,
// by a variable that it has inherited.
import { readFileSync, readdirSync } from "node:fs";

export const MARK_VARIABLE = "YAMLSUITE_COMMAND_ID";

export interface Descendant {
  pid: number;
  hasLeftGroup: boolean;
}

function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    // The process has ended, or is someone else's.
    return "";
  }
}

/** Ids are given out in rising order, and start again from the bottom when they run out. */
function pidsGivenAfter(first: number): number[] {
  const load = readProc("loadavg");
  const newest = Number(load.split(" ")[4]);
  if (load === "" || newest === first) return [];
  const hasWrapped = newest < first;
  return readdirSync("/proc")
    .map(Number)
    .filter((pid) => pid > first || (hasWrapped && pid <= newest));
}

/** The living processes that a command has started. Linux only. */
export function findDescendants(leader: number, mark: string): Descendant[] {
  const found: Descendant[] = [];
  for (const pid of pidsGivenAfter(leader)) {
    const stat = readProc(`${pid}/stat`);
    // The fields follow the program's name, which is in brackets and may hold anything.
    const [state, , group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    if (stat === "" || state === "Z") continue;
    if (Number(group) === leader) found.push({ pid, hasLeftGroup: false });
    else if (readProc(`${pid}/environ`).includes(`${MARK_VARIABLE}=${mark}\0`)) found.push({ pid, hasLeftGroup: true });
  }
  return found;
}
