// One worker's part in one run: from joining or refusing it to leaving.
import { setTimeout as sleep } from "node:timers/promises";
import { isUsageError, problemOf, type Problem } from "@yamlsuite/core/model";
import { withinLimit } from "@yamlsuite/project/fixtures";
import { pack, type Job } from "@yamlsuite/project/protocol";
import type { Runtime } from "@yamlsuite/project/workspace";
import { Pool, processTarget } from "@yamlsuite/runner";
import { openCheckout, type Checkout } from "./checkout.ts";
import { PREFIX, type Connection } from "./connection.ts";
import { isRefusal, redisProblem } from "./redis-errors.ts";
import {
  DEAD_AFTER_SECONDS,
  HEARTBEAT_MS,
  type BatchResult,
  type QueuedJob,
  type RunDescription,
  type RunStore,
  type WorkerStatus,
} from "./run-store.ts";

/**
 * A batch whose lock runs out is handed out again. The lock outlasts every pause of Redis that the controller would
 * wait for, so that no such pause makes a live worker's batch run twice.
 */
const LOCK_MS = (DEAD_AFTER_SECONDS + 2) * 1000;
const RENEW_LOCK_MS = 500;

export interface ConsumerOptions {
  connection: Connection;
  name: string;
  root: string;
  /** How many test processes to run. */
  processes: number;
  runtime: Runtime;
  /** Finish the batches in hand, and leave. */
  interrupted: AbortSignal;
  log(line: string): void;
}

export class RunConsumer {
  readonly #options: ConsumerOptions;
  readonly #store: RunStore;
  readonly #status: WorkerStatus = { state: "working", beat: 0, problems: [] };
  /** For each job in hand, who waits for its result. */
  readonly #waiting = new Map<number, ((answer: BatchResult[number] | undefined) => void)[]>();
  #count = 0;
  #isOver = false;
  #onReady = (): void => {};

  constructor(options: ConsumerOptions, store: RunStore) {
    this.#options = options;
    this.#store = store;
  }

  async work(description: RunDescription): Promise<void> {
    const { root, runtime, log, name } = this.#options;
    const report = (): Promise<void> =>
      this.#store.setStatus(name, { ...this.#status, beat: ++this.#status.beat }).catch(() => {});
    await report();
    const heartbeat = setInterval(report, HEARTBEAT_MS * 5);
    try {
      await this.#takeBatches(await openCheckout(root, runtime, description), description);
    } catch (error) {
      if (!isUsageError(error)) throw error;
      this.#refuse([problemOf(error)]);
    } finally {
      clearInterval(heartbeat);
    }
    if (this.#status.state === "working") this.#status.state = "left";
    await report();
    await this.#eraseIfOver().catch(() => {});
    const run = this.#store.runId.slice(0, 8);
    log(
      this.#status.state === "refused"
        ? `run ${run}: refused. ${this.#status.problems[0]!.message}`
        : `run ${run}: done, ${this.#count} tests`,
    );
  }

  /** If the run was erased while BullMQ still worked on it here, that work has made some of its keys again. */
  async #eraseIfOver(): Promise<void> {
    if ((await this.#store.state()) === undefined) await this.#store.erase();
  }

  #refuse(problems: Problem[]): void {
    this.#status.state = "refused";
    this.#status.problems.push(...problems);
    this.#onReady();
  }

  #startPool({ setup, dotenv, secrets, masker }: Checkout, { env, defaults, loadTimeout }: RunDescription): Pool {
    const { runtime, processes } = this.#options;
    const target = processTarget(runtime.dir, "capture", { ...dotenv, ...env });
    return new Pool(
      {
        targets: Array.from({ length: processes }, () => target),
        setup: () => setup,
        defaults,
        loadTimeout,
        secrets,
        byFile: setup.values["--dist"]?.at(-1) === "loadfile",
      },
      {
        ready: () => this.#onReady(),
        finished: ({ index }, result, revision) => {
          this.#count++;
          for (const answer of this.#waiting.get(index) ?? [])
            answer({ index, result: masker.record(result), revision: revision && pack(revision) });
          this.#waiting.delete(index);
        },
        problem: (problem) => void this.#status.problems.push(masker.record(problem)),
        reached: (operation) => void (this.#status.operations ??= []).push(operation),
        fatal: (problems) => this.#refuse(masker.record(problems)),
      },
    );
  }

  /** Rejects, and so hands the batch back, unless every test in it has a result. */
  async #runBatch(pool: Pool, jobs: Job[]): Promise<BatchResult> {
    if (this.#isOver) throw new Error("The worker has left.");
    // A batch that was taken for lost may come back here while its first copy still runs.
    const fresh = jobs.filter(({ index }) => !this.#waiting.has(index));
    const answers = jobs.map(
      ({ index }) =>
        new Promise<BatchResult[number] | undefined>((answer) =>
          this.#waiting.set(index, [answer, ...(this.#waiting.get(index) ?? [])]),
        ),
    );
    pool.add(fresh);
    const results = (await Promise.all(answers)).filter((answer) => answer !== undefined);
    if (results.length < jobs.length && this.#status.state === "refused")
      throw new Error("The worker could not go on.");
    return results;
  }

  async #takeBatches(checkout: Checkout, description: RunDescription): Promise<void> {
    const { connection, processes, interrupted, log } = this.#options;
    const ready = new Promise<void>((resolve) => (this.#onReady = resolve));
    const pool = this.#startPool(checkout, description);
    // No batch is taken until the handlers are known to load.
    await ready;
    if (this.#status.state === "refused") return pool.drain();

    log(`run ${this.#store.runId.slice(0, 8)}: joined`);
    const client = connection.open();
    const worker = new connection.bullmq.Worker<QueuedJob[], BatchResult>(
      this.#store.runId,
      async ({ data }) => this.#runBatch(pool, data.map(checkout.toJob)),
      {
        connection: client,
        prefix: PREFIX,
        concurrency: processes,
        lockDuration: LOCK_MS,
        lockRenewTime: RENEW_LOCK_MS,
        stalledInterval: 1000,
        // The controller decides what becomes of a dead worker's batch.
        maxStalledCount: 0,
      },
    );
    worker.on("error", (error) => {
      if (!isRefusal(error) || this.#status.state === "refused") return;
      this.#refuse([redisProblem(connection.label, error)]);
      // BullMQ would try again without a pause, which can keep this process from its timers and signals.
      worker.pause(true).catch(() => {});
    });

    if (await this.#untilLeaving(interrupted)) pool.cancel();
    else await Promise.race([worker.close(), this.#untilLeaving().then(() => pool.cancel())]);
    this.#isOver = true;
    await pool.drain();
    for (const answer of [...this.#waiting.values()].flat()) answer(undefined);
    await withinLimit(DEAD_AFTER_SECONDS, () => worker.close()).catch(() => {});
    client.disconnect();
  }

  /** Resolves to true when the run is over for this worker, and to false when the worker is only asked to leave. */
  async #untilLeaving(interrupted?: AbortSignal): Promise<boolean> {
    while (!interrupted?.aborted) {
      // While Redis is away, the run may well go on when it is back.
      const state = await this.#store.state().catch(() => (this.#options.interrupted.aborted ? undefined : "open"));
      if (state !== "open" || this.#status.state === "refused" || this.#isOver) return true;
      await sleep(HEARTBEAT_MS / 2);
    }
    return false;
  }
}
