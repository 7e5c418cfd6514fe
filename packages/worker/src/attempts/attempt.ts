import type { Observed } from "@yamlsuite/core/audit";
import type { Revision, Verdict } from "@yamlsuite/core/judging";
import type { CaseFindings, StepResult } from "@yamlsuite/core/model";
import { existsSync } from "node:fs";
import { currentTest, type CurrentTest } from "@yamlsuite/project/fixtures";
import type { Job, Stream } from "@yamlsuite/project/protocol";
import { now } from "@yamlsuite/project/system";

export type Judged = Verdict & { revision?: Revision; steps?: StepResult[]; audit?: CaseFindings };

/** The steps that an attempt is in the middle of. */
export interface RunningSteps {
  /** Ends the step in flight, and gives the verdict that names it. */
  interrupt(verdict: Verdict): Verdict;
  /** It has a `$finally`, or an action that has yet to end. */
  needsCleanUp(): boolean;
  /** Runs `$finally`, and gives its faults. */
  cleanUp(seconds: number, announce: (label: string) => void): Promise<Verdict[]>;
  /** Adds to the final verdict how each step came out. */
  complete(judged: Judged): Judged;
}

function currentDirectory(): string | undefined {
  try {
    return process.cwd();
  } catch {
    // It has been removed.
    return undefined;
  }
}

/** One run of one test. Everything that its code starts, however indirectly, can be traced back to it. */
export class Attempt implements CurrentTest {
  readonly job: Job;
  readonly runId: string;
  readonly startedAt = now();
  /** The first verdict given. What comes later, such as the end of a handler that timed out, is too late. */
  verdict: Judged | undefined;
  onVerdict: (() => void) | undefined;
  /** No retry can follow. */
  isLast = true;
  /** `--update` may write what it gets. */
  mayUpdate = false;
  /** The plugin's definition whose promise it is waiting for, and the one that the controller was told of last. */
  waitingFor: string | undefined;
  lastDefinition: string | undefined;
  /** Its set-up is over, and the test itself has begun. */
  wasCalled = false;
  unawaited: Set<{ name: string }> | undefined;
  /** Its teardowns are over too. */
  isClosed = false;
  /** Faults after the verdict and before the close. */
  lateFaults: Verdict[] | undefined;
  /** Something apart from its steps has gone wrong, so no `--update` can make it pass. */
  hasOtherFault = false;
  steps: RunningSteps | undefined;
  /** Only under `--audit`: the results that have passed. */
  observed: Observed[] | undefined;
  folder: string | undefined;
  /** Characters printed, including those past the cap. */
  printed: Record<Stream, number> | undefined;
  recording: Record<Stream, string> | undefined;
  #directory: string | undefined;
  readonly #output: { flush(): void };
  /** Made on demand: it is slow to create, and most tests never look at it. */
  #controller: AbortController | undefined;

  constructor(job: Job, runId: string, output: { flush(): void }) {
    this.job = job;
    this.runId = runId;
    this.#output = output;
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  get wasInterrupted(): boolean {
    return this.#controller?.signal.aborted ?? false;
  }

  get seconds(): number {
    return (now() - this.startedAt) / 1000;
  }

  /** A test in flight beside this one may have changed the directory, so its starting point is this one's too. */
  noteCall(inFlight: Iterable<Attempt>): void {
    this.wasCalled = true;
    for (const other of inFlight) this.#directory ??= other.#directory;
    this.#directory ??= currentDirectory();
  }

  /** Undoes a `process.chdir` of the test itself, but not one of its set-up. */
  restoreDirectory(): void {
    if (this.#directory !== undefined && this.#directory !== currentDirectory() && existsSync(this.#directory))
      process.chdir(this.#directory);
  }

  settle(verdict: Judged): void {
    this.verdict ??= verdict;
    this.onVerdict?.();
  }

  /** Ends the attempt while its code is still running, and tells that code through the signal. */
  interrupt(verdict: Verdict): void {
    if (this.verdict) return;
    this.settle(this.steps?.interrupt(verdict) ?? verdict);
    (this.#controller ??= new AbortController()).abort(new Error(verdict.message));
  }

  record(): () => Record<Stream, string> {
    this.recording = { stdout: "", stderr: "" };
    return () => {
      this.#output.flush();
      const recorded = this.recording!;
      this.recording = { stdout: "", stderr: "" };
      return recorded;
    };
  }
}

/** In a worker, every current test is an attempt. */
export function currentAttempt(): Attempt | undefined {
  return currentTest() as Attempt | undefined;
}
