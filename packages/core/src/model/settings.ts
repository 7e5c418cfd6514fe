import { didYouMean } from "../text/nearest.ts";
import type { Problem, ProblemDetails } from "./problem.ts";

/** A top-level entry of the config. */
export interface Setting {
  name: string;
  value: unknown;
  /** A scalar as typed: `1.10` is a version, not a number. */
  text?: string;
  at: ProblemDetails;
}

export const CORE_SETTINGS = [
  "minversion",
  "addargs",
  "addopts",
  "testpaths",
  "norecursedirs",
  "plugins",
  "timeout",
  "yaml_dialect",
  "rsyncdirs",
  "rsyncignore",
] as const;

/** A warning for each setting that neither yamlsuite nor a plugin declares. */
export function unknownSettings(settings: readonly Setting[], declared: Iterable<string>): Problem[] {
  const known = ["test_types", ...declared];
  return settings
    .filter(({ name }) => !known.includes(name))
    .map(({ name, at }) => ({
      ...at,
      severity: "warning",
      message: `Unknown setting "${name}".`,
      hint: didYouMean(name, known) ?? "yamlsuite --help lists the settings.",
    }));
}
