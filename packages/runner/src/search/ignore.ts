import { basename } from "node:path";
import type { Config } from "@yamlsuite/project/api";
import { isWithin, realPath, relativeTo } from "@yamlsuite/project/files";
import type { Plugin, PluginSet } from "@yamlsuite/project/plugins";
import { parsePathArgument } from "./path-arguments.ts";

export async function globMatcher(globs: readonly string[]): Promise<(path: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const patterns = globs.map((glob) => glob.replace(/^\.\/|\/$/g, "")).filter(Boolean);
  const matches = picomatch(patterns, { dot: true });
  // A folder may be named `cases [old]`, which is not meant as a pattern.
  return (path) => patterns.includes(path) || matches(path);
}

const matchers = new WeakMap<Plugin, Promise<(path: string) => boolean>>();

/** Whether a `collectIgnore` list covers a path. A glob without a slash matches at any depth. */
export async function isGlobIgnored(plugins: readonly Plugin[], root: string, path: string): Promise<boolean> {
  for (const plugin of plugins) {
    const { hooks, folder = root } = plugin;
    if (!hooks.collectIgnore || path === folder || !isWithin(folder, path)) continue;
    if (!matchers.has(plugin)) matchers.set(plugin, globMatcher(hooks.collectIgnore));
    const matches = await matchers.get(plugin)!;
    if (matches(relativeTo(folder, path)) || matches(basename(path))) return true;
  }
  return false;
}

/** Whether `--ignore`, `collectIgnore` or `ignoreCollect` keeps a file or folder out of a walk. */
export function ignoreRule(plugins: PluginSet, config: Config): (path: string) => Promise<boolean> {
  const ignored = config
    .getOption<string[]>("--ignore")
    .map((path) => parsePathArgument(path, [config.cwd, config.root], config.root).path);
  return async (path) => {
    const isNamed = ignored.some((each) => each === path || (!isWithin(config.root, each) && each === realPath(path)));
    if (isNamed || (await isGlobIgnored(plugins.all, config.root, path))) return true;
    for (const plugin of plugins.at(path, "ignoreCollect")) {
      if (plugin.folder !== path && (await plugins.call(plugin, "ignoreCollect", path, config))) return true;
    }
    return false;
  };
}
