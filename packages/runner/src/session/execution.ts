// Turns selected items into planned tests and jobs, and sees them through the pools.
import type { PlannedTest, Problem } from "@yamlsuite/core/model";
import { debuggingOf, loadTimeout } from "@yamlsuite/project/options";
import { runDefaults, type Target, type WorkerSetup } from "@yamlsuite/project/protocol";
import { now, setTimeout } from "@yamlsuite/project/system";
import type { Candidate } from "../collect/find-files.ts";
import type { CollectedItem } from "../collect/item.ts";
import { isYamlCandidate } from "../collect/yaml-collector.ts";
import type { Project } from "../open/project.ts";
import { SavedSecrets } from "../pool/saved-secrets.ts";
import { Pool, type PoolListener } from "../pool/pool.ts";
import { ResultDelivery } from "../results/result-delivery.ts";
import type { RunState } from "../results/run-state.ts";
import type { UpdateSources } from "../results/updater.ts";
import type { Selection } from "../selection/selection.ts";
import type { ServiceGroup } from "../services/service-group.ts";
import { jobOf } from "./job-of.ts";
import { RunFixtures, type FixtureSources } from "./run-fixtures.ts";
import { createWorkerSetup, type SetupSources } from "./worker-setup.ts";

type Sources = SetupSources & FixtureSources & UpdateSources & Pick<Project, "loader">;

interface ExecutionOptions {
  targets: Target[];
  interrupted: AbortSignal;
  usedFilesLog?: string;
  onLoaded(file: string): void;
}

/** Every test runs once in each group. There is one group, except under `--dist each`. */
interface TargetGroup {
  /** `undefined` if the tests are only listed, and not run. */
  pool?: Pool;
  label?: string;
}

export class Execution {
  readonly #project: Sources;
  readonly #state: RunState;
  readonly #selection: Selection;
  readonly #options: ExecutionOptions;
  readonly #results: ResultDelivery;
  readonly #runFixtures: RunFixtures;
  readonly #savedSecrets = new SavedSecrets();
  /** Slow tests start first, unless the user has asked for an order. */
  readonly #ordersBySpeed: boolean;
  #groups: TargetGroup[] = [{}];
  #services: ServiceGroup | undefined;
  #patienceMs = 1000;

  constructor(project: Sources, state: RunState, selection: Selection, options: ExecutionOptions) {
    this.#project = project;
    this.#state = state;
    this.#selection = selection;
    this.#options = options;
    this.#results = new ResultDelivery(project, state);
    this.#runFixtures = new RunFixtures(project);
    this.#ordersBySpeed = options.targets.length > 1 && selection.durations.knowsAny && !selection.needsWholeList;
  }

  /** Whether `add` must be called once with all items, instead of once for each file. */
  get wantsWholeList(): boolean {
    const { targets } = this.#options;
    return targets.length === 0 || this.#ordersBySpeed || targets.some((target) => target.needsWholeList);
  }

  async startWorkers(files: Candidate[]): Promise<void> {
    const { targets, interrupted, usedFilesLog } = this.#options;
    if (targets.length === 0) return;
    const { config } = this.#project;
    const setup = await createWorkerSetup(this.#project, files.some(isYamlCandidate));
    interrupted.throwIfAborted();
    if (!targets.some((target) => target.remote)) setup.usedFilesLog = usedFilesLog;
    const mode = config.getOption("--dist");
    const shared = {
      setup: (): WorkerSetup => ({ ...setup, debugging: debuggingOf(config), failuresLeft: this.#state.failuresLeft }),
      defaults: runDefaults(config),
      loadTimeout: loadTimeout(config),
      secrets: this.#project.reader.secrets,
      savedSecrets: this.#savedSecrets,
      byFile: mode === "loadfile",
    };
    const poolOf = (some: Target[]): Pool => new Pool({ ...shared, targets: some }, this.#listener());
    if (mode === "each") this.#groups = targets.map((target) => ({ label: target.label, pool: poolOf([target]) }));
    else this.#groups = [{ pool: poolOf(targets) }];
    this.#state.halted.addEventListener("abort", () => this.#groups.forEach(({ pool }) => pool?.cancel()));
  }

  /** Plans the items in this order, and hands them to the workers. `deselected` counts those that were left out. */
  async add(items: CollectedItem[], deselected: number): Promise<void> {
    this.#options.interrupted.throwIfAborted();
    this.#state.facts.summary.deselected += deselected;
    const first = this.#state.plannedCount;
    const groups = this.#groups;
    this.#state.plan(this.#plannedTests(items, first));

    for (const [offset, { pool }] of groups.entries()) {
      if (!pool) continue;
      const jobs = items.map((item, at) => jobOf(item, first + at * groups.length + offset));
      if (!this.#services && jobs.some(({ verdict }) => !verdict)) await this.#startServices();
      if (this.#runFixtures.exist) await this.#runFixtures.supplyAll(items, jobs, this.#state.halted);
      pool.add(this.#ordersBySpeed ? this.#selection.durations.slowestFirst(jobs) : jobs);
    }
  }

  /**
   * Pauses collection while the workers have a backlog. A case that runs soon after it is read is freed while it is
   * still young, which is cheap for the garbage collector and keeps memory low. All pauses of a run share one budget,
   * `#patienceMs`, because the total number of tests and the progress cannot be shown until collection ends.
   */
  async keepPace(): Promise<void> {
    while (this.#patienceMs > 0 && this.#groups.some(({ pool }) => pool?.hasBacklog)) {
      const from = now();
      await new Promise((wake) => setTimeout(wake, 2));
      this.#patienceMs -= now() - from;
    }
  }

  async finish(): Promise<void> {
    await Promise.all(this.#groups.map(({ pool }) => pool?.drain()));
    await this.#results.flush();
    for (const problem of await this.#runFixtures.close()) this.#state.problem(problem);
    await this.#services?.stop();
  }

  /** Called just before the first test that really runs, so that a run of only skipped tests starts no service. */
  async #startServices(): Promise<void> {
    const { root, loader, stepSettings } = this.#project;
    const { halted } = this.#state;
    if (stepSettings.services.length === 0 || halted.aborted) return;
    const { ServiceGroup } = await import("../services/service-group.ts");
    const report = (problem: Problem): void => this.#state.problem(this.#savedSecrets.hide(problem));
    this.#services = new ServiceGroup({ root, loader, usedFilesLog: this.#options.usedFilesLog, report });
    await this.#services.start(stepSettings.services, halted).catch((error: unknown) => {
      if (error !== halted.reason) throw error;
    });
  }

  #plannedTests(items: CollectedItem[], first: number): PlannedTest[] {
    const planned: PlannedTest[] = [];
    for (const item of items) {
      for (const { label } of this.#groups) {
        const { id, file, line, name: title, type, typeIndex, description } = item;
        const test: PlannedTest = { index: first + planned.length, id, file, line, title, type, typeIndex };
        const order = this.#selection.sharding?.order.get(item);
        if (item.testCase?.origin) test.origin = item.testCase.origin;
        if (item.tags.length > 0) test.tags = [...item.tags];
        if (description !== undefined) test.description = description;
        if (label !== undefined) test.target = label;
        if (order !== undefined) test.order = order;
        planned.push(test);
        this.#results.expect(test.index, item);
      }
    }
    return planned;
  }

  #listener(): PoolListener {
    const state = this.#state;
    return {
      started: ({ index }) => state.testStarted(index),
      finished: ({ index }, result, revision, span, secrets) => {
        const services = span && this.#savedSecrets.hide(this.#services?.outputBetween(...span), secrets);
        this.#results.add(index, services ? { ...result, services } : result, revision);
      },
      problem: (problem) => state.problem(problem),
      reached: (operation) => state.reachedOperations.add(operation),
      loaded: this.#options.onLoaded,
      fatal(problems) {
        for (const problem of problems) state.problem(problem);
        state.halt("usage error", "usage");
      },
    };
  }
}
