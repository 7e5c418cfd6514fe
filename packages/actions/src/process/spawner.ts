// On Linux, Node starts a program by forking itself, which takes longer than a small command runs. So commands are
// started by one small process, the spawner, which passes on their output. It is the system's Perl, because a shell
// changes the environment, and cannot tell exit code 143 from SIGTERM.
import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { getSystemErrorName } from "node:util";
import type { Content } from "@yamlsuite/core/actions";
import type { Child, ChildOptions, Exit } from "./child.ts";
import { MARK_VARIABLE } from "./descendants.ts";
import { GUARDIAN_SCRIPT } from "./guardian.ts";
import { explainStartError, type Variables, type Launch } from "./launch.ts";
import { REPLY, encodeChanges, encodeRequest, exitOf, readReplies } from "./spawner-messages.ts";
import SPAWNER_SCRIPT from "./spawner.pl";

/** The id in the replies that are about the spawner itself. */
const OWN_ID = 0;
const LOST = "The process that started the command was killed, so how the command ended is not known.";

/** Takes the replies about one child. */
interface Listener {
  onReply(kind: number, content: Buffer): void;
  onLost(): void;
}

function startErrorOf(errno: number, launch: Launch): Error {
  const code = getSystemErrorName(-errno);
  return explainStartError(Object.assign(new Error(`spawn ${launch.program} ${code}`), { code }), launch);
}

export class Spawner {
  /** Resolves to false if this Perl is missing, or cannot run the script. */
  readonly isReady: Promise<boolean>;
  readonly #requests: Socket;
  readonly #replies: Socket;
  /** By the child's id. */
  readonly #listeners = new Map<number, Listener>();
  #lastId = OWN_ID;
  #lastEnv: Variables = Object.create(null);
  #unread: Buffer = Buffer.alloc(0);
  #sparePid: number | undefined;
  #hasEnded = false;

  constructor(perl: string) {
    // The spawner must outlive this process, to kill the commands that are left. So it is detached from our process
    // group, and does not inherit the mark by which an outer yamlsuite run would find and kill it.
    const spawner = spawn(perl, ["-e", SPAWNER_SCRIPT, GUARDIAN_SCRIPT], {
      stdio: ["pipe", "pipe", "ignore"],
      detached: true,
      cwd: "/",
      env: { PATH: process.env["PATH"] },
    });
    spawner.on("error", () => this.#end()).unref();
    this.#requests = spawner.stdin as Socket;
    this.#requests.on("error", () => {}).unref();
    this.#replies = spawner.stdout as Socket;
    this.#replies.on("data", (chunk: Buffer) => this.#read(chunk));
    this.#replies.on("error", () => {}).on("close", () => this.#end());
    this.isReady = new Promise<boolean>((resolve) => {
      this.#listen(OWN_ID, { onReply: () => resolve(true), onLost: () => resolve(false) });
    }).finally(() => this.#stopListening(OWN_ID));
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  start(launch: Launch, options: ChildOptions): Promise<Child> {
    const id = ++this.#lastId;
    this.#requestStart(id, launch, options);
    let onExit: (exit: Exit) => void;
    let onClose: () => void;
    const exited = new Promise<Exit>((resolve) => (onExit = resolve));
    const closed = new Promise<void>((resolve) => (onClose = resolve));
    let hasStarted = false;
    let wasAlone = false;
    const release = (): void => {
      this.#stopListening(id);
      if (!wasAlone) this.#requests.write(encodeRequest(["release", String(id)]));
    };
    return new Promise((resolve, reject) => {
      function begin(pid: number): void {
        hasStarted = true;
        resolve({ pid, exited, closed, release });
      }
      function fail(error: Error): void {
        onExit({ code: null, signal: null, error });
        onClose();
        if (hasStarted) return;
        release();
        reject(error);
      }
      function onReply(kind: number, content: Buffer): void {
        switch (kind) {
          case REPLY.started:
            return begin(Number(content.toString()));
          case REPLY.stdout:
            return options.onOutput("stdout", content);
          case REPLY.stderr:
            return options.onOutput("stderr", content);
          case REPLY.closed:
            return onClose();
          case REPLY.exited:
          case REPLY.exitedAlone:
            wasAlone = kind === REPLY.exitedAlone;
            return onExit({ wasAlone, ...exitOf(Number(content.toString())) });
          case REPLY.failed:
            return fail(startErrorOf(Number(content.toString()), launch));
        }
      }
      const onLost = (): void => {
        // The spawner may have died after it started the command but before it said so; the command may even have
        // killed it. The command then has the spare's process id, which the caller needs in order to end it.
        if (!hasStarted && this.#sparePid !== undefined) begin(this.#sparePid);
        fail(new Error(LOST));
      };
      this.#listen(id, { onReply, onLost });
    });
  }

  #requestStart(id: number, { program, args, shell, cwd, env }: Launch, { mark, stdin }: ChildOptions): void {
    const words = shell ? ["/bin/sh", "-c", program] : [program, ...args];
    const changes = `${encodeChanges(this.#lastEnv, env)}${MARK_VARIABLE}=${mark}\0`;
    this.#lastEnv = env;
    const fields: Content[] = ["start", String(id), mark, cwd, `${words.join("\0")}\0`, changes];
    if (stdin !== undefined) fields.push(stdin);
    this.#requests.write(encodeRequest(fields));
  }

  /** The spawner keeps this process alive only while a reply is awaited. */
  #listen(id: number, listener: Listener): void {
    if (this.#hasEnded) return listener.onLost();
    this.#listeners.set(id, listener);
    this.#replies.ref();
  }

  #stopListening(id: number): void {
    this.#listeners.delete(id);
    if (this.#listeners.size === 0) this.#replies.unref();
  }

  #read(chunk: Buffer): void {
    const bytes = this.#unread.length === 0 ? chunk : Buffer.concat([this.#unread, chunk]);
    this.#unread = readReplies(bytes, (id, kind, content) => {
      if (kind === REPLY.spare) this.#sparePid = Number(content.toString());
      else this.#listeners.get(id)?.onReply(kind, content);
    });
  }

  #end(): void {
    this.#hasEnded = true;
    for (const listener of this.#listeners.values()) listener.onLost();
  }
}
