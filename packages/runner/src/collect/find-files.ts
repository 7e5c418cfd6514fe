import { basename, dirname } from "node:path";
import type { Problem } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";
import { isCodeTestName, isConfigName, isYamlTestName, relativeTo, statOf } from "@yamlsuite/project/files";
import type { Project } from "../open/project.ts";
import { ignoreRule } from "../search/ignore.ts";
import type { PathArgument } from "../search/path-arguments.ts";
import { skipsByDefault, walk } from "../search/walk.ts";

/** A file that may hold tests. */
export interface Candidate {
  path: string;
  /** Relative to the root. */
  file: string;
  name: string;
  /** It was named on the command line, so it counts whatever it is called. */
  explicit: boolean;
  /** The ids that were asked for in it; absent if all of it was. */
  ids: PathArgument[] | undefined;
}

export interface FoundFiles {
  /** Each once, in the order given. */
  candidates: Candidate[];
  /** The folders named `build` or `dist` that were skipped only because that is the default. */
  buildFolders: string[];
}

type SearchSources = Pick<Project, "root" | "config" | "plugins" | "skips" | "testPaths">;

function ignoreRuleIfAny({ plugins, config }: SearchSources): ReturnType<typeof ignoreRule> | undefined {
  const hasHook = plugins.with("collectIgnore").length > 0 || plugins.with("ignoreCollect").length > 0;
  return hasHook || config.getOption<string[]>("--ignore").length > 0 ? ignoreRule(plugins, config) : undefined;
}

function unreadableFolder(file: string, error: unknown): Problem {
  const hint = "Check its permissions, or --ignore it.";
  return { severity: "error", file, message: `Cannot read the folder: ${messageOf(error)}`, hint };
}

function unusedConfig(file: string): Problem {
  const hint = "Run that folder by itself to use it, and --ignore it here.";
  return {
    severity: "warning",
    file,
    message: "This config is not used: the tests beside it run under the root's.",
    hint,
  };
}

/** The files under the paths given that may hold tests. */
export async function findFiles(project: SearchSources, report: (problem: Problem) => void): Promise<FoundFiles> {
  const { root, plugins, skips, testPaths } = project;
  const hasCustomCollector = plugins.with("collectFile").length > 0;
  const mayHoldTests = (name: string): boolean => hasCustomCollector || isYamlTestName(name) || isCodeTestName(name);
  const ignores = ignoreRuleIfAny(project);
  const skipped: string[] = [];

  async function filesBelow(folder: string): Promise<string[]> {
    const paths = await walk(folder, (name) => mayHoldTests(name) || isConfigName(name), {
      skips,
      ignores,
      onSkipped: (path) => skipped.push(path),
      onUnreadable: (path, error) => report(unreadableFolder(relativeTo(root, path), error)),
    });
    for (const path of paths)
      if (isConfigName(basename(path)) && dirname(path) !== root) report(unusedConfig(relativeTo(root, path)));
    return paths.filter((path) => mayHoldTests(basename(path)));
  }

  const found = new Map<string, Candidate>();
  for (const argument of testPaths) {
    const explicit = !statOf(argument.path)?.isDirectory();
    for (const path of explicit ? [argument.path] : await filesBelow(argument.path)) {
      const candidate = found.get(path) ?? {
        path,
        file: relativeTo(root, path),
        name: basename(path),
        explicit,
        ids: [],
      };
      candidate.explicit ||= explicit;
      // Once all of a file is asked for, ids in it add nothing.
      if (argument.name === undefined) candidate.ids = undefined;
      else candidate.ids?.push(argument);
      found.set(path, candidate);
    }
  }

  const buildFolders: string[] = [];
  for (const folder of skipped) {
    const isBuildFolder = skips === skipsByDefault && !basename(folder).startsWith(".");
    if (isBuildFolder && !(await ignores?.(folder))) buildFolders.push(folder);
  }
  return { candidates: [...found.values()], buildFolders };
}
