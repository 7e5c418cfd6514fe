// The program that rsync starts in place of ssh. It solves two problems: rsync takes whatever a login script prints for
// a broken protocol, and only some versions of rsync understand quotes in `-e`, which the path of an ssh config may need.
import { spawn } from "node:child_process";
import { basename, delimiter, dirname } from "node:path";
import type { Command } from "./command.ts";

/** The host prints this line just before it starts rsync. */
export const START_MARK = "yamlsuite-rsync-starts";

/** The value for rsync's `-e`, in which no word needs quotes, and the environment that it depends on. */
export function transportFor(ssh: Command, agentFile: string): { line: string; env: NodeJS.ProcessEnv } {
  const node = /^[\w./-]+$/.test(process.execPath) ? process.execPath : basename(process.execPath);
  return {
    line: `${node} -e require(process.env.YAMLSUITE_TRANSPORT_FILE) --`,
    env: {
      ...process.env,
      PATH: `${process.env.PATH}${delimiter}${dirname(process.execPath)}`,
      // A preloaded module may print too.
      NODE_OPTIONS: undefined,
      YAMLSUITE_TRANSPORT_FILE: agentFile,
      YAMLSUITE_TRANSPORT_SSH: JSON.stringify(ssh),
    },
  };
}

export function isTransport(): boolean {
  return process.env.YAMLSUITE_TRANSPORT_SSH !== undefined;
}

/** Runs ssh with rsync's arguments, and passes on what the host prints after the mark. */
export function runTransport(): void {
  const [file, ...options] = JSON.parse(process.env.YAMLSUITE_TRANSPORT_SSH!) as Command;
  const ssh = spawn(file, [...options, ...process.argv.slice(1)], { stdio: ["inherit", "pipe", "inherit"] });
  const markLine = `${START_MARK}\n`;
  let received = Buffer.alloc(0);

  function skipToMark(chunk: Buffer): void {
    received = Buffer.concat([received, chunk]);
    const at = received.indexOf(markLine);
    if (at === -1) return;
    ssh.stdout.off("data", skipToMark);
    process.stdout.write(received.subarray(at + markLine.length));
    ssh.stdout.pipe(process.stdout);
  }

  ssh.stdout.on("data", skipToMark);
  ssh.on("close", (code) => (process.exitCode = code ?? 255));
  // rsync has gone, and has given its own reason.
  process.stdout.on("error", () => {
    ssh.kill();
    process.exit(1);
  });
}
