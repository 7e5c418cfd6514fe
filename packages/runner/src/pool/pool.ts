// Shares jobs among workers and replaces those that die. Each job gets at most one result, and starts at most once
// for each attempt that it is allowed.
import type { Revision } from "@yamlsuite/core/judging";
import type { Problem, TestResult } from "@yamlsuite/core/model";
import {
  limitsOf,
  mostInFlight,
  unpack,
  type FromWorker,
  type Job,
  type RunDefaults,
  type Target,
  type TimeSpan,
  type WorkerSetup,
} from "@yamlsuite/project/protocol";
import { Fifo, epochNow, now } from "@yamlsuite/project/system";
import {
  KILLED_ON_CANCEL,
  resultAfterCrash,
  crashProblem,
  jobsNotToRequeue,
  lossProblem,
  startUpProblem,
  teardownCrashProblem,
  withOutput,
} from "./crash-reports.ts";
import { groupByFile } from "./group-by-file.ts";
import { SavedSecrets } from "./saved-secrets.ts";
import { SupervisedWorker, type Crash, type RunningTest } from "./supervised-worker.ts";

/** Enough to keep a worker on trivial tests busy between two polls. */
const LARGEST_WINDOW = 4000;
const WINDOW_SECONDS = 0.1;
/** What a remote worker holds is lost with its connection, so it holds just enough to hide the round trip. */
const REMOTE_SECONDS = 0.005;
const LARGEST_REMOTE = 200;

export interface PoolListener {
  ready?(): void;
  started?(job: Job): void;
  /** `span` is when a test that failed was running, and `secrets` are those that it has saved. */
  finished(job: Job, result: TestResult, revision?: Revision, span?: TimeSpan, secrets?: string[]): void;
  problem(problem: Problem): void;
  /** A request has reached this operation of the OpenAPI document. */
  reached?(operation: string): void;
  /** No test can run: a handler is missing, say, or a host cannot be reached. */
  fatal(problems: Problem[]): void;
  loaded?(file: string): void;
}

export interface PoolOptions {
  targets: Target[];
  /** Asked for each new worker. */
  setup(): WorkerSetup;
  defaults: RunDefaults;
  loadTimeout: number;
  /** The values of the `!secret` tags that have been read so far. */
  secrets: ReadonlySet<string>;
  /** All tests of a file go to one worker. */
  byFile: boolean;
  /** Pools that share a run share this. */
  savedSecrets?: SavedSecrets;
}

interface Slot {
  target: Target;
  worker?: SupervisedWorker;
  state: "open" | "stopping" | "retired";
  /** It has been asked to give jobs back, and has had none since. */
  asked: boolean;
  crashesBeforeAnyTest: number;
}

const spanOf = ({ startedAt }: RunningTest): TimeSpan => [epochNow() - (now() - startedAt), epochNow()];

export class Pool {
  readonly #options: PoolOptions;
  readonly #listener: PoolListener;
  readonly #saved: SavedSecrets;
  readonly #slots: Slot[];
  readonly #queue = new Fifo<Job>();
  readonly #testTypes: WorkerSetup["testTypes"];
  readonly #concurrency: number;
  /** Seconds, weighted toward the latest tests. */
  #meanDuration: number | undefined;
  #cancelled = false;
  #onDone: (() => void) | undefined;

  constructor(options: PoolOptions, listener: PoolListener) {
    this.#options = options;
    this.#saved = options.savedSecrets ?? new SavedSecrets();
    this.#listener = listener;
    this.#testTypes = options.setup().testTypes;
    this.#concurrency = mostInFlight(this.#testTypes, options.defaults);
    this.#slots = options.targets.map((target) => ({ target, state: "open", asked: false, crashesBeforeAnyTest: 0 }));
    for (const slot of this.#slots) if (slot === this.#slots[0] || slot.target.remote) this.#open(slot);
  }

  /** The workers hold all that they should, and plenty of jobs are waiting. */
  get hasBacklog(): boolean {
    return this.#queue.length >= LARGEST_WINDOW / 4;
  }

  add(jobs: readonly Job[]): void {
    if (this.#cancelled) return;
    this.#queue.push(this.#options.byFile ? groupByFile(jobs).flat() : jobs);
    this.#advance();
  }

  /** Says that no more jobs will come, and resolves when every worker has ended. */
  drain(): Promise<void> {
    return new Promise((resolve) => {
      this.#onDone = resolve;
      this.#advance();
    });
  }

  /** Aborts what is running and drops the rest. Teardowns still run. */
  cancel(): void {
    if (this.#cancelled) return;
    this.#cancelled = true;
    this.#queue.takeLast(Infinity);
    for (const { worker } of this.#slots) worker?.send({ type: "cancel" });
    this.#advance();
  }

  #open(slot: Slot): SupervisedWorker {
    const { setup, defaults, loadTimeout } = this.#options;
    const worker: SupervisedWorker = new SupervisedWorker(slot.target, setup(), {
      timeoutOf: (job) => (job ? limitsOf(job, this.#testTypes, defaults) : defaults).timeout,
      loadTimeout,
      onMessage: (message, test) => this.#receive(slot, worker, message, test),
      onBatchEnd: () => this.#advance(),
      onEnd: (crash) => {
        slot.worker = undefined;
        if (crash) this.#recover(slot, worker, crash);
        this.#advance();
      },
    });
    return (slot.worker = worker);
  }

  #receive(slot: Slot, worker: SupervisedWorker, message: FromWorker, test: RunningTest | undefined): void {
    if (message.type === "start" && message.attempt === 1) this.#listener.started?.(test!.job);
    else if (message.type === "result" && test) {
      const { result, revision } = message;
      this.#meanDuration = (this.#meanDuration ?? result.duration) * 0.8 + result.duration * 0.2;
      this.#listener.finished(
        test.job,
        this.#withoutSecrets(withOutput(result, test), test),
        revision === undefined ? undefined : unpack<Revision>(revision),
        message.span,
        test.secrets,
      );
    } else if (message.type === "returned") {
      this.#requeue(message.indexes.map((index) => worker.assigned.get(index)!));
      for (const index of message.indexes) worker.assigned.delete(index);
      slot.asked = message.indexes.length === 0;
    } else if (message.type === "problem") this.#listener.problem(this.#saved.hide(message.problem));
    else if (message.type === "secrets") this.#saved.add(message.secrets);
    else if (message.type === "loading") this.#listener.loaded?.(message.file);
    else if (message.type === "operation") this.#listener.reached?.(message.name);
    else if (message.type === "ready") this.#listener.ready?.();
    else if (message.type === "fatal") this.#fail(message.problems);
  }

  #withoutSecrets(result: TestResult, { secrets }: RunningTest): TestResult {
    if (result.stdout) result.stdout = this.#saved.hide(result.stdout, secrets);
    if (result.stderr) result.stderr = this.#saved.hide(result.stderr, secrets);
    const { message, failure } = result;
    return failure && secrets ? { ...result, ...this.#saved.hide({ message, failure }, secrets) } : result;
  }

  #fail(problems: Problem[]): void {
    this.#listener.fatal(problems);
    this.cancel();
  }

  #requeue(jobs: Job[]): void {
    if (!this.#cancelled) this.#queue.unshift(jobs);
  }

  #recover(slot: Slot, worker: SupervisedWorker, crash: Crash): void {
    const { label } = slot.target;
    if (!worker.isReady) {
      if (!this.#cancelled) this.#fail([startUpProblem(crash, label, worker.loading)]);
      return;
    }
    if (this.#cancelled && crash.stuck && !crash.teardown) return this.#listener.problem(KILLED_ON_CANCEL);

    const again: Job[] = [];
    for (const test of worker.running.values()) {
      const { timeout, retries } = limitsOf(test.job, this.#testTypes, this.#options.defaults);
      if (test === crash.activeTest && test.attempt <= retries && !this.#cancelled)
        again.push({ ...test.job, attempts: test.attempt });
      else
        this.#listener.finished(
          test.job,
          this.#withoutSecrets(resultAfterCrash(test, crash, timeout), test),
          undefined,
          spanOf(test),
          test.secrets,
        );
    }
    const unstarted = [...worker.assigned.values()].filter((job) => !worker.running.has(job.index));
    const dropped = jobsNotToRequeue(unstarted, crash, worker.hasStarted);
    for (const job of dropped.jobs) this.#listener.finished(job, dropped.result());
    this.#requeue([...again, ...unstarted.filter((job) => !dropped.jobs.has(job))]);

    const isLost = crash.exit.lost !== undefined;
    slot.crashesBeforeAnyTest = worker.hasStarted || dropped.jobs.size > 0 ? 0 : slot.crashesBeforeAnyTest + 1;
    if (isLost || slot.crashesBeforeAnyTest > 1) slot.state = "retired";
    const othersRemain = this.#slots.some(({ state }) => state === "open");
    if (isLost) this.#listener.problem(lossProblem(crash, label, othersRemain));
    else if (crash.teardown) this.#listener.problem(teardownCrashProblem(crash, crash.teardown));
    else if (worker.running.size + dropped.jobs.size === 0) {
      this.#listener.problem(crashProblem(crash, slot.state === "stopping" ? "after the last test" : "between tests"));
    }
    if (othersRemain) return;
    if (slot.crashesBeforeAnyTest > 1)
      this.#listener.fatal([{ severity: "error", message: "Workers keep dying before they start a test." }]);
    this.cancel();
  }

  /** How many jobs a worker should hold: few while tests are slow, so that the work stays evenly shared. */
  #window(slots: Slot[], slot: Slot): number {
    if (slots.length === 1) return slot.target.needsWholeList ? Infinity : LARGEST_WINDOW;
    const fitting = (seconds: number): number =>
      this.#meanDuration === undefined ? 0 : seconds / (this.#meanDuration || 1e-6);
    const ahead = slot.target.remote
      ? Math.min(Math.floor(fitting(REMOTE_SECONDS)), LARGEST_REMOTE)
      : Math.ceil(fitting(WINDOW_SECONDS));
    const held = slots.reduce((sum, { worker }) => sum + (worker?.assigned.size ?? 0), 0);
    return Math.min(this.#concurrency + ahead, LARGEST_WINDOW, Math.ceil((held + this.#queue.length) / slots.length));
  }

  #feed(slots: Slot[], slot: Slot): void {
    const held = slot.worker?.assigned.size ?? 0;
    const window = this.#window(slots, slot);
    if (this.#queue.length === 0 || held >= window) return;
    const jobs: Job[] = [];
    const belongs = (job: Job): boolean =>
      held + jobs.length < window || (this.#options.byFile && job.file === jobs.at(-1)?.file);
    while (this.#queue.length > 0 && belongs(this.#queue.peek()!)) jobs.push(this.#queue.shift()!);
    slot.asked = false;
    const { secrets } = this.#options;
    (slot.worker ?? this.#open(slot)).send({ type: "run", jobs, secrets: secrets.size > 0 ? [...secrets] : undefined });
  }

  #advance(): void {
    const held = ({ worker }: Slot): number => worker?.assigned.size ?? 0;
    const slots = this.#slots.filter(({ state }) => state === "open").toSorted((a, b) => held(a) - held(b));
    for (const slot of slots) this.#feed(slots, slot);

    if (!this.#cancelled && !this.#options.byFile && slots.some((slot) => held(slot) === 0)) {
      const busiest = slots.findLast(
        (slot) => !slot.asked && slot.worker?.isReady && held(slot) > Math.max(1, slot.worker.running.size),
      );
      if (busiest) {
        busiest.asked = true;
        busiest.worker!.send({ type: "give-back" });
      }
    }

    if (!this.#onDone) return;
    // Even with no job, a worker is heard out: it may be about to report a missing handler.
    const idle = this.#queue.length === 0 && slots.every((slot) => held(slot) === 0 && slot.worker?.isReady !== false);
    if (idle || this.#cancelled) {
      for (const slot of slots) {
        slot.state = "stopping";
        slot.worker?.send({ type: "stop" });
      }
    }
    if (this.#slots.every(({ worker, state }) => !worker && state !== "open")) this.#onDone();
  }
}
