import { resolve } from "node:path";
import { usageErrorOf, type Problem } from "@yamlsuite/core/model";
import type { ModuleLoader } from "@yamlsuite/loader";
import { definitionsIn } from "../definitions/read-definitions.ts";
import type { FailureDescriber } from "../failures/describer.ts";
import { hooksOf, problemInUserCode, type Plugin } from "./plugin.ts";

/** How a worker finds a plugin that the controller loaded. Paths are relative to the root. */
export interface PluginReference {
  name: string;
  file: string;
  folder?: string;
}

export async function importPlugin(
  { root, loader, describer }: { root: string; loader: ModuleLoader; describer: FailureDescriber },
  { name, file, folder }: PluginReference,
  warn: (problem: Problem) => void,
): Promise<Plugin> {
  const { exports } = await loader.import(resolve(root, file)).catch((error: unknown) => {
    throw usageErrorOf(problemInUserCode(`Cannot load ${name}`, file, error, describer));
  });
  return {
    name,
    file,
    hooks: hooksOf(exports, file, warn),
    definitions: definitionsIn(exports, name, file, warn),
    folder: folder === undefined ? undefined : resolve(root, folder),
  };
}
