// The controller's end of one agent: the agent itself for `popen`, or the ssh that leads to it.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import type { FromWorker, WorkerExit } from "@yamlsuite/project/protocol";
import { readEntries, toLine, type FromAgent, type ToAgent } from "./agent-protocol.ts";
import type { Command } from "./command.ts";

/** How long an agent has to confirm a kill before its connection is given up. */
const KILL_MS = 3000;

export class AgentProcess {
  /** Resolves at its first output, or at its end. */
  readonly responded: Promise<unknown>;
  /** Resolves after the last message. */
  readonly ended: Promise<WorkerExit>;
  /** An agent sends nothing before it is told to start, so this can be set late. */
  onMessages: (messages: FromWorker[]) => void = () => {};
  readonly #child: ChildProcessWithoutNullStreams;

  constructor([file, ...args]: Command, showsOutput: boolean) {
    // Out of reach of Ctrl-C, which must let the worker tear down.
    const child = spawn(file, args, { detached: process.platform !== "win32", windowsHide: true });
    this.#child = child;
    let exit: WorkerExit | undefined;
    let errorText = "";
    let damage: string | undefined;

    child.on("error", (error) => (errorText = error.message));
    child.stdin.on("error", () => {});
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      errorText = (errorText + text).slice(-1000);
      if (showsOutput) process.stdout.write(text);
    });
    readEntries<FromAgent>(
      child.stdout,
      (entry) => {
        if ("exit" in entry) exit = entry.exit;
        else this.onMessages(entry.messages);
      },
      (reason) => {
        damage = reason;
        child.kill("SIGKILL");
      },
    );

    this.ended = new Promise((resolve) => {
      child.on("close", (code, signal) => {
        const lost = damage || errorText.trim() || `the connection ended (${signal ?? `exit code ${code}`})`;
        resolve(exit ?? { code, signal, stdout: "", stderr: "", lost });
      });
    });
    this.responded = Promise.race([this.ended, new Promise((resolve) => child.stdout.once("data", resolve))]);
  }

  send(entry: ToAgent): void {
    this.#child.stdin.write(toLine(entry));
  }

  kill(): void {
    this.send({ kill: true });
    setTimeout(() => this.#child.kill("SIGKILL"), KILL_MS).unref();
  }
}
