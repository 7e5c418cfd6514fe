import type { Job } from "./protocol.ts";

/** In the order in which each file first appears. */
export function groupByFile(jobs: readonly Job[]): Job[][] {
  const files = new Map<string, Job[]>();
  for (const job of jobs) (files.get(job.file) ?? files.set(job.file, []).get(job.file)!).push(job);
  return [...files.values()];
}
