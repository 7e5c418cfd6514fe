import { didYouMean, nearest } from "../text/nearest.ts";
import type { Problem, ProblemDetails } from "./problem.ts";
import type { Template } from "./template.ts";

/** A top-level entry of the config. */
export interface Setting {
  name: string;
  value: unknown;
  /** A scalar as typed: `1.10` is a version, not a number. */
  text?: string;
  at: ProblemDetails;
  /** For `vars`, `http` and `services`, if they hold references. In `value`, those are the text that was written. */
  template?: Template;
  /** For the same three, `coverage` and `audit`: where their keys are written, by `placeKey`. */
  places?: Record<string, ProblemDetails>;
  /** Errors only if the project declares this name itself, since it would then get references and unset variables. */
  problemsIfDeclared?: Problem[];
}

export const placeKey = (path: readonly (string | number)[]): string => JSON.stringify(path);

/** Ours, unless a project declares the same name. */
export const STEP_SETTINGS = ["vars", "http", "services", "profiles", "dotenv"] as const;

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
  "coverage",
  "audit",
] as const;

function hintForUnknown(name: string, known: string[]): string {
  if (nearest(name, ["base_url", "headers", "auth", "openapi"], 1)) return "Indent it under http:.";
  return didYouMean(name, known) ?? "yamlsuite --help lists the settings.";
}

/** A warning for each setting that neither yamlsuite nor a plugin declares. */
export function unknownSettings(settings: readonly Setting[], declared: Iterable<string>): Problem[] {
  const known = ["test_types", ...declared];
  return settings
    .filter(({ name }) => !known.includes(name))
    .map(({ name, at }) => ({
      ...at,
      severity: "warning",
      message: `Unknown setting "${name}".`,
      hint: hintForUnknown(name, known),
    }));
}
