import type { Content } from "@yamlsuite/core/actions";
import { now, readPendingInput, sleep, waitAtMost } from "../unmocked.ts";
import type { Child, ChildOptions, Exit, StartChild } from "./child.ts";
import { findDescendants } from "./descendants.ts";
import type { Launch } from "./launch.ts";

interface TreeOptions extends Pick<ChildOptions, "onOutput"> {
  start: StartChild;
  stdin?: Content;
  /** Milliseconds between SIGTERM and SIGKILL. */
  grace: number;
}

const IS_WINDOWS = process.platform === "win32";
const IS_LINUX = process.platform === "linux";
const POLL_MS = 5;
/** How long to wait, after a command exits, for a filter such as `tee` to pass on its last output. */
const FLUSH_MS = 100;
/**
 * How long to wait for processes that should be dead. One that we cannot find or may not kill must not block the run.
 */
const GIVE_UP_MS = 1000;

const MARK_PREFIX = `${process.pid}-${process.hrtime.bigint().toString(36)}`;
let started = 0;

const running = new Set<ProcessTree>();
process.on("exit", () => running.forEach((tree) => tree.kill()));

/**
 * Returns whether the signal was sent. A negative `pid` names a process group, and signal 0 only tests for existence.
 */
function sendSignal(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

/** A process and its descendants. When the process exits, the descendants are ended too. */
export class ProcessTree {
  /** Resolves when all the processes have ended and their output has been read. It never rejects. */
  readonly ended: Promise<Exit>;
  readonly #grace: number;
  // The guardian searches for a mark as a substring. Without the final `x`, mark 1 would also match mark 10.
  readonly #mark = `${MARK_PREFIX}-${++started}x`;
  /** `undefined` until the process has started. */
  #child: Child | undefined;
  #hasExited = false;
  #shouldStop = false;
  #stopping: Promise<void> | undefined;

  constructor(launch: Launch, { start, stdin, grace, onOutput }: TreeOptions) {
    this.#grace = grace;
    this.ended = start(launch, { mark: this.#mark, stdin, onOutput }).then(
      (child) => this.#waitForEnd(child),
      (error: Error) => ({ code: null, signal: null, error }),
    );
  }

  /** Sends SIGTERM to all the processes, and SIGKILL to those that remain after the grace period. */
  stop(): Promise<Exit> {
    this.#shouldStop = true;
    if (this.#child) this.#stopping ??= this.#terminate(this.#child);
    return this.ended;
  }

  kill(): void {
    if (this.#child) this.#signal(this.#child, "SIGKILL");
  }

  #signal({ pid, killTree }: Child, signal: "SIGTERM" | "SIGKILL"): void {
    if (killTree) return killTree();
    sendSignal(-pid, signal);
    if (!IS_LINUX) return;
    for (const descendant of findDescendants(pid, this.#mark)) {
      if (descendant.hasLeftGroup) sendSignal(descendant.pid, signal);
    }
  }

  async #waitForEnd(child: Child): Promise<Exit> {
    this.#child = child;
    running.add(this);
    if (this.#shouldStop) void this.stop();
    let isClosed = false;
    const closed = child.closed.then(() => (isClosed = true));
    const exit = await child.exited;
    this.#hasExited = true;
    if (!isClosed) await waitAtMost(FLUSH_MS, closed);
    await (this.#stopping ??= exit.wasAlone ? Promise.resolve() : this.#terminate(child));
    if (!isClosed) {
      await waitAtMost(GIVE_UP_MS, closed);
      await readPendingInput();
    }
    running.delete(this);
    child.release();
    return exit;
  }

  async #terminate(child: Child): Promise<void> {
    if (this.#isAlive(child)) {
      this.#signal(child, "SIGTERM");
      const graceEnd = now() + this.#grace;
      while (this.#isAlive(child) && now() < graceEnd) await sleep(POLL_MS);
      while (this.#isAlive(child) && now() < graceEnd + GIVE_UP_MS) {
        this.#signal(child, "SIGKILL");
        await sleep(POLL_MS);
      }
    }
    // The search of /proc can miss a process that forks and exits during the search. A signal to the whole group
    // reaches it anyway.
    if (IS_LINUX) sendSignal(-child.pid, "SIGKILL");
  }

  #isAlive({ pid }: Child): boolean {
    if (!this.#hasExited) return true;
    // Signal 0 also succeeds for a group of zombies, and in a container with no init process nothing removes them. So
    // on Linux, /proc is searched for living processes instead.
    if (IS_LINUX) return findDescendants(pid, this.#mark).length > 0;
    return !IS_WINDOWS && sendSignal(-pid, 0);
  }
}
