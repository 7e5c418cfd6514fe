// One shell that kills the running commands if this process dies, even by SIGKILL: its `read` fails when the pipe
// closes. On Windows, Node's job object does the same.
import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { MARK_VARIABLE } from "./descendants.ts";

// Each line lists all that is running, as GROUP:MARK. The second loop finds daemons as descendants.ts does.
export const GUARDIAN_SCRIPT = `
while read -r line; do running=$line; done
for entry in $running; do kill -9 "-\${entry%:*}"; done
for entry in $running; do
  for folder in /proc/[0-9]*; do
    pid=\${folder#/proc/}
    [ "$pid" -gt "\${entry%:*}" ] && grep -qsF "${MARK_VARIABLE}=\${entry#*:}" "$folder/environ" && kill -9 "$pid"
  done
done`;

const marksByGroup = new Map<number, string>();
let pipe: Socket | undefined;

/** Called before a command starts, so that it is unguarded for as short a time as can be. */
export function startGuardian(): void {
  if (pipe || process.platform === "win32") return;
  // In a session of its own and with no mark, it survives whatever ends this process and its descendants.
  const guardian = spawn("/bin/sh", ["-c", GUARDIAN_SCRIPT], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
    cwd: "/",
    env: { PATH: process.env["PATH"] },
  });
  const forget = (): void => (pipe = undefined);
  guardian.on("error", forget).on("exit", forget).unref();
  pipe = guardian.stdin as Socket | undefined;
  pipe?.on("error", () => {}).unref();
}

function tellGuardian(): void {
  const entries = [...marksByGroup].map(([group, mark]) => `${group}:${mark}`);
  pipe?.write(`${entries.join(" ")}\n`);
}

export function guard(group: number, mark: string): void {
  marksByGroup.set(group, mark);
  tellGuardian();
}

export function stopGuarding(group: number): void {
  marksByGroup.delete(group);
  tellGuardian();
}
