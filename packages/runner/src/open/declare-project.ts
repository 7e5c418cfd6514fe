// The first half of opening a project. The paths find the config, the config and the conftests declare options, and
// only then can the command line be parsed for good. That may show other paths, and then it all starts again.
import { resolve } from "node:path";
import { fileDigest } from "@yamlsuite/cache/internal";
import { Definitions, type PluginDefinition } from "@yamlsuite/core/definitions";
import { isUsageError, unknownSettings, type Problem } from "@yamlsuite/core/model";
import { BUILT_IN_OPTIONS, type CommandLine } from "@yamlsuite/project/options";
import { PluginSet, projectDefinitions } from "@yamlsuite/project/plugins";
import type { Workspace } from "@yamlsuite/project/workspace";
import { locateProject, type Location } from "../search/locate.ts";
import { existingPaths } from "../search/path-arguments.ts";
import { findPlugins, type FoundPlugins } from "./find-plugins.ts";
import { asUsageError, declareOptions } from "./plugin-hooks.ts";
import type { ProjectSettings } from "./project-settings.ts";
import type { DeclaredProject, Invocation } from "./project.ts";
import { readProjectConfig } from "./read-config.ts";

export interface Declared {
  project: DeclaredProject;
  settings: ProjectSettings;
  found: FoundPlugins;
  /** None is in use yet. */
  plugins: PluginSet;
  warnings: Problem[];
}

/** Each has its plugin's digest, so that the files which were read with it are read again once that is edited. */
function definitionsOf({ named, conftests }: FoundPlugins, root: string): PluginDefinition[] {
  const plugins = [...named, ...conftests.flatMap((conftest) => conftest.plugins)];
  return projectDefinitions(plugins, root).map(({ data }) => {
    const file = plugins.find(({ name }) => name === data.plugin)?.file;
    return { ...data, digest: file && fileDigest(resolve(root, file)) };
  });
}

export function locateFromArguments(
  { args, cwd, parser }: Pick<Invocation, "args" | "cwd" | "parser">,
  paths?: string[],
): Promise<Location> {
  const skimmed = parser.skim(args, BUILT_IN_OPTIONS);
  return locateProject(cwd, existingPaths(paths ?? skimmed.paths, cwd), skimmed.values["--config"]?.at(-1));
}

async function declare(
  invocation: Invocation,
  paths: string[],
  workspaces: Map<string, Workspace>,
  taken: ReadonlySet<string> = new Set(),
): Promise<Declared> {
  const location = await locateFromArguments(invocation, paths);
  const configured = await readProjectConfig(invocation, location, workspaces, taken);
  const found = await findPlugins(configured, paths, invocation.cwd);
  const plugins = new PluginSet(configured.workspace.describer);
  const declarations = await declareOptions(found, plugins);

  // The profile and the dotenv files were read before the project could say that these names are its own.
  if (taken.size === 0 && configured.used.some((name) => declarations.taken.has(name))) {
    for (const name of Object.keys(configured.dotenv)) delete process.env[name];
    return declare(invocation, paths, workspaces, declarations.taken);
  }
  if (configured.fault) throw firstConftestError(found) ?? configured.fault;

  const { workspace, reader, configData, settings, dotenv } = configured;
  const { skips, conftestTop } = found;
  const settingNames = declarations.settings.map(({ name }) => name);
  const warnings = [...configData.problems, ...found.warnings, ...unknownSettings(configData.settings, settingNames)];
  reader.pluginDefinitions = definitionsOf(found, workspace.root);
  const definitions = new Definitions(reader.pluginDefinitions);
  const project = {
    ...workspace,
    ...location,
    definitions,
    reader,
    configData,
    dotenv,
    declarations,
    skips,
    conftestTop,
  };
  return { project, settings, found, plugins, warnings };
}

/** A conftest that did not load is the likely reason for an unknown option. */
export const firstConftestError = ({ conftests }: FoundPlugins): unknown => conftests.find(({ error }) => error)?.error;

/** A conftest that did not load might have declared more. */
export function announceIfComplete({ project, found }: Declared, invocation: Invocation): void {
  if (firstConftestError(found) === undefined) invocation.onDeclared?.(project.declarations.taken);
}

/** Tries each reading of the doubtful words, until the options that a project declares confirm one. */
export async function declareAndParse(invocation: Invocation): Promise<Declared & { typed: CommandLine }> {
  const { args, cwd, parser } = invocation;
  const { paths, doubtful } = parser.skim(args, BUILT_IN_OPTIONS);
  const guesses = doubtful.filter((word) => existingPaths([word], cwd).length > 0).map((word) => [...paths, word]);
  const workspaces = new Map<string, Workspace>();
  let firstError: unknown;
  let firstDeclared: Declared | undefined;
  for (const guess of [paths, ...guesses]) {
    let declared: Declared | undefined;
    try {
      declared = await declare(invocation, guess, workspaces);
      const typed = parser.parse(args, declared.project.declarations.options);
      if (typed.paths.length === guess.length) return { ...declared, typed };
      declared = await declare(invocation, typed.paths, workspaces);
      return { ...declared, typed: parser.parse(args, declared.project.declarations.options) };
    } catch (error) {
      if (!isUsageError(error)) throw error;
      firstDeclared ??= declared;
      firstError ??= (declared && firstConftestError(declared.found)) ?? error;
    }
  }
  // With no other reading to doubt it, a mistyped option does not keep the reports from telling of it.
  if (firstDeclared && guesses.length === 0) announceIfComplete(firstDeclared, invocation);
  throw firstError;
}

/** For commands that need only the options and settings. A broken conftest is a warning to them. */
export async function declareProject(invocation: Invocation): Promise<DeclaredProject> {
  const { paths } = invocation.parser.skim(invocation.args, BUILT_IN_OPTIONS);
  const { project, found } = await declare(invocation, paths, new Map()).catch((error: unknown) => {
    throw asUsageError(error);
  });
  const error = firstConftestError(found);
  if (isUsageError(error)) invocation.warn({ ...error.details, severity: "warning", message: error.message });
  return project;
}
