// Starts a worker's jobs in order, as many at once as their concurrency allows.
import { resolve } from "node:path";
import { BUILT_IN_FIXTURES, setUpVerdict, type Plan } from "@yamlsuite/project/fixtures";
import { limitsOf, type Job, type RunDefaults, type WorkerSetup } from "@yamlsuite/project/protocol";
import { Fifo, nextTurn, now } from "@yamlsuite/project/system";
import type { Environment } from "@yamlsuite/project/workspace";
import type { Runnable } from "../attempts/runnable.ts";
import { documentKey, type SharedScopes } from "../attempts/shared-scopes.ts";
import type { Prepared, TestRunner } from "../attempts/test-runner.ts";
import type { RunnableFinder } from "../loading/find-runnable.ts";

interface Tools {
  environment: Environment;
  setup: WorkerSetup;
  defaults: RunDefaults;
  runnables: RunnableFinder;
  runner: TestRunner;
  scopes: SharedScopes;
  /** Tells the controller that there is something it should read now. */
  alertController(): void;
}

/** How long synchronous tests may follow each other before the worker looks at its messages. */
const TURN_MS = 2;

/** monkeypatch changes the whole process, so its users run alone. */
const mustRunAlone = ({ steps }: Plan): boolean =>
  steps.some(({ fixture }) => fixture.name === "monkeypatch" && fixture.plugin.hooks.fixtures === BUILT_IN_FIXTURES);

const isSameList = (a: readonly string[], b: readonly string[]): boolean =>
  a === b || (a.length === b.length && a.every((name, at) => name === b[at]));

export class JobQueue {
  readonly #tools: Tools;
  readonly #waiting = new Fifo<Job>();
  readonly #running = new Set<Prepared>();
  #failuresLeft: number;
  #halted = false;
  #starting: Promise<void> | undefined;
  #onFinish: (() => void) | undefined;
  /** Consecutive cases mostly share a file and a type, and so a plan. */
  #last: { file: string; fixtures: readonly string[]; plan: Plan } | undefined;

  constructor(tools: Tools) {
    this.#tools = tools;
    this.#failuresLeft = tools.setup.failuresLeft;
  }

  get isHalted(): boolean {
    return this.#halted;
  }

  add(jobs: readonly Job[]): void {
    this.#waiting.push(jobs);
    this.#starting ??= this.#startWaitingJobs();
  }

  giveBack(): number[] {
    return this.#waiting.takeLast(Math.ceil(this.#waiting.length / 2)).map(({ index }) => index);
  }

  halt(): void {
    this.#halted = true;
  }

  /** Resolves when nothing is running. */
  async settled(): Promise<void> {
    await this.#starting;
    while (this.#running.size > 0) await this.#nextFinish();
  }

  #nextFinish(): Promise<void> {
    return new Promise((wake) => (this.#onFinish = wake));
  }

  #hasRoom(concurrency: number): boolean {
    const { size } = this.#running;
    if (size === 0 || size >= concurrency) return size === 0;
    for (const { limits } of this.#running) if (size >= limits.concurrency) return false;
    return true;
  }

  async #startWaitingJobs(): Promise<void> {
    const { scopes, runnables } = this.#tools;
    // Yields first, so that `#starting` is set before it can be cleared.
    await Promise.resolve();
    let turnAt = now();
    while (!this.#halted && this.#waiting.length > 0) {
      // A job stays in the queue until there is room for it, so that it can still be given back.
      if (!this.#hasRoom(Infinity)) {
        await this.#nextFinish();
        // A test that was waited for has given the messages a turn.
        turnAt = now();
        continue;
      }
      const job = this.#waiting.shift()!;
      const prepared = job.verdict || runnables.isAtHand(job) ? this.#prepare(job) : await this.#loadAndPrepare(job);
      while (!this.#hasRoom(prepared.limits.concurrency)) await this.#nextFinish();
      if (scopes.inUse) await scopes.keepOnly(this.#scopeKeys([prepared, ...this.#running]));
      if (this.#halted) break;
      this.#run(prepared);
      if (now() - turnAt < TURN_MS) continue;
      await nextTurn();
      turnAt = now();
    }
    this.#starting = undefined;
  }

  #run(prepared: Prepared): void {
    const failed = this.#tools.runner.run(prepared);
    if (typeof failed === "boolean") return this.#finished(failed);
    this.#running.add(prepared);
    void failed.then((answer) => {
      this.#running.delete(prepared);
      this.#finished(answer);
    });
  }

  #finished(failed: boolean): void {
    if (failed && --this.#failuresLeft <= 0) this.halt();
    if (this.#halted || this.#waiting.length === 0) this.#tools.alertController();
    this.#onFinish?.();
  }

  #scopeKeys(users: Prepared[]): Set<string | undefined> {
    const keys = new Set<string | undefined>([undefined]);
    for (const { job, work } of users) {
      keys.add(job.file);
      if (job.setup) keys.add(documentKey(job));
      // A skipped method must not end its class.
      const group = "runnable" in work ? work.runnable.group : job.title.split("::")[0];
      if (group !== undefined) keys.add(`${job.file}::${group}`);
    }
    return keys;
  }

  #prepare(job: Job, found?: Runnable): Prepared {
    const { setup, defaults, runnables } = this.#tools;
    const limits = limitsOf(job, setup.testTypes, defaults);
    if (job.verdict) return { job, limits, work: job.verdict };
    const runnable = found ?? runnables.ofCase(job);
    try {
      const plan = this.#plan(job.file, runnable.fixtures);
      if (mustRunAlone(plan)) limits.concurrency = 1;
      return { job, limits, work: { runnable, plan } };
    } catch (error) {
      return this.#unprepared(job, error);
    }
  }

  #loadAndPrepare(job: Job): Promise<Prepared> {
    return this.#tools.runnables.load(job).then(
      (runnable) => this.#prepare(job, runnable),
      (error: unknown) => this.#unprepared(job, error),
    );
  }

  #unprepared(job: Job, error: unknown): Prepared {
    const { defaults, environment } = this.#tools;
    return { job, limits: defaults, work: environment.describer.polishVerdict(setUpVerdict(error, undefined)) };
  }

  #plan(file: string, fixtures: readonly string[]): Plan {
    if (this.#last?.file !== file || !isSameList(this.#last.fixtures, fixtures)) {
      const { root, fixtures: registry } = this.#tools.environment;
      this.#last = { file, fixtures, plan: registry.plan(resolve(root, file), fixtures) };
    }
    return this.#last.plan;
  }
}
