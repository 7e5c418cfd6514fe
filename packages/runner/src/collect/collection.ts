import { UsageError, didYouMean, isError, isUsageError, type Problem } from "@yamlsuite/core/internal";
import { HookError } from "../plugins/plugin.ts";
import type { Inspector } from "../pool/inspector.ts";
import type { Project } from "../project/open-project.ts";
import { namesItem } from "../project/path-arguments.ts";
import { relativeTo } from "../project/paths.ts";
import { codeCollector, customCollector, yamlCollector, type Collected, type Collector } from "./collectors.ts";
import type { Candidate } from "./find-files.ts";
import type { CollectedItem } from "./item.ts";
import { expandParams } from "./params.ts";

export interface CollectionOptions {
  inspector: Inspector;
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

/** Returns a function that gives the items of one file. */
export async function createCollection(
  project: Project,
  options: CollectionOptions,
): Promise<(candidate: Candidate) => Promise<CollectedItem[]>> {
  const { inspector, handlerFixtures, report, onFile } = options;
  const collectors = [customCollector(project), await yamlCollector(project), codeCollector(inspector)];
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
    if (handlerFixtures) for (const item of items) item.fixtures ??= handlerFixtures[item.typeIndex!];
    if (hasParams) items = items.flatMap((item) => expandParams(item, project.fixtures));
    const isWhole = !collected.problems.some(isError);
    onFile(candidate.file, items, isWhole);
    return pickByIds(candidate, items, isWhole);
  };
}
