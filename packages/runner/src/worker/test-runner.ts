// Runs one job: its attempts, and within each the set-up, the call and the teardown.
import { resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { serialize } from "node:v8";
import {
  applyXfail,
  failureText,
  faulted,
  isFailing,
  judgeReturned,
  judgeThrown,
  plainFailure,
  reviseExpectation,
  type Data,
  type TestResult,
  type Verdict,
} from "@yamlsuite/core/internal";
import { itemOfJob } from "../collect/item.ts";
import { describeFault, setUpVerdict } from "../fixtures/faults.ts";
import { instanceKey, type Plan, type Step } from "../fixtures/registry.ts";
import { Scope, afterLimit } from "../fixtures/scope.ts";
import type { Config, Item } from "../plugins/public-types.ts";
import { timedOut } from "../pool/deaths.ts";
import type { RunDefaults } from "../pool/limits.ts";
import type { FromWorker, Job, Revision, WorkerSetup } from "../pool/protocol.ts";
import type { Environment } from "../project/workspace.ts";
import { Attempt, runAs } from "./attempt.ts";
import type { OutputCapture } from "./output-capture.ts";
import { SetUpFault, settingUp, type Runnable, type Scopes } from "./runnable.ts";
import type { SharedScopes } from "./shared-scopes.ts";

export interface Prepared {
  job: Job;
  limits: RunDefaults;
  /** What to run, or the verdict that makes running needless. */
  work: { runnable: Runnable; plan: Plan } | Verdict;
}

interface Tools {
  environment: Environment;
  setup: WorkerSetup;
  capture: OutputCapture;
  scopes: SharedScopes;
  send(message: FromWorker): void;
  isCancelled(): boolean;
}

type Judged = Verdict & { revision?: Revision };

/** The first argument of tests and fixtures. Its members are its own, so that it can be spread and passed on. */
function contextOf(config: Config, attempt: Attempt, item: () => Item, members: Data | undefined): Data {
  return {
    config,
    ...members,
    get signal(): AbortSignal {
      return attempt.signal;
    },
    get item(): Item {
      return item();
    },
  };
}

/** A later fault turns a pass into that fault, and is added to an earlier one. */
function withLateFault(verdict: Judged, fault: Verdict): Judged {
  if (!isFailing(verdict.outcome)) return fault;
  const related = [...(verdict.failure!.related ?? []), { label: "Afterwards", failure: fault.failure! }];
  return {
    outcome: verdict.outcome,
    message: `${verdict.message}\n${fault.message}`,
    failure: { ...verdict.failure!, related },
  };
}

export class TestRunner {
  readonly #tools: Tools;
  readonly #strictXfail: boolean;
  readonly #update: boolean;
  readonly #hasItemHooks: boolean;

  constructor(tools: Tools) {
    const { config, plugins } = tools.environment;
    this.#tools = tools;
    this.#strictXfail = config.getOption("--strict-xfail");
    this.#update = config.getOption("--update");
    this.#hasItemHooks = plugins.with("setupItem").length + plugins.with("teardownItem").length > 0;
  }

  /** Sends the job's messages, and says whether it counts toward `--maxfail`. */
  async run({ job, limits, work }: Prepared): Promise<boolean> {
    const { send, isCancelled } = this.#tools;
    const startedAt = performance.now();
    let attempts = job.attempts ?? 0;
    let earlier = attempts > 0 ? "The worker died." : undefined;
    let judged: Judged;
    for (;;) {
      send({ type: "start", index: job.index, attempt: ++attempts });
      judged = "outcome" in work ? work : await this.#attempt(job, work.runnable, work.plan, limits.timeout);
      if (
        "outcome" in work ||
        !isFailing(judged.outcome) ||
        judged.revision ||
        attempts > limits.retries ||
        isCancelled()
      )
        break;
      earlier = judged.message;
    }

    const { revision, ...verdict } = judged;
    const result: TestResult = verdict as TestResult;
    result.duration = Math.round((performance.now() - startedAt) * 1000) / 1e6;
    result.attempts = job.verdict ? 0 : attempts;
    if (earlier !== undefined && result.outcome === "passed") {
      Object.assign(result, { flaky: true, message: `Passed on attempt ${attempts}. The one before: ${earlier}` });
    }
    send({ type: "result", index: job.index, result, revision: revision && serialize(revision).toString("base64") });
    return isFailing(result.outcome) && !(revision && "revised" in revision);
  }

  async #attempt(job: Job, runnable: Runnable, plan: Plan, timeout: number): Promise<Judged> {
    const { setup, capture, send, environment } = this.#tools;
    const scope = new Scope();
    let attempt!: Attempt;
    let timer: NodeJS.Timeout | undefined;
    let settingUpStill = true;
    const startedAt = performance.now();
    const overdue = (): Verdict =>
      faulted(
        settingUpStill ? "error" : "failed",
        plainFailure(timedOut(timeout) + (settingUpStill ? " It was still being set up." : "")),
      );

    let verdict = await new Promise<Judged>((settle) => {
      attempt = new Attempt(job, setup.runId, () => capture.flush(), settle);
      capture.begin(attempt);
      timer = afterLimit(timeout, () => attempt.interrupt(overdue()));
      void runAs(attempt, () => this.#body(attempt, runnable, plan, scope, () => (settingUpStill = false))).then(
        (judged) => {
          // Synchronous code cannot be interrupted by a timer, but it is no less late.
          if (timeout > 0 && performance.now() - startedAt > timeout * 1000) attempt.interrupt(overdue());
          else attempt.settle(judged);
        },
      );
    });
    clearTimeout(timer);

    const faults = await runAs(attempt, () => scope.close(timeout, () => send({ type: "teardown", index: job.index })));
    // Node reports a rejection that nobody awaits at the end of the turn, and it must find its test still open.
    await nextTurn();
    capture.end(attempt);
    for (const fault of attempt.lateFaults) verdict = withLateFault(verdict, fault);
    for (const { label, error } of faults) {
      verdict = withLateFault(
        verdict,
        faulted("error", { ...describeFault(error, environment.describer), during: `the teardown of ${label}` }),
      );
    }
    return verdict;
  }

  /** Never rejects. */
  async #body(attempt: Attempt, runnable: Runnable, plan: Plan, scope: Scope, onCall: () => void): Promise<Judged> {
    const { environment, setup } = this.#tools;
    const { job } = attempt;
    let item: Item | undefined;
    const getItem = (): Item => (item ??= itemOfJob(environment.root, job, setup.testTypes[job.type!]?.title));
    const context = contextOf(environment.config, attempt, getItem, runnable.members?.());
    let subject: unknown;
    try {
      if (this.#hasItemHooks) await this.#runItemHooks(getItem(), scope);
      if (plan.steps.length > 0) await this.#setUpFixtures(attempt, plan, scope, context);
      if (runnable.setUp && !attempt.verdict) subject = await runnable.setUp(this.#scopesOf(scope));
    } catch (error) {
      return this.#polished(
        error instanceof SetUpFault ? setUpVerdict(error.error, error.what) : setUpVerdict(error, undefined),
      );
    }
    if (attempt.verdict) return attempt.verdict;

    onCall();
    let judged: Judged;
    try {
      judged = await this.#call(job, runnable, context, subject);
    } catch (error) {
      // A getter of the returned value threw while it was compared, or reprFailure did.
      judged = judgeThrown(error, {});
    }
    return applyXfail(this.#polished(judged), job.xfail, this.#strictXfail);
  }

  async #call(job: Job, runnable: Runnable, context: Data, subject: unknown): Promise<Judged> {
    let value: unknown;
    try {
      value = await runnable.call(context, subject);
    } catch (error) {
      const verdict = judgeThrown(error, job);
      const words = verdict.failure && (await runnable.reprFailure?.(error));
      return typeof words === "string" ? faulted("failed", plainFailure(words)) : verdict;
    }
    const verdict = judgeReturned(value, job);
    return this.#update && verdict.failure && job.expect && !job.xfail
      ? { ...verdict, revision: reviseExpectation(job.expect, value) }
      : verdict;
  }

  #polished(judged: Judged): Judged {
    if (!judged.failure) return judged;
    const failure = this.#tools.environment.describer.polish(judged.failure);
    return { ...judged, failure, message: failureText(failure) };
  }

  #scopesOf(scope: Scope): Scopes {
    return { case: scope, shared: (key) => this.#tools.scopes.get(key) };
  }

  async #runItemHooks(item: Item, scope: Scope): Promise<void> {
    const { plugins, root } = this.#tools.environment;
    const path = resolve(root, item.file);
    for (const { name, hooks } of plugins.at(path, "teardownItem").toReversed())
      scope.defer(`the teardownItem hook of ${name}`, () => hooks.teardownItem!(item));
    for (const { name, hooks } of plugins.at(path, "setupItem"))
      await settingUp(`the setupItem hook of ${name}`, () => hooks.setupItem!(item));
  }

  async #setUpFixtures(attempt: Attempt, plan: Plan, caseScope: Scope, context: Data): Promise<void> {
    const { job } = attempt;
    const values = new Map<Step, unknown>();
    const named = (steps: Step[]): Data =>
      Object.fromEntries(steps.map((step) => [step.fixture.name, values.get(step)]));
    for (const step of plan.steps) {
      if (attempt.verdict) return;
      const { fixture } = step;
      const key = instanceKey(step, job.params);
      if (fixture.scope === "run") {
        values.set(step, structuredClone(job.runValues![key]));
        continue;
      }
      const isShared = fixture.scope !== "case";
      const scope = isShared ? this.#tools.scopes.get(fixture.scope === "file" ? job.file : undefined) : caseScope;
      const own = {
        ...(isShared ? { config: context.config } : context),
        ...named(step.needs),
        param: fixture.params?.[job.params?.[fixture.key] ?? 0],
      };
      const make = (): Promise<unknown> => runAs(isShared ? undefined : attempt, () => scope.setUp(fixture, own));
      values.set(step, await settingUp(`the fixture "${fixture.name}"`, () => scope.once(key, make)));
    }
    Object.assign(context, named(plan.requested));
  }
}
