// The settings `vars`, `http` and `services`, filled in. Each process does that for itself, since the root and the
// config's variables are those of its own machine. Loaded only by a run that needs it.
import type { Definitions } from "@yamlsuite/core/definitions";
import type { Setting } from "@yamlsuite/core/model";
import { resolveSettings, type ResolvedSettings } from "@yamlsuite/core/steps";
import type { Config } from "../api/public-types.ts";
import { builtInOption, builtInSettings } from "./config.ts";

export function resolveStepSettings(
  config: Config,
  settings: readonly Setting[],
  ports: Record<string, number> | undefined,
  definitions: Definitions,
): ResolvedSettings {
  const vars = Object.fromEntries(builtInOption<[name: string, value: string][]>(config, "--var") ?? []);
  return resolveSettings(builtInSettings(config, settings), { root: config.root, vars, ports, definitions });
}
