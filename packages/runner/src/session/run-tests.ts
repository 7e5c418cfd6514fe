// The middle of a run, stage by stage. docs/architecture.md follows one case through it.
import type { Problem } from "@yamlsuite/core/model";
import type { Target } from "@yamlsuite/project/protocol";
import { checkItems } from "../check/check-items.ts";
import { skippedTestWarnings } from "../check/skipped-tests.ts";
import { findFiles } from "../collect/find-files.ts";
import type { Project } from "../open/project.ts";
import type { RunState } from "../results/run-state.ts";
import type { Selection } from "../selection/selection.ts";
import { Collection, type Restriction } from "./collection-order.ts";
import { Execution } from "./execution.ts";
import { untilAborted } from "./until-aborted.ts";

export interface TestRun {
  project: Project;
  state: RunState;
  selection: Selection;
  collection: Collection;
  execution: Execution;
  /** Report all that is wrong, in place of running. */
  check: boolean;
}

async function collectAndStart({ project, state, selection, collection, execution, check }: TestRun): Promise<void> {
  const report = (problem: Problem): void => state.problem(problem);
  const found = await findFiles(project, report);
  if (check) (await skippedTestWarnings(project.root, found)).forEach(report);
  const files = await collection.prepare(found.candidates);
  if (state.halted.aborted) return;
  await execution.startWorkers(files);
  for await (const items of collection.read(files, execution.wantsWholeList)) {
    if (check) [...(await checkItems(project, items)), ...(await collection.findMissing(items))].forEach(report);
    const selected = await selection.select(items);
    await execution.keepPace();
    await execution.add(selected, items.length - selected.length);
  }
  if (collection.hasReadAll) selection.filterCheck.warnings().forEach(report);
}

function endCollection({ state, selection, check }: TestRun): void {
  const { sharding, lastFailed } = selection;
  const isShardOfSome = sharding !== undefined && sharding.shard.tests > 0;
  state.facts.mayBeEmpty = check || lastFailed.choseNothing || isShardOfSome;
  state.emit({
    type: "collection-end",
    selected: state.plannedCount,
    deselected: state.facts.summary.deselected,
    notes: selection.notes(),
    shard: sharding?.shard,
  });
}

export interface TestsOptions {
  /** Where the tests run. None, if they are only to be listed. */
  targets: Target[];
  /** Where code is imported during collection. */
  localTarget: Target;
  only?: Restriction;
  check: boolean;
  usedFilesLog?: string;
  /** It cuts collection short. A failure under `-x` does not, so that the report still lists every test. */
  interrupted: AbortSignal;
  onLoaded(file: string): void;
}

export async function runTests(
  project: Project,
  state: RunState,
  selection: Selection,
  options: TestsOptions,
): Promise<void> {
  const collection = new Collection(project, state, selection, { ...options, willRun: options.targets.length > 0 });
  const execution = new Execution(project, state, selection, options);
  const run = { project, state, selection, collection, execution, check: options.check };
  await untilAborted(options.interrupted, collectAndStart(run)).catch((error: unknown) => state.fail(error));
  await collection.close();
  endCollection(run);
  await execution.finish();
}
