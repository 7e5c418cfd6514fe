// The definitions that hold for a whole project: those of its plugins, and of the conftests at or above its root.
import { isTakenName, spellingOf, type PluginDefinition } from "@yamlsuite/core/definitions";
import { UsageError } from "@yamlsuite/core/model";
import type { LoadedDefinition } from "../definitions/read-definitions.ts";
import { isWithin } from "../files/paths.ts";
import type { Plugin } from "./plugin.ts";

/** Matchers and tags are both written with a `!`, so they share their names. */
const haveOneName = (a: PluginDefinition, b: PluginDefinition): boolean => spellingOf(a) === spellingOf(b);

/** Throws a `UsageError` for a name that is taken, and for definitions in a conftest below the root. */
export function projectDefinitions(plugins: readonly Plugin[], root: string): LoadedDefinition[] {
  const all: LoadedDefinition[] = [];
  for (const { name, file, folder, definitions = [] } of plugins) {
    if (definitions.length > 0 && folder !== undefined && !isWithin(folder, root)) {
      const hint = "Definitions hold for every test file. Move them to the conftest beside the config, or to a plugin.";
      throw new UsageError(`${name} has definitions, but it is not the root's conftest.`, { file, hint });
    }
    for (const definition of definitions) {
      const { data } = definition;
      const other = all.find((each) => haveOneName(each.data, data))?.data.plugin;
      const owner = isTakenName(data.kind, data.name) ? "yamlsuite itself" : other;
      if (owner !== undefined) {
        const hint = other === undefined || other === name ? "Rename it." : `Rename one, or run with -p no:${name}.`;
        const what = data.kind === "auth" ? spellingOf(data) : `${data.kind} ${spellingOf(data)}`;
        throw new UsageError(`${name} defines the ${what}, which ${owner} has already defined.`, {
          file,
          hint,
        });
      }
      all.push(definition);
    }
  }
  return all;
}
