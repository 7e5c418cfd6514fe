import { AsyncLocalStorage } from "node:async_hooks";
import type { Verdict } from "@yamlsuite/core/internal";
import type { Job, Stream } from "../pool/protocol.ts";

/** One run of one test. Everything that its code starts, however indirectly, can be traced back to it. */
export class Attempt {
  readonly job: Job;
  readonly runId: string;
  /** The first verdict given. What comes later, such as the end of a handler that timed out, is too late. */
  verdict: Verdict | undefined;
  /** Its teardowns are over too. */
  isClosed = false;
  /** Faults after the verdict and before the close. */
  readonly lateFaults: Verdict[] = [];
  /** Characters printed, including those past the cap. */
  readonly printed = { stdout: 0, stderr: 0 };
  recording: Record<Stream, string> | undefined;
  readonly #onVerdict: (verdict: Verdict) => void;
  /** Made on demand: it is slow to create, and most tests never look at it. */
  #controller: AbortController | undefined;
  readonly #flush: () => void;

  constructor(job: Job, runId: string, flush: () => void, onVerdict: (verdict: Verdict) => void) {
    this.job = job;
    this.runId = runId;
    this.#flush = flush;
    this.#onVerdict = onVerdict;
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  get wasInterrupted(): boolean {
    return this.#controller?.signal.aborted ?? false;
  }

  settle(verdict: Verdict): void {
    if (!this.verdict) this.#onVerdict((this.verdict = verdict));
  }

  /** Ends the attempt while its code is still running, and tells that code through the signal. */
  interrupt(verdict: Verdict): void {
    if (this.verdict) return;
    this.settle(verdict);
    (this.#controller ??= new AbortController()).abort(new Error(verdict.message));
  }

  /** Starts keeping the output. The returned function hands over what has been kept since its last call. */
  record(): () => Record<Stream, string> {
    this.recording = { stdout: "", stderr: "" };
    return () => {
      this.#flush();
      const recorded = this.recording!;
      this.recording = { stdout: "", stderr: "" };
      return recorded;
    };
  }
}

const storage = new AsyncLocalStorage<Attempt | undefined>();

export function currentAttempt(): Attempt | undefined {
  return storage.getStore();
}

/** With no attempt, what `work` starts belongs to no test, as a shared fixture's server should. */
export function runAs<T>(attempt: Attempt | undefined, work: () => T): T {
  return storage.run(attempt, work);
}
