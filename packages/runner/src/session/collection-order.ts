// Decides which test files are read, in which order, and whether tests may start before the last file is read.
import { setFlagsFromString } from "node:v8";
import { fileOfId, type Problem, type Scenario } from "@yamlsuite/core/model";
import { loadTimeout } from "@yamlsuite/project/options";
import type { Target } from "@yamlsuite/project/protocol";
import { nextTurn, now } from "@yamlsuite/project/system";
import { createFileCollector, type CollectFile, type CollectorSources } from "../collect/collect-file.ts";
import type { Candidate } from "../collect/find-files.ts";
import type { CollectedItem } from "../collect/item.ts";
import { isYamlCandidate } from "../collect/yaml-collector.ts";
import { CollectionWorker } from "../pool/collection-worker.ts";
import type { RunState } from "../results/run-state.ts";
import type { Selection } from "../selection/selection.ts";
import { createWorkerSetup, type SetupSources } from "./worker-setup.ts";

/** How long collection may keep the controller from feeding its workers. */
const TURN_MS = 8;
const MANY_FILES = 20;

/**
 * Narrows a rerun to some of the files and tests that the command line selects. Any that no longer exist are ignored.
 */
export interface Restriction {
  files: string[];
  ids: string[];
}

interface CollectionOptions {
  localTarget: Target;
  willRun: boolean;
  check: boolean;
  only?: Restriction;
  interrupted: AbortSignal;
  onLoaded(file: string): void;
}

/**
 * Whether reading this file may show that an id or path on the command line is wrong. That is a usage error, which must
 * come before any test runs, so all files are then read first.
 */
const mayBeRefused = (candidate: Candidate): boolean =>
  candidate.ids !== undefined || (candidate.explicit && !isYamlCandidate(candidate));

export class Collection {
  readonly #project: CollectorSources & SetupSources;
  readonly #state: RunState;
  readonly #selection: Selection;
  readonly #options: CollectionOptions;
  readonly #onlyIds: Set<string>;
  readonly #workers: CollectionWorker[] = [];
  readonly #report = (problem: Problem): void => this.#state.problem(problem);
  #collectFile: CollectFile | undefined;
  #lastTurn = 0;

  constructor(
    project: CollectorSources & SetupSources,
    state: RunState,
    selection: Selection,
    options: CollectionOptions,
  ) {
    this.#project = project;
    this.#state = state;
    this.#selection = selection;
    this.#options = options;
    this.#onlyIds = new Set(options.only?.ids);
  }

  /** False for a rerun and under `--lf`, which may leave some files unread. */
  get hasReadAll(): boolean {
    return !this.#options.only && !this.#selection.lastFailed.filesToRead;
  }

  /** Returns the files to read. */
  async prepare(found: Candidate[]): Promise<Candidate[]> {
    const { only } = this.#options;
    const wanted = only && new Set([...only.files, ...only.ids.map(fileOfId)]);
    const candidates = wanted ? found.filter(({ file }) => wanted.has(file)) : found;
    this.#collectFile = await createFileCollector(this.#project, {
      handlerFixtures: candidates.some(isYamlCandidate) ? await this.#handlerFixtures() : undefined,
      worker: await this.#newWorker(false),
      report: this.#report,
      onFile: (...told) => this.#selection.builtIns.forEach((selector) => selector.onFile?.(...told)),
    });
    return candidates;
  }

  /**
   * Yields the items one file at a time, so that tests start early. Yields them all at once if the caller or the
   * selection needs the whole list, or if reading may still end in a usage error.
   */
  async *read(candidates: Candidate[], wantsWholeList: boolean): AsyncGenerator<CollectedItem[]> {
    const lacksConfig = this.#project.configFile === undefined && candidates.some(isYamlCandidate);
    if (wantsWholeList || this.#selection.needsWholeList || lacksConfig || candidates.some(mayBeRefused))
      yield await this.#readAll(candidates);
    else for (const candidate of candidates) yield await this.#readFile(candidate);
  }

  /**
   * For `check`: finds the programs, functions and files that steps name but that do not exist. This imports the
   * modules of `$call`, which are the user's code, and so it runs in a worker.
   */
  async findMissing(items: readonly CollectedItem[]): Promise<Problem[]> {
    const byFile = new Map<string, Set<Scenario>>();
    for (const { file, scenario, setup, skip } of items) {
      for (const planned of [scenario, setup])
        if (planned && !skip) byFile.set(file, (byFile.get(file) ?? new Set<Scenario>()).add(planned.scenario));
    }
    if (byFile.size === 0) return [];
    const worker = await this.#newWorker(false);
    const problems: Problem[] = [];
    for (const [file, scenarios] of byFile) problems.push(...(await worker.findMissing(file, [...scenarios])));
    return problems;
  }

  async close(): Promise<void> {
    for (const worker of this.#workers) await worker.stop();
  }

  async #newWorker(needsHandlers: boolean): Promise<CollectionWorker> {
    const worker = new CollectionWorker({
      target: this.#options.localTarget,
      setup: await createWorkerSetup(this.#project, needsHandlers),
      loadTimeout: loadTimeout(this.#project.config),
      onLoaded: this.#options.onLoaded,
      onProblem: this.#report,
    });
    this.#workers.push(worker);
    return worker;
  }

  /**
   * The fixtures that each test type's handler names. Finding them costs an extra worker, so it is done only for
   * `check` and where the controller needs them: a fixture with params multiplies the test ids, and a fixture of scope
   * `run` is set up by the controller.
   */
  async #handlerFixtures(): Promise<string[][] | undefined> {
    const { check, willRun } = this.#options;
    const matters = this.#project.fixtures.all.some(({ params, scope }) => params || (scope === "run" && willRun));
    if (!matters && !check) return undefined;
    const worker = await this.#newWorker(true);
    const answer = await worker.start();
    await worker.stop();
    if ("fixtures" in answer) return answer.fixtures;
    if (check || willRun) answer.problems.forEach(this.#report);
    if (willRun) this.#state.halt("usage error", "usage");
    return undefined;
  }

  async #readFile(candidate: Candidate): Promise<CollectedItem[]> {
    const { only, interrupted } = this.#options;
    if (now() - this.#lastTurn >= TURN_MS) {
      await nextTurn();
      this.#lastTurn = now();
    }
    interrupted.throwIfAborted();
    const items = await this.#collectFile!(candidate);
    if (!only || only.files.includes(candidate.file)) return items;
    return items.filter(({ id }) => this.#onlyIds.has(id));
  }

  /**
   * Under `--lf`, the files that had failures are read first. The others are read only if no known failure is left in
   * those, or if other selection options may drop the failures.
   */
  async #readAll(candidates: Candidate[]): Promise<CollectedItem[]> {
    const { lastFailed, newFirst, mayDropFailures } = this.#selection;
    // Every item read here stays in memory, so collecting V8's young generation frees almost nothing. Letting that
    // generation grow faster means fewer of those useless collections.
    if (candidates.length > MANY_FILES) setFlagsFromString("--semi-space-growth-factor=16");
    const read = new Map<Candidate, CollectedItem[]>();
    const { filesToRead } = lastFailed;
    if (filesToRead) {
      for (const candidate of candidates)
        if (filesToRead.has(candidate.file) || candidate.ids) read.set(candidate, await this.#readFile(candidate));
      const items = [...read.values()].flat();
      if (lastFailed.hasFailure(items) && !mayDropFailures) {
        for (const candidate of candidates)
          if (!read.has(candidate)) this.#state.facts.summary.deselected += newFirst.countIn(candidate.file);
        return items;
      }
    }
    const files: CollectedItem[][] = [];
    for (const candidate of candidates) files.push(read.get(candidate) ?? (await this.#readFile(candidate)));
    return files.flat();
  }
}
