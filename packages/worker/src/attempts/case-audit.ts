// Audits each case once it has passed. Loaded only under `--audit`.
import { Auditor, type Observed } from "@yamlsuite/core/audit";
import type { CaseFindings, TestType } from "@yamlsuite/core/model";
import { Masker } from "@yamlsuite/core/secrets";
import type { FromWorker, Job } from "@yamlsuite/project/protocol";
import { nextTurn, now, setTimeout } from "@yamlsuite/project/system";

/**
 * An audit must not use up a time limit. So after this long it lets the other cases in flight go on, and tells the
 * controller, which would end a silent worker.
 */
const LONGEST_STRETCH_MS = 10;
/** After a stretch as long as this, which only a huge result causes, it waits until no other case is in flight. */
const HEAVY_STRETCH_MS = 50;
const WAIT_MS = 20;

type Found = CaseFindings | undefined;

export class CaseAudit {
  readonly #auditor: Auditor;
  readonly #testTypes: readonly TestType[];
  readonly #masker: Masker;
  readonly #send: (message: FromWorker) => void;

  constructor(testTypes: readonly TestType[], masker: Masker, send: (message: FromWorker) => void) {
    this.#testTypes = testTypes;
    this.#masker = new Masker([], masker);
    this.#auditor = new Auditor(this.#masker);
    this.#send = send;
  }

  /** What a plain row's handler has returned. Tests written in code have no part in an audit. */
  ofHandler({ kind, type, file, line = 1, expect }: Job, value: unknown): Observed[] {
    if (kind !== "yaml" || type === undefined) return [];
    if (!expect) return ["left out"];
    return [{ subject: this.#testTypes[type]!.title, file, line, value, expect }];
  }

  /** What one case has saved may come back in the result of a later one. */
  addSecrets(secrets: string[]): void {
    this.#masker.add(secrets);
  }

  /** A promise only if it takes long. */
  findings(job: Job, observed: Observed[], othersAreInFlight: () => boolean): Found | Promise<Found> {
    const work = this.#auditor.audit(observed);
    const goOn = (): Found | Promise<Found> => {
      const start = now();
      while (now() - start < LONGEST_STRETCH_MS) {
        const { done, value } = work.next();
        if (done) return value;
      }
      const isHeavy = now() - start >= HEAVY_STRETCH_MS;
      return this.#pause(job, () => isHeavy && othersAreInFlight()).then(goOn);
    };
    return goOn();
  }

  async #pause({ index }: Job, mustWait: () => boolean): Promise<void> {
    const signOfLife = (): void => this.#send({ type: "teardown", label: "the audit", index });
    signOfLife();
    await nextTurn();
    while (mustWait()) {
      await new Promise((resolve) => setTimeout(resolve, WAIT_MS));
      signOfLife();
    }
  }
}
