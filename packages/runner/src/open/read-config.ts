import { isError, usageErrorOf } from "@yamlsuite/core/internal";
import type { ConfigFile } from "@yamlsuite/core/reading";
import { relativeTo } from "@yamlsuite/project/files";
import { BUILT_IN_OPTIONS, isOn, type CommandLine } from "@yamlsuite/project/options";
import { createWorkspace, openProjectCache, type Workspace } from "@yamlsuite/project/workspace";
import { YamlReader } from "../reading/yaml-reader.ts";
import type { Location } from "../search/locate.ts";
import { ProjectSettings } from "./project-settings.ts";
import type { Invocation } from "./project.ts";

const NO_CONFIG: ConfigFile = { testTypes: [], settings: [], dialect: "1.2", problems: [], includes: [], envNames: [] };

/** What is known before any user code has run. */
export interface ConfiguredFolder {
  workspace: Workspace;
  reader: YamlReader;
  configData: ConfigFile;
  settings: ProjectSettings;
  /** The built-in options, with those that the config adds. */
  builtInValues: CommandLine["values"];
}

/** `workspaces`, by root, lets a second reading of the command line reuse the modules that the first one imported. */
export async function readProjectConfig(
  invocation: Invocation,
  { root, configFile }: Location,
  workspaces: Map<string, Workspace>,
): Promise<ConfiguredFolder> {
  const { args, runtime, parser, warn } = invocation;
  // The config may itself turn the cache off or clear it, so nothing is written until it has been read.
  const reader = new YamlReader(root, openProjectCache(root, true, warn).folder, runtime.build);
  const configData = configFile === undefined ? NO_CONFIG : await reader.config(relativeTo(root, configFile));
  const settings = new ProjectSettings(configData.settings, root);
  const { values } = parser.skim([...settings.addedArgs, ...args], BUILT_IN_OPTIONS);
  await invocation.onOptions?.(values, root);

  const workspace = workspaces.get(root) ?? createWorkspace(root, runtime, values, warn);
  workspaces.set(root, workspace);
  if (isOn({ values }, "--cache-clear")) workspace.cache.folder.clear();
  reader.withCache(workspace.cache.folder);
  invocation.onWorkspace?.(workspace, reader);

  const errors = configData.problems.filter(isError);
  const lastError = errors.pop();
  for (const error of errors) warn(error);
  if (lastError) throw usageErrorOf(lastError);
  await settings.checkMinVersion(runtime.version);
  return { workspace, reader, configData, settings, builtInValues: values };
}
