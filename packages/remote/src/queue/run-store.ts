// How a run and its workers find each other. Batches travel through BullMQ, in a queue of the run's own; the store
// only publishes the run, and tells its controller who has joined, refused or left.
import type { PluginDefinition } from "@yamlsuite/core/definitions";
import type { Problem, TestResult } from "@yamlsuite/core/model";
import type { Job, PlannedScenario, RunDefaults, WorkerSetup } from "@yamlsuite/project/protocol";
import { PREFIX, type Connection } from "./connection.ts";

export const HEARTBEAT_MS = 100;
/** A controller or worker that has been silent for this long is taken to be dead. */
export const DEAD_AFTER_SECONDS = 5;

const RUNS = `${PREFIX}:runs`;
/** A controller can be kept busy by a hook for longer than a worker ever is. */
const STATE_SECONDS = 30;
/** How long the other keys outlast a controller that was killed, if no worker is there to remove them. */
const KEEP_SECONDS = 60 * 60;

export type RunState = "open" | "cancelled" | "done";

export interface RunDescription {
  /** The controller's build of yamlsuite. */
  build: string;
  /** Without what a worker reads from its own config, which may hold `!env` values. `cwd` is relative to the root. */
  setup: Omit<WorkerSetup, "root" | "settings" | "testTypes" | "failuresLeft">;
  hasCases: boolean;
  /** The names of built-in options and settings that the project has declared for itself. */
  taken: string[];
  /** A worker needs their names to read the test files, which it does without loading the plugins. */
  pluginDefinitions: readonly PluginDefinition[];
  /** The YAML files to read, each with the lines where the controller too met an error. */
  caseFiles: Record<string, number[]>;
  defaults: RunDefaults;
  loadTimeout: number;
  env: Record<string, string>;
  /** Variables that `!env` reads and that options or hooks depend on. A worker must have them itself. */
  withheld: string[];
  /** Of every file that the run's tests are defined in. */
  digests: Record<string, string>;
  /** For each of those files that has globs in its `!include`s, all that they match. */
  globMatches: Record<string, string[]>;
}

/** A job without its data. `runValues` is packed. With `ownMarks`, the worker takes `xfail` and `tags` from its own row. */
export type QueuedJob = Omit<
  Job,
  "data" | "references" | "expect" | "throws" | "scenario" | "setup" | "verdict" | "runValues"
> & {
  scenario?: Omit<PlannedScenario, "scenario">;
  setup?: Omit<PlannedScenario, "scenario">;
  runValues?: string;
  ownMarks?: true;
};

/** `revision` is packed. */
export type BatchResult = { index: number; result: TestResult; revision?: string }[];

export interface WorkerStatus {
  state: "working" | "refused" | "left";
  /** Counts up while the worker lives. Clocks of different machines are never compared. */
  beat: number;
  problems: Problem[];
  /** Those of the OpenAPI document that its requests have reached. */
  operations?: string[];
}

export class RunStore {
  readonly runId: string;
  readonly #connection: Connection;

  constructor(connection: Connection, runId: string) {
    this.#connection = connection;
    this.runId = runId;
  }

  static async runIds({ redis }: Connection): Promise<string[]> {
    return redis.smembers(RUNS);
  }

  async publish(description: RunDescription): Promise<void> {
    await this.#connection.redis
      .multi()
      .set(this.#key("run"), JSON.stringify(description), "EX", KEEP_SECONDS)
      .set(this.#key("state"), "open", "EX", STATE_SECONDS)
      .sadd(RUNS, this.runId)
      .expire(RUNS, KEEP_SECONDS)
      .exec();
  }

  async description(): Promise<RunDescription | undefined> {
    return JSON.parse((await this.#connection.redis.get(this.#key("run"))) ?? "null") ?? undefined;
  }

  /** False if Redis has forgotten the run, as it does when it restarts, and with it the batches. */
  async setState(state: RunState): Promise<boolean> {
    return (await this.#connection.redis.set(this.#key("state"), state, "EX", STATE_SECONDS, "XX")) !== null;
  }

  /** Nothing, if the run is over or its controller is dead. */
  async state(): Promise<RunState | undefined> {
    return ((await this.#connection.redis.get(this.#key("state"))) as RunState | null) ?? undefined;
  }

  /** Does nothing once the run is over, so that a late worker leaves no key behind. */
  async setStatus(worker: string, status: WorkerStatus): Promise<void> {
    const script = "if redis.call('exists', KEYS[1]) == 1 then redis.call('hset', KEYS[2], ARGV[1], ARGV[2]) end";
    await this.#connection.redis.eval(
      script,
      2,
      this.#key("state"),
      this.#key("workers"),
      worker,
      JSON.stringify(status),
    );
  }

  async statuses(): Promise<[worker: string, status: WorkerStatus][]> {
    return Object.entries(await this.#connection.redis.hgetall(this.#key("workers"))).map(([worker, json]) => [
      worker,
      JSON.parse(json),
    ]);
  }

  /** Redis makes a key anew, with no expiry, whenever an empty list or set is added to. So call this again and again. */
  async renewExpiry(batchIds: Iterable<string>): Promise<void> {
    const pipeline = this.#connection.redis.pipeline();
    const batchKeys = Array.from(batchIds, (id) => this.#queueKey(id));
    // BullMQ looks for dead workers only when this key has expired, which it does every second.
    const queueKeys = this.#queueKeys().filter((key) => key !== this.#queueKey("stalled-check"));
    for (const key of [RUNS, this.#key("run"), this.#key("workers"), ...queueKeys, ...batchKeys])
      pipeline.expire(key, KEEP_SECONDS);
    await pipeline.exec();
  }

  /** Drops an event that has been read, and those before it. Results travel as events, and would fill Redis. */
  async dropEvents(lastId: string): Promise<void> {
    const events = this.#queueKey("events");
    // A Redis older than 6.2 has no MINID. There, XDEL alone frees the result, which is the large part.
    await this.#connection.redis.pipeline().xdel(events, lastId).xtrim(events, "MINID", lastId).exec();
  }

  /** Removes every trace of the run, its queue included. BullMQ's own clean-up writes first, which a full Redis refuses. */
  async erase(): Promise<void> {
    const { redis } = this.#connection;
    await redis.unlink(this.#key("state"), this.#key("run"), this.#key("workers"));
    // A batch is removed when it ends, so these two lists name all that are left.
    const waiting = await redis.lrange(this.#queueKey("wait"), 0, -1);
    const active = await redis.lrange(this.#queueKey("active"), 0, -1);
    const batchKeys = [...waiting, ...active].flatMap((id) => [this.#queueKey(id), this.#queueKey(`${id}:lock`)]);
    await redis.unlink([...this.#queueKeys(), ...batchKeys]);
    await redis.srem(RUNS, this.runId);
  }

  /** Workers of every version must agree on these names: one that finds no state for a run erases the run. */
  #key(name: string): string {
    return `${PREFIX}:board:${this.runId}:${name}`;
  }

  #queueKey(name: string): string {
    return new this.#connection.bullmq.QueueKeys(PREFIX).toKey(this.runId, name);
  }

  /** All of BullMQ's keys for the run, except those of single batches. */
  #queueKeys(): string[] {
    return Object.values(new this.#connection.bullmq.QueueKeys(PREFIX).getKeys(this.runId));
  }
}
