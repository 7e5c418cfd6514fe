// The queue, as the pool sees it: one worker that takes every job at once and answers in its own time.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Queue } from "bullmq";
import { faulted } from "@yamlsuite/core/judging";
import { isUsageError, plainFailure, problemOf, type Problem } from "@yamlsuite/core/model";
import { withinLimit } from "@yamlsuite/project/fixtures";
import type {
  FromWorker,
  Job,
  LinkListener,
  Target,
  ToWorker,
  WorkerLink,
  WorkerSetup,
} from "@yamlsuite/project/protocol";
import type { Project } from "@yamlsuite/runner";
import { describeRun, intoBatches, toQueued } from "./batches.ts";
import { PREFIX, connect, type Connection } from "./connection.ts";
import { isRefusal, redisProblem } from "./redis-errors.ts";
import {
  DEAD_AFTER_SECONDS,
  HEARTBEAT_MS,
  RunStore,
  type BatchResult,
  type QueuedJob,
  type RunState,
} from "./run-store.ts";
import { WorkerTracker } from "./worker-tracker.ts";

/** A test fails once this many workers have died with it as their whole batch. */
const MOST_DEATHS = 2;
const RENEW_EXPIRY_MS = 1000;

class QueueLink implements WorkerLink {
  readonly #project: Project;
  readonly #connection: Connection;
  readonly #env: Record<string, string>;
  readonly #listener: LinkListener;
  readonly #store: RunStore;
  readonly #workers = new WorkerTracker();
  /** The batches without an answer, by BullMQ's id. */
  readonly #batches = new Map<string, { jobs: Job[]; deaths: number }>();
  #setup: WorkerSetup | undefined;
  #state: RunState = "open";
  #isStopping = false;
  #serving: Promise<void> | undefined;

  constructor(project: Project, connection: Connection, env: Record<string, string>, listener: LinkListener) {
    this.#project = project;
    this.#connection = connection;
    this.#env = env;
    this.#listener = listener;
    this.#store = new RunStore(connection, randomUUID());
  }

  send(message: ToWorker): void {
    if (message.type === "init") {
      this.#setup = message.setup;
      this.#emit([{ type: "ready", fixtures: [] }]);
    } else if (message.type === "run")
      this.#serving = this.#serve(message.jobs).catch((error: unknown) => this.#failOnRedis(error));
    else if (message.type === "cancel") this.#state = "cancelled";
    else if (message.type === "stop") void this.#stop();
  }

  kill(): void {
    this.#state = "cancelled";
    void this.#stop();
  }

  /** Never from within `send`, where the pool is in the middle of a step. */
  #emit(messages: FromWorker[]): void {
    setImmediate(() => this.#listener.messages(messages));
  }

  #emitResults(results: BatchResult): void {
    this.#emit(
      results.flatMap((answer): FromWorker[] => [
        { type: "start", index: answer.index, attempt: 1 },
        { type: "result", ...answer },
      ]),
    );
  }

  #failOnRedis(error: unknown): void {
    this.#failRun(isUsageError(error) ? problemOf(error) : redisProblem(this.#connection.label, error));
  }

  #failRun(problem: Problem): void {
    this.#state = "cancelled";
    this.#emit([{ type: "fatal", problems: [problem] }]);
  }

  async #serve(all: Job[]): Promise<void> {
    this.#emitResults(
      all.flatMap(({ index, verdict }) => (verdict ? { index, result: { ...verdict, duration: 0, attempts: 0 } } : [])),
    );
    const jobs = all.filter(({ verdict }) => !verdict);
    if (jobs.length === 0) return;

    const { bullmq, open } = this.#connection;
    const { runId } = this.#store;
    const connection = open();
    const batches = intoBatches(this.#project, this.#setup!, jobs);
    const queue = new bullmq.Queue<QueuedJob[]>(runId, {
      connection,
      prefix: PREFIX,
      streams: { events: { maxLen: jobs.length * 20 + 10_000 } },
    }).on("error", () => {});
    const events = new bullmq.QueueEvents(runId, { connection, prefix: PREFIX, lastEventId: "0" })
      .on("error", (error) => {
        // No result could arrive. A connection that is only lost is noticed by `#monitor`.
        if (isRefusal(error)) this.#failOnRedis(error);
      })
      .on("completed", ({ jobId, returnvalue }, eventId) => {
        this.#completed(jobId, returnvalue as unknown as BatchResult);
        this.#store.dropEvents(eventId).catch(() => {});
      })
      .on("failed", ({ jobId }) => void this.#failed(queue, jobId).catch((error: unknown) => this.#failOnRedis(error)));
    try {
      await this.#store.publish(describeRun(this.#project, this.#setup!, jobs, this.#env));
      await withinLimit(DEAD_AFTER_SECONDS * 6, () => this.#enqueue(queue, batches, 0));
      await this.#monitor();
    } finally {
      await withinLimit(DEAD_AFTER_SECONDS, async () => {
        await Promise.all([events.close(), queue.close()]);
        await this.#store.erase();
      }).catch(() => {});
      connection.disconnect();
    }
  }

  async #enqueue(queue: Queue<QueuedJob[]>, batches: Job[][], deaths: number): Promise<void> {
    const entries = batches.map((jobs) => {
      const jobId = randomUUID();
      this.#batches.set(jobId, { jobs, deaths });
      return {
        name: "batch",
        data: jobs.map((job) => toQueued(this.#project, job)),
        opts: { jobId, removeOnComplete: true, removeOnFail: true },
      };
    });
    await queue.addBulk(entries);
    await this.#store.renewExpiry(entries.map(({ opts }) => opts.jobId));
  }

  #completed(jobId: string, results: BatchResult): void {
    const batch = this.#batches.get(jobId);
    if (!batch) return;
    this.#batches.delete(jobId);
    const unanswered = new Set(batch.jobs.map(({ index }) => index));
    this.#emitResults(results.filter(({ index }) => unanswered.delete(index)));
    if (unanswered.size > 0 && this.#state === "open")
      this.#failRun({ severity: "error", message: "A queue worker returned a batch without all of its results." });
  }

  /** Its worker died. The batch goes out again as single tests, so that one that kills workers takes no other with it. */
  async #failed(queue: Queue<QueuedJob[]>, jobId: string): Promise<void> {
    const batch = this.#batches.get(jobId);
    this.#batches.delete(jobId);
    if (!batch || this.#state !== "open") return;
    const { jobs } = batch;
    const deaths = jobs.length === 1 ? batch.deaths + 1 : 0;
    if (deaths < MOST_DEATHS)
      return this.#enqueue(
        queue,
        jobs.map((job) => [job]),
        deaths,
      );
    const verdict = faulted(
      "failed",
      plainFailure(`${deaths} queue workers in a row died while running this test, so it was not handed out again.`),
    );
    this.#emitResults([{ index: jobs[0]!.index, result: { ...verdict, duration: 0, attempts: deaths } }]);
  }

  /** Keeps the run published until it is stopped and its workers have torn down and left. */
  async #monitor(): Promise<void> {
    const waitSeconds = this.#project.config.getOption<number>("--queue-wait");
    let lastSeenAt = performance.now();
    let renewedAt = performance.now();
    for (;;) {
      const wasStopping = this.#isStopping;
      try {
        if (!(await this.#store.setState(this.#state)))
          return this.#failOnRedis(new Error("it no longer knows this run"));
        const statuses = await this.#store.statuses();
        this.#emit(this.#workers.update(statuses).map((problem) => ({ type: "problem", problem })));
        this.#emit(this.#workers.newOperations(statuses).map((name) => ({ type: "operation", name })));
        if (performance.now() - renewedAt > RENEW_EXPIRY_MS) {
          await this.#store.renewExpiry(this.#batches.keys());
          renewedAt = performance.now();
        }
        lastSeenAt = performance.now();
      } catch (error) {
        if (performance.now() - lastSeenAt > DEAD_AFTER_SECONDS * 1000) throw error;
      }
      if (wasStopping && !this.#workers.hasLiveWorker) return;
      const noWorkerProblem =
        this.#state === "open" &&
        performance.now() - lastSeenAt < HEARTBEAT_MS &&
        this.#workers.noWorkerProblem(this.#connection.label, waitSeconds);
      if (noWorkerProblem) this.#failRun(noWorkerProblem);
      await sleep(this.#isStopping ? HEARTBEAT_MS / 4 : HEARTBEAT_MS);
    }
  }

  async #stop(): Promise<void> {
    if (this.#isStopping) return;
    this.#isStopping = true;
    if (this.#state === "open") this.#state = "done";
    await this.#serving;
    this.#connection.redis.disconnect();
    this.#emit([{ type: "stopped" }]);
    setImmediate(() => this.#listener.exit({ code: 0, signal: null, stdout: "", stderr: "" }));
  }
}

/** `env` holds the variables that hooks have set. */
export async function queueTarget(project: Project, url: string, env: Record<string, string>): Promise<Target> {
  const connection = await connect(url, project.root);
  return {
    label: connection.label,
    remote: true,
    selfManaged: true,
    needsWholeList: true,
    connect: (listener) => new QueueLink(project, connection, env, listener),
  };
}
