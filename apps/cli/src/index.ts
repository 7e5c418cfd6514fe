// The public API of the `yamlsuite` package.
import type { Report, RunEvent } from "@yamlsuite/core/internal";

export { UsageError, fail, skip, xfail } from "@yamlsuite/core/internal";
export type { Cache, Outcome, Report, RunEvent } from "@yamlsuite/core/internal";
export * from "@yamlsuite/runner/library";

export interface RunSuiteOptions {
  /** Where the command counts as typed. Defaults to the working directory. */
  cwd?: string;
  /** What would follow `yamlsuite run`. */
  args?: readonly string[];
  onEvent?: (event: RunEvent) => void;
}

/** Runs a suite and resolves to its JSON report. It neither prints nor exits: faults are in the report. */
export async function runSuite(options: RunSuiteOptions = {}): Promise<Report> {
  const { runEmbedded } = await import("./embedded.ts");
  return runEmbedded(options);
}
