// Kept small: the command imports this first, so that a worker boots while the controller is still loading.
import { spawn, type ChildProcess } from "node:child_process";
import { closeSync, openSync, unlinkSync } from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CHANNEL_FD } from "@yamlsuite/project/protocol";
import { killWindowsTree } from "@yamlsuite/project/windows-processes";
import { inheritedNodeFlags, startFolder } from "./node-flags.ts";

/** Where a worker's own output goes: to files, through to the terminal, or all to standard error. */
export type OutputMode = "capture" | "inherit" | "stderr";

export interface WorkerProcess {
  child: ChildProcess;
  /** Absent if the process could not start. */
  channel: Socket | undefined;
  /** Files rather than pipes: a write never blocks, costs no wake-up, and outlives a crash. */
  journal: number;
  output: [stdout: number, stderr: number] | undefined;
  /** Settles when the process has ended, or could not start. */
  ended: Promise<{ code: number | null; signal: string | null; error?: Error }>;
}

function anonymousFile(): number {
  const path = join(tmpdir(), `yamlsuite-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const fd = openSync(path, "ax+", 0o600);
  unlinkSync(path);
  return fd;
}

/** Ends a worker and every process that its tests left behind. */
export function killTree(child: ChildProcess): void {
  if (child.pid === undefined) return;
  try {
    if (process.platform === "win32") killWindowsTree(child);
    else process.kill(-child.pid, "SIGKILL");
  } catch {
    // They are all gone already.
  }
}

/**
 * Kills a worker's process group if this process dies, even by SIGKILL and even while the worker is in an endless
 * loop: the shell's `read` returns when the pipe closes. On Windows, Node's job object does the same.
 */
function guard({ pid }: ChildProcess): ChildProcess | undefined {
  if (process.platform === "win32" || pid === undefined) return undefined;
  return spawn("/bin/sh", ["-c", `read -r _; kill -9 -${pid}`], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  }).on("error", () => {});
}

const running = new Set<ChildProcess>();

function killAll(): void {
  running.forEach(killTree);
}

function start(dir: string, mode: OutputMode, env: NodeJS.ProcessEnv): WorkerProcess {
  const journal = anonymousFile();
  const output: WorkerProcess["output"] = mode === "capture" ? [anonymousFile(), anonymousFile()] : undefined;
  const child = spawn(process.execPath, [...inheritedNodeFlags(), join(dir, "worker.cjs")], {
    cwd: startFolder(),
    stdio: ["ignore", ...(output ?? [mode === "stderr" ? 2 : 1, 2]), journal, "overlapped"],
    env,
    // In a process group of its own, Ctrl-C reaches only the controller, and one signal ends all its children.
    // On Windows it would have no console, and each program that a test starts would open a window.
    detached: process.platform !== "win32",
    windowsHide: true,
  });
  const channel = child.stdio?.[CHANNEL_FD] as Socket | undefined;
  // A write fails only when the worker has died, which its exit reports.
  channel?.on("error", () => {});
  const guardian = guard(child);
  // A worker in use is polled, and that keeps this process alive. One that is only waiting must not.
  for (const handle of [child, channel, guardian, guardian?.stdin as Socket | undefined]) handle?.unref();
  if (running.add(child).size === 1) process.on("exit", killAll);
  const ended: WorkerProcess["ended"] = new Promise((resolve) => {
    child.on("exit", (code, signal) => resolve({ code, signal }));
    child.on("error", (error) => child.pid === undefined && resolve({ code: null, signal: null, error }));
  });
  void ended.then(() => {
    killTree(child);
    guardian?.kill("SIGKILL");
    if (running.delete(child) && running.size === 0) process.off("exit", killAll);
  });
  return { child, channel, journal, output, ended };
}

export function closeFiles({ channel, journal, output = [] as never }: WorkerProcess): void {
  channel?.destroy();
  for (const fd of [journal, ...output]) closeSync(fd);
}

/** A worker that was started before it was known to be needed, and the environment that it has. */
export interface EarlyWorker {
  worker: WorkerProcess;
  env: string;
}

export function startEarlyWorker(dir: string): EarlyWorker | undefined {
  try {
    return { worker: start(dir, "capture", process.env), env: JSON.stringify(process.env) };
  } catch {
    // The run will meet the same fault, at a point where it can report it.
    return undefined;
  }
}

let early: EarlyWorker | undefined;

export function adoptEarlyWorker(started: EarlyWorker | undefined): void {
  early = started;
}

export function dropEarlyWorker(): void {
  if (!early) return;
  killTree(early.worker.child);
  closeFiles(early.worker);
  early = undefined;
}

/** The early worker will do unless a hook has changed the environment, some of which Node reads only at start. */
export function spawnWorker(dir: string, mode: OutputMode, env: NodeJS.ProcessEnv): WorkerProcess {
  if (mode !== "capture" || early?.env !== JSON.stringify(env)) dropEarlyWorker();
  const worker = early?.worker ?? start(dir, mode, env);
  early = undefined;
  return worker;
}
