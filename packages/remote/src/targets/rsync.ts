// Makes a folder on a host equal to one here.
import { join } from "node:path";
import { quote } from "shlex";
import { UsageError } from "@yamlsuite/core/model";
import { runCommand, type Command, type CommandResult } from "./command.ts";
import { START_MARK, transportFor } from "./rsync-transport.ts";
import type { SshClient } from "./ssh-client.ts";

/** rsync's exit codes. */
const FILE_ERROR = 11;
const PARTIAL_TRANSFER = 23;
const FILES_VANISHED = 24;

export interface Transfer {
  /** The local folder that `args` are relative to. */
  from: string;
  /** Absolute, on the host. */
  to: string;
  /** Further options, and the sources. */
  args: string[];
}

function hintFor({ code, reason }: CommandResult, host: string): string | undefined {
  if (code === 127 || /rsync: (command )?not found|command not found: rsync/.test(reason))
    return `Install rsync on ${host}.`;
  if (code === FILE_ERROR) return `Check the free space on ${host}. //chdir=DIR puts the copy elsewhere.`;
  if (code === PARTIAL_TRANSFER) return "Check those files' permissions, or leave them out with rsyncignore.";
  return undefined;
}

export async function copyToHost(ssh: SshClient, runtimeDir: string, { from, to, args }: Transfer): Promise<void> {
  const transport = transportFor(ssh.command, join(runtimeDir, "agent.cjs"));
  const command: Command = [
    "rsync",
    "-rlpt",
    // By default, rsync skips a file whose size and time are the same, and the host would run its old code.
    "--checksum",
    "--delete",
    "-e",
    transport.line,
    `--rsync-path=cd ${quote(to)} && echo ${START_MARK} && rsync`,
    ...args,
    `${ssh.host}:.`,
  ];
  const copy = (): Promise<CommandResult> =>
    ssh.handshakes.run(() => runCommand(command, { cwd: from, env: transport.env }));

  let result = await copy();
  // A second pass removes the host's old versions of the files that vanished. Files that keep doing so are temporary.
  if (result.code === FILES_VANISHED) result = await copy();
  if (result.code === 0 || result.code === FILES_VANISHED) return;
  throw new UsageError(`Cannot copy to ${ssh.host}: ${result.reason}`, { hint: hintFor(result, ssh.host) });
}
