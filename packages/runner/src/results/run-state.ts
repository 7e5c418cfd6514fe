// The one owner of a run's state. Everything that happens passes through here, and the exit code follows from it.
import { describeError } from "@yamlsuite/core/judging";
import {
  STRICT_ERROR,
  SUMMARY_KEY,
  emptySummary,
  exitCodeOf,
  isFailing,
  isUsageError,
  problemKey,
  problemOf,
  type Audit,
  type CaseFindings,
  type CodeCoverage,
  type OperationCoverage,
  type PlannedTest,
  type Problem,
  type RunEnd,
  type RunEvent,
  type RunFacts,
  type RunStart,
  type TestResult,
} from "@yamlsuite/core/model";
import type { Masker } from "@yamlsuite/core/secrets";
import { messageOf, plural } from "@yamlsuite/core/text";
import { HookError } from "@yamlsuite/project/plugins";
import { nextTurn, now } from "@yamlsuite/project/system";
import type { EventHooks } from "./event-hooks.ts";

export class RunState {
  readonly facts: RunFacts = { summary: emptySummary(), errors: 0 };
  /** Aborted when no more tests should start. */
  readonly halted: AbortSignal;
  maxFailures = Infinity;
  hooks: EventHooks | undefined;
  /** Every event passes through it, so that no report and no hook sees a secret. */
  masker: Masker | undefined;
  coverage: CodeCoverage | undefined;
  audit: Audit | undefined;
  onFindings: ((findings: CaseFindings) => void) | undefined;
  /** The files of the planned tests, relative to the root. */
  readonly testFiles = new Set<string>();
  /** Those of the OpenAPI document, if tests are to run and there is one. */
  operations: string[] | undefined;
  readonly reachedOperations = new Set<string>();
  readonly #sink: (event: RunEvent) => void;
  readonly #halt = new AbortController();
  /** Those without a result yet, by index. */
  readonly #open: (PlannedTest | undefined)[] = [];
  readonly #reported = new Set<string>();
  /** Problems wait here, because `run-start` comes first. */
  #early: RunEvent[] | undefined = [];
  #stopped: string | undefined;
  #isStrict = false;
  #hasWarning = false;
  readonly #startedAt = now();

  constructor(sink: (event: RunEvent) => void) {
    this.#sink = sink;
    this.halted = this.#halt.signal;
  }

  get plannedCount(): number {
    return this.#open.length;
  }

  get failuresLeft(): number {
    return this.maxFailures - this.facts.summary.failed - this.facts.summary.errors;
  }

  emit(given: RunEvent): void {
    if (this.#early) return void this.#early.push(given);
    const event = this.masker?.record(given) ?? given;
    this.#sink(event);
    this.hooks?.emit(event);
  }

  start(event?: RunStart): void {
    const early = this.#early ?? [];
    this.#early = undefined;
    for (const held of event ? [event, ...early] : early) this.emit(held);
  }

  plan(tests: PlannedTest[]): void {
    for (const test of tests) {
      this.#open[test.index] = test;
      this.testFiles.add(test.file);
    }
    if (tests.length > 0) this.emit({ type: "tests-planned", tests });
  }

  testStarted(index: number): void {
    const test = this.#open[index];
    if (test) this.emit({ type: "test-start", test });
  }

  testEnded(index: number, result: TestResult): void {
    if (result.audit) {
      this.onFindings?.(result.audit);
      delete result.audit;
    }
    const test = this.#open[index];
    if (!test) return;
    this.#open[index] = undefined;
    this.facts.summary[SUMMARY_KEY[result.outcome]]++;
    this.emit({ type: "test-end", test, result });
    if (isFailing(result.outcome) && this.failuresLeft <= 0)
      this.halt(`stopped after ${plural(this.maxFailures, "failure")}`);
  }

  /** Several workers may meet the same problem. It is reported once. */
  problem(problem: Problem): void {
    const key = problemKey(problem);
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    if (problem.severity === "error") this.facts.errors++;
    else this.#hasWarning = true;
    this.emit({ type: "problem", problem });
    if (this.#isStrict && this.#hasWarning) this.problem(STRICT_ERROR);
  }

  /** `--strict`. Warnings may have come before the options were known. */
  beStrict(): void {
    this.#isStrict = true;
    if (this.#hasWarning) this.problem(STRICT_ERROR);
  }

  halt(reason: string, aborted?: RunFacts["aborted"]): void {
    if (aborted === "interrupted" || !this.#stopped) this.#stopped = reason;
    this.facts.aborted ??= aborted;
    this.#halt.abort();
  }

  /** Records an error that ends the run: the user's own, or else a bug of ours. */
  fail(error: unknown): void {
    if (error instanceof HookError) {
      this.problem(error.problem);
      this.halt("a hook failed");
    } else if (isUsageError(error)) {
      this.problem(problemOf(error));
      this.halt("usage error", "usage");
    } else {
      const hint = "This is a bug in yamlsuite. Please report it with this trace.";
      this.problem({
        severity: "error",
        message: `Internal error: ${messageOf(error)}`,
        hint,
        failure: describeError(error),
      });
      this.halt("internal error", "internal");
    }
  }

  /** Gives every test that has no result the outcome `not-run`. */
  closeTests(): void {
    this.start();
    if (this.facts.collectOnly) this.facts.summary.notRun = this.#open.length;
    else
      for (const test of this.#open)
        if (test) this.testEnded(test.index, { outcome: "not-run", duration: 0, attempts: 0 });
  }

  get exitCode(): number {
    return exitCodeOf(this.facts);
  }

  /** Plugins hear of the end first, so that a fault of theirs still reaches the exit code and the reports. */
  async end(): Promise<number> {
    this.start();
    await this.#settled();
    this.hooks?.emit(this.#endEvent());
    await this.#settled();
    this.#sink(this.#endEvent());
    return this.exitCode;
  }

  /** The extra turn is when Node reports a rejection that a hook left unawaited. */
  async #settled(): Promise<void> {
    await this.hooks?.settled();
    await nextTurn();
  }

  #endEvent(): RunEnd {
    const duration = Math.round(now() - this.#startedAt) / 1000;
    return {
      type: "run-end",
      exitCode: this.exitCode,
      duration,
      summary: { ...this.facts.summary },
      stopped: this.#stopped,
      ...(this.coverage && { coverage: this.coverage }),
      ...this.audit,
      ...(this.operations && { openapi: this.#operationCoverage(this.operations) }),
    };
  }

  #operationCoverage(operations: string[]): OperationCoverage {
    return {
      covered: operations.filter((name) => this.reachedOperations.has(name)),
      missing: operations.filter((name) => !this.reachedOperations.has(name)),
    };
  }
}
