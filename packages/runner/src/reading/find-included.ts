import { globSync } from "tinyglobby";

/** The files that a glob of `!include` matches, relative to `folder`, which is absolute. */
export function findIncluded(folder: string, pattern: string): string[] {
  // `**` is not meant to go through every dependency.
  const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  return globSync(pattern, { cwd: folder, expandDirectories: false, ignore });
}
