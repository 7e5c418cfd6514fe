import { loadContract, operationName } from "@yamlsuite/actions/openapi";
import { DerivedStore } from "@yamlsuite/cache/internal";
import { UsageError, isUsageError, type Problem } from "@yamlsuite/core/model";
import type { ResolvedSettings } from "@yamlsuite/core/steps";
import type { Workspace } from "@yamlsuite/project/workspace";

/** What the controller needs of the OpenAPI document. Workers hold the responses against it. */
export interface OpenApiDocument {
  /** Each as `GET /books/{id}`. */
  operations: string[];
  /** The digests of its files, by their paths from the root. */
  files: Record<string, string>;
}

/** Refuses a bad document before any test runs, and leaves a good one in the cache for the workers. */
export async function readOpenApiDocument(
  { root, cache, runtime, loader }: Workspace,
  { file, at }: NonNullable<ResolvedSettings["openapi"]>,
  warn: (problem: Problem) => void,
): Promise<OpenApiDocument> {
  try {
    const { operations, files, warnings } = await loadContract(file, {
      root,
      onFile: (path) => loader.onFile(path, false),
      derivedStore: (area) => new DerivedStore(cache.folder, area, runtime.build),
    });
    for (const warning of warnings) warn(warning);
    return { operations: operations.map(operationName), files };
  } catch (error) {
    if (!isUsageError(error) || error.details.file !== undefined) throw error;
    throw new UsageError(error.message, { ...at, hint: "The path is relative to the config." });
  }
}
