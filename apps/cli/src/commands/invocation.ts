import type { Problem } from "@yamlsuite/core/model";
import type { Invocation } from "@yamlsuite/runner";
import { parser } from "../base/arguments.ts";
import { printProblem } from "../base/output.ts";
import { runtime } from "./runtime.ts";

/** For commands that open a project without running it. Warnings go straight to standard error. */
export function invocationOf(args: readonly string[], cwd: string): Invocation {
  let root: string | undefined;
  return {
    args,
    cwd,
    runtime,
    parser,
    warn: (problem: Problem) => printProblem(problem, root),
    onWorkspace: (workspace) => (root = workspace.root),
  };
}
