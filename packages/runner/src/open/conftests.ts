// Every conftest of a project is imported, so that its options work whichever path is given.
// Only those on the way to, or below, the paths given have their other hooks called.
import { dirname, sep } from "node:path";
import { ancestors, isConftestName, isWithin } from "@yamlsuite/project/files";
import type { Plugin } from "@yamlsuite/project/plugins";
import { isGlobIgnored } from "../search/ignore.ts";
import { filesIn, onlyOne } from "../search/locate.ts";
import { walk, type FolderFilter } from "../search/walk.ts";
import type { PluginLoader } from "./plugin-loader.ts";

export interface Conftest {
  folder: string;
  /** The plugins that it asks for, then itself. */
  plugins: Plugin[];
  /** Why it could not be imported. This matters only if the run needs it. */
  error?: unknown;
}

interface Search {
  root: string;
  cwd: string;
  /** Nothing above this folder is loaded. */
  conftestTop: string;
  /** The folders of the paths given. */
  starts: string[];
  skips: FolderFilter;
}

async function findConftests({ root, cwd, conftestTop, starts, skips }: Search): Promise<string[]> {
  const tops = [root, ...starts];
  const found = tops.flatMap(ancestors).flatMap((folder) => {
    const allowed = isWithin(conftestTop, folder) || (tops.includes(folder) && !isWithin(folder, conftestTop));
    return allowed ? filesIn(folder, isConftestName) : [];
  });
  for (const top of new Set(tops)) {
    const below = await walk(top, isConftestName, { skips });
    found.push(...below.filter((path) => dirname(path) === conftestTop || !isWithin(dirname(path), conftestTop)));
  }
  const depth = (path: string): number => path.split(sep).length;
  const paths = [...new Set(found)].toSorted((a, b) => depth(a) - depth(b));
  for (const path of paths) {
    onlyOne(
      paths.filter((other) => dirname(other) === dirname(path)),
      "conftest in one folder",
      cwd,
      "Keep one of them.",
    );
  }
  return paths;
}

/** Whether a walk from any start gets to a folder. A start itself, and what is above it, is never ignored. */
export async function isReached(
  folder: string,
  starts: string[],
  ignores: (path: string) => Promise<boolean>,
): Promise<boolean> {
  if (starts.some((start) => isWithin(folder, start))) return true;
  for (const start of starts.filter((candidate) => isWithin(candidate, folder))) {
    const way = ancestors(folder).filter((step) => step !== start && isWithin(start, step));
    if (!(await Promise.all(way.map(ignores))).includes(true)) return true;
  }
  return false;
}

/** Imports the conftests, outermost first, except those under a `collectIgnore` glob. */
export async function importConftests(search: Search, loader: PluginLoader, outer: Plugin[]): Promise<Conftest[]> {
  const conftests: Conftest[] = [];
  const loaded = [...outer];
  const ignores = (path: string): Promise<boolean> => isGlobIgnored(loaded, search.root, path);
  for (const path of await findConftests(search)) {
    const folder = dirname(path);
    if (!(await isReached(folder, [search.root, ...search.starts], ignores))) continue;
    try {
      const plugins = await loader.conftest(path);
      loaded.push(...plugins);
      conftests.push({ folder, plugins });
    } catch (error) {
      conftests.push({ folder, plugins: [], error });
    }
  }
  return conftests;
}
