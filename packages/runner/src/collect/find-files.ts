import { basename, dirname } from "node:path";
import { messageOf, type Problem } from "@yamlsuite/core/internal";
import { ignoreRule } from "../plugins/ignore.ts";
import { isCodeTestName, isConfigName, isYamlTestName } from "../project/file-names.ts";
import type { Project } from "../project/open-project.ts";
import type { PathArgument } from "../project/path-arguments.ts";
import { relativeTo, statOf } from "../project/paths.ts";
import { skipsByDefault, walk } from "../project/walk.ts";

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

/** The files under the paths given, each once, in the order given. `onBuildFolder` hears of a `build` or `dist` that only the default skips. */
export async function findFiles(
  project: Project,
  report: (problem: Problem) => void,
  onBuildFolder?: (folder: string) => void,
): Promise<Candidate[]> {
  const { root, plugins, config, skips } = project;
  const anyFile = plugins.with("collectFile").length > 0;
  const mayHoldTests = (name: string): boolean => anyFile || isYamlTestName(name) || isCodeTestName(name);
  const wanted = (name: string): boolean => mayHoldTests(name) || isConfigName(name);
  const mayIgnore =
    config.getOption<string[]>("--ignore").length +
      plugins.with("collectIgnore").length +
      plugins.with("ignoreCollect").length >
    0;
  const ignores = mayIgnore ? ignoreRule(plugins, config) : undefined;
  const onUnreadable = (folder: string, error: unknown): void =>
    report({
      severity: "error",
      file: relativeTo(root, folder),
      message: `Cannot read the folder: ${messageOf(error)}`,
      hint: "Check its permissions, or --ignore it.",
    });

  const skipped: string[] = [];
  const onSkipped = (folder: string): void => {
    if (skips === skipsByDefault && !basename(folder).startsWith(".")) skipped.push(folder);
  };

  const found = new Map<string, Candidate>();
  for (const target of project.targets) {
    const explicit = !statOf(target.path)?.isDirectory();
    for (const path of explicit
      ? [target.path]
      : await walk(target.path, wanted, { skips, ignores, onSkipped, onUnreadable })) {
      if (!explicit && isConfigName(basename(path)) && dirname(path) !== root) {
        const hint = "Run that folder by itself to use it, and --ignore it here.";
        report({
          severity: "warning",
          file: relativeTo(root, path),
          message: "This config is not used: the tests beside it run under the root's.",
          hint,
        });
      }
      if (!explicit && !mayHoldTests(basename(path))) continue;
      const candidate = found.get(path) ?? {
        path,
        file: relativeTo(root, path),
        name: basename(path),
        explicit,
        ids: [],
      };
      candidate.explicit ||= explicit;
      candidate.ids = target.name === undefined ? undefined : candidate.ids && [...candidate.ids, target];
      found.set(path, candidate);
    }
  }
  if (onBuildFolder) for (const folder of skipped) if (!(await ignores?.(folder))) onBuildFolder(folder);
  return [...found.values()];
}
