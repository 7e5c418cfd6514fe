import { join, resolve } from "node:path";
import { UsageError } from "@yamlsuite/core/model";
import { UniqueNames } from "@yamlsuite/core/text";
import { statOf } from "@yamlsuite/project/files";
import type { Target } from "@yamlsuite/project/protocol";
import { outputModeOf, processTarget, type Project } from "@yamlsuite/runner";
import { conditionFlags } from "@yamlsuite/runner/node-flags";
import { queueTarget } from "./queue/queue-target.ts";
import { agentTarget, type AgentLocation } from "./targets/agent-target.ts";
import { parseSpec, type TargetSpec } from "./targets/spec.ts";
import { prepareHost } from "./targets/ssh.ts";

/** What hooks have set. Another machine gets only this, and keeps its own PATH and HOME. */
function changedSince(before: NodeJS.ProcessEnv): Record<string, string> {
  return Object.fromEntries(
    Object.entries(process.env).filter((entry): entry is [string, string] => entry[1] !== before[entry[0]]),
  );
}

function localLocation({ config, runtime }: Project, { node = process.execPath, chdir }: TargetSpec): AgentLocation {
  if (chdir !== undefined && !statOf(resolve(config.cwd, chdir)))
    throw new UsageError(`The chdir of --tx, ${chdir}, does not exist.`, { hint: "Check the path." });
  return {
    command: [node, join(runtime.dir, "agent.cjs")],
    paths: chdir === undefined ? {} : { cwd: resolve(config.cwd, chdir) },
  };
}

/** The targets that `--tx` or `--queue` ask for, ready to start workers. */
export async function remoteTargets(project: Project, envBefore: NodeJS.ProcessEnv): Promise<Target[]> {
  const { config, runtime, typed } = project;
  const specs = config.getOption<string[]>("--tx").map(parseSpec);
  const url = config.getOption<string | undefined>("--queue");
  if (url !== undefined) {
    const clash = specs.length > 0 ? "--tx" : config.getOption("--dist") === "each" ? "--dist each" : undefined;
    if (clash) throw new UsageError(`--queue cannot be used with ${clash}.`, { hint: "Choose one of them." });
    // A queue worker reads its own dotenv files.
    return [await queueTarget(project, url, changedSince({ ...envBefore, ...project.dotenv }))];
  }
  if (typed.values["--workers"])
    throw new UsageError("-n cannot be used with --tx.", {
      hint: "For local workers beside other targets, add --tx '2*popen'.",
    });

  const mode = outputModeOf(config);
  const hosts = new Map<string, Promise<AgentLocation>>();
  function locationOf(spec: TargetSpec): AgentLocation | Promise<AgentLocation> {
    const { host, chdir, node } = spec;
    if (host === undefined) return localLocation(project, spec);
    const key = JSON.stringify([host, chdir, node]);
    if (!hosts.has(key)) hosts.set(key, prepareHost(project, { ...spec, host }));
    return hosts.get(key)!;
  }
  const locations = await Promise.all(specs.map(locationOf));

  const labels = new UniqueNames();
  const targets = specs.flatMap((spec, at) =>
    Array.from({ length: spec.count }, async (): Promise<Target> => {
      const { host, node, chdir, nice, id } = spec;
      const label = labels.claim(id ?? (host === undefined ? "popen" : `ssh=${host}`));
      if ([host, node, chdir, nice].every((part) => part === undefined))
        return { ...processTarget(runtime.dir, mode, spec.env), label };
      return agentTarget({
        label,
        ...locations[at]!,
        options: {
          env: { ...changedSince(envBefore), ...spec.env },
          nice,
          capture: mode === "capture",
          nodeFlags: conditionFlags(),
        },
      });
    }),
  );
  return Promise.all(targets);
}
