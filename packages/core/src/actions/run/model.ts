// A command with every reference filled in, and its result.
import type { Content } from "../../model/action.ts";

export interface RunAction {
  kind: "run";
  command: { args: [program: string, ...rest: string[]] } | { shell: string };
  /** The folder that a program written as `./x` or `../x` is relative to. */
  programFolder: string;
  stdin?: Content;
  /** `null` removes a variable. */
  env: Record<string, string | null>;
  /** Relative to the case's folder. */
  cwd?: string;
  /** Written to the case's folder first. */
  files: [name: string, content: Content][];
  /** The files of the case's folder that the result is to hold, where they exist. */
  wantedFiles: string[];
  /** Those of them that are expected not to be there. Only these may be globs. */
  absentFiles?: string[];
}

export interface RunResult {
  /** `null` if a signal ended it. */
  exitCode: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
  /** Text where it is UTF-8, and otherwise bytes. For a glob, the names that it matches. */
  files: Record<string, Content | string[]>;
  /** Seconds. */
  duration: number;
}
