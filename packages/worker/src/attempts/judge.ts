import { applyXfail, faulted, judgeCall, judgeThrown, type Called, type Verdict } from "@yamlsuite/core/judging";
import { plainFailure } from "@yamlsuite/core/model";
import type { FailureDescriber } from "@yamlsuite/project/failures";
import { setUpVerdict } from "@yamlsuite/project/fixtures";
import type { Job } from "@yamlsuite/project/protocol";
import type { Environment } from "@yamlsuite/project/workspace";
import type { Attempt, Judged } from "./attempt.ts";
import type { CaseAudit } from "./case-audit.ts";
import { SetUpFault, type CalledTest } from "./runnable.ts";
import type { UncheckedReturns } from "./unchecked-return.ts";

/** Calls tests and says how they came out. It neither throws nor rejects. */
export class Judge {
  readonly #describer: FailureDescriber;
  readonly #strictXfail: boolean;
  readonly #unchecked: UncheckedReturns;
  readonly #audit: CaseAudit | undefined;

  constructor({ config, describer }: Environment, unchecked: UncheckedReturns, audit?: CaseAudit) {
    this.#audit = audit;
    this.#unchecked = unchecked;
    this.#describer = describer;
    this.#strictXfail = config.getOption("--strict-xfail");
  }

  /** A promise only if the test gives one. */
  call(attempt: Attempt, runnable: CalledTest, context: object, subject: unknown): Judged | Promise<Judged> {
    let value: unknown;
    try {
      value = runnable.call(context, subject);
      if (typeof (value as PromiseLike<unknown> | undefined)?.then !== "function")
        return this.#judge(attempt, { kind: "result", value });
    } catch (error) {
      return this.#threw(attempt, runnable, error);
    }
    return Promise.resolve(value).then(
      (settled) => this.#judge(attempt, { kind: "result", value: settled }),
      (error: unknown) => this.#threw(attempt, runnable, error),
    );
  }

  setUpFailed(error: unknown): Judged {
    return this.#describer.polishVerdict(
      error instanceof SetUpFault ? setUpVerdict(error.error, error.what) : setUpVerdict(error, undefined),
    );
  }

  /** The last word on any kind of test that has run: only the user's stack frames stay, and `$xfail` is applied. */
  finish({ xfail }: Job, judged: Judged): Judged {
    return applyXfail(this.#describer.polishVerdict(judged), xfail, this.#strictXfail);
  }

  #judge({ job, mayUpdate, observed }: Attempt, called: Called): Judged {
    if (this.#audit && called.kind === "result") observed?.push(...this.#audit.ofHandler(job, called.value));
    try {
      const { verdict, revised } = judgeCall(called, job, {
        mayUpdate,
        onUnchecked: (value) => this.#unchecked.check(job, value),
      });
      return revised
        ? { ...verdict, revision: { updates: [{ step: [], revised }], passesOnceUpdated: true } }
        : verdict;
    } catch (error) {
      // A getter of the value threw while it was compared.
      return judgeThrown(error, {});
    }
  }

  #threw(attempt: Attempt, { reprFailure }: CalledTest, error: unknown): Verdict | Promise<Verdict> {
    const verdict = this.#judge(attempt, { kind: "thrown", error });
    if (!verdict.failure || !reprFailure) return verdict;
    return (async () => reprFailure(error))().then(
      (words) => (typeof words === "string" ? faulted("failed", plainFailure(words)) : verdict),
      (inner: unknown) =>
        judgeThrown(new Error(`reprFailure threw while it described: ${verdict.message}`, { cause: inner }), {}),
    );
  }
}
