import { resolve } from "node:path";
import { FixtureRegistry } from "../fixtures/registry.ts";
import { BUILT_IN_OPTIONS, BUILT_IN_SETTINGS } from "../options/built-in.ts";
import { createConfig } from "../options/config.ts";
import { Declarations } from "../options/declarations.ts";
import { importPlugin } from "../plugins/plugin-loader.ts";
import { PluginSet } from "../plugins/plugin.ts";
import type { WorkerSetup } from "../pool/protocol.ts";
import type { Environment, Workspace } from "../project/workspace.ts";

/** Loads and configures the plugins that the controller chose. Options are parsed anew: `parse` may return anything. */
export async function workerEnvironment(workspace: Workspace, setup: WorkerSetup): Promise<Environment> {
  const { root, cwd, values, settings } = setup;
  const plugins = new PluginSet(workspace.describer);
  const declarations = new Declarations(BUILT_IN_OPTIONS, BUILT_IN_SETTINGS);
  for (const reference of [...setup.plugins, ...setup.bystanders]) {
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
