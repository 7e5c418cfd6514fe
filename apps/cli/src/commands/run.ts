import { EXIT } from "@yamlsuite/core/model";
import { closeLoader, prepareHooks } from "@yamlsuite/loader";
import type { Runtime } from "@yamlsuite/project/workspace";
import { runSession, type Restriction } from "@yamlsuite/runner";
import { parser, skim } from "../base/arguments.ts";
import { Reporting, type ReportingOptions } from "./reporting.ts";
import { runtime } from "./runtime.ts";

export interface RunRequest extends ReportingOptions {
  args: readonly string[];
  interrupted: AbortSignal;
  only?: Restriction;
  isWatched?: boolean;
  onDependency?(path: string, of?: string, glob?: string): void;
}

/** A run inside another program. It gets modules of its own, and leaves no hook behind. */
export async function runAsGuest(request: Pick<RunRequest, "args" | "cwd" | "onEvent">): Promise<number> {
  try {
    const runQuery = `yamlsuite-run=${Math.random().toString(36).slice(2)}`;
    return await run({ ...request, interrupted: new AbortController().signal, silent: true }, { ...runtime, runQuery });
  } finally {
    closeLoader();
  }
}

/** One run in this process, with its reports. Resolves to the exit code. */
export async function run(request: RunRequest, running: Runtime = runtime): Promise<number> {
  const reporting = new Reporting(request);
  // The config may never be found, and even that must be reported where the command line says.
  // A path that is refused now is refused again below, as part of the run.
  await reporting.configure(skim(request.args).values).catch(() => {});
  const exitCode = await runSession({
    ...request,
    runtime: running,
    parser,
    emit: reporting.emit,
    onOptions(values, root) {
      reporting.root = root;
      return reporting.configure(values);
    },
    onDeclared: (taken) => reporting.settle(taken),
    async coverageMeter() {
      const { CoverageMeter } = await import("@yamlsuite/coverage");
      // Started later, the hooks' thread would be measured, and write its counts after their folder has been removed.
      prepareHooks(running.dir);
      return new CoverageMeter(running.dir);
    },
    inlineTarget: async (environment) => (await import("@yamlsuite/worker/inline")).inlineTarget(environment),
    remoteTargets: async (project, envBefore) => (await import("@yamlsuite/remote")).remoteTargets(project, envBefore),
  });
  return reporting.hasFailed && exitCode === EXIT.passed ? EXIT.internal : exitCode;
}
