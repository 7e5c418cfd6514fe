import { resolve } from "node:path";
import type { Config, Item } from "@yamlsuite/project/api";
import { HookItem } from "@yamlsuite/project/plugins";
import type { WorkerSetup } from "@yamlsuite/project/protocol";
import type { Attempt } from "./attempt.ts";

/** The first argument of tests and fixtures. */
export class Context {
  [member: string]: unknown;
  declare readonly signal: AbortSignal;
  declare readonly item: Item;
  readonly config: Config;
  readonly #attempt: Attempt;
  readonly #setup: WorkerSetup;
  #item: Item | undefined;

  // Made only when read, and yet own properties, so that a handler can spread the context and pass it on.
  // All contexts share these getters: closures would give each one a shape of its own, at many times the cost.
  static readonly #signal: PropertyDescriptor = {
    enumerable: true,
    get(this: Context) {
      return this.#attempt.signal;
    },
  };
  static readonly #lazyItem: PropertyDescriptor = {
    enumerable: true,
    get(this: Context) {
      const { job } = this.#attempt;
      const { root, testTypes } = this.#setup;
      return (this.#item ??= new HookItem(resolve(root, job.file), { ...job, type: testTypes[job.type!]?.title }));
    },
  };

  constructor(config: Config, attempt: Attempt, setup: WorkerSetup) {
    this.config = config;
    this.#attempt = attempt;
    this.#setup = setup;
    Object.defineProperty(this, "signal", Context.#signal);
    Object.defineProperty(this, "item", Context.#lazyItem);
  }
}
