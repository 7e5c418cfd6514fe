// The session's side of `--coverage`. The measuring is in a package that only the command line knows.
import { join, resolve } from "node:path";
import type { CodeCoverage, Problem, Setting } from "@yamlsuite/core/model";
import { realPath } from "@yamlsuite/project/files";
import { builtInOption, builtInSettings, isOn, type CommandLine } from "@yamlsuite/project/options";
import type { Workspace } from "@yamlsuite/project/workspace";
import type { Project } from "../open/project.ts";
import type { RunState } from "../results/run-state.ts";

export interface CoverageMeter {
  /** Throws a `UsageError` for a bad setting, or if the reports could not be written. */
  prepare(workspace: Workspace, setting: Setting | undefined): void;
  /** Changes the environment, so that each Node that starts from now on is measured. */
  setVariables(): void;
  unsetVariables(): void;
  /** Counts, and writes the reports. `testCode` holds the absolute paths of handlers, plugins and test files. */
  finish(testCode: ReadonlySet<string>, report: (problem: Problem) => void): Promise<CodeCoverage>;
  close(): void;
}

export interface CoverageMaker {
  /** The meter counts in this process from the moment that it is made. */
  coverageMeter(): Promise<CoverageMeter>;
}

const REMOTE_WARNING: Problem = {
  severity: "warning",
  message: "Coverage may be too low: what ran on the targets of --tx or --queue could not be counted.",
  hint: "Measure with local workers: -n auto.",
};

/** The files of `method: ./file.ts#name`, found as a worker finds them. */
function handlerFiles({ root, loader, configData }: Project): string[] {
  const importer = join(root, "yamlsuite.managers.ts");
  return configData.testTypes.flatMap(({ method }) => {
    const specifier = method.slice(0, Math.max(method.lastIndexOf("#"), 0));
    if (specifier === "") return [];
    return loader.find(specifier, importer) ?? loader.find(`./${specifier}`, importer) ?? [];
  });
}

export class RunCoverage {
  readonly #maker: CoverageMaker;
  readonly #state: RunState;
  #meter: CoverageMeter | undefined;

  constructor(maker: CoverageMaker, state: RunState) {
    this.#maker = maker;
    this.#state = state;
  }

  /** What conftests import must be counted, so this comes before it is known whether the flag is one of theirs. */
  async startIfAsked(values: CommandLine["values"]): Promise<void> {
    if (isOn({ values }, "--coverage")) this.#meter ??= await this.#maker.coverageMeter();
  }

  prepare(project: Project): void {
    const { config, configData } = project;
    const isWanted = builtInOption(config, "--coverage") && !this.#state.facts.collectOnly;
    if (!isWanted) return this.close();
    const setting = builtInSettings(config, configData.settings).find(({ name }) => name === "coverage");
    this.#meter?.prepare(project, setting);
    this.#meter?.setVariables();
  }

  /** Another machine is sent the variables that have changed, and ours would mean nothing there. */
  async withoutVariables<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#meter?.unsetVariables();
    try {
      return await work();
    } finally {
      this.#meter?.setVariables();
    }
  }

  unsetVariables(): void {
    this.#meter?.unsetVariables();
  }

  /** A run that was refused has measured nothing, and leaves the last reports alone. */
  async finish(project: Project): Promise<void> {
    const state = this.#state;
    if (!this.#meter || state.facts.aborted === "usage") return;
    const { root, config, plugins, optionOnlyPlugins } = project;
    const isRemote = config.getOption<string[]>("--tx").length > 0 || config.getOption("--queue") !== undefined;
    if (isRemote) state.problem(REMOTE_WARNING);
    const pluginFiles = [...plugins.all, ...optionOnlyPlugins].flatMap(({ file }) => file ?? []);
    const testCode = [...handlerFiles(project), ...pluginFiles, ...state.testFiles];
    const paths = new Set(testCode.map((file) => realPath(resolve(root, file))));
    state.coverage = await this.#meter.finish(paths, (problem) => state.problem(problem));
  }

  close(): void {
    this.#meter?.close();
    this.#meter = undefined;
  }
}
