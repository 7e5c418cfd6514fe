// Where a run's workers start.
import { UsageError, type Problem } from "@yamlsuite/core/model";
import type { Config } from "@yamlsuite/project/api";
import { debuggingOf } from "@yamlsuite/project/options";
import type { Target } from "@yamlsuite/project/protocol";
import type { Environment } from "@yamlsuite/project/workspace";
import type { Project } from "../open/project.ts";
import { outputModeOf, processTarget } from "../pool/process-target.ts";

/** The kinds of target that the runner does not know itself. The command line supplies them. */
export interface TargetMakers {
  /** The worker of `-n 0`, in this process. */
  inlineTarget(environment: Environment): Promise<Target>;
  /** The targets of `--tx` or `--queue`. `envBefore` is the environment before any hook changed it. */
  remoteTargets(project: Project, envBefore: NodeJS.ProcessEnv): Promise<Target[]>;
}

export interface ChosenTargets {
  targets: Target[];
  localTarget: Target;
}

function refuseClashes(config: Config, isRemote: boolean): void {
  if (config.getOption("--update") && config.getOption("--dist") === "each") {
    throw new UsageError("--update cannot be used with --dist each: the targets may disagree.", {
      hint: "Update on one target.",
    });
  }
  if (isRemote && debuggingOf(config))
    throw new UsageError("The debugger works only with a local worker.", { hint: "Leave out --tx and --queue." });
}

/** Services listen on this machine's loopback. A worker that only looks remote, on the same machine, does reach them. */
export function unreachableServiceWarnings({
  config,
  stepSettings,
}: Pick<Project, "config" | "stepSettings">): Problem[] {
  const usesSsh = config.getOption<string[]>("--tx").some((spec) => /(^|[*/])ssh=/.test(spec));
  if (!usesSsh && config.getOption("--queue") === undefined) return [];
  return stepSettings.services.map(({ name, url, at }) => ({
    ...at,
    severity: "warning",
    message: `The service "${name}" runs on this machine, at ${url}. Workers on other machines cannot reach it.`,
    hint: "Use a profile that sets the service to null, and names a server that they can reach.",
  }));
}

export async function chooseTargets(
  project: Project,
  makers: TargetMakers,
  { willRun, envBefore }: { willRun: boolean; envBefore: NodeJS.ProcessEnv },
): Promise<ChosenTargets> {
  const { config, runtime } = project;
  const asked = config.getOption<number>("-n");
  const localTarget =
    asked === 0 ? await makers.inlineTarget(project) : processTarget(runtime.dir, outputModeOf(config));
  if (!willRun) return { targets: [], localTarget };

  const isRemote = config.getOption<string[]>("--tx").length > 0 || config.getOption("--queue") !== undefined;
  refuseClashes(config, isRemote);
  if (isRemote) return { targets: await makers.remoteTargets(project, envBefore), localTarget };
  if (asked === 0) return { targets: [localTarget], localTarget };
  // A debugger attaches to one process.
  const length = debuggingOf(config) ? 1 : asked;
  return { targets: Array.from({ length }, (_, at) => ({ ...localTarget, label: `worker${at + 1}` })), localTarget };
}
