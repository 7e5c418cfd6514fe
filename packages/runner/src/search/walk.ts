import { readdirSync, realpathSync, type Dirent } from "node:fs";
import { join } from "node:path";
import { CACHE_FOLDER, statOf } from "@yamlsuite/project/files";

export type FolderFilter = (name: string, path: string) => boolean;

export const skipsByDefault: FolderFilter = (name) => name.startsWith(".") || name === "dist" || name === "build";

/** Skipped whatever `norecursedirs` says. */
export const isNeverWalked = (name: string): boolean =>
  name === "node_modules" || name === ".git" || name === CACHE_FOLDER;

export interface WalkOptions {
  skips?: FolderFilter;
  /** Asked about each folder and file below the start. */
  ignores?: (path: string) => boolean | Promise<boolean>;
  onSkipped?: (folder: string) => void;
  onUnreadable?: (folder: string, error: unknown) => void;
}

/** The wanted files below a folder, in name order. Linked folders come last, and none is entered twice. */
export async function walk(
  start: string,
  wanted: (name: string) => boolean,
  options: WalkOptions = {},
): Promise<string[]> {
  const { skips = skipsByDefault, ignores, onSkipped, onUnreadable } = options;
  const files: string[] = [];
  const seen = new Set<string>();
  const linked = [start];

  async function visit(folder: string, real: string): Promise<void> {
    if (seen.has(real)) return;
    seen.add(real);
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return onUnreadable?.(folder, error);
    }
    if (folder !== start && entries.some(({ name }) => name === "pyvenv.cfg" || name === "conda-meta")) return;
    for (const entry of entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const { name } = entry;
      const path = join(folder, name);
      const isLinkedFolder = entry.isSymbolicLink() && statOf(path)?.isDirectory();
      const isFolder = isLinkedFolder || entry.isDirectory();
      const isFile = !isFolder && (entry.isFile() || entry.isSymbolicLink());
      if (isFolder ? isNeverWalked(name) : !isFile || !wanted(name)) continue;
      if (isFolder && skips(name, path)) {
        onSkipped?.(path);
        continue;
      }
      if (ignores && (await ignores(path))) continue;
      if (isLinkedFolder) linked.push(path);
      else if (isFolder) await visit(path, join(real, name));
      else files.push(path);
    }
  }

  const realStart = realpathSync(start);
  for (const folder of linked) {
    const real = realpathSync(folder);
    // A link to a folder above the start would bring in everything beside it.
    if (folder === start || !realStart.startsWith(join(real, "/"))) await visit(folder, real);
  }
  return files;
}
