import type { Problem } from "@yamlsuite/core/model";
import { DEAD_AFTER_SECONDS, type WorkerStatus } from "./run-store.ts";

/** What the controller knows of a run's workers. */
export class WorkerTracker {
  readonly #workers = new Map<string, { status: WorkerStatus; lastSeenAt: number }>();
  #lastLiveAt = performance.now();
  readonly #operations = new Set<string>();

  /** The operations of the OpenAPI document that no earlier status has named. */
  newOperations(statuses: [string, WorkerStatus][]): string[] {
    const names = statuses
      // A worker of another version, which refuses the run, may send no such list.
      .flatMap(([, status]) => status.operations ?? [])
      .filter((name) => !this.#operations.has(name));
    for (const name of names) this.#operations.add(name);
    return names;
  }

  /** Returns the problems that are new. A refusal is only a warning, since another worker may take the work. */
  update(statuses: [string, WorkerStatus][]): Problem[] {
    const now = performance.now();
    const newProblems = statuses.flatMap(([name, status]) => {
      const known = this.#workers.get(name);
      this.#workers.set(name, { status, lastSeenAt: known?.status.beat === status.beat ? known.lastSeenAt : now });
      const fresh = status.problems.slice(known?.status.problems.length ?? 0);
      return status.state === "refused"
        ? fresh.map((problem): Problem => ({
            ...problem,
            severity: "warning",
            message: `The worker ${name} refuses the run. ${problem.message}`,
          }))
        : fresh;
    });
    if (this.hasLiveWorker) this.#lastLiveAt = now;
    return newProblems;
  }

  get hasLiveWorker(): boolean {
    return [...this.#workers.values()].some(
      ({ status, lastSeenAt }) =>
        status.state === "working" && performance.now() - lastSeenAt < DEAD_AFTER_SECONDS * 1000,
    );
  }

  /** Why to give up, once nobody has worked on the run for too long. */
  noWorkerProblem(label: string, waitSeconds: number): Problem | undefined {
    const refused = [...this.#workers.values()].some(({ status }) => status.state === "refused");
    const limit = refused ? Math.min(waitSeconds, DEAD_AFTER_SECONDS) : waitSeconds;
    if (this.hasLiveWorker || performance.now() - this.#lastLiveAt < limit * 1000) return undefined;
    return {
      severity: "error",
      message: refused
        ? `Every worker on ${label} refused the run, or is gone.`
        : `No worker has taken the run from ${label} for ${limit} s.`,
      hint: "Start yamlsuite worker --queue URL in a checkout of the same commit. --queue-wait allows more time.",
    };
  }
}
