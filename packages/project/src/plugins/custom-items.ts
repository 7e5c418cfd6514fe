import { UniqueNames, kindOf } from "@yamlsuite/core/text";
import type { Config, CustomItem } from "../api/public-types.ts";
import type { PluginSet } from "./plugin.ts";

const isCustomItem = (item: Partial<CustomItem> | null): boolean =>
  typeof item?.name === "string" && typeof item.run === "function";

/**
 * The items of the nearest `collectFile` hook that claims a file, by their unique names. The controller asks in
 * order to list them, and the worker asks again in order to run them.
 */
export async function customItems(
  { plugins, config }: { plugins: PluginSet; config: Config },
  path: string,
): Promise<Map<string, CustomItem> | undefined> {
  for (const plugin of plugins.at(path, "collectFile")) {
    const items: unknown = await plugins.call(plugin, "collectFile", path, config);
    if (!items) continue;
    if (!Array.isArray(items) || !items.every(isCustomItem)) {
      const error = new TypeError(
        `It must return nothing or a list of { name, run }, but it returned ${kindOf(items)} that is neither.`,
      );
      throw plugins.blame(plugin, "collectFile", error);
    }
    const names = new UniqueNames();
    return new Map((items as CustomItem[]).map((item) => [names.claim(item.name), item]));
  }
  return undefined;
}
