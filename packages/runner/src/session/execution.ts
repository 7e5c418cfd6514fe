// Turns selected items into planned tests and jobs, and sees them through the pools.
import { skipped, type PlannedTest } from "@yamlsuite/core/internal";
import type { CollectedItem } from "../collect/item.ts";
import { loadTimeout } from "../options/config.ts";
import { runDefaults } from "../pool/limits.ts";
import { Pool, type PoolListener } from "../pool/pool.ts";
import type { Job, Target, WorkerSetup } from "../pool/protocol.ts";
import type { Project } from "../project/open-project.ts";
import { Results } from "./results.ts";
import { RunFixtures } from "./run-fixtures.ts";
import type { RunState } from "./run-state.ts";

export interface ExecutionOptions {
  /** None, if the tests are only to be listed. */
  targets: Target[];
  setup: WorkerSetup;
  orderOf(item: CollectedItem): number | undefined;
  onLoaded(file: string): void;
}

function jobOf(item: CollectedItem, index: number): Job {
  const { kind, file, line, name, title, testCase, verdict, skip } = item;
  const job: Job = { index, kind, file, line, name, title };
  // A filter's word is final. Otherwise a skip comes before the complaint that no type takes the case.
  if (verdict || skip) return Object.assign(job, { verdict: skip && !verdict?.filtered ? skipped(skip) : verdict });
  if (testCase) {
    job.type = item.typeIndex;
    job.data = testCase.data;
    if (testCase.controls?.expect) job.expect = testCase.controls.expect;
    if (testCase.controls?.throws) job.throws = testCase.controls.throws;
  }
  if (item.xfail) job.xfail = item.xfail;
  if (item.tags.length > 0) job.tags = item.tags;
  if (item.timeout !== undefined) job.timeout = item.timeout;
  if (item.retries !== undefined) job.retries = item.retries;
  if (item.params) job.params = item.params;
  return job;
}

export class Execution {
  readonly #state: RunState;
  readonly #options: ExecutionOptions;
  readonly #results: Results;
  readonly #runFixtures: RunFixtures;
  /** Every test runs once in each lane. There is one lane, except under `--dist each`. */
  readonly #lanes: { pool?: Pool; target?: string }[];

  constructor(project: Project, state: RunState, options: ExecutionOptions) {
    const { config } = project;
    const { targets, setup, onLoaded } = options;
    this.#state = state;
    this.#options = options;
    this.#results = new Results(project, state);
    this.#runFixtures = new RunFixtures(project);

    const listener: PoolListener = {
      started: ({ index }) => state.testStarted(index),
      finished: ({ index }, result, revision) => this.#results.add(index, result, revision),
      problem: (problem) => state.problem(problem),
      loaded: onLoaded,
      fatal(problems) {
        for (const problem of problems) state.problem(problem);
        state.halt("usage error", "usage");
      },
    };
    const mode = config.getOption("--dist");
    const shared = {
      setup: (): WorkerSetup => ({ ...setup, failuresLeft: state.failuresLeft }),
      defaults: runDefaults(config),
      loadTimeout: loadTimeout(config),
      byFile: mode === "loadfile",
    };
    if (targets.length === 0) this.#lanes = [{}];
    else if (mode !== "each") this.#lanes = [{ pool: new Pool({ ...shared, targets }, listener) }];
    else
      this.#lanes = targets.map((target) => ({
        target: target.label,
        pool: new Pool({ ...shared, targets: [target] }, listener),
      }));
    state.halted.addEventListener("abort", () => this.#lanes.forEach(({ pool }) => pool?.cancel()));
  }

  /** Plans the items in this order. `dispatchOrder` may start them in another. */
  async add(items: CollectedItem[], dispatchOrder: (jobs: Job[]) => Job[] = (jobs) => jobs): Promise<void> {
    const first = this.#state.plannedCount;
    const lanes = this.#lanes;
    const planned: PlannedTest[] = [];
    for (const item of items) {
      for (const { target } of lanes) {
        const { id, file, line, name: title, type, typeIndex, description } = item;
        const test: PlannedTest = { index: first + planned.length, id, file, line, title, type, typeIndex };
        const order = this.#options.orderOf(item);
        if (item.testCase?.origin) test.origin = item.testCase.origin;
        if (description !== undefined) test.description = description;
        if (target !== undefined) test.target = target;
        if (order !== undefined) test.order = order;
        planned.push(test);
        this.#results.expect(test.index, item);
      }
    }
    this.#state.plan(planned);

    for (const [lane, { pool }] of lanes.entries()) {
      if (!pool) continue;
      const jobs = items.map((item, at) => jobOf(item, first + at * lanes.length + lane));
      for (const [at, job] of this.#runFixtures.exist ? jobs.entries() : []) {
        if (!job.verdict && !this.#state.halted.aborted) await this.#runFixtures.supply(items[at]!, job);
      }
      pool.add(dispatchOrder(jobs));
    }
  }

  async finish(): Promise<void> {
    await Promise.all(this.#lanes.map(({ pool }) => pool?.drain()));
    await this.#results.flush();
    for (const problem of await this.#runFixtures.close()) this.#state.problem(problem);
  }
}
