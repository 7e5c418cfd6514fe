// The controller's view of one worker: what it is running, whether it is overdue, and why it died.
import type { Failure } from "@yamlsuite/core/model";
import type {
  FromWorker,
  Job,
  SharedTeardown,
  Target,
  ToWorker,
  WorkerExit,
  WorkerLink,
  WorkerSetup,
} from "@yamlsuite/project/protocol";
import { clearInterval, now, setInterval } from "@yamlsuite/project/system";

/** A worker reports its own timeouts. It gets this long to do so before it counts as stuck. */
const GRACE_MS = 1000;
const CANCEL_GRACE_MS = 2000;
const CHECK_MS = 100;

type ExitCall = Extract<FromWorker, { type: "exiting" }>;

export interface RunningTest {
  job: Job;
  attempt: number;
  /** Those that it has saved, in this attempt or an earlier one. */
  secrets?: string[];
  /** The plugin's definition that its step has called last, if no other code has run since. */
  definition?: string;
  startedAt: number;
  deadline: number;
  stdout: string;
  stderr: string;
  /** The teardown that it has reached. A cancel must not cut that short. */
  teardown?: string;
  /** The position of the step that it has reached. */
  step?: number;
}

export interface Crash {
  exit: WorkerExit;
  /** Completes "The worker …". */
  reason: string;
  /** It was killed for being overdue. */
  stuck: boolean;
  /** Where `process.exit` was called. */
  failure: Failure | undefined;
  /** The test whose code was running. */
  activeTest: RunningTest | undefined;
  /** The shared teardown that was running, if no test's code was. */
  teardown: SharedTeardown | undefined;
}

export interface Supervision {
  /** Seconds; 0 for none. */
  timeoutOf(job: Job | undefined): number;
  loadTimeout: number;
  /** `test` is the test that the message is about. */
  onMessage(message: FromWorker, test: RunningTest | undefined): void;
  onBatchEnd?(): void;
  /** Without a `crash`, it stopped as asked. */
  onEnd(crash: Crash | undefined): void;
}

function reasonOf({ code, signal, stderr, lost }: WorkerExit, call: ExitCall | undefined): string {
  if (lost !== undefined) return `was lost: ${lost}`;
  if (/heap out of memory/.test(stderr)) return "ran out of memory";
  if (call)
    return `was ended by process.exit(${code})${call.endedTest ? `, which ${call.endedTest} had left behind` : ""}`;
  return signal ? `was killed by ${signal}` : `exited with code ${code}`;
}

export class SupervisedWorker {
  /** Sent, and neither finished nor returned. */
  readonly assigned = new Map<number, Job>();
  readonly running = new Map<number, RunningTest>();
  isReady = false;
  hasStarted = false;
  /** The last file that it began to import, apart from those that this one imports. */
  loading: string | undefined;
  readonly #link: WorkerLink;
  readonly #supervision: Supervision;
  readonly #timer: NodeJS.Timeout | undefined;
  #sharedTeardown: SharedTeardown | undefined;
  #active: number | undefined;
  #phase: "working" | "stopping" | "stopped" = "working";
  #inspecting = false;
  #cancelled = false;
  /** Applies while the worker owes an answer and has no test in flight. */
  #deadline: number;
  /** The clock is read once for a batch of messages. */
  #now = now();
  #overdueChecks = 0;
  #stuck = false;
  #exitCall: ExitCall | undefined;

  constructor(target: Target, setup: WorkerSetup, supervision: Supervision) {
    this.#supervision = supervision;
    this.#deadline = this.#after(supervision.loadTimeout);
    this.#link = target.connect({
      messages: (messages) => {
        this.#now = now();
        for (const message of messages) this.#receive(message);
        supervision.onBatchEnd?.();
      },
      exit: (exit) => this.#end(exit),
    });
    this.#timer = target.selfManaged ? undefined : setInterval(() => this.#check(), CHECK_MS);
    this.#link.send({ type: "init", setup });
  }

  send(message: ToWorker): void {
    this.#now = now();
    if (!this.#owesAnswer()) this.#deadline = this.#idleDeadline();
    if (message.type === "run") for (const job of message.jobs) this.assigned.set(job.index, job);
    else if (message.type === "inspect" || message.type === "find-missing") this.#inspecting = true;
    else if (message.type === "stop") this.#phase = "stopping";
    else if (message.type === "cancel") {
      this.#cancelled = true;
      if (!this.#sharedTeardown) this.#deadline = this.#idleDeadline();
      for (const test of this.running.values()) if (!test.teardown) test.deadline = this.#idleDeadline();
    }
    this.#link.send(message);
  }

  #owesAnswer(): boolean {
    return !this.isReady || this.assigned.size > 0 || this.#inspecting || this.#phase !== "working";
  }

  #after(seconds: number): number {
    return seconds > 0 ? this.#now + seconds * 1000 + GRACE_MS : Infinity;
  }

  #idleDeadline(): number {
    return this.#cancelled ? this.#now + CANCEL_GRACE_MS : this.#after(this.#supervision.loadTimeout);
  }

  #receive(message: FromWorker): void {
    let test = "index" in message ? this.running.get(message.index!) : undefined;
    switch (message.type) {
      case "start": {
        const job = this.assigned.get(message.index)!;
        const startedAt = this.#now;
        const deadline = this.#cancelled ? this.#idleDeadline() : this.#after(this.#supervision.timeoutOf(job));
        test = {
          job,
          attempt: message.attempt,
          startedAt,
          deadline,
          stdout: test?.stdout ?? "",
          stderr: test?.stderr ?? "",
          secrets: test?.secrets,
        };
        this.running.set(job.index, test);
        this.hasStarted = true;
        this.#active = job.index;
        break;
      }
      case "result":
        this.running.delete(message.index);
        this.assigned.delete(message.index);
        if (!this.#sharedTeardown) this.#deadline = this.#idleDeadline();
        break;
      case "teardown":
        test!.teardown = message.label;
        test!.definition = undefined;
        test!.deadline = this.#after(this.#supervision.timeoutOf(test!.job));
        break;
      case "shared-teardown":
        this.#sharedTeardown = message.teardown;
        this.#active = undefined;
        this.#deadline = message.teardown ? this.#after(this.#supervision.timeoutOf(undefined)) : this.#idleDeadline();
        break;
      case "output":
        if (test) test[message.stream] += message.text;
        break;
      case "secrets":
        if (test) test.secrets = [...(test.secrets ?? []), ...message.secrets];
        break;
      case "definition":
        if (test) test.definition = message.definition;
        break;
      case "step":
        test!.step = message.position;
        break;
      case "active":
        this.#active = message.index;
        break;
      case "ready":
      case "inspected":
        this.isReady = true;
        if (message.type === "inspected") this.#inspecting = false;
        this.#deadline = this.#idleDeadline();
        break;
      case "loading":
        if (message.isEntry) this.loading = message.file;
        // Compiling many files takes long, and is not a hang. The limit counts from the last one.
        if (!this.#cancelled) this.#deadline = Math.max(this.#deadline, this.#idleDeadline());
        break;
      case "exiting":
        this.#exitCall = message;
        break;
      case "stopped":
        this.#phase = "stopped";
        this.#deadline = this.#now + CANCEL_GRACE_MS;
        break;
      case "fatal":
      case "operation":
      case "problem":
      case "returned":
        break;
    }
    this.#supervision.onMessage(message, test);
  }

  #activeTest(): RunningTest | undefined {
    return this.running.get(this.#active!);
  }

  #check(): void {
    // A stuck worker is stuck in its active test. The others in flight are late only because of that one.
    const running = this.#activeTest() ? [this.#activeTest()!] : [...this.running.values()];
    const deadline = running.length > 0 ? Math.max(...running.map((test) => test.deadline)) : this.#deadline;
    const overdue = this.#owesAnswer() && now() > deadline;
    // Twice in a row: if the controller itself was busy, the answer may be waiting unread.
    this.#overdueChecks = overdue ? this.#overdueChecks + 1 : 0;
    if (this.#overdueChecks !== 2) return;
    this.#stuck = true;
    this.#link.kill();
  }

  #end(exit: WorkerExit): void {
    clearInterval(this.#timer);
    if (this.#phase === "stopped" && (!exit.code || exit.lost !== undefined)) return this.#supervision.onEnd(undefined);
    const stuck = this.#stuck;
    const reason = stuck ? "stopped responding and was killed" : reasonOf(exit, this.#exitCall);
    // What an earlier test left behind, or a lost connection, is not the fault of the code that was running.
    const isOwnDoing = (exit.lost === undefined || stuck) && !this.#exitCall?.endedTest;
    const activeTest = isOwnDoing ? this.#activeTest() : undefined;
    const teardown = isOwnDoing && !activeTest ? this.#sharedTeardown : undefined;
    this.#supervision.onEnd({ exit, reason, stuck, failure: this.#exitCall?.failure, activeTest, teardown });
  }
}
