import { skipped } from "@yamlsuite/core/judging";
import type { Job } from "@yamlsuite/project/protocol";
import type { CollectedItem } from "../collect/item.ts";

/** What a worker needs in order to run an item, and no more: there may be a hundred thousand. */
export function jobOf(item: CollectedItem, index: number): Job {
  const { kind, file, line, name, title, testCase, verdict, skip } = item;
  const job: Job = { index, kind, file, line, name, title };
  // Even on a job that does not run, this keeps the `$setup` of its neighbours alive.
  if (item.setup) job.setup = item.setup;
  // A filter's word is final. Otherwise a skip comes before the complaint that no type takes the case.
  if (skip && !verdict?.filtered) return { ...job, verdict: skipped(skip) };
  if (verdict) return { ...job, verdict };
  if (testCase) {
    job.type = item.typeIndex;
    job.data = testCase.data;
    if (item.scenario) job.scenario = item.scenario;
    if (testCase.references) job.references = testCase.references;
    if (testCase.controls?.expect) job.expect = testCase.controls.expect;
    if (testCase.controls?.throws) job.throws = testCase.controls.throws;
  }
  if (item.xfail) job.xfail = item.xfail;
  if (item.tags.length > 0) job.tags = item.tags;
  if (item.timeout !== undefined) job.timeout = item.timeout;
  if (item.retries !== undefined) job.retries = item.retries;
  if (item.params) job.params = item.params;
  return job;
}
