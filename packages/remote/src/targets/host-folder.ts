// The folder on a host that holds one copy of a project. Every word for the remote shell goes through `quote`.
import { posix } from "node:path";
import { quote } from "shlex";
import { digestOf } from "@yamlsuite/cache/internal";
import { UsageError } from "@yamlsuite/core/model";
import { runCommand } from "./command.ts";
import { onHost, type SshClient } from "./ssh-client.ts";

const MARK = "yamlsuite-folder:";
const HASH_LENGTH = 12;

/** A folder's modification time is its last use: a run sets it at the start, and its agents keep it current. */
const IN_USE_MINUTES = 60;
const KEEP_IDLE_MINUTES = 7 * 24 * 60;
const MOST_IDLE_COPIES = 3;

/**
 * Runs in this run's folder, and goes through those beside it, newest first. Only a folder with our name and our
 * layout counts. It is moved away before it is deleted, so that its owner can never find half of it.
 */
const REMOVE_OLD_COPIES = [
  `older() { [ -n "$(find "$1" -prune -type d -mmin +"$2")" ]; };`,
  `idle=0;`,
  `for copy in $(ls -dt ../yamlsuite-${"[A-Za-z0-9_-]".repeat(HASH_LENGTH)}); do`,
  `[ -d "$copy/project" ] && [ -d "$copy/runtime" ] && older "$copy" ${IN_USE_MINUTES} || continue;`,
  `idle=$((idle + 1));`,
  `if [ $idle -gt ${MOST_IDLE_COPIES} ] || older "$copy" ${KEEP_IDLE_MINUTES}; then mkdir -p old && mv "$copy" old/; fi;`,
  `done;`,
  `chmod -R u+w old; rm -rf old; true`,
].join(" ");

/** `identity` is whatever must not share a copy. */
export function folderName(identity: string[]): string {
  return `yamlsuite-${digestOf(identity.join("\0")).slice(0, HASH_LENGTH)}`;
}

/** Makes the folder, removes old ones beside it, and checks the host's Node. Returns the folder's absolute path. */
export async function openHostFolder(ssh: SshClient, chdir: string, name: string, node: string): Promise<string> {
  const { host } = ssh;
  // `chdir` may be any folder of the user's, and rsync deletes. So everything goes into a folder of ours inside it.
  const parent = chdir.replace(/^~(\/|$)/, "");
  const wanted = quote(posix.isAbsolute(parent) ? posix.join(parent, name) : `./${posix.join(parent, name)}`);
  const script = [
    `mkdir -p ${wanted}`,
    `cd ${wanted}`,
    "touch .",
    `(${REMOVE_OLD_COPIES}) 2>/dev/null`,
    "mkdir -p project runtime",
    `version=$(${quote(node)} --version)`,
    `printf '%s %s %s\\n' ${MARK} "$version" "$(pwd -P)"`,
  ].join(" && ");

  // The user's login shell may not be a POSIX one.
  const { code, stdout, reason } = await ssh.handshakes.run(() => runCommand(onHost(ssh, `sh -c ${quote(script)}`)));
  if (code !== 0) {
    throw new UsageError(`Cannot use the host ${host}: ${reason}`, {
      hint: `Check that "ssh ${host}" works without a prompt, and that Node is on its PATH or given with //node=PATH.`,
    });
  }
  if (!stdout.includes(MARK)) {
    throw new UsageError(`The host ${host} accepted the login, but did not run yamlsuite's command.`, {
      hint: "Look for a forced command, or a login script that exits or starts another shell.",
    });
  }
  const [, version, major, minor, folder] = new RegExp(`${MARK} (v(\\d+)\\.(\\d+)\\S*) ([^\\n]+)`).exec(stdout) ?? [];
  if (folder === undefined || Number(major) * 1000 + Number(minor) < 20_019) {
    throw new UsageError(
      `The host ${host} has ${version ? `Node ${version}` : "no working Node"}, but yamlsuite needs 20.19 or later.`,
      { hint: "Name another with //node=PATH." },
    );
  }
  return folder;
}
