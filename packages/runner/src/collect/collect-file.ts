// Every file goes to the first collector that claims it: the project's own, then YAML, then code.
import { UsageError, isError, isUsageError, type Problem } from "@yamlsuite/core/model";
import { didYouMean } from "@yamlsuite/core/text";
import { relativeTo } from "@yamlsuite/project/files";
import { HookError } from "@yamlsuite/project/plugins";
import { fixturesOf } from "@yamlsuite/project/protocol";
import type { Project } from "../open/project.ts";
import type { CollectionWorker } from "../pool/collection-worker.ts";
import { namesItem } from "../search/path-arguments.ts";
import { codeCollector } from "./code-collector.ts";
import type { Collected, Collector } from "./collector.ts";
import { customCollector } from "./custom-collector.ts";
import type { Candidate } from "./find-files.ts";
import type { CollectedItem } from "./item.ts";
import { expandParams } from "./params.ts";
import { yamlCollector, type YamlSources } from "./yaml-collector.ts";

export type CollectorSources = YamlSources & Pick<Project, "plugins" | "fixtures">;

interface CollectorOptions {
  worker: CollectionWorker;
  /** For each test type, the names that its handler destructures. Absent when no fixture makes that matter here. */
  handlerFixtures: string[][] | undefined;
  report(problem: Problem): void;
  /** Told of all that a file holds, before any selection. `isWhole` is false if part of it could not be read. */
  onFile(file: string, items: readonly CollectedItem[], isWhole: boolean): void;
}

async function claim(collectors: Collector[], candidate: Candidate): Promise<Collected | undefined> {
  try {
    for (const collect of collectors) {
      const collected = await collect(candidate);
      if (collected) return collected;
    }
    return undefined;
  } catch (error) {
    if (isUsageError(error) || !(error instanceof HookError)) throw error;
    return { items: [], problems: [{ ...error.problem, file: candidate.file, line: undefined }] };
  }
}

function fixturesOfCase(
  { typeIndex, scenario, setup }: CollectedItem,
  handlerFixtures: string[][],
): string[] | undefined {
  const own = scenario ? fixturesOf(scenario, handlerFixtures) : handlerFixtures[typeIndex!];
  return setup ? [...(own ?? []), ...fixturesOf(setup, handlerFixtures)] : own;
}

/** An id means its own test if there is one, and otherwise that test's variants or that class's members. */
function pickByIds({ ids }: Candidate, items: CollectedItem[], isWhole: boolean): CollectedItem[] {
  if (!ids) return items;
  const picked = new Set<CollectedItem>();
  for (const { typed, name } of ids) {
    const exact = items.find((item) => item.name === name);
    const matches = exact ? [exact] : items.filter((item) => namesItem(name!, item.name));
    for (const item of matches) picked.add(item);
    // In a broken file, the error that is reported anyway is the better explanation.
    if (matches.length > 0 || !isWhole) continue;
    const hint =
      didYouMean(
        name!,
        items.map((item) => item.name),
      ) ?? "--collect-only lists the tests of a file.";
    throw new UsageError(`No test has the id ${typed}`, { hint });
  }
  return items.filter((item) => picked.has(item));
}

/** Gives the items of one file. */
export type CollectFile = (candidate: Candidate) => Promise<CollectedItem[]>;

export async function createFileCollector(project: CollectorSources, options: CollectorOptions): Promise<CollectFile> {
  const { worker, handlerFixtures, report, onFile } = options;
  const collectors = [customCollector(project), await yamlCollector(project), codeCollector(worker)];
  const hasParams = project.fixtures.all.some(({ params }) => params);

  return async (candidate) => {
    const collected = await claim(collectors, candidate);
    if (!collected) {
      if (!candidate.explicit) return [];
      const hint = "Name a YAML file, a code test, or a file that a collectFile hook claims.";
      throw new UsageError(`${relativeTo(project.config.cwd, candidate.path)} is not a test file.`, { hint });
    }
    collected.problems.forEach((problem) => report({ ...problem, testFile: candidate.file }));
    let { items } = collected;
    if (handlerFixtures) for (const item of items) item.fixtures ??= fixturesOfCase(item, handlerFixtures);
    if (hasParams) items = items.flatMap((item) => expandParams(item, project.fixtures));
    const isWhole = !collected.problems.some(isError);
    onFile(candidate.file, items, isWhole);
    return pickByIds(candidate, items, isWhole);
  };
}
