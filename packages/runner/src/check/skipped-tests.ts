// For `check`: test files that a run passes over only because their folder is named `build` or `dist`.
import { basename, dirname } from "node:path";
import { fileDigest } from "@yamlsuite/cache/internal";
import type { Problem } from "@yamlsuite/core/model";
import { plural } from "@yamlsuite/core/text";
import { isCodeTestName, isYamlName, isYamlTestName, relativeTo } from "@yamlsuite/project/files";
import type { FoundFiles } from "../collect/find-files.ts";
import { walk } from "../search/walk.ts";

/** What a build's copy of a test file has in common with that file. */
function identityOf(path: string): string {
  return isYamlName(path) ? fileDigest(path) : basename(path).replace(/\.\w+$/, "");
}

export async function skippedTestWarnings(root: string, { candidates, buildFolders }: FoundFiles): Promise<Problem[]> {
  if (buildFolders.length === 0) return [];
  const known = new Set(candidates.map(({ path }) => identityOf(path)));
  const isTest = (name: string): boolean => isYamlTestName(name) || isCodeTestName(name);
  const warnings: Problem[] = [];
  for (const folder of buildFolders) {
    const found = await walk(folder, isTest, { skips: (name) => name.startsWith(".") });
    const lost = found.filter((path) => !known.has(identityOf(path)));
    if (lost.length === 0) continue;
    warnings.push({
      severity: "warning",
      file: relativeTo(root, lost[0]!),
      message: `${relativeTo(root, folder)} holds ${plural(lost.length, "test file")}, but folders named ${basename(folder)} are skipped.`,
      hint: `Rename ${relativeTo(dirname(folder), folder)}, or set norecursedirs in the config.`,
    });
  }
  return warnings;
}
