// These ship no types.
declare module "@bcoe/v8-coverage" {
  import type { Profiler } from "node:inspector";

  export function mergeScriptCovs(scripts: Profiler.ScriptCoverage[]): Profiler.ScriptCoverage | undefined;
}

declare module "istanbul-reports/lib/*" {
  import type { Context } from "istanbul-lib-report";

  export default class Report {
    constructor(options: { projectRoot?: string });
    onStart(root: unknown, context: Context): void;
    execute(context: Context): void;
  }
}
