// From a command line to a project that is ready to run.
import { isWithin } from "@yamlsuite/project/files";
import { FixtureRegistry } from "@yamlsuite/project/fixtures";
import { createConfig, type CommandLine } from "@yamlsuite/project/options";
import { parsePathArgument, requireExisting, type PathArgument } from "../search/path-arguments.ts";
import { announceIfComplete, declareAndParse, firstConftestError, type Declared } from "./declare-project.ts";
import { activatePlugins, asUsageError } from "./plugin-hooks.ts";
import type { Invocation, Project } from "./project.ts";
import { checkStepSettings } from "./step-settings.ts";

async function open(invocation: Invocation): Promise<Project> {
  const { cwd, warn } = invocation;
  const { typed, ...declared } = await declareAndParse(invocation);
  const { project, found, plugins, warnings } = declared;
  for (const warning of warnings) warn(warning);
  announceIfComplete(declared, invocation);
  const added = await parseAddedArguments(declared, invocation);
  const values = joinValues(added.values, typed.values);
  const config = createConfig({ ...project, cwd, values, settings: project.configData.settings });
  const stepSettings = await checkStepSettings(config, project.configData.settings, project.definitions, warn);
  const openapi =
    stepSettings.openapi &&
    (await (await import("./openapi-document.ts")).readOpenApiDocument(project, stepSettings.openapi, warn));
  const paths = await choosePaths(declared, typed.paths.length > 0 ? typed.paths : added.paths, cwd);
  const testPaths = resolvePaths(paths, cwd, project.root);
  const optionOnlyPlugins = await activatePlugins(
    found,
    plugins,
    config,
    testPaths.map(({ path }) => path),
  );
  // Any conftest that did not load is now known to have no part in this run.
  invocation.onDeclared?.(project.declarations.taken);
  const fixtures = new FixtureRegistry(plugins.all);
  const commandLine = { paths, values };
  return {
    ...project,
    config,
    plugins,
    fixtures,
    commandLine,
    stepSettings,
    openapi,
    typed,
    testPaths,
    optionOnlyPlugins,
  };
}

export function openProject(invocation: Invocation): Promise<Project> {
  return open(invocation).catch((error: unknown) => {
    throw asUsageError(error);
  });
}

/** The config's `addargs`. */
async function parseAddedArguments(
  { project, settings, found }: Declared,
  { parser }: Invocation,
): Promise<CommandLine> {
  const { addedArgs } = settings;
  try {
    return await settings.blaming(["addargs", "addopts"], () => parser.parse(addedArgs, project.declarations.options));
  } catch (error) {
    throw firstConftestError(found) ?? error;
  }
}

function joinValues(first: CommandLine["values"], second: CommandLine["values"]): CommandLine["values"] {
  const values = { ...first };
  for (const [flag, texts] of Object.entries(second)) values[flag] = [...(values[flag] ?? []), ...texts];
  return values;
}

async function choosePaths({ project, settings }: Declared, given: string[], cwd: string): Promise<string[]> {
  const isAtOrAboveRoot = isWithin(cwd, project.root);
  return given.length === 0 && isAtOrAboveRoot ? settings.testPaths() : given;
}

function resolvePaths(paths: string[], cwd: string, root: string): PathArgument[] {
  const resolved = (paths.length > 0 ? paths : [cwd]).map((path) => parsePathArgument(path, [cwd, root], root));
  for (const argument of resolved) requireExisting(argument);
  return resolved;
}
