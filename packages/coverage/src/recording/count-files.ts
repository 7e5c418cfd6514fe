// The files that Node writes into the folder of NODE_V8_COVERAGE.
import { readFileSync, readdirSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { join } from "node:path";

export interface CountFile {
  path: string;
  pid: number;
  threadId: number;
  writtenAt: number;
}

export function countFilesIn(folder: string): CountFile[] {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    // Node makes the folder only when it first writes.
    return [];
  }
  return names.flatMap((name) => {
    const [, pid, writtenAt, threadId] = /^coverage-(\d+)-(\d+)-(\d+)\.json$/.exec(name) ?? [];
    if (pid === undefined) return [];
    return { path: join(folder, name), pid: Number(pid), threadId: Number(threadId), writtenAt: Number(writtenAt) };
  });
}

/** Gives nothing for a file whose process was killed while it wrote. */
export function readCounts({ path }: CountFile): Profiler.ScriptCoverage[] | undefined {
  try {
    return JSON.parse(readFileSync(path, "utf8")).result;
  } catch {
    return undefined;
  }
}
