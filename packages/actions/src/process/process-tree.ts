import type { Content } from "@yamlsuite/core/internal";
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
/** For a filter such as `tee` to pass on the last output of a command that has ended. */
const FLUSH_MS = 100;
/** A process that we cannot find or may not kill must not hold up the run. */
const GIVE_UP_MS = 1000;

const MARK_PREFIX = `${process.pid}-${process.hrtime.bigint().toString(36)}`;
let started = 0;

const running = new Set<ProcessTree>();
process.on("exit", () => running.forEach((tree) => tree.kill()));

/** Whether there was such a process or, for a negative id, such a group. */
function sendSignal(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

/** A process with all that it starts. When the process ends, so does the rest. */
export class ProcessTree {
  /** Settles when none of them is left and their output has been read. It never rejects. */
  readonly ended: Promise<Exit>;
  readonly #grace: number;
  // The last letter keeps one mark from being the start of another.
  readonly #mark = `${MARK_PREFIX}-${++started}x`;
  /** Absent until it has started. */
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

  /** Asks them all to end, and after the grace kills them. */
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
    // A search can miss a process that forks and exits meanwhile. A signal to its group cannot.
    if (IS_LINUX) sendSignal(-child.pid, "SIGKILL");
  }

  #isAlive({ pid }: Child): boolean {
    if (!this.#hasExited) return true;
    // In a container with no init, a group can go on existing with nothing but dead processes in it.
    if (IS_LINUX) return findDescendants(pid, this.#mark).length > 0;
    return !IS_WINDOWS && sendSignal(-pid, 0);
  }
}
