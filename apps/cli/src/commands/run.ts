import { EXIT } from "@yamlsuite/core/internal";
import { closeLoader } from "@yamlsuite/loader";
import { runSession, type Restriction, type Runtime } from "@yamlsuite/runner";
import { parser, skim } from "../arguments.ts";
import { Reporting, type ReportingOptions } from "../reporting.ts";
import { runtime } from "../runtime.ts";

export interface RunRequest extends ReportingOptions {
  args: readonly string[];
  interrupted: AbortSignal;
  only?: Restriction;
  onDependency?(path: string, of?: string): void;
}

/** A run inside another program. It gets modules of its own, and leaves no hook behind. */
export async function runAsGuest(request: RunRequest): Promise<number> {
  try {
    return await run(request, { ...runtime, runQuery: `yamlsuite-run=${Math.random().toString(36).slice(2)}` });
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
    remoteTargets: async (project, envBefore) => (await import("@yamlsuite/remote")).remoteTargets(project, envBefore),
  });
  return reporting.hasFailed && exitCode === EXIT.passed ? EXIT.internal : exitCode;
}
