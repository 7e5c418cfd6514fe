import {
  PASSED,
  applyXfail,
  faulted,
  judgeReturned,
  judgeThrown,
  plainFailure,
  reviseExpectation,
} from "@yamlsuite/core/internal";
import type { FailureDescriber } from "@yamlsuite/project/failures";
import { setUpVerdict } from "@yamlsuite/project/fixtures";
import type { Job } from "@yamlsuite/project/protocol";
import type { Environment } from "@yamlsuite/project/workspace";
import type { Attempt, Judged } from "./attempt.ts";
import { SetUpFault, type CalledTest } from "./runnable.ts";
import type { UncheckedReturns } from "./unchecked-return.ts";

/** Calls tests and says how they came out. It neither throws nor rejects. */
export class Judge {
  readonly #describer: FailureDescriber;
  readonly #strictXfail: boolean;
  readonly #update: boolean;

  readonly #unchecked: UncheckedReturns;

  constructor({ config, describer }: Environment, unchecked: UncheckedReturns) {
    this.#unchecked = unchecked;
    this.#describer = describer;
    this.#strictXfail = config.getOption("--strict-xfail");
    this.#update = config.getOption("--update");
  }

  /** A promise only if the test gives one. */
  call(attempt: Attempt, runnable: CalledTest, context: object, subject: unknown): Judged | Promise<Judged> {
    const { job } = attempt;
    let value: unknown;
    try {
      value = runnable.call(context, subject);
      if (typeof (value as PromiseLike<unknown> | undefined)?.then !== "function")
        return this.#returned(attempt, value);
    } catch (error) {
      return this.#threw(job, runnable, error);
    }
    return Promise.resolve(value).then(
      (settled) => this.#returned(attempt, settled),
      (error: unknown) => this.#threw(job, runnable, error),
    );
  }

  setUpFailed(error: unknown): Judged {
    return this.#describer.polishVerdict(
      error instanceof SetUpFault ? setUpVerdict(error.error, error.what) : setUpVerdict(error, undefined),
    );
  }

  #returned({ job, isLast }: Attempt, value: unknown): Judged {
    try {
      const verdict = judgeReturned(value, job);
      if (verdict === PASSED && value !== undefined && !job.expect) this.#unchecked.check(job, value);
      if (verdict === PASSED && !job.xfail) return verdict;
      const mayUpdate = this.#update && isLast && verdict.failure && job.expect && !job.xfail;
      return mayUpdate ? { ...verdict, revision: reviseExpectation(job.expect!, value) } : this.#final(job, verdict);
    } catch (error) {
      // A getter of the value threw while it was compared.
      return this.#final(job, judgeThrown(error, {}));
    }
  }

  #threw(job: Job, { reprFailure }: CalledTest, error: unknown): Judged | Promise<Judged> {
    let verdict: Judged;
    try {
      verdict = judgeThrown(error, job);
    } catch (inner) {
      verdict = judgeThrown(inner, {});
    }
    if (!verdict.failure || !reprFailure) return this.#final(job, verdict);
    return (async () => reprFailure(error))().then(
      (words) => this.#final(job, typeof words === "string" ? faulted("failed", plainFailure(words)) : verdict),
      (inner: unknown) =>
        this.#final(
          job,
          judgeThrown(new Error(`reprFailure threw while it described: ${verdict.message}`, { cause: inner }), {}),
        ),
    );
  }

  #final(job: Job, verdict: Judged): Judged {
    return applyXfail(this.#describer.polishVerdict(verdict), job.xfail, this.#strictXfail);
  }
}
