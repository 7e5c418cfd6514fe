// Remembers the slow tests, so that parallel runs can start them first and not end up waiting for one.
import { fileOfId, testId, type RunEvent } from "@yamlsuite/core/model";
import { fileExists } from "@yamlsuite/project/files";
import type { Job } from "@yamlsuite/project/protocol";
import type { Environment } from "@yamlsuite/project/workspace";
import { groupByFile } from "../pool/group-by-file.ts";
import type { BuiltInPlugin } from "./built-in-plugin.ts";
import { storedEntries } from "./cached-entries.ts";

type Sources = Pick<Environment, "root" | "cache">;

const KEY = "cache/durations";
const SLOW_SECONDS = 0.1;
const MOST_KEPT = 5000;

export class Durations implements BuiltInPlugin {
  readonly name = "durations";
  readonly hooks = { onEvent: (event: RunEvent): void => this.#record(event), sessionFinish: (): void => this.#save() };
  readonly #project: Sources;
  readonly #seconds: Map<string, number>;
  #changed = false;

  constructor(project: Sources) {
    this.#project = project;
    this.#seconds = storedEntries(project.cache.get(KEY, {}), (value) => typeof value === "number");
  }

  get knowsAny(): boolean {
    return this.#seconds.size > 0;
  }

  /** Slow files first, and slow cases first within a file. Files stay together, for the sake of their fixtures. */
  slowestFirst(jobs: Job[]): Job[] {
    const secondsOf = (job: Job): number => this.#seconds.get(testId(job)) ?? 0;
    return Array.from(groupByFile(jobs), (group) => ({
      group,
      total: group.reduce((sum, job) => sum + secondsOf(job), 0),
    }))
      .toSorted((a, b) => b.total - a.total)
      .flatMap(({ group }) =>
        group[0]!.kind === "yaml" ? group.toSorted((a, b) => secondsOf(b) - secondsOf(a)) : group,
      );
  }

  #record(event: RunEvent): void {
    if (event.type !== "test-end" || event.result.attempts === 0 || event.result.outcome === "not-run") return;
    const { duration } = event.result;
    if (duration >= SLOW_SECONDS) this.#seconds.set(event.test.id, Math.round(duration * 100) / 100);
    else if (this.#seconds.size === 0 || !this.#seconds.delete(event.test.id)) return;
    this.#changed = true;
  }

  #save(): void {
    if (!this.#changed) return;
    const { root, cache } = this.#project;
    const slowest = [...this.#seconds].toSorted(([, a], [, b]) => b - a).slice(0, MOST_KEPT);
    cache.set(KEY, Object.fromEntries(slowest.filter(([id]) => fileExists(root, fileOfId(id)))));
  }
}
