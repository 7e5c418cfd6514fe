// Audits each case once it has passed. Loaded only under `--audit`.
import { Auditor, type Observed } from "@yamlsuite/core/audit";
import type { CaseFindings, TestType } from "@yamlsuite/core/model";
import type { Masker } from "@yamlsuite/core/secrets";
import type { FromWorker, Job } from "@yamlsuite/project/protocol";
import { now } from "@yamlsuite/project/system";

/** The controller ends a worker that is silent past a case's time limit, and an audit must not use that time up. */
const SIGN_OF_LIFE_MS = 100;

export class CaseAudit {
  readonly #auditor = new Auditor();
  readonly #testTypes: readonly TestType[];
  readonly #masker: Masker;
  readonly #send: (message: FromWorker) => void;

  constructor(testTypes: readonly TestType[], masker: Masker, send: (message: FromWorker) => void) {
    this.#testTypes = testTypes;
    this.#masker = masker;
    this.#send = send;
  }

  /** What a plain row's handler has returned. Tests written in code have no part in an audit. */
  ofHandler({ kind, type, file, line = 1, expect }: Job, value: unknown): Observed[] {
    if (kind !== "yaml" || type === undefined) return [];
    if (!expect) return ["left out"];
    return [{ subject: this.#testTypes[type]!.title, file, line, value, expect, masker: this.#masker }];
  }

  findings({ index }: Job, observed: Observed[]): CaseFindings | undefined {
    let lastSign = -Infinity;
    return this.#auditor.audit(observed, () => {
      if (now() - lastSign < SIGN_OF_LIFE_MS) return;
      lastSign = now();
      this.#send({ type: "teardown", label: "the audit", index });
    });
  }
}
