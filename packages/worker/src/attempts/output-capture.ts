// Gives each piece of output to the test that printed it. Writes through `process.stdout` carry their test with
// them. Raw writes, by child processes and native code, land in the worker's output files and are read from there.
import { createHook, executionAsyncResource } from "node:async_hooks";
import type { MaskStream, Masker } from "@yamlsuite/core/secrets";
import type { JournalEntry, Stream } from "@yamlsuite/project/protocol";
import { FileTail, nextTick, queueMicrotask } from "@yamlsuite/project/system";
import { currentAttempt, type Attempt } from "./attempt.ts";

/** Characters kept for each stream of each attempt. */
const CAP = 200_000;
const STREAMS = ["stdout", "stderr"] as const;
const OWNER = Symbol("owner");

type Owned = { [OWNER]?: Attempt };

interface CaptureOptions {
  /** False under `-s`. */
  enabled: boolean;
  /** The process is a worker, so all of its output is some test's. */
  ownsProcess: boolean;
  masker: Masker;
  send(message: JournalEntry): void;
}

export class OutputCapture {
  readonly inFlight = new Set<Attempt>();
  readonly #options: CaptureOptions;
  readonly #raw: [FileTail, FileTail] | undefined;
  readonly #writers = {} as Record<Stream, (text: string) => void>;
  readonly #undo: (() => void)[] = [];
  /** Those in flight that have started a child process. */
  readonly #spawners = new Set<Attempt>();
  /** A secret may arrive in pieces, and must be masked before the cap cuts it. */
  readonly #masks = new Map<Attempt, Record<Stream, MaskStream>>();
  #active: Attempt | undefined;
  /** The last test ended in this very turn, so nothing can have been printed since. */
  #justFlushed = false;
  readonly #forgetFlush = (): void => void (this.#justFlushed = false);

  constructor(options: CaptureOptions) {
    this.#options = options;
    if (options.enabled && options.ownsProcess) this.#raw = [new FileTail(1), new FileTail(2)];
    for (const stream of STREAMS) this.#intercept(stream);
  }

  /** Follows which test's code is running, for raw output and for blame after a crash. It costs time, so it is optional. */
  trackSwitches(): void {
    const hook = createHook({
      init: (_id, type, _trigger, resource) => {
        const owner = ((resource as Owned)[OWNER] = currentAttempt());
        if (type === "PROCESSWRAP" && owner && !owner.isClosed) this.#spawners.add(owner);
      },
      before: () => {
        const owner = (executionAsyncResource() as Owned)[OWNER];
        if (!owner || owner === this.#active || owner.isClosed) return;
        this.flush();
        this.#active = owner;
        this.#options.send({ type: "active", index: owner.job.index });
      },
    }).enable();
    this.#undo.push(() => hook.disable());
  }

  /** Code that belongs to no test is about to run. */
  forgetActive(): void {
    this.flush();
    this.#active = undefined;
  }

  begin(attempt: Attempt): void {
    if (!this.#justFlushed) this.flush();
    this.inFlight.add(attempt);
    this.#active = attempt;
  }

  end(attempt: Attempt): void {
    this.flush();
    if (!this.#justFlushed) queueMicrotask(this.#forgetFlush);
    this.#justFlushed = true;
    if (this.#masks.size > 0) this.#endMasks(attempt);
    if (attempt.printed && this.#options.enabled) this.#noteCuts(attempt, attempt.printed);
    this.inFlight.delete(attempt);
    this.#spawners.delete(attempt);
    attempt.isClosed = true;
  }

  /** Hands out the raw output that has arrived. Between tests, nobody gets it. */
  flush(): void {
    if (!this.#raw) return;
    let moved = false;
    for (let at = 0; at < STREAMS.length; at++) {
      // A child process that never stops printing must not keep the worker here.
      for (let pieces = 0, text; pieces < 1000 && (text = this.#raw[at]!.read()) !== undefined; pieces++) {
        moved = true;
        for (const owner of this.#rawOwners()) this.#give(owner, STREAMS[at]!, text);
      }
    }
    if (moved) this.#options.send({ type: "drained", offsets: [this.#raw[0].offset, this.#raw[1].offset] });
  }

  restore(): void {
    for (const undo of this.#undo) undo();
  }

  #noteCuts(attempt: Attempt, printed: Record<Stream, number>): void {
    for (const stream of STREAMS) {
      const cut = printed[stream] - CAP;
      if (cut > 0) this.#send(attempt, stream, `\n[${cut} more characters were cut: the output is capped at ${CAP}]\n`);
    }
  }

  /** Child processes share the files, so when several tests have one, each of them gets the output. */
  #rawOwners(): Iterable<Attempt> {
    if (this.#spawners.size > 0) return this.#spawners;
    return this.#active && this.inFlight.has(this.#active) ? [this.#active] : this.inFlight;
  }

  #owner(): Attempt | undefined {
    const attempt = currentAttempt();
    if (attempt && !attempt.isClosed) return attempt;
    // A shared fixture's logging is about the test that is running, if that is beyond doubt.
    return this.#options.ownsProcess && this.inFlight.size === 1 ? this.inFlight.values().next().value : undefined;
  }

  #intercept(name: Stream): void {
    const stream = process[name];
    const { write } = stream;
    this.#writers[name] = (text) => write.call(stream, text);
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      const owner = this.#owner();
      if (owner) {
        this.flush();
        const encoding = typeof rest[0] === "string" ? (rest[0] as BufferEncoding) : undefined;
        this.#give(
          owner,
          name,
          typeof chunk === "string" && !encoding ? chunk : Buffer.from(chunk as string, encoding).toString(),
        );
      }
      const { enabled, masker } = this.#options;
      // Under -s, output with secrets takes the same way as captured output, and is written once it is masked.
      if (!owner || (!enabled && masker.isEmpty)) return Reflect.apply(write, stream, [chunk, ...rest]);
      const done = rest.find((argument) => typeof argument === "function");
      if (done) nextTick(done);
      return true;
    };
    this.#undo.push(() => (stream.write = write));
  }

  #give(attempt: Attempt, stream: Stream, text: string): void {
    if (attempt.recording) attempt.recording[stream] += text;
    const { masker } = this.#options;
    if (masker.isEmpty) return this.#keep(attempt, stream, text);
    if (!this.#masks.has(attempt)) this.#masks.set(attempt, { stdout: masker.stream(), stderr: masker.stream() });
    this.#keepMasked(attempt, stream, this.#masks.get(attempt)![stream].write(text));
  }

  #endMasks(attempt: Attempt): void {
    const masks = this.#masks.get(attempt);
    this.#masks.delete(attempt);
    if (masks) for (const stream of STREAMS) this.#keepMasked(attempt, stream, masks[stream].end());
  }

  #keepMasked(attempt: Attempt, stream: Stream, text: string): void {
    if (text === "") return;
    if (this.#options.enabled) this.#keep(attempt, stream, text);
    else this.#writers[stream](text);
  }

  #keep(attempt: Attempt, stream: Stream, text: string): void {
    attempt.printed ??= { stdout: 0, stderr: 0 };
    const room = CAP - attempt.printed[stream];
    attempt.printed[stream] += text.length;
    // Sent at once, so that what a test printed before it hung or crashed is not lost with it.
    if (room > 0 && this.#options.enabled) this.#send(attempt, stream, text.slice(0, room));
  }

  #send({ job }: Attempt, stream: Stream, text: string): void {
    this.#options.send({ type: "output", index: job.index, stream, text });
  }
}
