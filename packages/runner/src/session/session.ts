// A whole run, from opening the project to the exit code. Whatever goes wrong, it ends with a `run-end` event.
import { resolve } from "node:path";
import type { RunEvent } from "@yamlsuite/core/model";
import { useMasker } from "@yamlsuite/core/secrets";
import { builtInOption, maxFailures } from "@yamlsuite/project/options";
import { problemInUserCode, runningHook } from "@yamlsuite/project/plugins";
import { onStrayError, saveClock } from "@yamlsuite/project/system";
import type { Workspace } from "@yamlsuite/project/workspace";
import { openProject } from "../open/open-project.ts";
import type { Invocation, Project } from "../open/project.ts";
import type { YamlReader } from "../reading/yaml-reader.ts";
import { EventHooks } from "../results/event-hooks.ts";
import { RunState } from "../results/run-state.ts";
import { Selection } from "../selection/selection.ts";
import { chooseTargets, unreachableServiceWarnings, type ChosenTargets, type TargetMakers } from "./choose-targets.ts";
import type { Restriction } from "./collection-order.ts";
import { lateVariableWarnings } from "./late-variables.ts";
import type { RunAudit } from "./run-audit.ts";
import { RunCoverage, type CoverageMaker } from "./run-coverage.ts";
import { runTests } from "./run-tests.ts";
import { startEvent } from "./start-event.ts";
import { untilAborted } from "./until-aborted.ts";
import { createUsedFilesLog, takeUsedFiles } from "./used-files.ts";

export interface SessionOptions extends Omit<Invocation, "warn" | "onWorkspace">, TargetMakers, CoverageMaker {
  emit(event: RunEvent): void;
  /** Ends the run early, with exit code 2. */
  interrupted: AbortSignal;
  only?: Restriction;
  check?: boolean;
  /** Files are being watched, so those that services and commands use matter too. */
  isWatched?: boolean;
  /**
   * Told of each file that the outcome depends on. With `of`, only that test file's outcome does. With `glob`,
   * `path` is a folder, and the dependency is on every file that this matches there.
   */
  onDependency?(path: string, of?: string, glob?: string): void;
}

class Session {
  readonly #options: SessionOptions;
  readonly #state: RunState;
  readonly #coverage: RunCoverage;
  #audit: RunAudit | undefined;
  readonly #envBefore = { ...process.env };
  readonly #restoreClock = saveClock();
  /** Known as soon as the root is, even if the project then fails to open. */
  #opened: { workspace: Workspace; reader: YamlReader } | undefined;
  /** The variables that dotenv files have set. */
  readonly #dotenv: Record<string, string> = {};

  constructor(options: SessionOptions) {
    this.#options = options;
    this.#state = new RunState(options.emit);
    this.#coverage = new RunCoverage(options, this.#state);
  }

  async run(): Promise<number> {
    this.#haltOnInterrupt();
    const stopListening = onStrayError((error, kind) => this.#reportStray(error, kind));
    try {
      const project = await untilAborted(this.#options.interrupted, this.#open());
      if (project) await this.#runProject(project);
    } catch (error) {
      this.#state.fail(error);
      this.#state.closeTests();
    }
    this.#coverage.close();
    this.#reportIncludes();
    this.#restoreClock();
    return this.#state.end().finally(() => {
      stopListening();
      useMasker(undefined);
      for (const name of Object.keys(this.#dotenv)) delete process.env[name];
    });
  }

  async #runProject(project: Project): Promise<void> {
    const { interrupted, only, check = false, onDependency } = this.#options;
    const selection = new Selection(project);
    this.#configureState(project, selection);
    this.#coverage.prepare(project);
    await this.#prepareAudit(project);
    const chosen = await this.#start(project);
    const onLoaded = (file: string): void => onDependency?.(resolve(project.root, file));
    const usedFilesLog = this.#options.isWatched ? createUsedFilesLog() : undefined;
    if (chosen)
      await runTests(project, this.#state, selection, { ...chosen, only, check, interrupted, onLoaded, usedFilesLog });
    if (usedFilesLog) for (const path of takeUsedFiles(usedFilesLog)) onDependency?.(path);
    await this.#finish(project, selection);
  }

  #open(): Promise<Project> {
    return openProject({
      ...this.#options,
      warn: (problem) => this.#state.problem(problem),
      onOptions: async (values, root) => {
        await this.#options.onOptions?.(values, root);
        await this.#coverage.startIfAsked(values);
      },
      onWorkspace: (workspace, reader, { dotenv, dotenvPaths }) => {
        this.#opened = { workspace, reader };
        this.#state.masker = reader.masker;
        useMasker(reader.masker);
        Object.assign(this.#dotenv, dotenv);
        for (const path of dotenvPaths) this.#options.onDependency?.(path);
        workspace.loader.onFile = (path) => this.#options.onDependency?.(path);
      },
    });
  }

  #configureState({ config, plugins, openapi }: Project, selection: Selection): void {
    const state = this.#state;
    if (builtInOption(config, "--strict")) state.beStrict();
    state.maxFailures = maxFailures(config);
    state.facts.collectOnly = this.#options.check || config.getOption("--collect-only");
    if (!state.facts.collectOnly) state.operations = openapi?.operations;
    state.hooks = new EventHooks(plugins, (error) => state.fail(error));
    state.hooks.add([...selection.builtIns, ...plugins.all]);
  }

  /** Calls the first hooks, reaches the targets and sends `run-start`. Gives nothing if the run cannot go on. */
  async #start(project: Project): Promise<ChosenTargets | void> {
    const { config, plugins } = project;
    const state = this.#state;
    const event = startEvent(project);
    const begin = async (): Promise<ChosenTargets> => {
      const session = { config, summary: state.facts.summary };
      for (const plugin of plugins.all) await plugins.call(plugin, "sessionStart", session);
      // A conftest's fake timers are for the tests, which share this process only under -n 0.
      if (config.getOption("-n") !== 0) this.#restoreClock();
      for (const plugin of plugins.all) {
        const lines = (await plugins.call(plugin, "reportHeader", config)) ?? [];
        event.header.push(...[lines].flat().map(String));
      }
      const facts = { willRun: !state.facts.collectOnly, envBefore: this.#envBefore };
      return this.#coverage.withoutVariables(() => chooseTargets(project, this.#options, facts));
    };
    const chosen = await untilAborted(this.#options.interrupted, begin()).catch((error: unknown) => state.fail(error));
    if (chosen && !config.getOption("--queue")) event.workers = chosen.targets.length;
    state.start(event);
    if (chosen?.targets.length) for (const warning of unreachableServiceWarnings(project)) state.problem(warning);
    return chosen;
  }

  async #prepareAudit(project: Project): Promise<void> {
    if (!builtInOption(project.config, "--audit") || this.#state.facts.collectOnly) return;
    const audit = new (await import("./run-audit.ts")).RunAudit(project);
    this.#audit = audit;
    this.#state.onFindings = (findings) => audit.add(findings);
  }

  async #finish(project: Project, selection: Selection): Promise<void> {
    const { config, plugins, reader, loader } = project;
    const state = this.#state;
    this.#restoreClock();
    this.#coverage.unsetVariables();
    for (const warning of lateVariableWarnings(project, { ...this.#dotenv, ...this.#envBefore }))
      state.problem(warning);
    state.closeTests();
    // The built-in ones save what this run has learned, and `check` learns nothing.
    const builtIns = this.#options.check ? [] : selection.builtIns;
    const session = { config, summary: state.facts.summary };
    for (const plugin of [...builtIns, ...plugins.all.toReversed()])
      await plugins.call(plugin, "sessionFinish", session, state.exitCode).catch((error: unknown) => state.fail(error));
    await this.#coverage.finish(project);
    this.#audit?.finish(state);
    reader.evict();
    loader.evict();
  }

  #haltOnInterrupt(): void {
    const { interrupted } = this.#options;
    const halt = (): void =>
      this.#state.halt(runningHook() ? `interrupted in ${runningHook()}` : "interrupted", "interrupted");
    if (interrupted.aborted) halt();
    interrupted.addEventListener("abort", halt);
  }

  #reportStray(error: unknown, kind: string): void {
    if (!this.#opened) return this.#state.fail(error);
    const { describer } = this.#opened.workspace;
    this.#state.problem(problemInUserCode(`${kind} came up in the controller`, undefined, error, describer));
  }

  #reportIncludes(): void {
    if (!this.#opened) return;
    const { workspace, reader } = this.#opened;
    for (const [file, globs] of reader.globs)
      for (const { folder, pattern } of globs)
        this.#options.onDependency?.(resolve(workspace.root, folder), file, pattern);
    for (const [file, includes] of reader.includes)
      for (const included of includes) this.#options.onDependency?.(resolve(workspace.root, included), file);
  }
}

export function runSession(options: SessionOptions): Promise<number> {
  return new Session(options).run();
}
