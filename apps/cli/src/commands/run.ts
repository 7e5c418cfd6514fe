import { EXIT } from "@yamlsuite/core/internal";
import { runSession, type Restriction } from "@yamlsuite/runner";
import { parser, skim } from "../arguments.ts";
import { Reporting, type ReportingOptions } from "../reporting.ts";
import { runtime } from "../runtime.ts";

export interface RunRequest extends ReportingOptions {
  args: readonly string[];
  interrupted: AbortSignal;
  only?: Restriction;
  onDependency?(path: string, of?: string): void;
}

/** One run in this process, with its reports. Resolves to the exit code. */
export async function run(request: RunRequest): Promise<number> {
  const reporting = new Reporting(request);
  // The config may never be found, and even that must be reported where the command line says.
  // A path that is refused now is refused again below, as part of the run.
  await reporting.configure(skim(request.args).values).catch(() => {});
  const exitCode = await runSession({
    ...request,
    runtime,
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
