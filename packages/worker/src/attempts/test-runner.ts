// Runs one job: its attempts, and within each the set-up, the call and the teardown.
// A test that needs no set-up and starts nothing asynchronous runs without a single promise or timer of ours,
// since those would cost several times as much as the usual test does.
import { faulted, withLateFault, type Verdict } from "@yamlsuite/core/judging";
import { isFailing, plainFailure, type CaseFindings, type TestResult } from "@yamlsuite/core/model";
import { Scope, afterLimit, describeFault, runAs } from "@yamlsuite/project/fixtures";
import {
  pack,
  timedOut,
  type FromWorker,
  type Job,
  type RunDefaults,
  type TimeSpan,
  type WorkerSetup,
} from "@yamlsuite/project/protocol";
import { clearTimeout, epochNow, nextTurn, setTimeout } from "@yamlsuite/project/system";
import type { Environment } from "@yamlsuite/project/workspace";
import { AsyncWorkCounter } from "./async-work-counter.ts";
import { Attempt, type Judged } from "./attempt.ts";
import type { CaseAudit } from "./case-audit.ts";
import { Context } from "./context.ts";
import { Judge } from "./judge.ts";
import type { OutputCapture } from "./output-capture.ts";
import type { SetUp, Work } from "./set-up.ts";
import type { UncheckedReturns } from "./unchecked-return.ts";

const SERVICE_LAG_MS = 30;

export interface Prepared {
  job: Job;
  limits: RunDefaults;
  /** What to run, or the verdict that makes running needless. */
  work: Work | Verdict;
}

interface Tools {
  environment: Environment;
  setup: WorkerSetup;
  capture: OutputCapture;
  setUp: SetUp;
  unchecked: UncheckedReturns;
  audit?: CaseAudit;
  send(message: FromWorker): void;
  isCancelled(): boolean;
}

/** The attempts of a job that are over. */
interface History {
  attempts: number;
  seconds: number;
  /** How the last one failed. */
  failure: Verdict | undefined;
}

function overdue({ wasCalled }: Attempt, timeout: number): Verdict {
  return faulted(
    wasCalled ? "failed" : "error",
    plainFailure(timedOut(timeout) + (wasCalled ? "" : " It was still being set up.")),
  );
}

/** Synchronous code cannot be interrupted by a timer, but it is no less late. */
function conclude(attempt: Attempt, judged: Judged, timeout: number): void {
  if (timeout > 0 && attempt.seconds > timeout) attempt.interrupt(overdue(attempt, timeout));
  else if (!attempt.unawaited?.size || judged.outcome !== "passed") attempt.settle(judged);
  else
    attempt.settle(
      faulted("failed", plainFailure(`The test ended before its ${[...attempt.unawaited][0]!.name}() did. Await it.`)),
    );
}

export class TestRunner {
  readonly #tools: Tools;
  readonly #judge: Judge;
  readonly #setUp: SetUp;
  readonly #hasServices: boolean;
  readonly #updates: boolean;
  readonly #asyncWork = new AsyncWorkCounter();
  #lastGavePromise = false;

  constructor(tools: Tools) {
    this.#tools = tools;
    this.#judge = new Judge(tools.environment, tools.unchecked, tools.audit);
    this.#setUp = tools.setUp;
    this.#updates = tools.environment.config.getOption("--update");
    this.#hasServices = Object.keys(tools.setup.ports).length > 0;
  }

  close(): void {
    this.#asyncWork.pause();
  }

  /** Sends the job's messages, and says whether it counts toward `--maxfail`. */
  run(prepared: Prepared, history?: History): boolean | Promise<boolean> {
    const { job, limits, work } = prepared;
    const { send, setup, capture } = this.#tools;
    history ??= {
      attempts: job.attempts ?? 0,
      seconds: 0,
      failure: job.attempts ? faulted("failed", plainFailure("The worker died.")) : undefined,
    };
    send({ type: "start", index: job.index, attempt: ++history.attempts });
    if ("outcome" in work) return this.#report(job, work, history);

    const attempt = new Attempt(job, setup.runId, capture);
    attempt.isLast = history.attempts > limits.retries;
    attempt.mayUpdate = this.#updates && attempt.isLast && !job.xfail;
    if (this.#tools.audit) attempt.observed = [];
    const ending = this.#attempt(attempt, work, limits.timeout);
    if (!(ending instanceof Promise)) return this.#retryOrReport(prepared, attempt, ending, history);
    return ending.then((judged) => this.#retryOrReport(prepared, attempt, judged, history));
  }

  #retryOrReport(prepared: Prepared, attempt: Attempt, judged: Judged, history: History): boolean | Promise<boolean> {
    history.seconds += attempt.seconds;
    const mayRetry = isFailing(judged.outcome) && !judged.revision && !attempt.isLast;
    if (mayRetry && !this.#tools.isCancelled())
      return nextTurn().then(() => this.run(prepared, { ...history, failure: judged }));
    // Only a pass makes up for a failure. A retry that skips or is cancelled does not.
    const isUndecided = judged.outcome !== "passed" && !isFailing(judged.outcome);
    if (isUndecided && history.failure) return this.#report(prepared.job, history.failure, history);
    if (this.#hasServices && isFailing(judged.outcome))
      return this.#reportWithSpan(prepared.job, attempt, judged, history);
    if (attempt.observed && judged.outcome === "passed") {
      const report = (found?: CaseFindings): boolean =>
        this.#report(prepared.job, { ...judged, audit: found }, history);
      const { audit, capture } = this.#tools;
      const found = audit?.findings(prepared.job, attempt.observed, () => capture.inFlight.size > 0);
      return found instanceof Promise ? found.then(report) : report(found);
    }
    return this.#report(prepared.job, judged, history);
  }

  /** A server often logs just after it has answered. The pause keeps that apart from what it says of the next case. */
  async #reportWithSpan(job: Job, attempt: Attempt, judged: Judged, history: History): Promise<boolean> {
    const from = Math.floor(epochNow() - attempt.seconds * 1000);
    await new Promise((resolve) => setTimeout(resolve, SERVICE_LAG_MS));
    return this.#report(job, judged, history, [from, epochNow()]);
  }

  #report({ index, verdict }: Job, judged: Judged, { attempts, seconds, failure }: History, span?: TimeSpan): boolean {
    const { outcome, revision } = judged;
    const result: TestResult = { outcome, duration: Math.round(seconds * 1e6) / 1e6, attempts: verdict ? 0 : attempts };
    if (outcome !== "passed")
      Object.assign(result, { message: judged.message, failure: judged.failure, filtered: verdict?.filtered });
    else if (failure !== undefined)
      Object.assign(result, {
        flaky: true,
        message: `Passed on attempt ${attempts}. The one before: ${failure.message}`,
      });
    if (judged.steps) result.steps = judged.steps;
    if (judged.audit) result.audit = judged.audit;
    this.#tools.send({ type: "result", index, result, revision: revision && pack(revision), span });
    return isFailing(outcome) && !revision?.passesOnceUpdated;
  }

  #attempt(attempt: Attempt, work: Work, timeout: number): Judged | Promise<Judged> {
    const { capture, environment, setup } = this.#tools;
    const context = new Context(environment.config, attempt, setup);
    Object.assign(context, work.runnable.members?.());
    capture.begin(attempt);
    if (this.#setUp.isNeeded(work)) {
      const scope = new Scope();
      return this.#await(
        attempt,
        runAs(attempt, () => this.#setUpAndCall(attempt, work, scope, context)),
        timeout,
        scope,
      );
    }

    // Counting a test's asynchronous work only shows whether the wait for it can be left out. After a test that gave a
    // promise the next mostly does too, so the count is not made, and that test is waited for in any case.
    const started = this.#lastGavePromise ? undefined : this.#asyncWork.resume();
    attempt.noteCall(capture.inFlight);
    const judged = runAs(attempt, () => this.#call(attempt, work, context, undefined));
    this.#lastGavePromise = judged instanceof Promise;
    if (judged instanceof Promise || this.#asyncWork.count !== started)
      return this.#await(attempt, judged, timeout, undefined);
    conclude(attempt, judged, timeout);
    attempt.restoreDirectory();
    capture.end(attempt);
    attempt.hasOtherFault = attempt.wasInterrupted;
    return attempt.steps?.complete(attempt.verdict!) ?? attempt.verdict!;
  }

  async #setUpAndCall(attempt: Attempt, work: Work, scope: Scope, context: Context): Promise<Judged> {
    let subject: unknown;
    try {
      subject = await this.#setUp.run(attempt, work, scope, context);
    } catch (error) {
      return this.#judge.setUpFailed(error);
    }
    if (attempt.verdict) return attempt.verdict;
    attempt.noteCall(this.#tools.capture.inFlight);
    return this.#call(attempt, work, context, subject);
  }

  #call(attempt: Attempt, { runnable }: Work, context: Context, subject: unknown): Judged | Promise<Judged> {
    const judged =
      "runSteps" in runnable
        ? runnable.runSteps(attempt, context, subject)
        : this.#judge.call(attempt, runnable, context, subject);
    const finish = (ended: Judged): Judged => this.#judge.finish(attempt.job, ended);
    return judged instanceof Promise ? judged.then(finish) : finish(judged);
  }

  async #await(
    attempt: Attempt,
    ending: Judged | Promise<Judged>,
    timeout: number,
    scope: Scope | undefined,
  ): Promise<Judged> {
    const { capture, send, environment } = this.#tools;
    this.#asyncWork.pause();
    const timer = afterLimit(timeout && Math.max(timeout - attempt.seconds, 0.001), () =>
      attempt.interrupt(overdue(attempt, timeout)),
    );
    await new Promise<void>((resolve) => {
      attempt.onVerdict = resolve;
      if (attempt.verdict) resolve();
      void Promise.resolve(ending).then((judged) => conclude(attempt, judged, timeout));
    });
    clearTimeout(timer);
    attempt.restoreDirectory();

    const announce = (label: string): void => send({ type: "teardown", label, index: attempt.job.index });
    const { steps } = attempt;
    const stepFaults = steps?.needsCleanUp() ? await runAs(attempt, () => steps.cleanUp(timeout, announce)) : [];
    const faults = scope ? await runAs(attempt, () => scope.close(timeout, announce)) : [];
    // Node reports a rejection that nobody awaits at the end of the turn, and it must find its test still open.
    await nextTurn();
    capture.end(attempt);
    const teardowns = faults.map(({ label, error }) =>
      faulted("error", { ...describeFault(error, environment.describer), during: label }),
    );
    const lateFaults = attempt.lateFaults ?? [];
    attempt.hasOtherFault = attempt.wasInterrupted || lateFaults.length + teardowns.length > 0;
    const judged = [...lateFaults, ...stepFaults, ...teardowns].reduce<Judged>(withLateFault, attempt.verdict!);
    return steps ? steps.complete(judged) : judged;
  }
}
