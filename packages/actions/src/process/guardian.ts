// The guardian is a shell that kills the running commands if this process dies, even by SIGKILL. It reads a pipe from
// this process, and acts when that pipe closes. Windows needs none, since Node's job object does the same.
import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { MARK_VARIABLE } from "./descendants.ts";

// Each line of input lists all running commands, as GROUP:MARK, so only the last line counts. The first `for` kills
// their process groups. The second kills their daemons, which it finds as descendants.ts does.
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

/**
 * Call this before starting a command. If the guardian started later, this process could die in between and leave the
 * command running.
 */
export function startGuardian(): void {
  if (pipe || process.platform === "win32") return;
  // The guardian must outlive this process. So it is detached from our process group, and does not inherit the mark by
  // which an outer yamlsuite run would find and kill it.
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
