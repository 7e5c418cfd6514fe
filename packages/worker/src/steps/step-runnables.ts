// Makes runnables of the cases that have steps, references or a `$setup`. Loaded only by a run that has one.
import { resolve } from "node:path";
import { faulted } from "@yamlsuite/core/judging";
import { copyData, isFailing, type Problem, type Scenario } from "@yamlsuite/core/model";
import { failureOfFixed } from "@yamlsuite/core/steps";
import { instanceKey } from "@yamlsuite/project/fixtures";
import { fixturesOf, type Job, type PlannedScenario } from "@yamlsuite/project/protocol";
import type { Attempt, Judged } from "../attempts/attempt.ts";
import type { Context } from "../attempts/context.ts";
import type { Runnable, Scopes } from "../attempts/runnable.ts";
import type { SetUp } from "../attempts/set-up.ts";
import { runDocumentSetup, type SetupOutcome } from "./document-setup.ts";
import { findMissing } from "./missing-ahead.ts";
import { StepHosts, type HostTools } from "./step-hosts.ts";
import { TimedRun } from "./timed-run.ts";

export interface StepTools extends HostTools {
  /** For each test type, the names that its handler destructures. */
  handlerFixtures: string[][];
  setUp: SetUp;
  onStep(job: Job, position: number): void;
  onSecrets(job: Job, secrets: string[]): void;
}

/** An ordinary row has no scenario. Under a `$setup` it runs as one with a single step. */
function asScenario({ file, line = 1, type, expect, throws }: Job): PlannedScenario {
  const at = { file, line, column: 1 };
  return { scenario: { steps: [{ kind: "row", expect, throws, at, path: [] }] }, fixtures: [], types: [type!] };
}

export class StepRunnables {
  readonly #tools: StepTools;
  readonly #hosts: StepHosts;

  constructor(tools: StepTools) {
    this.#tools = tools;
    this.#hosts = new StepHosts(tools);
  }

  of(job: Job): Runnable {
    const planned = job.scenario ?? asScenario(job);
    return {
      fixtures: this.#fixturesOf(planned),
      // Case fixtures may ask for these.
      members: () => ({
        testInfo: copyData({ title: job.title, ...job.data }),
        testTypeVars: this.#typeVariables(job),
      }),
      setUp: job.setup && ((scopes, attempt) => this.#documentSetup(scopes, attempt)),
      runSteps: (attempt, context, setup) => this.#run(planned, attempt, context, setup as SetupOutcome | undefined),
    };
  }

  /** For `check`. */
  async findMissing(scenarios: Scenario[], file: string): Promise<Problem[]> {
    const problems: Problem[] = [];
    for (const scenario of scenarios) {
      const missing = await findMissing(this.#hosts, scenario, file);
      if (missing) problems.push({ ...missing.step.at, severity: "error", message: missing.message, testFile: file });
    }
    return problems;
  }

  close(): void {
    this.#hosts.actions.close();
  }

  #typeVariables({ type }: Job): object {
    return type === undefined ? {} : copyData(this.#tools.setup.testTypes[type]!.variables);
  }

  #fixturesOf(planned: PlannedScenario): string[] {
    return fixturesOf(planned, this.#tools.handlerFixtures);
  }

  #documentSetup(scopes: Scopes, attempt: Attempt): Promise<SetupOutcome> {
    const { environment, setUp, report, onSecrets } = this.#tools;
    const { job } = attempt;
    const plan = environment.fixtures.plan(resolve(environment.root, job.file), this.#fixturesOf(job.setup!), false);
    const scope = scopes.ofDocument(job);
    const variant = plan.steps.map((step) => instanceKey(step, job.params)).join();
    return scope.once(`$setup ${variant}`, () =>
      runDocumentSetup({ hosts: this.#hosts, setUp, report, onSecrets }, attempt, plan, scope),
    );
  }

  /** Gives no promise for a lone call that returns at once, so that a data set's rows cost about what a handler's do. */
  #run(
    planned: PlannedScenario,
    attempt: Attempt,
    context: Context,
    setup: SetupOutcome | undefined,
  ): Judged | Promise<Judged> {
    const { job } = attempt;
    const { scenario } = planned;
    attempt.steps = undefined;
    if (setup?.secrets.length) this.#tools.onSecrets(job, setup.secrets);
    if (setup?.refusal) return { ...setup.refusal, steps: setup.steps };
    // A lone action finds what is missing by itself, before it has any effect.
    if (scenario.steps.length <= 1) return this.#start(planned, attempt, context, setup);
    return findMissing(this.#hosts, scenario, job.file).then((missing) => {
      if (missing) return faulted("error", failureOfFixed(missing.message, scenario, missing.step));
      return this.#start(planned, attempt, context, setup);
    });
  }

  #start(
    { scenario, fixtures }: PlannedScenario,
    attempt: Attempt,
    context: Context,
    setup: SetupOutcome | undefined,
  ): Judged | Promise<Judged> {
    const { job } = attempt;
    const testCase = { file: job.file, title: job.title, data: job.data!, references: job.references, scenario };
    const onStep = (position: number): void => this.#tools.onStep(job, position);
    const timed = new TimedRun(this.#hosts, testCase, {
      attempt,
      context,
      fixtures,
      setup,
      onStep,
      onSecrets: (secrets) => this.#tools.onSecrets(job, secrets),
    });
    const { describer } = this.#tools.environment;
    attempt.steps = {
      interrupt: (verdict) => timed.run.interrupt(verdict),
      needsCleanUp: () => timed.needsCleanUp,
      cleanUp: async (seconds, announce) =>
        (await timed.cleanUp(seconds, announce)).map((fault) => describer.polishVerdict(fault)),
      complete: (judged) => completed(judged, timed, attempt, setup),
    };
    const verdict = timed.run.run(attempt.signal);
    // Clean-up is run only for an attempt that is waited for.
    return scenario.finally ? Promise.resolve(verdict) : verdict;
  }
}

/** Adds the steps' results, and what `--update` should write. */
function completed(judged: Judged, { run }: TimedRun, attempt: Attempt, setup: SetupOutcome | undefined): Judged {
  if (judged.outcome === "passed") attempt.observed?.push(...(setup?.observed.splice(0) ?? []), ...run.observed);
  // An attempt that will be retried leaves the update of `$setup` to the next.
  const pending = attempt.isLast || !isFailing(judged.outcome) ? setup?.pending : undefined;
  if (setup && pending) setup.pending = undefined;
  const updates = [...(pending?.updates ?? []), ...run.updates];
  if (updates.length === 0) return { ...judged, steps: run.steps };
  const passesOnceUpdated = run.passesOnceUpdated && !attempt.hasOtherFault;
  // Until it is written, a mismatch in `$setup` is this row's error.
  const verdict = pending && !isFailing(judged.outcome) ? pending.verdict : judged;
  return { ...verdict, steps: run.steps, revision: { updates, passesOnceUpdated } };
}
