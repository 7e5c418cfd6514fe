import { statSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import type { RunAction } from "@yamlsuite/core/actions";
import { messageOf } from "@yamlsuite/core/text";
import { coverageRequest, withNodeOption } from "@yamlsuite/project/coverage-request";
import { Mistake, codeOf } from "../fault.ts";
import type { ProcessHost } from "../host.ts";

export type CommandLine = Pick<RunAction, "command" | "programFolder" | "env">;

/** Variables variables, in an object with no prototype, so that a name such as `__proto__` is an ordinary key. */
export type Variables = Record<string, string | undefined>;

/** All that is needed to start a process. */
export interface Launch {
  /** A program, or a line for the shell. */
  program: string;
  args: string[];
  shell: boolean;
  cwd: string;
  env: Variables;
}

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/i;
const IS_WINDOWS = process.platform === "win32";

/** On Windows, `Path` and `PATH` are one variable. */
function setVariables(env: Variables, changes: Record<string, string | null>): void {
  for (const [name, value] of Object.entries(changes)) {
    const sameName = IS_WINDOWS ? Object.keys(env).find((key) => key.toUpperCase() === name.toUpperCase()) : name;
    env[sameName ?? name] = value ?? undefined;
  }
}

/** Copies `process.env` in half the time of `{ ...process.env }`, which asks the system twice about each name. */
function ownEnvironment(): Variables {
  const env: Variables = Object.create(null);
  for (const name of Object.getOwnPropertyNames(process.env)) env[name] = process.env[name];
  return env;
}

const binFoldersByRoot = new Map<string, string>();

function binFolders(root: string): string {
  const own = join(root, "node_modules", ".bin");
  return dirname(root) === root ? own : own + delimiter + binFolders(dirname(root));
}

/** The `PATH`, led by the `node_modules/.bin` of the root and of each folder above it. */
export function searchPath(root: string): string {
  if (!binFoldersByRoot.has(root)) binFoldersByRoot.set(root, binFolders(root));
  const folders = binFoldersByRoot.get(root)!;
  return process.env["PATH"] ? folders + delimiter + process.env["PATH"] : folders;
}

export function isLocalProgram(program: string): boolean {
  return /^\.\.?[\\/]/.test(program);
}

/** The path of a program written as `./x` or `../x`. */
export function findLocalProgram(program: string, programFolder: string, host: ProcessHost): string {
  const path = resolve(host.root, programFolder, program);
  host.onFile(path);
  const endings = IS_WINDOWS ? ["", ...(process.env["PATHEXT"] ?? ".EXE;.CMD;.BAT").split(";")] : [""];
  if (endings.some((ending) => statSync(path + ending, { throwIfNoEntry: false })?.isFile())) return path;
  throw new Mistake(`Cannot find the program "${program}": there is no file ${path}.`);
}

export function notOnPath(program: string): Mistake {
  const [, variable] = /^(\w+)=/.exec(program) ?? [];
  if (variable)
    return new Mistake(`A command runs with no shell, so it cannot start by setting ${variable}. Set it under env.`);
  return new Mistake(`Cannot find the program "${program}" in node_modules/.bin or on the PATH.`);
}

export function planLaunch(
  { command, programFolder, env: added }: CommandLine,
  cwd: string,
  host: ProcessHost,
): Launch {
  const env = ownEnvironment();
  setVariables(env, {
    PATH: searchPath(host.root),
    PWD: cwd,
    // Node prints a warning if both NO_COLOR and FORCE_COLOR are set.
    NO_COLOR: added["FORCE_COLOR"] ? null : "1",
    FORCE_COLOR: null,
    CLICOLOR_FORCE: null,
  });
  const shell = "shell" in command;
  let [program, ...args] = shell ? [command.shell] : command.args;
  if (IS_WINDOWS && shell) program = program.trim();
  if (!shell && isLocalProgram(program)) {
    program = findLocalProgram(program, programFolder, host);
    if (SCRIPT.test(program)) {
      const node = host.launchNode();
      args = [...node.flags, program, ...args];
      program = process.execPath;
      setVariables(env, node.env);
    }
  }
  setVariables(env, added);
  // The coverage probe is added last, so that a command which sets its own NODE_OPTIONS is measured too.
  const coverage = coverageRequest();
  if (coverage) setVariables(env, { NODE_OPTIONS: withNodeOption(env["NODE_OPTIONS"], coverage) });
  if (program === "") throw new Mistake("The command is empty.");
  if (IS_WINDOWS && shell && program.includes("\n")) {
    throw new Mistake(
      "cmd.exe would run only the first of these lines. Join them with &&, or put them in a .cmd file.",
    );
  }
  // Node would refuse a zero byte too, but its message quotes the value, which may be a secret.
  if ([program, ...args, ...Object.values(added)].some((text) => text?.includes("\0"))) {
    throw new Mistake("An argument or variable cannot hold a zero byte. Pass it in stdin or in a file.");
  }
  if (cwd.includes("\0")) throw new Mistake("The name of a folder cannot hold a zero byte.");
  return { program, args, shell, cwd, env };
}

export function explainStartError(error: unknown, { program, cwd, shell }: Launch): Error {
  const code = codeOf(error);
  if (code === "E2BIG" || code === "ENAMETOOLONG")
    return new Mistake("The command is too long for the system. Pass the text in stdin or a file.");
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    return new Mistake(`The command cannot run in ${cwd}: there is no such folder.`);
  }
  if (shell) return new Error(`Cannot start the shell: ${messageOf(error)}`);
  if (code === "EACCES") return new Mistake(`The program "${program}" is not executable. Try chmod +x on it.`);
  if (code !== "ENOENT") return new Error(`Cannot start "${program}": ${messageOf(error)}`);
  if (!/[\\/]/.test(program)) return notOnPath(program);
  const path = resolve(cwd, program);
  if (statSync(path, { throwIfNoEntry: false })) {
    return new Mistake(`Cannot start "${program}": the interpreter that its #! line names is missing.`);
  }
  return new Mistake(`Cannot find the program "${program}": there is no file ${path}.`);
}
