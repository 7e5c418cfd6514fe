import type { Definitions } from "@yamlsuite/core/definitions";
import { STEP_SETTINGS, isError, usageErrorOf, type Problem, type Setting } from "@yamlsuite/core/model";
import type { ResolvedSettings } from "@yamlsuite/core/steps";
import type { Config } from "@yamlsuite/project/api";
import { builtInOption, builtInSettings } from "@yamlsuite/project/options";

/** `vars`, `http` and `services`, filled in. */
export interface StepSettings extends ResolvedSettings {
  /** Of each service. They are chosen now, since references in any row may hold them. */
  ports: Record<string, number>;
}

async function freePorts(names: string[]): Promise<Record<string, number>> {
  const ports: Record<string, number> = {};
  for (const name of names) ports[name] = await (await import("@yamlsuite/actions/services")).freePort();
  return ports;
}

/** Reports all but the last of the errors, and throws that. */
export function refuseErrors(errors: Problem[], report: (problem: Problem) => void): void {
  for (const error of errors.slice(0, -1)) report(error);
  if (errors.length > 0) throw usageErrorOf(errors.at(-1)!);
}

export async function checkStepSettings(
  config: Config,
  settings: readonly Setting[],
  definitions: Definitions,
  report: (problem: Problem) => void,
): Promise<StepSettings> {
  const ours = builtInSettings(config, settings);
  const projectsOwn = settings.filter((setting) => !ours.includes(setting));
  refuseErrors(
    projectsOwn.flatMap(({ problemsIfDeclared = [] }) => problemsIfDeclared),
    report,
  );

  const hasAny = ours.some(({ name }) => STEP_SETTINGS.some((each) => each === name));
  if (!hasAny && !builtInOption<unknown[]>(config, "--var")?.length)
    return { vars: {}, services: [], problems: [], ports: {} };
  const { serviceNames } = await import("@yamlsuite/core/steps");
  const { resolveStepSettings } = await import("@yamlsuite/project/step-settings");
  const ports = await freePorts(serviceNames(ours));
  const resolved = resolveStepSettings(config, settings, ports, definitions);
  for (const problem of resolved.problems) if (!isError(problem)) report(problem);
  refuseErrors(resolved.problems.filter(isError), report);
  return { ...resolved, ports };
}
