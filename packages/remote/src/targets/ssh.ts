// Copies the project and the worker to a host, and says how to start an agent there.
import { hostname } from "node:os";
import { dirname, posix, resolve } from "node:path";
import { quote } from "shlex";
import { UsageError } from "@yamlsuite/core/model";
import { CACHE_FOLDER, canonicalPath, commonAncestor, isWithin, relativeTo, statOf } from "@yamlsuite/project/files";
import type { Project } from "@yamlsuite/runner";
import type { AgentLocation } from "./agent-target.ts";
import { folderName, openHostFolder } from "./host-folder.ts";
import { copyToHost } from "./rsync.ts";
import type { TargetSpec } from "./spec.ts";
import { onHost, sshClient } from "./ssh-client.ts";

const DEFAULT_PARENT = ".cache/yamlsuite";

/** By default the package or repository; otherwise the folders named, with the root and the plugins that it cannot do without. */
function pathsToCopy({ root, conftestTop, config, plugins, optionOnlyPlugins }: Project): [string, ...string[]] {
  const named = [
    ...config.getOption<string[]>("--rsyncdir").map((folder) => resolve(config.cwd, folder)),
    ...config.getSetting<string[]>("rsyncdirs"),
  ].map((folder) => canonicalPath(folder, root));
  const missing = named.find((folder) => !statOf(folder));
  if (missing !== undefined)
    throw new UsageError(`The folder to copy, ${missing}, does not exist.`, {
      hint: "Check --rsyncdir and rsyncdirs.",
    });
  const pluginFiles = [...plugins.all, ...optionOnlyPlugins].map(({ file }) => resolve(root, file!));
  const all = [...new Set([root, ...(named.length > 0 ? named : [conftestTop]), ...pluginFiles])];
  return all.filter((path) => !all.some((other) => other !== path && isWithin(other, path))) as [string];
}

export async function prepareHost(
  project: Project,
  { host, chdir = DEFAULT_PARENT, node = "node" }: TargetSpec & { host: string },
): Promise<AgentLocation> {
  const { root, config, runtime } = project;
  const paths = pathsToCopy(project);
  const base = commonAncestor(paths.map((path) => (statOf(path)?.isFile() ? dirname(path) : path)) as [string]);
  // rsync deletes only inside the paths that it is given. In a shared copy, a path that is no longer named would stay.
  const name = folderName([hostname(), base, host, node, ...paths.filter((path) => path !== base).toSorted()]);

  const sshConfig = config.getOption<string | undefined>("--ssh-config");
  const ssh = await sshClient(host, sshConfig === undefined ? undefined : resolve(config.cwd, sshConfig));
  const folder = await openHostFolder(ssh, chdir, name, node);

  const excluded = [".git", CACHE_FOLDER, name, ...config.getSetting<string[]>("rsyncignore")];
  const projectArgs = [
    "--relative",
    // What an earlier run copied goes once it is ignored. Only the host's own cache is protected.
    "--delete-excluded",
    `--filter=P ${CACHE_FOLDER}`,
    ...excluded.map((pattern) => `--exclude=${pattern}`),
    ...paths.map((path) => `./${relativeTo(base, path)}`),
  ];
  await Promise.all([
    copyToHost(ssh, runtime.dir, { from: runtime.dir, to: `${folder}/runtime`, args: ["./"] }),
    copyToHost(ssh, runtime.dir, { from: base, to: `${folder}/project`, args: projectArgs }),
  ]);

  const there = (path: string): string => posix.join(folder, "project", relativeTo(base, path)).replace(/\/$/, "");
  return {
    // The echo tells the controller that the handshake is over.
    command: onHost(ssh, `echo && cd ${quote(folder)} && exec ${quote(node)} runtime/agent.cjs`),
    paths: { root: there(root), cwd: there(isWithin(base, config.cwd) ? config.cwd : root) },
    ssh: { host, folder, handshakes: ssh.handshakes },
  };
}
