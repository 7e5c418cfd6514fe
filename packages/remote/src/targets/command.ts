import { execFile } from "node:child_process";
import { UsageError } from "@yamlsuite/core/model";

export type Command = [file: string, ...args: string[]];

export interface CommandResult {
  /** Null if a signal ended it. */
  code: number | null;
  stdout: string;
  /** What it wrote to standard error, or else how it ended. */
  reason: string;
}

/** Runs ssh or rsync to its end. Rejects only if it cannot be started. */
export function runCommand(
  [file, ...args]: Command,
  options: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<CommandResult> {
  return new Promise((resolve, reject) => {
    const child = execFile(file, args, { ...options, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (typeof error?.code === "string") {
        const why = error.code === "ENOENT" ? "is not installed on this machine" : `cannot be started (${error.code})`;
        return reject(new UsageError(`--tx ssh= needs ${file}, which ${why}.`, { hint: `Install ${file}.` }));
      }
      const { exitCode, signalCode } = child;
      resolve({ code: exitCode, stdout, reason: stderr.trim() || `${file} ended with ${signalCode ?? exitCode}` });
    });
    child.stdin?.end();
  });
}
