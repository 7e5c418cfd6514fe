import { UsageError, type Problem } from "@yamlsuite/core/internal";
import type { DeclaredOption } from "@yamlsuite/project/options";
import type { Invocation } from "@yamlsuite/runner";
import { COMMANDS, parse, parser, type Command } from "../base/arguments.ts";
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

/** The words that follow a command which takes between `least` and `most` of them. */
export function operands(
  command: Command,
  args: readonly string[],
  least: number,
  most: number,
  options?: readonly DeclaredOption[],
): string[] {
  const { paths } = parse(args, options);
  if (paths.length >= least && paths.length <= most) return paths;
  const message = paths.length < least ? `${command} needs an argument.` : `${command} does not take "${paths[most]}".`;
  throw new UsageError(message, { hint: `Write yamlsuite ${command} ${COMMANDS[command][0]}`.trim() });
}
