// The middle of a run: find files, collect, select, execute.
import { setFlagsFromString } from "node:v8";
import { fileOfId, type Problem } from "@yamlsuite/core/internal";
import { createCollection } from "../collect/collection.ts";
import { isYamlCandidate } from "../collect/collectors.ts";
import { findFiles, type Candidate } from "../collect/find-files.ts";
import type { CollectedItem } from "../collect/item.ts";
import { debuggingOf, loadTimeout } from "../options/config.ts";
import { Inspector } from "../pool/inspector.ts";
import type { Target, WorkerSetup } from "../pool/protocol.ts";
import type { Project } from "../project/open-project.ts";
import type { Selection } from "../selection/selection.ts";
import { checkItems } from "./check.ts";
import { Execution } from "./execution.ts";
import type { RunState } from "./run-state.ts";
import { skippedTestWarnings } from "./skipped-tests.ts";
import { untilAborted } from "./until-aborted.ts";
import { createWorkerSetup, localTargets } from "./worker-setup.ts";
import { nextTurn, now } from "../unmocked.ts";

/** How long collection may keep the controller from feeding its workers. */
const TURN_MS = 8;
const MANY_FILES = 20;

/** A part of what the command line selects, for a rerun. What no longer exists is passed over. */
export interface Restriction {
  files: string[];
  ids: string[];
}

export interface TestsOptions {
  targets: Target[];
  only?: Restriction;
  /** Report all that is wrong, in place of running. */
  check?: boolean;
  onLoaded(file: string): void;
}

export class TestRun {
  readonly #project: Project;
  readonly #state: RunState;
  readonly #selection: Selection;
  readonly #options: TestsOptions;
  readonly #inspectors: Inspector[] = [];
  readonly #report = (problem: Problem): void => this.#state.problem(problem);
  #execution: Execution | undefined;
  #lastTurn = 0;

  constructor(project: Project, state: RunState, selection: Selection, options: TestsOptions) {
    this.#project = project;
    this.#state = state;
    this.#selection = selection;
    this.#options = options;
  }

  /** `interrupted` cuts collection short. A failure under `-x` does not, so that the report still lists every test. */
  async run(interrupted: AbortSignal): Promise<void> {
    const state = this.#state;
    await untilAborted(interrupted, this.#collectAndPlan(interrupted)).catch((error: unknown) => state.fail(error));
    for (const inspector of this.#inspectors) await inspector.stop();
    const { sharding, lastFailed } = this.#selection;
    state.facts.mayBeEmpty = lastFailed.choseNothing || this.#options.check || (sharding?.shard.tests ?? 0) > 0;
    const hasReadAll = !this.#options.only && !lastFailed.filesToRead && !interrupted.aborted && !state.facts.aborted;
    if (hasReadAll) this.#selection.filterCheck.warnings().forEach(this.#report);
    const { deselected } = state.facts.summary;
    state.emit({
      type: "collection-end",
      selected: state.plannedCount,
      deselected,
      notes: this.#selection.notes(),
      shard: sharding?.shard,
    });
    await this.#execution?.finish();
  }

  #inspector(setup: WorkerSetup): Inspector {
    const project = this.#project;
    const [target] = localTargets(project);
    const inspector = new Inspector({
      target,
      setup,
      loadTimeout: loadTimeout(project.config),
      onLoaded: this.#options.onLoaded,
      onProblem: this.#report,
    });
    this.#inspectors.push(inspector);
    return inspector;
  }

  /** Ids depend on the fixtures that handlers name only if one has params; the controller serves those of scope `run`. */
  async #handlerFixtures(hasYaml: boolean): Promise<string[][] | undefined> {
    const { check, targets } = this.#options;
    const matters = this.#project.fixtures.all.some(
      ({ params, scope }) => params ?? (scope === "run" && targets.length > 0),
    );
    if (!hasYaml || !(matters || check)) return undefined;
    const inspector = this.#inspector(await createWorkerSetup(this.#project, true));
    const answer = await inspector.start();
    await inspector.stop();
    if ("fixtures" in answer) return answer.fixtures;
    if (check || targets.length > 0) answer.problems.forEach(this.#report);
    if (targets.length > 0) this.#state.halt("usage error", "usage");
    return undefined;
  }

  async #collectAndPlan(interrupted: AbortSignal): Promise<void> {
    const [project, state, selection] = [this.#project, this.#state, this.#selection];
    const { targets, only, check, onLoaded } = this.#options;
    const wanted = only && new Set([...only.files, ...only.ids.map(fileOfId)]);
    const buildFolders: string[] = [];
    const found = await findFiles(project, this.#report, check ? (folder) => buildFolders.push(folder) : undefined);
    (await skippedTestWarnings(project.root, buildFolders, found)).forEach(this.#report);
    const candidates = found.filter(({ file }) => wanted?.has(file) ?? true);
    // What collection allocates lives on, so V8's slow growth of its young space only adds collections that free nothing.
    if (candidates.length > MANY_FILES) setFlagsFromString("--semi-space-growth-factor=16");
    const hasYaml = candidates.some(isYamlCandidate);
    const handlerFixtures = await this.#handlerFixtures(hasYaml);
    const setup = await createWorkerSetup(project, hasYaml && targets.length > 0);
    const collectFile = await createCollection(project, {
      inspector: this.#inspector({ ...setup, testTypes: [] }),
      handlerFixtures,
      report: this.#report,
      onFile: (...told) => selection.builtIns.forEach((selector) => selector.onFile?.(...told)),
    });
    if (state.halted.aborted) return;
    const orderOf = (item: CollectedItem): number | undefined => selection.sharding?.order.get(item);
    const execution = (this.#execution = new Execution(project, state, {
      targets,
      setup: { ...setup, debugging: debuggingOf(project.config) },
      orderOf,
      onLoaded,
    }));

    const ids = new Set(only?.ids);
    const collect = async (candidate: Candidate): Promise<CollectedItem[]> => {
      await this.#breathe();
      interrupted.throwIfAborted();
      const items = await collectFile(candidate);
      return !only || only.files.includes(candidate.file) ? items : items.filter(({ id }) => ids.has(id));
    };
    const select = async (items: CollectedItem[]): Promise<CollectedItem[]> => {
      const selected = await selection.select(items);
      interrupted.throwIfAborted();
      state.facts.summary.deselected += items.length - selected.length;
      return selected;
    };

    // An order that the user asked for is kept. A wrong id or path must be refused before anything runs.
    const bySpeed = targets.length > 1 && selection.durations.knowsAny && !selection.needsWholeList;
    const mayBeRefused = candidates.some(
      (candidate) => candidate.ids ?? (candidate.explicit && !isYamlCandidate(candidate)),
    );
    const configless = hasYaml && project.configFile === undefined;
    const streams = targets.length > 0 && !targets.some((target) => target.needsWholeList);
    if (streams && !(selection.needsWholeList || bySpeed || mayBeRefused || configless)) {
      for (const candidate of candidates) await execution.add(await select(await collect(candidate)));
      return;
    }
    const items = await this.#collectAll(candidates, collect);
    if (check) (await checkItems(project, items)).forEach(this.#report);
    await execution.add(await select(items), bySpeed ? (jobs) => selection.durations.slowestFirst(jobs) : undefined);
  }

  async #collectAll(
    candidates: Candidate[],
    collect: (candidate: Candidate) => Promise<CollectedItem[]>,
  ): Promise<CollectedItem[]> {
    const { lastFailed, newFirst } = this.#selection;
    const collected = new Map<Candidate, CollectedItem[]>();
    const { filesToRead } = lastFailed;
    if (filesToRead) {
      for (const candidate of candidates) {
        if (filesToRead.has(candidate.file) || candidate.ids) collected.set(candidate, await collect(candidate));
      }
      const items = [...collected.values()].flat();
      if (lastFailed.hasFailure(items) && !this.#selection.mayDropFailures) {
        for (const candidate of candidates)
          if (!collected.has(candidate)) this.#state.facts.summary.deselected += newFirst.countIn(candidate.file);
        return items;
      }
    }
    const files: CollectedItem[][] = [];
    for (const candidate of candidates) files.push(collected.get(candidate) ?? (await collect(candidate)));
    return files.flat();
  }

  async #breathe(): Promise<void> {
    if (now() - this.#lastTurn < TURN_MS) return;
    await nextTurn();
    this.#lastTurn = now();
  }
}
