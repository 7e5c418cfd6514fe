import type { Failure } from "./result.ts";

/** Something wrong outside any one test: in a file, the config, a hook or a worker. */
export interface Problem {
  severity: "error" | "warning";
  message: string;
  /** What to do about it. */
  hint?: string;
  /** Relative to the root, with `/`. */
  file?: string;
  line?: number;
  column?: number;
  /** The text of that line. A long one is cut, and `sourceColumn` is then the column that it starts at. */
  source?: string;
  sourceColumn?: number;
  /** The test file whose collection or tests led to it, which may not be the file that is at fault. */
  testFile?: string;
  /** The test that led to it, after its own result was known. */
  testId?: string;
  /** The error behind the problem, when user code threw one. */
  failure?: Failure;
}

export type ProblemDetails = Omit<Problem, "severity" | "message">;

const USAGE_ERROR = Symbol.for("yamlsuite.usage-error");

/** Stops the run with exit code 4 and a message, without a stack trace. */
export class UsageError extends Error {
  override readonly name = "UsageError";
  readonly details: ProblemDetails;

  constructor(message: string, details: ProblemDetails = {}) {
    super(message);
    this.details = details;
    Object.defineProperty(this, USAGE_ERROR, { value: true });
  }
}

/** By brand, because a plugin may hold another copy of this class. */
export function isUsageError(error: unknown): error is UsageError {
  return typeof error === "object" && error !== null && USAGE_ERROR in error;
}

export function problemOf(error: UsageError): Problem {
  return { ...error.details, severity: "error", message: error.message };
}

export function usageErrorOf({ message, severity: _severity, ...details }: Problem): UsageError {
  return new UsageError(message, details);
}

/** An error that no file is to blame for. In a run that could not start, saving a file will not mend it. */
export function isPlaceless(problem: Problem): boolean {
  return isError(problem) && problem.file === undefined;
}

/** Two problems with the same key are one problem, met twice. */
export function problemKey({ file, line, column, message }: Omit<Problem, "severity">): string {
  return [file, line, column, message].join("\0");
}

export function isError(problem: Problem): boolean {
  return problem.severity === "error";
}
