import type { Problem } from "@yamlsuite/core/model";
import { canonicalPath, folderOf, statOf } from "@yamlsuite/project/files";
import type { Plugin } from "@yamlsuite/project/plugins";
import { packageFolder } from "../search/locate.ts";
import { existingPaths, parsePathArgument, requireExisting } from "../search/path-arguments.ts";
import type { FolderFilter } from "../search/walk.ts";
import { importConftests, type Conftest } from "./conftests.ts";
import { PluginLoader } from "./plugin-loader.ts";
import type { ConfiguredFolder } from "./read-config.ts";

/** Imported, but with no hook called yet. */
export interface FoundPlugins {
  /** Those that are installed, or named by the config or by `-p`. */
  named: Plugin[];
  conftests: Conftest[];
  conftestTop: string;
  /** The folders of the paths given. */
  starts: string[];
  skips: FolderFilter;
  warnings: Problem[];
}

function conftestTopOf(typed: string | undefined, cwd: string, root: string): string {
  if (typed === undefined) return packageFolder(root) ?? root;
  const argument = parsePathArgument(typed, [cwd], root);
  requireExisting(argument);
  return argument.path;
}

export async function findPlugins(
  { workspace, settings, builtInValues }: Pick<ConfiguredFolder, "workspace" | "settings" | "builtInValues">,
  paths: string[],
  cwd: string,
): Promise<FoundPlugins> {
  const { root } = workspace;
  const asked = builtInValues["--plugin"] ?? [];
  const blocked = asked.filter((name) => name.startsWith("no:")).map((name) => name.slice("no:".length));
  const wanted = asked.filter((name) => !name.startsWith("no:"));
  const warnings: Problem[] = [];
  const loader = new PluginLoader(workspace, blocked, (problem) => warnings.push(problem));
  const named = [
    ...(await loader.installed()),
    ...(await settings.blaming(["plugins"], () => loader.named(settings.list("plugins"), [root], "the config"))),
    ...(await loader.named(wanted, [cwd, root], "-p")),
  ];

  const skips = await settings.folderFilter();
  const conftestTop = conftestTopOf(builtInValues["--confcutdir"]?.at(-1), cwd, root);
  const given = [...existingPaths(paths.length > 0 ? paths : [cwd], cwd), ...settings.list("testpaths").filter(statOf)];
  const starts = given.map((path) => folderOf(canonicalPath(path, root)));
  const conftests = await importConftests({ root, cwd, conftestTop, starts, skips }, loader, named);
  return { named, conftests, conftestTop, starts, skips, warnings };
}
