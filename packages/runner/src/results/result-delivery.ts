// Completes results on their way from the workers to the run's state: `--update`, and the failing row's source.
import type { Revision } from "@yamlsuite/core/judging";
import { isFailing, type TestResult } from "@yamlsuite/core/model";
import type { CollectedItem } from "../collect/item.ts";
import { Excerpts } from "./excerpts.ts";
import type { RunState } from "./run-state.ts";
import { applyUpdates, type Mismatched, type UpdateSources } from "./updater.ts";

export class ResultDelivery {
  readonly #project: UpdateSources;
  readonly #state: RunState;
  readonly #excerpts: Excerpts;
  /** The items without a result, by index. */
  readonly #items: (CollectedItem | undefined)[] = [];
  readonly #files = new Map<string, { open: number; mismatched: Mismatched[] }>();
  #loading: Promise<unknown> | undefined;
  readonly #pending = new Set<Promise<unknown>>();

  constructor(project: UpdateSources, state: RunState) {
    this.#project = project;
    this.#state = state;
    this.#excerpts = new Excerpts(project.root);
  }

  expect(index: number, item: CollectedItem): void {
    this.#items[index] = item;
    const file = this.#files.get(item.file);
    if (file) file.open++;
    else this.#files.set(item.file, { open: 1, mismatched: [] });
  }

  add(index: number, result: TestResult, revision: Revision | undefined): void {
    const item = this.#items[index];
    if (!item) return;
    this.#items[index] = undefined;
    const file = this.#files.get(item.file)!;
    if (revision) file.mismatched.push({ index, item, result, revision });
    else this.#deliver(index, item, result);
    if (--file.open === 0) this.#update(file.mismatched.splice(0));
  }

  /** Resolves when every result that was added has reached the state. */
  async flush(): Promise<void> {
    for (const { mismatched } of this.#files.values()) this.#update(mismatched.splice(0));
    while (this.#pending.size > 0) await Promise.all(this.#pending);
  }

  #update(mismatched: Mismatched[]): void {
    if (mismatched.length === 0) return;
    this.#track(
      applyUpdates(this.#project, mismatched).then((results) =>
        mismatched.forEach(({ index, item }, at) => this.#deliver(index, item, results[at]!)),
      ),
    );
  }

  #deliver(index: number, item: CollectedItem, result: TestResult): void {
    const failure = isFailing(result.outcome) ? result.failure : undefined;
    // Later results wait too, so that they keep their order.
    this.#loading ??= failure && this.#excerpts.prepare(failure)?.finally(() => (this.#loading = undefined));
    if (this.#loading) return this.#track(this.#loading.then(() => this.#deliver(index, item, result)));
    if (failure) Object.assign(result, this.#excerpts.of(item, failure));
    this.#state.testEnded(index, result);
  }

  #track(work: Promise<unknown>): void {
    const tracked = work
      .catch((error: unknown) => this.#state.fail(error))
      .finally(() => this.#pending.delete(tracked));
    this.#pending.add(tracked);
  }
}
