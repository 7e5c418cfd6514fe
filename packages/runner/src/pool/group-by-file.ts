import type { Job } from "@yamlsuite/project/protocol";

/** In the order in which each file first appears. */
export function groupByFile(jobs: readonly Job[]): Job[][] {
  const files = new Map<string, Job[]>();
  for (const job of jobs) {
    const group = files.get(job.file);
    if (group) group.push(job);
    else files.set(job.file, [job]);
  }
  return [...files.values()];
}
