// A worker's side of the protocol, whether it has a process of its own or shares the controller's.
import { faulted } from "@yamlsuite/core/judging";
import { failureText, isUsageError, problemOf, testId, type Problem } from "@yamlsuite/core/model";
import { Masker, useMasker } from "@yamlsuite/core/secrets";
import { teardownProblem } from "@yamlsuite/project/fixtures";
import { builtInOption, capturesOutput } from "@yamlsuite/project/options";
import { HookError } from "@yamlsuite/project/plugins";
import {
  mostInFlight,
  runDefaults,
  type FromWorker,
  type Job,
  type JournalEntry,
  type ToWorker,
  type WorkerSetup,
} from "@yamlsuite/project/protocol";
import { onStrayError, saveClock } from "@yamlsuite/project/system";
import type { Environment } from "@yamlsuite/project/workspace";
import { currentAttempt } from "../attempts/attempt.ts";
import { OutputCapture } from "../attempts/output-capture.ts";
import { SetUp } from "../attempts/set-up.ts";
import { SharedScopes } from "../attempts/shared-scopes.ts";
import { TestRunner } from "../attempts/test-runner.ts";
import { UncheckedReturns } from "../attempts/unchecked-return.ts";
import { findCodeTests } from "../loading/code-tests.ts";
import { RunnableFinder } from "../loading/find-runnable.ts";
import { loadHandlers } from "../loading/handlers.ts";
import { openDebugger } from "./debugger.ts";
import { JobQueue } from "./job-queue.ts";

export interface WorkerHost {
  environment(setup: WorkerSetup): Promise<Environment>;
  send(message: JournalEntry): void;
  exit(): void;
  /** Resolves when what the tests left running has ended, or after this long, which gives it time to throw. */
  waitForLeftovers(ms: number): Promise<void>;
  /** Has the controller read the messages now, rather than at its next poll. Only a worker process needs this. */
  alertController?(): void;
}

const LEFTOVERS_MS = 250;

interface Session {
  environment: Environment;
  queue: JobQueue;
  capture: OutputCapture;
  scopes: SharedScopes;
  runnables: RunnableFinder;
}

export class WorkerEngine {
  readonly #host: WorkerHost;
  /** Undefined once settled if the worker cannot run tests. Messages wait for it, and so keep their order. */
  #session: Promise<Session | undefined> | undefined;
  readonly #undo: (() => void)[] = [];
  readonly #restoreClock = saveClock();
  readonly #masker = new Masker();
  #stopping = false;

  constructor(host: WorkerHost) {
    this.#host = host;
  }

  receive(message: ToWorker): void {
    if (message.type === "init") this.#session = this.#start(message.setup);
    else void this.#session?.then((session) => this.#handle(message, session));
  }

  #tell(message: FromWorker): void {
    this.#host.send(message);
    this.#host.alertController?.();
  }

  async #start(setup: WorkerSetup): Promise<Session | undefined> {
    const host = this.#host;
    const send = (message: JournalEntry): void => host.send(message);
    let environment: Environment;
    try {
      if (setup.debugging) this.#undo.push(openDebugger(setup.debugging));
      environment = await host.environment(setup);
    } catch (error) {
      if (!isUsageError(error) && !(error instanceof HookError)) throw error;
      return void this.#tell({
        type: "fatal",
        problems: [error instanceof HookError ? error.problem : problemOf(error)],
      });
    }
    const { config, describer } = environment;
    const ownsProcess = host.alertController !== undefined;
    const capture = new OutputCapture({
      enabled: capturesOutput(config),
      ownsProcess,
      masker: this.#masker,
      send,
    });
    // In the controller's process, its own masker is in force, and knows every secret.
    if (ownsProcess) useMasker(this.#masker);
    this.#undo.push(
      () => capture.restore(),
      onStrayError((error, kind) => this.#stray(environment, capture, error, kind)),
    );

    const { handlers, problems } = await loadHandlers(environment, setup);
    if (problems.length > 0) return void this.#tell({ type: "fatal", problems });
    const defaults = runDefaults(config);
    if (ownsProcess && mostInFlight(setup.testTypes, defaults) > 1) capture.trackSwitches();

    const scopes = new SharedScopes(
      defaults.timeout,
      (teardown) => {
        capture.forgetActive();
        send({ type: "shared-teardown", teardown });
      },
      (fault, testFile) => this.#tell({ type: "problem", problem: { ...teardownProblem(fault, describer), testFile } }),
    );
    const report = (problem: Problem): void => this.#tell({ type: "problem", problem });
    const shared = {
      environment,
      setup,
      setUp: new SetUp(environment.plugins, scopes),
      unchecked: new UncheckedReturns(report),
    };
    const onStep = ({ index }: Job, position: number): void => send({ type: "step", index, position });
    const audit = builtInOption(config, "--audit")
      ? new (await import("../attempts/case-audit.ts")).CaseAudit(setup.testTypes, this.#masker, send)
      : undefined;
    const onSecrets = ({ index }: Job, secrets: string[]): void => {
      audit?.addSecrets(secrets);
      send({ type: "secrets", index, secrets });
    };
    const onDefinition = ({ index }: Job, definition?: string): void => send({ type: "definition", index, definition });
    const onOperation = (name: string): void => send({ type: "operation", name });
    const runnables = new RunnableFinder({
      ...shared,
      handlers,
      masker: this.#masker,
      report,
      onStep,
      onSecrets,
      onDefinition,
      onOperation,
    });
    const runner = new TestRunner({ ...shared, audit, capture, send, isCancelled: () => queue.isHalted });
    this.#undo.push(
      () => runner.close(),
      () => runnables.close(),
    );
    const queue: JobQueue = new JobQueue({
      environment,
      setup,
      defaults,
      runnables,
      runner,
      scopes,
      alertController: () => host.alertController?.(),
    });
    this.#tell({ type: "ready", fixtures: runnables.handlerFixtures });
    return { environment, queue, capture, scopes, runnables };
  }

  async #handle(message: Exclude<ToWorker, { type: "init" }>, session: Session | undefined): Promise<void> {
    if (message.type === "stop") return this.#stop(session);
    if (!session) return;
    switch (message.type) {
      case "run":
        this.#masker.add(message.secrets ?? []);
        return session.queue.add(message.jobs);
      case "find-missing": {
        const problems = await (await session.runnables.loadSteps()).findMissing(message.scenarios, message.file);
        return this.#tell({ type: "inspected", tests: [], problems });
      }
      case "give-back":
        return this.#tell({ type: "returned", indexes: session.queue.giveBack() });
      case "cancel":
        session.queue.halt();
        for (const attempt of session.capture.inFlight)
          attempt.interrupt({ outcome: "not-run", message: "It was cancelled while it ran." });
        return;
      case "inspect": {
        const { tests, problems } = await findCodeTests(session.environment, message.file);
        const infos = tests.map(({ name, line, marks, fixtures }) => ({ name, line, marks, fixtures: [...fixtures] }));
        return this.#tell({ type: "inspected", tests: infos, problems });
      }
    }
  }

  async #stop(session: Session | undefined): Promise<void> {
    if (this.#stopping) return;
    this.#stopping = true;
    await session?.queue.settled();
    await session?.scopes.keepOnly(new Set());
    this.#restoreClock();
    if (!session?.queue.isHalted) await this.#host.waitForLeftovers(LEFTOVERS_MS);
    for (const undo of this.#undo) undo();
    this.#host.send({ type: "stopped" });
    this.#host.exit();
  }

  /** An error that nothing caught fails the test that started it, or the run if that test is over or unknown. */
  #stray({ describer }: Environment, capture: OutputCapture, error: unknown, kind: string): void {
    const failure = describer.describe(error);
    const attempt = currentAttempt();
    // What a test throws after it was told to stop follows from that, and its result already says so.
    if (attempt?.wasInterrupted && isAbortOf(error, attempt.signal)) return;
    if (attempt && !attempt.isClosed) {
      const verdict = { ...faulted("failed", failure), message: `${kind}: ${failureText(failure)}` };
      if (attempt.verdict) (attempt.lateFaults ??= []).push(verdict);
      else attempt.interrupt(verdict);
      return;
    }
    const [onlyOneInFlight] = capture.inFlight.size === 1 ? capture.inFlight : [];
    const job = (attempt ?? onlyOneInFlight)?.job;
    const id = job && testId(job);
    let origin = " came up outside any test";
    if (attempt) origin = ` came from ${id} after that test had ended`;
    else if (job) origin = ` came up while ${id} was running`;
    const place = attempt?.job ?? failure.frames[0];
    const hint = "Await everything that a test starts.";
    const problem: Problem = {
      severity: "error",
      file: place?.file,
      line: place?.line,
      testFile: job?.file,
      testId: id,
      message: `${kind}${origin}: ${failureText(failure)}`,
      hint,
      failure,
    };
    this.#tell({ type: "problem", problem });
  }
}

function isAbortOf(error: unknown, { reason }: AbortSignal): boolean {
  return error === reason || (error as Error | undefined)?.cause === reason;
}
