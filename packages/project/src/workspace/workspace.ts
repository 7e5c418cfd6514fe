import { join } from "node:path";
import { JsonFileCache } from "@yamlsuite/cache/internal";
import type { Problem } from "@yamlsuite/core/model";
import { ModuleLoader } from "@yamlsuite/loader";
import type { Config } from "../api/public-types.ts";
import { FailureDescriber } from "../failures/describer.ts";
import { CACHE_FOLDER } from "../files/file-names.ts";
import type { FixtureRegistry } from "../fixtures/registry.ts";
import type { CommandLine } from "../options/declarations.ts";
import { isOn } from "../options/values.ts";
import type { PluginSet } from "../plugins/plugin.ts";
import type { Runtime } from "./runtime.ts";

/** What any process needs in order to load a project's code. */
export interface Workspace {
  root: string;
  runtime: Runtime;
  cache: JsonFileCache;
  loader: ModuleLoader;
  describer: FailureDescriber;
}

/** A workspace with its plugins loaded and configured. The controller has one, and so has each worker. */
export interface Environment extends Workspace {
  config: Config;
  plugins: PluginSet;
  fixtures: FixtureRegistry;
}

export function blocksCache(values: CommandLine["values"]): boolean {
  return values["--plugin"]?.includes("no:cacheprovider") ?? false;
}

export function openProjectCache(root: string, readOnly: boolean, warn: (problem: Problem) => void): JsonFileCache {
  const onWarning = (message: string): void =>
    warn({ severity: "warning", message, hint: "-p no:cacheprovider runs without it." });
  return new JsonFileCache(join(root, CACHE_FOLDER), { readOnly, onWarning });
}

export function createWorkspace(
  root: string,
  runtime: Runtime,
  values: CommandLine["values"],
  warn: (problem: Problem) => void,
): Workspace {
  const cache = openProjectCache(root, blocksCache(values), warn);
  const loader = new ModuleLoader({
    root,
    bundleFolder: runtime.dir,
    build: runtime.build,
    library: runtime.library,
    runQuery: runtime.runQuery,
    cache: { path: cache.folder.path, readOnly: blocksCache(values) },
    isDebugging: isOn({ values }, "--inspect") || isOn({ values }, "--inspect-brk"),
    warn,
  });
  const describer = new FailureDescriber(root, runtime.dir);
  describer.fullTrace = isOn({ values }, "--full-trace");
  return { root, runtime, cache, loader, describer };
}
