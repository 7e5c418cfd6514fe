// From a command line to a configured project. Each step needs the one before: the paths find the config, the
// config and conftests declare options, and only then can the command line be parsed for good.
import { resolve } from "node:path";
import { isError, isUsageError, unknownSettings, usageErrorOf, type Problem } from "@yamlsuite/core/internal";
import type { ConfigFile } from "@yamlsuite/core/reading";
import { FixtureRegistry } from "../fixtures/registry.ts";
import { BUILT_IN_OPTIONS, BUILT_IN_SETTINGS } from "../options/built-in.ts";
import { createConfig } from "../options/config.ts";
import { Declarations, type CommandLine, type DeclaredOption } from "../options/declarations.ts";
import { isOn } from "../options/values.ts";
import { importConftests, isReached, type Conftest } from "../plugins/conftests.ts";
import { ignoreRule } from "../plugins/ignore.ts";
import { PluginLoader } from "../plugins/plugin-loader.ts";
import { HookError, PluginSet, type Plugin } from "../plugins/plugin.ts";
import type { Runtime } from "../runtime.ts";
import { canonicalPath } from "./canonical-path.ts";
import { locateProject, packageFolder, type Location } from "./locate.ts";
import { absolutePathOf, parsePathArgument, requireExisting, type PathArgument } from "./path-arguments.ts";
import { folderOf, isWithin, relativeTo, statOf } from "./paths.ts";
import { ProjectSettings } from "./project-settings.ts";
import type { FolderFilter } from "./walk.ts";
import { createWorkspace, openProjectCache, type Environment, type Workspace } from "./workspace.ts";
import { YamlReader } from "./yaml-reader.ts";

export interface ArgumentParser {
  /** Throws a `UsageError` for an unknown option. */
  parse(args: readonly string[], options: readonly DeclaredOption[]): CommandLine;
  /** Passes over unknown options. A word after one is `doubtful`: it may be a path, or that option's value. */
  skim(args: readonly string[], options: readonly DeclaredOption[]): CommandLine & { doubtful: string[] };
}

export interface Invocation {
  args: readonly string[];
  cwd: string;
  runtime: Runtime;
  parser: ArgumentParser;
  warn(problem: Problem): void;
  /** Told the built-in options as soon as the config has added its own, before any user code runs. */
  onOptions?(values: CommandLine["values"], root: string): Promise<void>;
  /** Called as soon as the root is known, with live lists of what has been read, for watching. */
  onWorkspace?(workspace: Workspace, reader: YamlReader): void;
}

/** A project whose options are declared, which is all that `--help` needs. */
export interface DeclaredProject extends Workspace, Location {
  reader: YamlReader;
  configData: ConfigFile;
  declarations: Declarations;
  skips: FolderFilter;
  /** The folder that conftests are loaded from, downward. */
  cut: string;
}

export interface Project extends DeclaredProject, Environment {
  commandLine: CommandLine;
  /** What was typed, without the config's `addargs`. */
  typed: CommandLine;
  targets: PathArgument[];
  /** Conftests that are not in use but declare options, which workers must know too. */
  bystanders: Plugin[];
}

interface Loaded extends DeclaredProject {
  settings: ProjectSettings;
  outer: Plugin[];
  conftests: Conftest[];
  plugins: PluginSet;
  warnings: Problem[];
}

const NO_CONFIG: ConfigFile = { testTypes: [], settings: [], dialect: "1.2", problems: [], includes: [], envNames: [] };

const blockedBy = ({ values }: CommandLine): string[] =>
  (values["--plugin"] ?? []).filter((name) => name.startsWith("no:")).map((name) => name.slice(3));

function existing(paths: string[], cwd: string): string[] {
  return paths.map((path) => absolutePathOf(path, cwd)).filter(statOf);
}

export function locateFromArguments(
  { args, cwd, parser }: Pick<Invocation, "args" | "cwd" | "parser">,
  paths?: string[],
): Promise<Location> {
  const skimmed = parser.skim(args, BUILT_IN_OPTIONS);
  return locateProject(cwd, existing(paths ?? skimmed.paths, cwd), skimmed.values["--config"]?.at(-1));
}

/** `workspaces` lets a second reading of the command line reuse the modules that the first one imported. */
async function load(
  invocation: Invocation,
  paths: string[],
  workspaces = new Map<string, Workspace>(),
): Promise<Loaded> {
  const { args, cwd, runtime, parser, warn } = invocation;
  const location = await locateFromArguments(invocation, paths);
  const { root, configFile } = location;

  // The config may itself turn the cache off or clear it, so nothing is written until it has been read.
  const configReader = new YamlReader(root, openProjectCache(root, true, warn).folder, runtime.build);
  const configName = configFile && relativeTo(root, configFile);
  const configData = configName ? await configReader.config(configName) : NO_CONFIG;
  const settings = new ProjectSettings(configData.settings, root);
  const early = parser.skim([...settings.addedArgs, ...args], BUILT_IN_OPTIONS);
  await invocation.onOptions?.(early.values, root);
  const workspace = workspaces.get(root) ?? createWorkspace(root, runtime, early.values, warn);
  workspaces.set(root, workspace);
  if (isOn(early, "--cache-clear")) workspace.cache.folder.clear();
  const reader = configReader.withCache(workspace.cache.folder);
  invocation.onWorkspace?.(workspace, reader);
  const errors = configData.problems.filter(isError);
  const lastError = errors.pop();
  for (const error of errors) warn(error);
  if (lastError) throw usageErrorOf(lastError);
  await settings.checkMinVersion(runtime.version);

  const warnings = [...configData.problems];
  const pluginLoader = new PluginLoader(workspace, blockedBy(early), (problem) => warnings.push(problem));
  const named = (early.values["--plugin"] ?? []).filter((name) => !name.startsWith("no:"));
  const outer = [
    ...(await pluginLoader.installed()),
    ...(await settings.blaming(["plugins"], () => pluginLoader.named(settings.list("plugins"), [root], "the config"))),
    ...(await pluginLoader.named(named, [cwd, root], "-p")),
  ];
  const skips = await settings.folderFilter();
  const cutArgument = early.values["--confcutdir"]?.at(-1);
  if (cutArgument !== undefined) requireExisting(parsePathArgument(cutArgument, [cwd], root));
  const cut =
    cutArgument === undefined ? (packageFolder(root) ?? root) : canonicalPath(resolve(cwd, cutArgument), root);
  const starts = [...existing(paths.length > 0 ? paths : [cwd], cwd), ...settings.list("testpaths").filter(statOf)].map(
    (path) => folderOf(canonicalPath(path, root)),
  );
  const conftests = await importConftests({ root, cwd, cut, starts, skips }, pluginLoader, outer);

  const plugins = new PluginSet(workspace.describer);
  const declarations = new Declarations(BUILT_IN_OPTIONS, BUILT_IN_SETTINGS);
  const declare = (plugin: Plugin): Promise<unknown> =>
    plugins.call(plugin, "addOptions", declarations.parserFor(plugin.name));
  for (const plugin of outer) await declare(plugin);
  // Two folders that are never run together may declare the same option. The one that is asked for has it.
  const isAside = ({ folder }: Conftest): number =>
    Number(!starts.some((start) => isWithin(start, folder) || isWithin(folder, start)));
  for (const conftest of conftests.toSorted((a, b) => isAside(a) - isAside(b))) {
    try {
      for (const plugin of conftest.plugins) await declare(plugin);
    } catch (error) {
      Object.assign(conftest, { error: error instanceof HookError ? usageErrorOf(error.problem) : error, plugins: [] });
    }
  }
  warnings.push(
    ...unknownSettings(
      configData.settings,
      declarations.settings.map(({ name }) => name),
    ),
  );
  return {
    ...workspace,
    ...location,
    reader,
    configData,
    declarations,
    skips,
    cut,
    settings,
    outer,
    conftests,
    plugins,
    warnings,
  };
}

/** Tries each reading of the doubtful words, until the options that a project declares confirm one. */
async function loadAndParse(invocation: Invocation): Promise<{ loaded: Loaded; typed: CommandLine }> {
  const { args, cwd, parser } = invocation;
  const { paths, doubtful } = parser.skim(args, BUILT_IN_OPTIONS);
  const maybe = doubtful.filter((word) => existing([word], cwd).length > 0);
  const workspaces = new Map<string, Workspace>();
  let firstError: unknown;
  for (const guess of [paths, ...maybe.map((word) => [...paths, word])]) {
    let loaded: Loaded | undefined;
    try {
      loaded = await load(invocation, guess, workspaces);
      const typed = parser.parse(args, loaded.declarations.options);
      if (typed.paths.length === guess.length) return { loaded, typed };
      loaded = await load(invocation, typed.paths, workspaces);
      return { loaded, typed: parser.parse(args, loaded.declarations.options) };
    } catch (error) {
      if (!isUsageError(error)) throw error;
      // A conftest that did not load is the likely reason for an unknown option.
      firstError ??= loaded?.conftests.find((conftest) => conftest.error)?.error ?? error;
    }
  }
  throw firstError;
}

async function configure(invocation: Invocation): Promise<Project> {
  const { cwd, parser } = invocation;
  const { loaded, typed } = await loadAndParse(invocation);
  const { settings, outer, conftests, plugins, warnings, ...declared } = loaded;
  const { root, configFile, cache, declarations, configData } = declared;
  warnings.forEach((problem) => invocation.warn(problem));

  const { addedArgs } = settings;
  const added = await settings
    .blaming(["addargs", "addopts"], () => parser.parse(addedArgs, declarations.options))
    .catch((error: unknown) => {
      throw conftests.find((conftest) => conftest.error)?.error ?? error;
    });
  const values = { ...added.values };
  for (const [flag, texts] of Object.entries(typed.values)) values[flag] = [...(values[flag] ?? []), ...texts];
  const config = createConfig({ root, cwd, configFile, cache, declarations, values, settings: configData.settings });

  let paths = typed.paths.length > 0 ? typed.paths : added.paths;
  if (paths.length === 0 && isWithin(cwd, root)) paths = await settings.testPaths();
  const targets = (paths.length > 0 ? paths : [cwd]).map((path) => parsePathArgument(path, [cwd, root], root));
  targets.forEach(requireExisting);

  async function activate(plugin: Plugin): Promise<void> {
    plugins.all.push(plugin);
    await plugins.call(plugin, "configure", config);
  }
  for (const plugin of outer) await activate(plugin);
  const bystanders: Plugin[] = [];
  const ignores = ignoreRule(plugins, config);
  const folders = targets.map(({ path }) => path);
  for (const conftest of conftests) {
    const needed = isWithin(conftest.folder, root) || (await isReached(conftest.folder, folders, ignores));
    if (needed && conftest.error) throw conftest.error;
    for (const plugin of conftest.plugins) {
      if (needed || plugin.folder === undefined) await activate(plugin);
      else if (plugin.hooks.addOptions) bystanders.push(plugin);
    }
  }
  return {
    ...declared,
    config,
    plugins,
    fixtures: new FixtureRegistry(plugins.all),
    commandLine: { paths, values },
    typed,
    targets,
    bystanders,
  };
}

/** Before a run starts, a fault in a hook is a fault in the project's set-up. */
function asUsageError(error: unknown): never {
  throw error instanceof HookError ? usageErrorOf(error.problem) : error;
}

export function openProject(invocation: Invocation): Promise<Project> {
  return configure(invocation).catch(asUsageError);
}

export async function declareProject(invocation: Invocation): Promise<DeclaredProject> {
  const { paths } = invocation.parser.skim(invocation.args, BUILT_IN_OPTIONS);
  const loaded = await load(invocation, paths).catch(asUsageError);
  const broken = loaded.conftests.find((conftest) => conftest.error);
  if (isUsageError(broken?.error))
    invocation.warn({ ...broken.error.details, severity: "warning", message: broken.error.message });
  return loaded;
}
