// Finds the config, the root and the managers file.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "@yamlsuite/core/model";
import { decodeText } from "@yamlsuite/core/text";
import {
  ancestors,
  canonicalPath,
  commonAncestor,
  folderOf,
  inRealFolder,
  isConfigName,
  isManagersName,
  isWithin,
  isYamlName,
  isYamlTestName,
  realPath,
  relativeTo,
  statOf,
} from "@yamlsuite/project/files";
import { walk, type FolderFilter } from "./walk.ts";

export interface Location {
  root: string;
  configFile: string | undefined;
}

export function filesIn(folder: string, wanted: (name: string) => boolean): string[] {
  try {
    return readdirSync(folder)
      .filter(wanted)
      .toSorted()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

export function onlyOne(found: string[], what: string, cwd: string, hint: string): string | undefined {
  const candidates = [...new Set(found)];
  if (candidates.length <= 1) return candidates[0];
  const list = candidates.map((path) => `\n  ${relativeTo(cwd, path)}`).join("");
  throw new UsageError(`Found more than one ${what}:${list}`, { hint });
}

/** The nearest folder at or above this one that holds `package.json` or `.git`. */
export function packageFolder(start: string): string | undefined {
  return ancestors(start).find(
    (folder) => existsSync(join(folder, "package.json")) || existsSync(join(folder, ".git")),
  );
}

function nearestConfigs(start: string): string[] {
  for (const folder of ancestors(start)) {
    const found = filesIn(folder, isConfigName);
    if (found.length > 0) return found;
  }
  return [];
}

/** A linked folder belongs to the project that holds the link, or else to the one that it really is in. */
function configsAbove(start: string): string[] {
  const found = nearestConfigs(start);
  return found.length > 0 ? found : nearestConfigs(realPath(start));
}

/** Nothing is parsed before the config is known, so this goes by the text. A row that does need a type then fails. */
function hasActions(file: string): boolean {
  try {
    return /\$(?:http|run|call)["']?\s*:/.test(decodeText(readFileSync(file)));
  } catch {
    // It is reported when it is collected.
    return false;
  }
}

async function needConfig(paths: string[]): Promise<boolean> {
  const yamlFilesAt = async (path: string): Promise<string[]> =>
    folderOf(path) === path ? walk(path, isYamlTestName) : [path].filter(isYamlName);
  return !(await Promise.all(paths.map(yamlFilesAt))).flat().every(hasActions);
}

/** `paths` are those of the command line that exist, made absolute. */
export async function locateProject(cwd: string, paths: string[], explicit: string | undefined): Promise<Location> {
  if (explicit !== undefined) {
    const configFile = inRealFolder(resolve(cwd, explicit));
    if (statOf(configFile)?.isFile()) return { root: dirname(configFile), configFile };
    throw new UsageError(`The config file ${explicit} does not exist.`, { hint: "Check the path given to -c." });
  }
  const pick = (found: string[]): string | undefined =>
    onlyOne(found.map(inRealFolder), "config", cwd, "Choose one with -c FILE, or give the path of one project.");
  const below = async (folders: string[]): Promise<string[]> =>
    (await Promise.all(folders.map((folder) => walk(folder, isConfigName)))).flat();

  const [first = cwd, ...others] = new Set(paths.map(folderOf));
  const folders: [string, ...string[]] = [first, ...others];
  async function elsewhere(): Promise<string[]> {
    const found = await below([cwd]);
    // Tests that need no config are not held up by several that belong to other projects.
    return found.length <= 1 || (await needConfig(paths)) ? found : [];
  }
  const configFile = pick(folders.flatMap(configsAbove)) ?? pick(await below(folders)) ?? pick(await elsewhere());
  if (configFile) return { root: dirname(configFile), configFile };

  const likelyRoot = realPath(packageFolder(first) ?? cwd);
  const common = commonAncestor(folders.map((folder) => canonicalPath(folder, likelyRoot)) as [string]);
  return { root: realPath(packageFolder(common) ?? (isWithin(cwd, common) ? cwd : common)), configFile };
}

export async function findManagers(root: string, cwd: string, skips: FolderFilter): Promise<string | undefined> {
  const pick = (found: string[]): string | undefined =>
    onlyOne(found, "managers file", cwd, "Keep one, or put the one to use beside the config.");
  return (
    pick(filesIn(root, isManagersName)) ??
    pick(await walk(root, isManagersName, { skips })) ??
    pick(await walk(packageFolder(root) ?? root, isManagersName, { skips }))
  );
}
