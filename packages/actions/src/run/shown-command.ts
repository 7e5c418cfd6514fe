import { resolve } from "node:path";
import which from "which";
import type { Exchange, RunAction } from "@yamlsuite/core/actions";
import type { ProcessHost } from "../host.ts";
import { isLocalProgram, searchPath } from "../process/launch.ts";

type ShownCommand = Pick<Extract<Exchange, { kind: "run" }>, "command" | "env">;

/** The command in words that also work in the reader's shell, which has neither our PATH nor our loader. */
export function shownCommand({ command, programFolder, env }: RunAction, host: ProcessHost): ShownCommand {
  if ("shell" in command) return { command: command.shell, env };
  const [program, ...args] = command.args;
  if (!isLocalProgram(program)) {
    const found = which.sync(program, { path: searchPath(host.root), nothrow: true });
    const isInProject = found !== null && /node_modules[\\/]\.bin[\\/]/.test(found);
    return { command: [isInProject ? found : program, ...args], env };
  }
  const path = resolve(host.root, programFolder, program);
  if (/\.[cm]?js$/i.test(path)) return { command: ["node", path, ...args], env };
  if (!/\.(?:[cm]?ts|[jt]sx)$/i.test(path)) return { command: [path, ...args], env };
  const node = host.launchNode();
  return { command: ["node", ...node.flags, path, ...args], env: { ...node.env, ...env } };
}
