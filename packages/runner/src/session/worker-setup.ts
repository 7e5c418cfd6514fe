import { relativeTo } from "@yamlsuite/project/files";
import { newRunId } from "@yamlsuite/project/fixtures";
import { builtInOption } from "@yamlsuite/project/options";
import type { Plugin, PluginReference } from "@yamlsuite/project/plugins";
import type { WorkerSetup } from "@yamlsuite/project/protocol";
import type { Project } from "../open/project.ts";
import { findManagers } from "../search/locate.ts";

export type SetupSources = Pick<
  Project,
  | "root"
  | "config"
  | "configFile"
  | "configData"
  | "commandLine"
  | "skips"
  | "stepSettings"
  | "plugins"
  | "optionOnlyPlugins"
>;

/** With `needsHandlers`, a worker imports the handlers at once, so that a missing one is known before any test runs. */
export async function createWorkerSetup(project: SetupSources, needsHandlers: boolean): Promise<WorkerSetup> {
  const { root, config, configData, configFile } = project;
  const referTo = ({ name, file, folder }: Plugin): PluginReference => ({
    name,
    file: file!,
    folder: folder && relativeTo(root, folder),
  });
  const testTypes = needsHandlers ? configData.testTypes : [];
  const managers = testTypes.some(({ method }) => !method.includes("#"))
    ? await findManagers(root, config.cwd, project.skips)
    : undefined;
  return {
    root,
    cwd: config.cwd,
    configFile: configFile && relativeTo(root, configFile),
    runId: newRunId(),
    values: project.commandLine.values,
    settings: configData.settings,
    plugins: project.plugins.all.map(referTo),
    optionOnlyPlugins: project.optionOnlyPlugins.map(referTo),
    testTypes,
    managers: managers && relativeTo(root, managers),
    failuresLeft: Infinity,
    ports: project.stepSettings.ports,
    keepsExchanges: builtInOption(config, "--html") !== undefined,
  };
}
