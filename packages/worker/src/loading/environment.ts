import { resolve } from "node:path";
import { FixtureRegistry } from "@yamlsuite/project/fixtures";
import { BUILT_IN_OPTIONS, BUILT_IN_SETTINGS, Declarations, createConfig } from "@yamlsuite/project/options";
import { PluginSet, importPlugin } from "@yamlsuite/project/plugins";
import type { WorkerSetup } from "@yamlsuite/project/protocol";
import type { Environment, Workspace } from "@yamlsuite/project/workspace";

/** Loads and configures the plugins that the controller chose. Options are parsed anew: `parse` may return anything. */
export async function workerEnvironment(workspace: Workspace, setup: WorkerSetup): Promise<Environment> {
  const { root, cwd, values, settings } = setup;
  const plugins = new PluginSet(workspace.describer);
  const declarations = new Declarations(BUILT_IN_OPTIONS, BUILT_IN_SETTINGS);
  for (const reference of [...setup.plugins, ...setup.optionOnlyPlugins]) {
    // The controller has given the warnings already.
    const plugin = await importPlugin(workspace, reference, () => {});
    await plugins.call(plugin, "addOptions", declarations.parserFor(plugin.name));
    if (setup.plugins.includes(reference)) plugins.all.push(plugin);
  }
  const configFile = setup.configFile && resolve(root, setup.configFile);
  const config = createConfig({ root, cwd, configFile, cache: workspace.cache, declarations, values, settings });
  for (const plugin of plugins.all) await plugins.call(plugin, "configure", config);
  return { ...workspace, config, plugins, fixtures: new FixtureRegistry(plugins.all) };
}
