// A whole run, from opening the project to the exit code. Whatever goes wrong, it ends with a `run-end` event.
import { resolve } from "node:path";
import { UsageError, type RunEvent, type RunStart } from "@yamlsuite/core/internal";
import { onStrayError } from "../failures/stray-errors.ts";
import { builtInOption, debuggingOf, maxFailures } from "../options/config.ts";
import { HOOK_NAMES, problemInUserCode, runningHook, type Plugin } from "../plugins/plugin.ts";
import type { Session } from "../plugins/public-types.ts";
import type { Target } from "../pool/protocol.ts";
import { openProject, type Invocation, type Project } from "../project/open-project.ts";
import { relativeTo } from "../project/paths.ts";
import { Selection } from "../selection/selection.ts";
import { saveClock } from "../unmocked.ts";
import { EventHooks } from "./event-hooks.ts";
import { lateVariableWarnings } from "./late-variables.ts";
import { RunState } from "./run-state.ts";
import { TestRun, type Restriction } from "./run-tests.ts";
import { untilAborted } from "./until-aborted.ts";
import { localTargets } from "./worker-setup.ts";

export interface SessionOptions extends Omit<Invocation, "warn" | "onWorkspace"> {
  emit(event: RunEvent): void;
  /** Ends the run early, with exit code 2. */
  interrupted: AbortSignal;
  only?: Restriction;
  check?: boolean;
  /** The targets of `--tx` or `--queue`. `envBefore` is the environment before any hook changed it. */
  remoteTargets(project: Project, envBefore: NodeJS.ProcessEnv): Promise<Target[]>;
  /** Told of each file that the outcome depends on. With `of`, only that test file's outcome does. */
  onDependency?(path: string, of?: string): void;
}

/** Options that change how a test behaves, as opposed to which tests run and how they are shown. */
const RERUN_OPTIONS = ["--config", "--plugin", "--confcutdir", "--timeout", "--strict-xfail"];

function rerunArgs({ declarations, typed, plugins, bystanders }: Project): string[] {
  const own = new Set([...plugins.all, ...bystanders].map(({ name }) => name));
  return declarations.options
    .filter(({ flags, group }) => own.has(group) || RERUN_OPTIONS.includes(flags[0]))
    .flatMap(({ flags: [flag], type }) =>
      (typed.values[flag] ?? []).map((text) => (type === "boolean" && text === "true" ? flag : `${flag}=${text}`)),
    );
}

function traceConfig({ plugins, config }: Project): string[] {
  if (!config.getOption("--trace-config")) return [];
  const describe = ({ name, hooks, folder }: Plugin): string =>
    `${folder === undefined ? "plugin" : "conftest"} ${name}: ${HOOK_NAMES.filter((hook) => hook in hooks).join(", ") || "no hooks"}`;
  return plugins.all.length > 0 ? plugins.all.map(describe) : ["no plugins or conftests"];
}

async function chooseTargets(
  project: Project,
  options: SessionOptions,
  envBefore: NodeJS.ProcessEnv,
): Promise<Target[]> {
  const { config } = project;
  if (options.check || config.getOption("--collect-only")) return [];
  if (config.getOption("--update") && config.getOption("--dist") === "each") {
    throw new UsageError("--update cannot be used with --dist each: the targets may disagree.", {
      hint: "Update on one target.",
    });
  }
  const isRemote = config.getOption<string[]>("--tx").length > 0 || config.getOption("--queue") !== undefined;
  if (isRemote && debuggingOf(config))
    throw new UsageError("The debugger works only with a local worker.", { hint: "Leave out --tx and --queue." });
  return isRemote ? options.remoteTargets(project, envBefore) : localTargets(project);
}

async function runProject(
  project: Project,
  state: RunState,
  options: SessionOptions,
  { envBefore, restoreClock }: { envBefore: NodeJS.ProcessEnv; restoreClock(): void },
): Promise<void> {
  const { root, config, plugins, configFile, runtime } = project;
  const { interrupted, only, check, onDependency } = options;
  const selection = new Selection(project);
  const everyone = [...selection.builtIns, ...plugins.all];
  if (builtInOption(config, "--strict")) state.beStrict();
  state.maxFailures = maxFailures(config);
  state.facts.collectOnly = check || config.getOption("--collect-only");
  state.hooks = new EventHooks(plugins, (error) => state.fail(error));
  state.hooks.add(everyone);

  const session: Session = { config, summary: state.facts.summary };
  const start: RunStart = {
    type: "run-start",
    version: runtime.version,
    root,
    cwd: config.cwd,
    configFile: configFile && relativeTo(root, configFile),
    testTypes: project.configData.testTypes.map(({ title, method, requiredKeys, requiredFiles, requiredInTitle }) => ({
      title,
      method,
      requiredKeys,
      requiredFiles,
      requiredInTitle,
    })),
    workers: 0,
    header: traceConfig(project),
    rerunArgs: rerunArgs(project),
  };
  async function begin(): Promise<Target[]> {
    for (const plugin of plugins.all) await plugins.call(plugin, "sessionStart", session);
    // A conftest's fake timers are for the tests, which share this process only under -n 0.
    if (config.getOption("-n") !== 0) restoreClock();
    for (const plugin of plugins.all)
      start.header.push(...[(await plugins.call(plugin, "reportHeader", config)) ?? []].flat().map(String));
    return chooseTargets(project, options, envBefore);
  }
  const targets = await untilAborted(interrupted, begin()).catch((error: unknown) => state.fail(error));
  state.start({ ...start, workers: config.getOption("--queue") ? 0 : (targets?.length ?? 0) });

  const onLoaded = (file: string): void => onDependency?.(resolve(root, file));
  if (targets) await new TestRun(project, state, selection, { targets, only, check, onLoaded }).run(interrupted);
  restoreClock();
  lateVariableWarnings(project, envBefore).forEach((problem) => state.problem(problem));
  state.closeTests();
  for (const plugin of check ? plugins.all.toReversed() : [...selection.builtIns, ...plugins.all.toReversed()]) {
    await plugins.call(plugin, "sessionFinish", session, state.exitCode).catch((error: unknown) => state.fail(error));
  }
  project.reader.evict();
  project.loader.evict();
}

export async function runSession(options: SessionOptions): Promise<number> {
  const { emit, interrupted, onDependency } = options;
  const state = new RunState(emit);
  const envBefore = { ...process.env };
  const restoreClock = saveClock();
  const interrupt = (): void =>
    state.halt(runningHook() ? `interrupted in ${runningHook()}` : "interrupted", "interrupted");
  if (interrupted.aborted) interrupt();
  interrupted.addEventListener("abort", interrupt);

  let opened: Parameters<NonNullable<Invocation["onWorkspace"]>> | undefined;
  const stopListening = onStrayError((error, kind) => {
    if (opened)
      state.problem(problemInUserCode(`${kind} came up in the controller`, undefined, error, opened[0].describer));
    else state.fail(error);
  });
  try {
    const opening = openProject({
      ...options,
      warn: (problem) => state.problem(problem),
      onWorkspace(workspace, reader) {
        opened = [workspace, reader];
        workspace.loader.onFile = (path) => onDependency?.(path);
      },
    });
    const project = await untilAborted(interrupted, opening);
    if (project) await runProject(project, state, options, { envBefore, restoreClock });
  } catch (error) {
    state.fail(error);
    state.closeTests();
  }
  for (const [file, includes] of opened?.[1].includes ?? []) {
    for (const included of includes) onDependency?.(resolve(opened![0].root, included), file);
  }
  restoreClock();
  return state.end().finally(stopListening);
}
