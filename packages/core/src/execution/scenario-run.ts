// One attempt at a case that has a scenario: the order of its steps, their saved values and their results.
import type { Observed } from "../audit/observation.ts";
import { loadLibraries } from "../expect/libraries.ts";
import type { Saves } from "../matchers/definition.ts";
import type { Trace } from "../model/action.ts";
import { BadValue } from "../model/bad-value.ts";
import { isFailing, type StepResult } from "../model/result.ts";
import { allSteps, type Scenario, type Step } from "../model/scenario.ts";
import type { Template } from "../model/template.ts";
import type { Expectation } from "../model/test-case.ts";
import { NEVER_SAVED, NameScope, type Names } from "../references/name-scope.ts";
import { credentialsOf, secretsAmong } from "../steps/credentials.ts";
import { inStep, phaseOf, writtenLabel } from "../steps/place-failure.ts";
import { typeOfStep, type StepsCase } from "../steps/planner.ts";
import { shownTrace } from "../steps/shown-trace.ts";
import { untilOf } from "../steps/until.ts";
import { withMasker } from "../text/masking.ts";
import { cutMiddle, plural } from "../text/wording.ts";
import { snapshotOf } from "../values/snapshot.ts";
import { leftAlone, type Revision } from "./judge-call.ts";
import { copySaved, outerNames } from "./outer-names.ts";
import type { StepHost } from "./step-host.ts";
import { triedOf, tryStep, type Tried } from "./try-step.ts";
import { PASSED, faulted, withNote, type Verdict } from "./verdict.ts";

const LONGEST_LABEL = 100;

/** What is known of a step that has started. */
interface Progress {
  start: number;
  tries: number;
  /** The try that ended last. */
  last?: Tried;
  /** What an interrupted try had sent or printed by then. */
  unfinished?: Trace;
  /** Set when it is over. */
  end?: { verdict: Verdict; time: number };
}

const NOT_RUN: Verdict = Object.freeze({ outcome: "not-run" });

/** Call `run`, then `cleanUp` whatever happened, then read `steps` and `updates`. Nothing here rejects. */
export class ScenarioRun {
  /** By name. For a `$setup`, this is what its document's cases start with. */
  readonly saved = new Map<string, unknown>();
  readonly #case: StepsCase;
  readonly #scenario: Scenario;
  readonly #host: StepHost;
  readonly #outer: Names;
  readonly #scope: NameScope;
  /** By name, each saved object and a copy of it as it was then. */
  readonly #snapshots = new Map<string, { value: unknown; copy: unknown }>();
  readonly #progress = new Map<Step, Progress>();
  #inFlight: Step | undefined;

  constructor(testCase: StepsCase, host: StepHost, savedBySetup?: ReadonlyMap<string, unknown>) {
    this.#case = testCase;
    this.#scenario = testCase.scenario!;
    this.#host = host;
    this.#outer = outerNames(host);
    this.#scope = new NameScope(testCase, this.#outer, this.saved);
    for (const [name, value] of savedBySetup ?? []) this.saved.set(name, copySaved(value));
  }

  /**
   * Runs the steps until one does not pass. A failure in `$setup` is an `error`. Once the signal aborts, no further step
   * starts and the verdict is `not-run`, but a handler that ignores the signal keeps this promise waiting.
   * A lone call that returns at once gives no promise.
   */
  run(signal: AbortSignal): Verdict | Promise<Verdict> {
    const { libraries, until, steps } = this.#scenario;
    const isLoneStep = steps.length === 1 && !until && !libraries;
    return isLoneStep ? this.#runStep(steps[0]!, signal) : this.#runAll(signal);
  }

  async #runAll(signal: AbortSignal): Promise<Verdict> {
    const { libraries, until, steps } = this.#scenario;
    if (libraries) await loadLibraries(libraries);
    if (!until) return this.#runSteps(signal);
    const savedAtFirst = [...this.saved];
    const { verdict } = await this.#repeat(until, this.#scope, signal, async () => {
      this.saved.clear();
      for (const [name, value] of savedAtFirst) this.saved.set(name, value);
      for (const step of steps) this.#progress.delete(step);
      return { verdict: await this.#runSteps(signal) };
    });
    return signal.aborted ? NOT_RUN : this.#masked(verdict);
  }

  /** For a timeout or a cancel, as the signal aborts: ends the step in flight with this verdict, and names that step. */
  interrupt(given: Verdict): Verdict {
    const step = this.#inFlight;
    if (!step) return given;
    const waitingFor = this.#host.waitingFor?.();
    const verdict = waitingFor === undefined ? given : withNote(given, `It was waiting for the ${waitingFor}.`);
    const earlier = this.#progress.get(step)!.last?.verdict.failure;
    if (!verdict.failure || !earlier) return this.#end(step, verdict);
    return this.#end(step, {
      ...verdict,
      failure: { ...verdict.failure, related: [{ label: "The try before", failure: earlier }] },
    });
  }

  /**
   * Runs all of `$finally` or `$teardown`, with a signal of its own, and gives an `error` for each step that failed.
   * If one had to be interrupted, call it again with a new signal: it goes on with the next, and gives all the errors.
   */
  async cleanUp(signal: AbortSignal): Promise<Verdict[]> {
    const { libraries, finally: steps = [] } = this.#scenario;
    if (libraries) await loadLibraries(libraries);
    for (const step of steps) {
      if (this.#progress.has(step)) continue;
      this.#settleSavedNames(step);
      await this.#runStep(step, signal);
    }
    const verdicts = steps.map((step) => this.#progress.get(step)?.end?.verdict ?? NOT_RUN);
    return verdicts.filter(({ outcome }) => isFailing(outcome));
  }

  /** For `TestResult.steps`. Nothing for a row that only calls a function or a handler, since it would add nothing. */
  get steps(): StepResult[] | undefined {
    const { type, finally: cleanUp } = this.#scenario;
    if (!cleanUp && (type === undefined || this.#host.definitions.actionOf({ kind: type })?.showsNothing))
      return undefined;
    return withMasker(this.#host.masker, () => allSteps(this.#scenario).map((step) => this.#resultOf(step)));
  }

  /** Under `--audit`, the results that have passed. */
  get observed(): Observed[] {
    return [...this.#progress.values()].flatMap(({ last }) => last?.observed ?? []);
  }

  /** Under `--update`, what to write. The verdicts stay failures: see `passesOnceUpdated`. */
  get updates(): Revision["updates"] {
    return [...this.#progress].flatMap(([{ path }, progress]) => {
      const revised = this.#revisionOf(progress);
      return revised ? [{ step: path, revised }] : [];
    });
  }

  /** Whether every step that ran has passed, or failed only in what `updates` mends. */
  get passesOnceUpdated(): boolean {
    const isFine = (step: Step): boolean => {
      const progress = this.#progress.get(step);
      const outcome = progress?.end?.verdict.outcome;
      const isPassedOver = outcome === "skipped" && !this.#scenario.steps.includes(step);
      return (
        outcome === "passed" || isPassedOver || (progress !== undefined && this.#revisionOf(progress) !== undefined)
      );
    };
    return allSteps(this.#scenario).every(isFine);
  }

  /**
   * Clean-up deletes what a name points to. So a name that an earlier step was to save means what that step got, or
   * nothing, and never a value from `vars` or `$setup` that happens to have the same name.
   */
  #settleSavedNames(cleanUpStep: Step): void {
    const steps = allSteps(this.#scenario);
    const earlier = steps.slice(0, steps.indexOf(cleanUpStep));
    for (const name of earlier.flatMap(({ saves = [] }) => saves)) this.saved.set(name, NEVER_SAVED);
    const tries = earlier.map((step) => this.#progress.get(step)?.last);
    // What a step that passed has saved is never replaced by what a failed one has reached.
    const saves = [
      ...tries.flatMap((tried) => tried?.savesForCleanUp ?? []),
      ...tries.flatMap((tried) => tried?.saves ?? []),
    ];
    for (const [name, value] of saves) this.saved.set(name, value);
  }

  /** An action gets the very object that was saved, but an expectation means it as it was. Or it would equal itself. */
  #scopeOfChecks(step: Step): NameScope | undefined {
    if (this.#snapshots.size === 0) return undefined;
    const saved = new Map(this.saved);
    for (const [name, { value, copy }] of this.#snapshots) if (saved.get(name) === value) saved.set(name, copy);
    return new NameScope(this.#case, this.#outer, saved).inner(step.variables);
  }

  #save(name: string, value: unknown): void {
    this.saved.set(name, value);
    if (typeof value === "object" && value !== null) this.#snapshots.set(name, { value, copy: snapshotOf(value) });
  }

  #noteSecrets(saves: Saves): void {
    const { credentials = [] } = this.#host;
    const secrets = secretsAmong(saves, [...credentials, ...credentialsOf(this.#case, this.#host)]);
    if (secrets.length > 0) this.#host.addSecrets?.(secrets);
  }

  #revisionOf({ last, end }: Progress): Expectation | undefined {
    return end && last?.revised;
  }

  async #runSteps(signal: AbortSignal): Promise<Verdict> {
    let verdict = PASSED;
    let firstMismatch: Verdict | undefined;
    for (const step of this.#scenario.steps) {
      verdict = await this.#runStep(step, signal);
      if (verdict.outcome === "passed") continue;
      const progress = this.#progress.get(step);
      if (!progress || !this.#revisionOf(progress))
        return isFailing(verdict.outcome) ? verdict : (firstMismatch ?? verdict);
      firstMismatch ??= verdict;
    }
    return firstMismatch ?? verdict;
  }

  #runStep(step: Step, signal: AbortSignal): Verdict | Promise<Verdict> {
    if (signal.aborted) return NOT_RUN;
    const host = this.#host;
    const progress: Progress = { start: host.now(), tries: 0 };
    this.#progress.set(step, progress);
    this.#inFlight = step;
    if (step.path.length > 0) host.onStep?.(allSteps(this.#scenario).indexOf(step), step);
    const scope = this.#scope.inner(step.variables);
    const once = (): Tried | Promise<Tried> => {
      progress.tries++;
      const scopes = { ofAction: scope, ofChecks: this.#scopeOfChecks(step) ?? scope };
      return tryStep(step, scopes, this.#case, host, signal, (saves) => this.#noteSecrets(saves));
    };
    const again = async (): Promise<Tried> => {
      const tried = await once();
      // What an interrupted step brings comes too late. A try before it is reported and cleaned up, but never written.
      const { verdict, trace, savesForCleanUp } = tried;
      if (!signal.aborted && !progress.end) progress.last = { verdict, trace, savesForCleanUp };
      return tried;
    };
    const finish = (tried: Tried): Verdict => {
      if (signal.aborted || progress.end) {
        progress.unfinished = tried.trace;
        return NOT_RUN;
      }
      progress.last = tried;
      for (const [name, value] of tried.saves ?? []) this.#save(name, value);
      return this.#end(step, this.#verdictOf(step, tried));
    };
    const tried = step.until ? this.#repeat(step.until, scope, signal, again, step.expect?.kind === "blank") : once();
    return tried instanceof Promise ? tried.then(finish) : finish(tried);
  }

  async #repeat(
    until: Template,
    scope: NameScope,
    signal: AbortSignal,
    once: () => Promise<Tried>,
    canNeverHold = false,
  ): Promise<Tried> {
    const host = this.#host;
    let limits: ReturnType<typeof untilOf>;
    try {
      limits = untilOf(until, scope);
    } catch (error) {
      return triedOf(error);
    }
    const deadline = host.now() + limits.timeout;
    for (let tries = 1; ; tries++) {
      const tried = await once();
      if (tried.verdict.outcome !== "failed" || canNeverHold || signal.aborted) return tried;
      const left = deadline - host.now();
      if (left <= 0)
        return {
          ...tried,
          verdict: withNote(tried.verdict, `$until gave up after ${limits.timeout} s and ${plural(tries, "run")}.`),
        };
      await host.sleep(Math.min(limits.every, left), signal);
      if (signal.aborted) return tried;
    }
  }

  #verdictOf(step: Step, { verdict, missing, revised }: Tried): Verdict {
    if (!verdict.failure) return verdict;
    const phase = phaseOf(step);
    const savesIt = (other: Step): boolean => other.saves?.includes(missing!) ?? false;
    if (
      (phase === "finally" || phase === "teardown") &&
      missing !== undefined &&
      allSteps(this.#scenario).some(savesIt)
    ) {
      return { outcome: "skipped", message: `"${missing}" was never saved.` };
    }
    // It runs after its document's results have been delivered, and an update travels with one of those.
    if (revised && phase === "teardown") return withNote(verdict, leftAlone("it does not write $teardown"));
    return verdict;
  }

  #end(step: Step, given: Verdict): Verdict {
    let verdict = given;
    if (given.failure) {
      const label = withMasker(this.#host.masker, () => this.#labelOf(step));
      const isError = given.outcome === "error" || phaseOf(step) !== undefined;
      verdict = faulted(isError ? "error" : "failed", inStep(given.failure, this.#scenario, step, label));
    }
    verdict = this.#masked(verdict);
    this.#progress.get(step)!.end = { verdict, time: this.#host.now() };
    this.#inFlight = undefined;
    return verdict;
  }

  #masked(verdict: Verdict): Verdict {
    return verdict === PASSED ? verdict : (this.#host.masker?.record(verdict) ?? verdict);
  }

  #labelOf(step: Step): string {
    let label = writtenLabel(step);
    try {
      if (step.label) label = String(this.#scope.inner(step.variables).fill(step.label));
    } catch {
      // The step may never have run, and its label may need what was never saved.
    }
    if (label !== undefined) return cutMiddle(label, LONGEST_LABEL).replace(/\s*\n\s*/g, " ");
    const type = typeOfStep(step, this.#case, this.#host);
    return type instanceof BadValue ? "no test type" : type.title;
  }

  #resultOf(step: Step): StepResult {
    const { definitions, masker, keepExchanges, showSecrets = false } = this.#host;
    const { start = 0, tries = 0, last, unfinished, end } = this.#progress.get(step) ?? {};
    const { outcome, message } = end?.verdict ?? NOT_RUN;
    const duration = end ? Math.round((end.time - start) * 1e6) / 1e6 : 0;
    const result: StepResult = {
      label: this.#labelOf(step),
      file: step.at.file,
      line: step.at.line,
      outcome,
      duration,
    };
    const phase = phaseOf(step);
    if (phase) result.phase = phase;
    if (tries > 1) result.tries = tries;
    if (message && !isFailing(outcome)) result.message = message;
    const trace = last?.trace ?? unfinished;
    if (!trace || !(keepExchanges || isFailing(outcome))) return result;
    return { ...result, ...shownTrace(trace, definitions.actionOf(step), masker, showSecrets) };
  }
}
