// Windows has no process groups to signal. Node ends its own children as it exits, but not theirs, so a program that
// was started through cmd.exe would stay. The built-in modules are asked for late, since other systems never need them.
import type { ChildProcess } from "node:child_process";
import { join } from "node:path";

const TASKKILL_TIMEOUT_MS = 20_000;

/** Ends a process with all that it started. Once it has exited they cannot be found, and its id may be another's. */
export function killWindowsTree(child: ChildProcess): void {
  const hasExited = child.exitCode !== null || child.signalCode !== null;
  if (child.pid === undefined || hasExited) return;
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const taskkill = join(process.env["SystemRoot"] ?? "C:\\Windows", "System32", "taskkill.exe");
  const { status } = spawnSync(taskkill, ["/pid", String(child.pid), "/t", "/f"], {
    stdio: "ignore",
    windowsHide: true,
    timeout: TASKKILL_TIMEOUT_MS,
  });
  if (status !== 0) child.kill("SIGKILL");
}

/** As this process exits, it ends the tree of each child that is still running, whoever has started it. */
export function killWindowsTreesOnExit(): void {
  const children = new Set<ChildProcess>();
  process.getBuiltinModule("node:diagnostics_channel").subscribe("child_process", (message) => {
    const child = (message as { process: ChildProcess }).process;
    children.add(child);
    child.once("exit", () => children.delete(child));
  });
  process.on("exit", () => children.forEach(killWindowsTree));
}
