// The two hooks that are called while a project opens: `addOptions`, and then `configure`.
import { usageErrorOf } from "@yamlsuite/core/model";
import type { Config } from "@yamlsuite/project/api";
import { isWithin } from "@yamlsuite/project/files";
import { BUILT_IN_OPTIONS, BUILT_IN_SETTINGS, Declarations } from "@yamlsuite/project/options";
import { HookError, type Plugin, type PluginSet } from "@yamlsuite/project/plugins";
import { ignoreRule } from "../search/ignore.ts";
import { isReached, type Conftest } from "./conftests.ts";
import type { FoundPlugins } from "./find-plugins.ts";

/** Before a run starts, a fault in a hook is a fault in the project's set-up. */
export const asUsageError = (error: unknown): unknown =>
  error instanceof HookError ? usageErrorOf(error.problem) : error;

/** A conftest whose hook fails is marked as broken, which matters only if the run needs it. */
export async function declareOptions(
  { named, conftests, starts }: FoundPlugins,
  plugins: PluginSet,
): Promise<Declarations> {
  const declarations = new Declarations(BUILT_IN_OPTIONS, BUILT_IN_SETTINGS);
  const declare = (plugin: Plugin): Promise<unknown> =>
    plugins.call(plugin, "addOptions", declarations.parserFor(plugin.name));
  for (const plugin of named) await declare(plugin);

  // Two folders that are never run together may declare the same option. The one that is asked for has it.
  const isAskedFor = ({ folder }: Conftest): boolean =>
    starts.some((start) => isWithin(start, folder) || isWithin(folder, start));
  for (const conftest of [...conftests.filter(isAskedFor), ...conftests.filter((each) => !isAskedFor(each))]) {
    try {
      for (const plugin of conftest.plugins) await declare(plugin);
    } catch (error) {
      conftest.error = asUsageError(error);
      conftest.plugins = [];
    }
  }
  return declarations;
}

/** Puts to use the plugins that apply to these paths. Returns the others that have declared options. */
export async function activatePlugins(
  { named, conftests }: FoundPlugins,
  plugins: PluginSet,
  config: Config,
  paths: string[],
): Promise<Plugin[]> {
  async function activate(plugin: Plugin): Promise<void> {
    plugins.all.push(plugin);
    await plugins.call(plugin, "configure", config);
  }
  for (const plugin of named) await activate(plugin);

  const optionOnly: Plugin[] = [];
  const ignores = ignoreRule(plugins, config);
  for (const conftest of conftests) {
    const isNeeded = isWithin(conftest.folder, config.root) || (await isReached(conftest.folder, paths, ignores));
    if (isNeeded && conftest.error) throw conftest.error;
    for (const plugin of conftest.plugins) {
      if (isNeeded || plugin.folder === undefined) await activate(plugin);
      else if (plugin.hooks.addOptions) optionOnly.push(plugin);
    }
  }
  return optionOnly;
}
