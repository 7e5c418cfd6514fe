import type { SpawnOptions } from "node:child_process";
import which from "which";

async function run(file: string, args: string[], options: SpawnOptions): Promise<string> {
  // Asked for late, since loading it would add to the start of every worker.
  const { spawn } = process.getBuiltinModule("node:child_process");
  // Node cannot start a .cmd program by itself, and most that npm installs on Windows are such.
  const needsCrossSpawn = process.platform === "win32" && !options.shell;
  const start = needsCrossSpawn ? ((await import("cross-spawn")).default as typeof spawn) : spawn;
  const child = start(file, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (output.stderr += text));
  const [status, signal] = await new Promise<[number | null, string | null]>((resolve, reject) => {
    child.on("error", reject).on("close", (...ending) => resolve(ending));
  });
  if (status === 0) return output.stdout;
  const ending = signal ? `was killed by ${signal}` : `exited with status ${status}`;
  const error = new Error(`${[file, ...args].join(" ")} ${ending}\n${output.stderr}`.trimEnd());
  // Not enumerable, so that a failure report does not print them a second time.
  const details = Object.entries({ status, signal, ...output }).map(([key, value]) => [key, { value }]);
  throw Object.defineProperties(error, Object.fromEntries(details));
}

/** Runs a line in the shell, and resolves to its standard output. A non-zero exit throws, with `status` and `stderr`. */
export function cmdexec(shellLine: string): Promise<string> {
  return run(shellLine, [], { shell: true });
}

/** Like `cmdexec`, but with no shell: each argument reaches the program as it is. */
export function sysexec(file: string, ...args: (string | number)[]): Promise<string> {
  return run(file, args.map(String), {});
}

/** The first executable of that name on the PATH that `checker` accepts. */
export function sysfind(name: string, options: { checker?: (path: string) => boolean } = {}): string | undefined {
  return which.sync(name, { all: true, nothrow: true })?.find((path) => options.checker?.(path) ?? true);
}
