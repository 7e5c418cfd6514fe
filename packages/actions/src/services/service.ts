import { resolve } from "node:path";
import { StringDecoder } from "node:string_decoder";
import type { Content } from "@yamlsuite/core/actions";
import { messageOf } from "@yamlsuite/core/text";
import type { ProcessHost } from "../host.ts";
import type { Exit } from "../process/child.ts";
import { startDirectly } from "../process/direct-child.ts";
import { planLaunch, type CommandLine } from "../process/launch.ts";
import { ProcessTree } from "../process/process-tree.ts";
import { afterSeconds, clearTimeout, sleep } from "../unmocked.ts";
import { OutputLog } from "./output-log.ts";
import { Readiness, type ReadyWhen } from "./readiness.ts";

const GRACE_MS = 3000;
const POLL_MS = 20;
const LAST_LINES = 40;

export interface ServiceSpec extends CommandLine {
  name: string;
  /** Relative to the root, which is the default. */
  cwd?: string;
  stdin?: Content;
  /** `http` is an absolute URL. */
  ready: ReadyWhen;
  /** Seconds to wait for it to be ready. */
  timeout: number;
}

type ServiceExit = Pick<Exit, "code" | "signal">;

/** A server that runs beside the tests. */
export class Service {
  /** Rejects, once the service has been stopped, with a message for the user that holds its last output. */
  readonly ready: Promise<void>;
  /** Settles when it has ended with all that it started, also after `stop`. Both are `null` if it never started. */
  readonly exited: Promise<ServiceExit>;
  readonly #spec: ServiceSpec;
  readonly #readiness: Readiness;
  readonly #log = new OutputLog();
  /** Aborted, with the end of a sentence as its reason, when the service can no longer become ready. */
  readonly #waiting = new AbortController();
  #tree: ProcessTree | undefined;
  #address: string | undefined;
  #whyNotReady = "no answer came";

  constructor(spec: ServiceSpec, host: ProcessHost, signal: AbortSignal) {
    this.#spec = spec;
    this.#readiness = new Readiness(spec.ready);
    this.ready = this.#start(host, signal);
    this.exited = this.#waitForExit();
  }

  /** The address that answered when it became ready by a port or a URL, such as `127.0.0.1` or `::1`. */
  get address(): string | undefined {
    return this.#address;
  }

  outputMark(): number {
    return this.#log.mark;
  }

  /** The lines that it printed after one mark, and up to another. */
  outputSince(mark: number, until?: number): string {
    return this.#log.since(mark, until);
  }

  /** The lines that it printed between two values of `Date.now()`, both included. */
  outputBetween(from: number, until: number): string {
    return this.#log.between(from, until);
  }

  /** Ends it with all that it started: SIGTERM, and after a grace SIGKILL. */
  async stop(): Promise<void> {
    this.#waiting.abort("was stopped before it was ready.");
    await this.#tree?.stop();
  }

  async #start(host: ProcessHost, signal: AbortSignal): Promise<void> {
    const { name, timeout } = this.#spec;
    const onAbort = (): void => void this.stop();
    if (signal.aborted) onAbort();
    signal.addEventListener("abort", onAbort);
    const timer = afterSeconds(timeout, () => {
      this.#waiting.abort(`was not ready after ${timeout} s: ${this.#whyNotReady}.`);
    });
    try {
      await this.#checkNothingAnswers();
      if (!this.#waiting.signal.aborted) this.#spawn(host);
      if (await this.#pollUntilReady()) return;
    } catch (error) {
      this.#waiting.abort(`could not start. ${messageOf(error)}`);
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", onAbort);
    }
    await this.stop();
    throw new Error(`The service "${name}" ${this.#waiting.signal.reason}${this.#lastOutput()}`);
  }

  /** A server left over from another run would pass for this one, and the tests would judge old code. */
  async #checkNothingAnswers(): Promise<void> {
    const { ready } = this.#spec;
    const probe = await this.#readiness.probe(this.#waiting.signal);
    if (!probe.isReady) return;
    const place = "port" in ready ? `port ${ready.port}` : "the URL that shows it to be ready";
    throw new Error(`Something else already answers at ${place}. End that, or use another port.`);
  }

  #spawn(host: ProcessHost): void {
    const decoders = { stdout: new StringDecoder(), stderr: new StringDecoder() };
    const launch = planLaunch(this.#spec, resolve(host.root, this.#spec.cwd ?? "."), host);
    this.#tree = new ProcessTree(launch, {
      // Output is matched to a case by when it arrives, so no spawner may stand in between.
      start: startDirectly,
      stdin: this.#spec.stdin,
      grace: GRACE_MS,
      onOutput: (stream, chunk) => {
        const text = decoders[stream].write(chunk);
        this.#log.add(stream, text);
        this.#readiness.noteOutput(stream, text);
      },
    });
    void this.#tree.ended.then(({ code, signal, error }) => {
      const how = signal === null ? `exited with code ${code}` : `was ended by ${signal}`;
      this.#waiting.abort(error ? `could not start. ${error.message}` : `${how} before it was ready.`);
    });
  }

  async #pollUntilReady(): Promise<boolean> {
    const { signal } = this.#waiting;
    while (!signal.aborted) {
      const probe = await this.#readiness.probe(signal);
      if (signal.aborted) break;
      if (probe.isReady) {
        this.#address = probe.address;
        return true;
      }
      this.#whyNotReady = probe.reason;
      await sleep(POLL_MS);
    }
    return false;
  }

  async #waitForExit(): Promise<ServiceExit> {
    // Until then it may not have been started. A failure is for whoever awaits `ready`.
    await this.ready.catch(() => {});
    const exit = await this.#tree?.ended;
    return { code: exit?.code ?? null, signal: exit?.signal ?? null };
  }

  #lastOutput(): string {
    const output = this.#log.since(0).trimEnd();
    if (output === "") return "";
    return `\nIts last output:\n${output.split("\n").slice(-LAST_LINES).join("\n")}`;
  }
}

/** `signal` only gives up the start. A service that is ready runs until `stop`, so that clean-up steps can use it. */
export function startService(spec: ServiceSpec, host: ProcessHost, signal: AbortSignal): Service {
  return new Service(spec, host, signal);
}
