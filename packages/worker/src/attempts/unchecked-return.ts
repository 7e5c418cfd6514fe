// A test passes unless it throws or returns false. Some returned values show that it was meant to do more.
import { types } from "node:util";
import { testId, type Problem } from "@yamlsuite/core/model";
import { cutMiddle } from "@yamlsuite/core/text";
import { wasExpected } from "@yamlsuite/project/library";
import type { Job } from "@yamlsuite/project/protocol";

function suspicionOf(value: unknown): [what: string, hint: string] | undefined {
  if (typeof value === "function")
    return [`the function ${value.name || "(anonymous)"}, which was never called`, "Call it, or return nothing."];
  const isError = value instanceof Error || types.isNativeError(value);
  if (!isError || wasExpected(value)) return undefined;
  return [`an error: ${cutMiddle(String(value), 200)}`, "Throw it, or say with $expect or $throws what is right."];
}

export class UncheckedReturns {
  readonly #warn: (problem: Problem) => void;
  /** One handler may serve thousands of rows, so each file is warned of each thing once. */
  readonly #told = new Set<string>();

  constructor(warn: (problem: Problem) => void) {
    this.#warn = warn;
  }

  /** For a test that has passed with no `$expect`. */
  check(job: Job, value: unknown): void {
    const [what, hint] = suspicionOf(value) ?? [];
    if (what === undefined) return;
    const key = `${job.file}\0${job.type ?? job.name}\0${typeof value}`;
    if (this.#told.has(key)) return;
    this.#told.add(key);
    const message = `${testId(job)} passed, but it returned ${what}`;
    this.#warn({ severity: "warning", file: job.file, line: job.line, testFile: job.file, message, hint });
  }
}
