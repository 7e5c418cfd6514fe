// Starts a process with Node's own `spawn`.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { closeSync } from "node:fs";
import type { Readable } from "node:stream";
import crossSpawn from "cross-spawn";
import { killWindowsTree } from "@yamlsuite/project/windows-processes";
import type { Child, ChildOptions, Exit } from "./child.ts";
import { MARK_VARIABLE } from "./descendants.ts";
import { guard, startGuardian, stopGuarding } from "./guardian.ts";
import { explainStartError, type Launch } from "./launch.ts";
import { openOutputPipes } from "./named-pipes.ts";

const IS_WINDOWS = process.platform === "win32";

interface Spawned {
  child: ChildProcess;
  stdout: Readable;
  stderr: Readable;
}

function spawnProcess(launch: Launch, { mark, stdin }: ChildOptions): Spawned {
  const pipes = openOutputPipes();
  // cross-spawn starts .cmd programs, but would take a shell's exit code 1 for a missing program.
  const start = launch.shell ? spawn : crossSpawn;
  try {
    const child = start(launch.program, launch.args, {
      cwd: launch.cwd,
      env: { ...launch.env, [MARK_VARIABLE]: mark },
      shell: launch.shell,
      stdio: [stdin === undefined ? "ignore" : "pipe", pipes?.stdout.writer ?? "pipe", pipes?.stderr.writer ?? "pipe"],
      // `detached` gives the child its own process group, so that one signal reaches all its descendants.
      detached: !IS_WINDOWS,
      windowsHide: true,
    });
    return { child, stdout: pipes?.stdout.reader ?? child.stdout!, stderr: pipes?.stderr.reader ?? child.stderr! };
  } catch (error) {
    throw explainStartError(error, launch);
  } finally {
    // The child has its own copies of the write ends. Ours must be closed, or the readers would never see the end of
    // the output, even if the child did not start.
    for (const { writer } of Object.values(pipes ?? {})) closeSync(writer);
  }
}

const whenClosed = (stream: Readable): Promise<void> => new Promise((resolve) => stream.on("close", resolve));

export async function startDirectly(launch: Launch, options: ChildOptions): Promise<Child> {
  startGuardian();
  const { child, stdout, stderr } = spawnProcess(launch, options);
  const { pid } = child;
  if (pid === undefined) {
    const [error] = await once(child, "error");
    throw explainStartError(error, launch);
  }
  guard(pid, options.mark);
  stdout.on("data", (chunk: Buffer) => options.onOutput("stdout", chunk));
  stderr.on("data", (chunk: Buffer) => options.onOutput("stderr", chunk));
  // A command may exit without reading its input. The EPIPE that follows is not a fault.
  child.stdin?.on("error", () => {}).end(options.stdin);
  return {
    pid,
    exited: new Promise<Exit>((resolve) => {
      child.on("exit", (code, signal) => resolve({ code, signal }));
      // On Windows, cross-spawn learns only from cmd.exe's exit that the program is missing.
      child.on("error", (error) => resolve({ code: null, signal: null, error: explainStartError(error, launch) }));
    }),
    closed: Promise.all([whenClosed(stdout), whenClosed(stderr)]),
    killTree: IS_WINDOWS ? () => killWindowsTree(child) : undefined,
    release() {
      for (const stream of [child.stdin, stdout, stderr]) stream?.destroy();
      stopGuarding(pid);
    },
  };
}
