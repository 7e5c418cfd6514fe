// Reads the config with its profile and its dotenv files. The config itself may name both, so it may be read twice.
import { resolve } from "node:path";
import { isError, isUsageError, usageErrorOf, type UsageError } from "@yamlsuite/core/model";
import type { ConfigFile } from "@yamlsuite/core/reading";
import { relativeTo } from "@yamlsuite/project/files";
import type { CommandLine } from "@yamlsuite/project/options";
import type { YamlReader } from "../reading/yaml-reader.ts";
import type { Location } from "../search/locate.ts";
import { readDotenv, type DotenvVariable } from "./dotenv.ts";
import { startVariableWarnings } from "./start-variables.ts";

const NO_CONFIG: ConfigFile = { testTypes: [], settings: [], dialect: "1.2", problems: [], includes: [], envNames: [] };

export interface ConfigRequest extends Location {
  cwd: string;
  /** The built-in options, given what the config adds to them. */
  optionsWith(configData: ConfigFile): CommandLine["values"];
  /** The names of built-in options and settings that the project has declared for itself. */
  taken: ReadonlySet<string>;
}

export interface LayeredConfig {
  configData: ConfigFile;
  /** What the dotenv files have added to the reader's environment. */
  dotenv: Record<string, string>;
  dotenvPaths: string[];
  /** The options and settings that were acted on. If the project turns out to declare one, this must be done again. */
  used: string[];
  /** An unknown profile or a missing file. It is no error if the project declares that option itself. */
  fault?: UsageError;
}

export async function readLayeredConfig(reader: YamlReader, request: ConfigRequest): Promise<LayeredConfig> {
  const { root, configFile, cwd, taken } = request;
  const read = async (profile?: string): Promise<ConfigFile> =>
    configFile === undefined ? NO_CONFIG : reader.config(relativeTo(root, configFile), profile);
  const layered: LayeredConfig = { configData: await read(), dotenv: {}, dotenvPaths: [], used: [] };
  const given = (flag: string): string[] =>
    taken.has(flag) ? [] : (request.optionsWith(layered.configData)[flag] ?? []);

  let profile = taken.has("profiles") ? undefined : given("--profile").at(-1);
  if (profile !== undefined) {
    layered.used.push("--profile", "profiles");
    const withProfile = await read(profile);
    const missing = withProfile.problems.find(
      (problem) => isError(problem) && problem.message.startsWith("Unknown profile"),
    );
    if (missing || configFile === undefined) {
      const noConfig = { severity: "error", message: `Unknown profile "${profile}". There is no config.` } as const;
      layered.fault = usageErrorOf(missing ?? noConfig);
      profile = undefined;
    } else layered.configData = withProfile;
  }

  const fromSetting = taken.has("dotenv") ? [] : (layered.configData.dotenv ?? []);
  const files = [
    ...fromSetting.map((file) => ({ path: resolve(root, file), mustExist: false })),
    ...given("--dotenv").map((file) => ({ path: resolve(cwd, file), mustExist: true })),
  ];
  if (files.length === 0) return layered;
  layered.used.push("--dotenv", "dotenv");
  layered.dotenvPaths = files.map(({ path }) => path);
  let variables: DotenvVariable[] = [];
  try {
    variables = await readDotenv(files);
  } catch (error) {
    if (!isUsageError(error)) throw error;
    layered.fault ??= error;
  }
  const added = variables.filter(({ name }) => reader.env[name] === undefined);
  layered.dotenv = Object.fromEntries(added.map(({ name, value }) => [name, value]));
  Object.assign(reader.env, layered.dotenv);
  // Until then, the config may not even have been read to its end.
  if (layered.configData.envNames.length > 0) layered.configData = await read(profile);
  const hasWorkers = given("--workers").at(-1) !== "0";
  const warnings = startVariableWarnings(variables, { root, env: reader.env, hasWorkers });
  layered.configData = { ...layered.configData, problems: [...layered.configData.problems, ...warnings] };
  return layered;
}
