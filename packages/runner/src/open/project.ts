import type { Definitions } from "@yamlsuite/core/definitions";
import type { Problem } from "@yamlsuite/core/model";
import type { ConfigFile } from "@yamlsuite/core/reading";
import type { CommandLine, Declarations, DeclaredOption } from "@yamlsuite/project/options";
import type { Plugin } from "@yamlsuite/project/plugins";
import type { Environment, Runtime, Workspace } from "@yamlsuite/project/workspace";
import type { YamlReader } from "../reading/yaml-reader.ts";
import type { Location } from "../search/locate.ts";
import type { PathArgument } from "../search/path-arguments.ts";
import type { FolderFilter } from "../search/walk.ts";
import type { LayeredConfig } from "./layered-config.ts";
import type { OpenApiDocument } from "./openapi-document.ts";
import type { StepSettings } from "./step-settings.ts";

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
  /**
   * Told which names of yielding built-ins the project has taken for itself, as soon as that is certain, and perhaps
   * again. It is never called for a project whose config, or a conftest that the run needs, cannot be loaded.
   */
  onDeclared?(taken: ReadonlySet<string>): void;
  /** Called as soon as the root is known, with live lists of what has been read, for watching. */
  onWorkspace?(workspace: Workspace, reader: YamlReader, config: LayeredConfig): void;
}

/** A project whose options are declared, which is all that `--help` needs. */
export interface DeclaredProject extends Workspace, Location {
  reader: YamlReader;
  configData: ConfigFile;
  /** The variables that dotenv files have set. */
  dotenv: Record<string, string>;
  declarations: Declarations;
  definitions: Definitions;
  skips: FolderFilter;
  /** The folder that conftests are loaded from, downward. */
  conftestTop: string;
}

export interface Project extends DeclaredProject, Environment {
  commandLine: CommandLine;
  stepSettings: StepSettings;
  openapi: OpenApiDocument | undefined;
  /** What was typed, without the config's `addargs`. */
  typed: CommandLine;
  /** The files, folders and ids to run. */
  testPaths: PathArgument[];
  /** Conftests that are not in use but declare options, which workers must know too. */
  optionOnlyPlugins: Plugin[];
}
