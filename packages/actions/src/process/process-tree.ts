import { spawn, type ChildProcess } from "node:child_process";
import crossSpawn from "cross-spawn";
import type { Content } from "@yamlsuite/core/internal";
import { killWindowsTree } from "@yamlsuite/project/windows-processes";
import { now, readPendingInput, sleep, waitAtMost } from "../unmocked.ts";
import { MARK_VARIABLE, findDescendants } from "./descendants.ts";
import { guard, startGuardian, stopGuarding } from "./guardian.ts";
import { explainStartError, type Launch } from "./launch.ts";

export type StreamName = "stdout" | "stderr";

export interface Exit {
  code: number | null;
  signal: string | null;
  /** Why it could not start. */
  error?: Error;
}

interface TreeOptions {
  stdin?: Content;
  /** Milliseconds between SIGTERM and SIGKILL. */
  grace: number;
  onOutput(stream: StreamName, chunk: Buffer): void;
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
process.on("exit", () => running.forEach((tree) => tree.signal("SIGKILL")));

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
  readonly #child: ChildProcess;
  readonly #grace: number;
  // The last letter keeps one mark from being the start of another.
  readonly #mark = `${MARK_PREFIX}-${++started}x`;
  #hasExited = false;
  #isClosed = false;
  #stopping: Promise<void> | undefined;

  constructor(launch: Launch, { stdin, grace, onOutput }: TreeOptions) {
    startGuardian();
    this.#grace = grace;
    // cross-spawn starts .cmd programs, but would take a shell's exit code 1 for a missing program.
    const start = launch.shell ? spawn : crossSpawn;
    try {
      this.#child = start(launch.program, launch.args, {
        cwd: launch.cwd,
        env: { ...launch.env, [MARK_VARIABLE]: this.#mark },
        shell: launch.shell,
        stdio: [stdin === undefined ? "ignore" : "pipe", "pipe", "pipe"],
        // In a process group of its own, one signal reaches all its children.
        detached: !IS_WINDOWS,
        windowsHide: true,
      });
    } catch (error) {
      throw explainStartError(error, launch);
    }
    const child = this.#child;
    if (child.pid !== undefined) guard(child.pid, this.#mark);
    running.add(this);
    child.stdout?.on("data", (chunk: Buffer) => onOutput("stdout", chunk));
    child.stderr?.on("data", (chunk: Buffer) => onOutput("stderr", chunk));
    // A command need not read its input.
    child.stdin?.on("error", () => {}).end(stdin);
    this.ended = this.#waitForEnd(launch);
  }

  /** Asks them all to end, and after the grace kills them. */
  stop(): Promise<Exit> {
    this.#stopping ??= this.#terminate();
    return this.ended;
  }

  signal(signal: "SIGTERM" | "SIGKILL"): void {
    const { pid } = this.#child;
    if (pid === undefined) return;
    if (IS_WINDOWS) {
      killWindowsTree(this.#child);
      return;
    }
    sendSignal(-pid, signal);
    if (!IS_LINUX) return;
    for (const descendant of findDescendants(pid, this.#mark)) {
      if (descendant.hasLeftGroup) sendSignal(descendant.pid, signal);
    }
  }

  async #waitForEnd(launch: Launch): Promise<Exit> {
    const child = this.#child;
    const closed = new Promise<void>((resolve) => {
      child.on("close", () => {
        this.#isClosed = true;
        resolve();
      });
    });
    const exit = await new Promise<Exit>((resolve) => {
      child.on("exit", (code, signal) => resolve({ code, signal }));
      child.on("error", (error) => resolve({ code: null, signal: null, error }));
    });
    this.#hasExited = true;
    if (!this.#isClosed) await waitAtMost(FLUSH_MS, closed);
    await (this.#stopping ??= this.#terminate());
    if (!this.#isClosed) {
      await waitAtMost(GIVE_UP_MS, closed);
      await readPendingInput();
      for (const stream of child.stdio) stream?.destroy();
    }
    running.delete(this);
    if (child.pid !== undefined) stopGuarding(child.pid);
    return exit.error ? { ...exit, error: explainStartError(exit.error, launch) } : exit;
  }

  async #terminate(): Promise<void> {
    if (this.#isAlive()) {
      this.signal("SIGTERM");
      const graceEnd = now() + this.#grace;
      while (this.#isAlive() && now() < graceEnd) await sleep(POLL_MS);
      while (this.#isAlive() && now() < graceEnd + GIVE_UP_MS) {
        this.signal("SIGKILL");
        await sleep(POLL_MS);
      }
    }
    // A search can miss a process that forks and exits meanwhile. A signal to its group cannot.
    if (IS_LINUX && this.#child.pid !== undefined) sendSignal(-this.#child.pid, "SIGKILL");
  }

  #isAlive(): boolean {
    const { pid } = this.#child;
    if (pid === undefined) return false;
    if (!this.#hasExited) return true;
    // In a container with no init, a group can go on existing with nothing but dead processes in it.
    if (IS_LINUX) return findDescendants(pid, this.#mark).length > 0;
    return !IS_WINDOWS && sendSignal(-pid, 0);
  }
}
