import { fileOfId } from "@yamlsuite/core/model";
import { Scope, type TeardownFault } from "@yamlsuite/project/fixtures";
import type { Job, SharedTeardown } from "@yamlsuite/project/protocol";

export const documentKey = ({ file, setup }: Job): string => `${file}::$setup ${setup?.scenario.document}`;

/** The scopes that outlive a test: the worker's own (key `undefined`), and those of files and classes. */
export class SharedScopes {
  readonly #open = new Map<string | undefined, Scope>([[undefined, new Scope()]]);
  readonly #timeout: number;
  readonly #announce: (teardown?: SharedTeardown) => void;
  readonly #onFault: (fault: TeardownFault, file: string | undefined) => void;

  constructor(
    timeout: number,
    announce: (teardown?: SharedTeardown) => void,
    onFault: (fault: TeardownFault, file: string | undefined) => void,
  ) {
    this.#timeout = timeout;
    this.#announce = announce;
    this.#onFault = onFault;
  }

  /** Whether any file or class has one. */
  get inUse(): boolean {
    return this.#open.size > 1;
  }

  get(key: string | undefined): Scope {
    if (!this.#open.has(key)) this.#open.set(key, new Scope());
    return this.#open.get(key)!;
  }

  ofDocument(job: Job): Scope {
    // The file's own is opened first, so that it closes last.
    this.get(job.file);
    return this.get(documentKey(job));
  }

  /** Closes all but these, the latest first. */
  async keepOnly(keys: ReadonlySet<string | undefined>): Promise<void> {
    for (const [key, scope] of [...this.#open].toReversed()) {
      if (keys.has(key)) continue;
      this.#open.delete(key);
      const file = key && fileOfId(key);
      const faults = await scope.close(this.#timeout, (label) => this.#announce({ label, file }));
      this.#announce();
      for (const fault of faults) this.#onFault(fault, file);
    }
  }
}
