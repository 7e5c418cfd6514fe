import { isError } from "@yamlsuite/core/model";
import type { ConfigFile } from "@yamlsuite/core/reading";
import { BUILT_IN_OPTIONS, isOn, type CommandLine } from "@yamlsuite/project/options";
import { createWorkspace, openProjectCache, type Workspace } from "@yamlsuite/project/workspace";
import { YamlReader } from "../reading/yaml-reader.ts";
import type { Location } from "../search/locate.ts";
import { readLayeredConfig, type LayeredConfig } from "./layered-config.ts";
import { ProjectSettings } from "./project-settings.ts";
import type { Invocation } from "./project.ts";
import { refuseErrors } from "./step-settings.ts";

/** What is known before any user code has run. */
export interface ConfiguredFolder extends LayeredConfig {
  workspace: Workspace;
  reader: YamlReader;
  settings: ProjectSettings;
  /** The built-in options, with those that the config adds. */
  builtInValues: CommandLine["values"];
}

/** `workspaces`, by root, lets a second reading of the command line reuse the modules that the first one imported. */
export async function readProjectConfig(
  invocation: Invocation,
  location: Location,
  workspaces: Map<string, Workspace>,
  taken: ReadonlySet<string>,
): Promise<ConfiguredFolder> {
  const { args, cwd, runtime, parser, warn } = invocation;
  const { root } = location;
  const optionsWith = (config: ConfigFile): CommandLine["values"] =>
    parser.skim([...new ProjectSettings(config.settings, root).addedArgs, ...args], BUILT_IN_OPTIONS).values;
  // The config may itself turn the cache off or clear it, so nothing is written until it has been read.
  const reader = new YamlReader(root, openProjectCache(root, true, warn).folder, runtime.build);
  const layered = await readLayeredConfig(reader, { ...location, cwd, optionsWith, taken });
  const { configData } = layered;
  const settings = new ProjectSettings(configData.settings, root);
  const values = optionsWith(configData);
  await invocation.onOptions?.(values, root);

  const workspace = workspaces.get(root) ?? createWorkspace(root, runtime, values, warn);
  workspaces.set(root, workspace);
  if (isOn({ values }, "--cache-clear")) workspace.cache.folder.clear();
  reader.withCache(workspace.cache.folder);
  invocation.onWorkspace?.(workspace, reader, layered);

  const errors = configData.problems.filter(isError);
  // What the profile or the file would have set is the likely cause.
  if (errors.length > 0 && layered.fault) throw layered.fault;
  refuseErrors(errors, warn);
  await settings.checkMinVersion(runtime.version);
  return { ...layered, workspace, reader, settings, builtInValues: values };
}
