// How to start a user's program in a Node of its own, with the loader.
import { join } from "node:path";
import type { ProjectSettings } from "../modules/project-files.ts";

/** The environment variable that carries the settings to register-bundle.ts, as JSON. */
export const SETTINGS_VARIABLE = "YAMLSUITE_LOADER";

export type ProgramOptions = Omit<ProjectSettings, "runQuery">;

export interface ProgramLaunch {
  /** For Node, before the program's path. */
  flags: string[];
  /** To add to the program's environment. */
  env: Record<string, string>;
}

/** It is `--require`, because under `--import` Node would start even a CommonJS program as an ES module. */
export function programLaunch(options: ProgramOptions): ProgramLaunch {
  const settings: ProjectSettings = { ...options, runQuery: undefined };
  return {
    flags: ["--require", join(options.bundleFolder, "register.cjs")],
    env: { [SETTINGS_VARIABLE]: JSON.stringify(settings) },
  };
}
