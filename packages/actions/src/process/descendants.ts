// A daemon leaves its parent's process group, and so misses the signals sent to that group. On Linux it can still be
// found, by an environment variable that it has inherited: the mark.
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
    // The process has ended, or belongs to another user.
    return "";
  }
}

/**
 * The ids of the processes that may have started after `first`. Linux gives out ids in rising order and wraps around at
 * the limit. The last field of /proc/loadavg is the newest id.
 */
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
    // The program's name, in parentheses, may contain spaces and parentheses, so the fields are read after the last
    // one.
    const [state, , group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    if (stat === "" || state === "Z") continue;
    if (Number(group) === leader) found.push({ pid, hasLeftGroup: false });
    else if (readProc(`${pid}/environ`).includes(`${MARK_VARIABLE}=${mark}\0`)) found.push({ pid, hasLeftGroup: true });
  }
  return found;
}
