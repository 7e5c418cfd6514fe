// Remembers failures, and selects by them: --lf, --ff and --lfnf.
import { fileOfId, isError, isFailing, type RunEvent } from "@yamlsuite/core/model";
import { plural } from "@yamlsuite/core/text";
import type { Item } from "@yamlsuite/project/api";
import { fileExists } from "@yamlsuite/project/files";
import type { Environment } from "@yamlsuite/project/workspace";
import type { BuiltInPlugin } from "./built-in-plugin.ts";
import { storedEntries } from "./cached-entries.ts";

type Sources = Pick<Environment, "root" | "cache" | "config">;

const KEY = "cache/lastfailed";

const failuresIn = (stored: unknown): Set<string> => new Set(storedEntries(stored, (value) => value === true).keys());

export class LastFailed implements BuiltInPlugin {
  readonly name = "lastfailed";
  readonly hooks: BuiltInPlugin["hooks"];
  /** `--lfnf none` applied, so selecting nothing is no fault. */
  choseNothing = false;
  readonly #project: Sources;
  /** Ids of tests, and paths of files that could not be collected. */
  readonly #known: Set<string>;
  readonly #knownByFile = new Map<string, string[]>();
  /** What this run has learned: failed, or not. Only this is written, so that a run beside it keeps its own. */
  readonly #changes = new Map<string, boolean>();
  readonly #failedHere = new Set<string>();
  #note: string | undefined;
  #gone = 0;

  constructor(project: Sources) {
    const { config, cache } = project;
    this.#project = project;
    this.#known = failuresIn(cache.get(KEY, {}));
    for (const id of this.#known) {
      const file = fileOfId(id);
      const ids = this.#knownByFile.get(file);
      if (ids) ids.push(id);
      else this.#knownByFile.set(file, [id]);
    }
    this.hooks = { onEvent: (event) => this.#record(event), sessionFinish: () => this.#save() };
    if (config.getOption("--lf") || config.getOption("--ff")) this.hooks.modifyItems = (items) => this.#select(items);
  }

  /** Under `--lf`, the only files worth reading, unless they turn out to hold no failure any more. */
  get filesToRead(): ReadonlySet<string> | undefined {
    return this.#project.config.getOption("--lf") && this.#known.size > 0
      ? new Set(this.#knownByFile.keys())
      : undefined;
  }

  /** Whether there is something to rerun: one of these items, or a file that is still broken. */
  hasFailure(items: readonly Item[]): boolean {
    return this.#failedHere.size > 0 || items.some((item) => this.#hasFailed(item));
  }

  onFile(file: string, items: readonly Item[], isWhole: boolean): void {
    if (!isWhole) {
      this.#changes.set(file, true);
      if (this.#known.has(file)) this.#failedHere.add(file);
    }
    const known = this.#knownByFile.get(file);
    if (!isWhole || !known) return;
    const present = new Set(items.map(({ id }) => id));
    for (const id of known) {
      if (present.has(id)) continue;
      this.#changes.set(id, false);
      if (id !== file) this.#gone++;
    }
    // A mended file hands its failure on to its tests, which have yet to show that they pass.
    if (this.#known.has(file)) for (const id of present) this.#changes.set(id, true);
  }

  note(): string | undefined {
    return this.#note && this.#gone > 0
      ? `${this.#note} (${plural(this.#gone, "failed test")} renamed or removed)`
      : this.#note;
  }

  #hasFailed({ id, file }: Item): boolean {
    return this.#known.has(id) || this.#known.has(file);
  }

  #select(items: Item[]): Item[] {
    const { config } = this.#project;
    const failed = items.filter((item) => this.#hasFailed(item));
    if (!this.hasFailure(failed)) {
      this.choseNothing = config.getOption<boolean>("--lf") && config.getOption("--lfnf") === "none";
      this.#note = `last-failed: no known failure, so ${this.choseNothing ? "nothing" : "everything"} runs`;
      return this.choseNothing ? [] : items;
    }
    this.#note = `last-failed: rerunning ${plural(failed.length, "previous failure")}${config.getOption("--lf") ? "" : " first"}`;
    return config.getOption("--lf") ? failed : [...failed, ...items.filter((item) => !this.#hasFailed(item))];
  }

  #record(event: RunEvent): void {
    const blamed = event.type === "problem" && isError(event.problem) && event.problem.testId;
    if (blamed) this.#fail(blamed);
    else if (event.type === "problem" && isError(event.problem) && event.problem.testFile)
      this.#changes.set(event.problem.testFile, true);
    if (event.type !== "test-end") return;
    const { id } = event.test;
    const { outcome, filtered } = event.result;
    if (isFailing(outcome)) this.#fail(id);
    else if (outcome !== "not-run" && !filtered && (this.#known.has(id) || this.#changes.has(id))) {
      // Under --dist each, a pass on one target does not undo a failure on another.
      this.#changes.set(id, this.#failedHere.has(id));
    }
  }

  #fail(id: string): void {
    this.#changes.set(id, true);
    this.#failedHere.add(id);
  }

  async #save(): Promise<void> {
    const { root, cache, config } = this.#project;
    for (const [file, ids] of this.#knownByFile) {
      if (!fileExists(root, file)) for (const id of ids) this.#changes.set(id, false);
    }
    if (this.#changes.size === 0 || config.getOption("--collect-only")) return;
    await cache.update(KEY, (stored) => {
      const failures = failuresIn(stored);
      for (const [id, failed] of this.#changes) {
        if (failed) failures.add(id);
        else failures.delete(id);
      }
      return Object.fromEntries(Array.from(failures, (id) => [id, true]));
    });
  }
}
