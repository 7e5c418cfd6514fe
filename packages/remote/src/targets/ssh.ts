// Copies the project and the worker to a host. Every word for the remote shell goes through `quote`.
import { execFile } from "node:child_process";
import { hostname } from "node:os";
import { dirname, posix, resolve } from "node:path";
import { quote } from "shlex";
import { UsageError } from "@yamlsuite/core/internal";
import { CACHE_FOLDER, commonAncestor, digestOf, isWithin, relativeTo, statOf, type Project } from "@yamlsuite/runner";
import type { AgentLaunch } from "./agent-target.ts";
import type { TargetSpec } from "./spec.ts";

/** Never prompt, and notice soon that a host is not there. Host keys are checked as the user's config says. */
const SSH_OPTIONS = [
  "-o",
  "BatchMode=yes",
  "-o",
  "ConnectTimeout=10",
  "-o",
  "ServerAliveInterval=5",
  "-o",
  "ServerAliveCountMax=3",
];
const DEFAULT_PARENT = ".cache/yamlsuite";
const MARK = "yamlsuite-folder:";

export type AgentLocation = Pick<AgentLaunch, "command" | "paths">;

function run([file, ...args]: [string, ...string[]], cwd: string, failure: string, hint: string): Promise<string> {
  return new Promise((done, reject) => {
    execFile(file, args, { cwd }, (error, stdout, stderr) => {
      if (!error) return done(stdout);
      const isMissing = error.code === "ENOENT";
      reject(
        new UsageError(
          `${failure}: ${isMissing ? `${file} is not installed` : stderr.trim() || `${file} exited with ${error.code}`}`,
          { hint: isMissing ? `Install ${file}.` : hint },
        ),
      );
    }).stdin?.end();
  });
}

/** By default the package or repository; otherwise the folders named, with the root and the plugins that it cannot do without. */
function pathsToCopy({ root, cut, config, plugins, bystanders }: Project): [string, ...string[]] {
  const named = [
    ...config.getOption<string[]>("--rsyncdir").map((folder) => resolve(config.cwd, folder)),
    ...config.getSetting<string[]>("rsyncdirs"),
  ];
  const missing = named.find((folder) => !statOf(folder));
  if (missing !== undefined)
    throw new UsageError(`The folder to copy, ${missing}, does not exist.`, {
      hint: "Check --rsyncdir and rsyncdirs.",
    });
  const pluginFiles = [...plugins.all, ...bystanders].map(({ file }) => resolve(root, file!));
  const all = [...new Set([root, ...(named.length > 0 ? named : [cut]), ...pluginFiles])];
  return all.filter((path) => !all.some((other) => other !== path && isWithin(other, path))) as [string];
}

export async function prepareHost(
  project: Project,
  { host, chdir = DEFAULT_PARENT, node = "node" }: TargetSpec & { host: string },
): Promise<AgentLocation> {
  const { root, config, runtime } = project;
  const sshConfig = config.getOption<string | undefined>("--ssh-config");
  const ssh = ["ssh", ...(sshConfig === undefined ? [] : ["-F", resolve(config.cwd, sshConfig)]), ...SSH_OPTIONS] as [
    string,
    ...string[],
  ];
  const shell = (line: string): [string, ...string[]] => [...ssh, "-T", "--", host, line];
  const paths = pathsToCopy(project);
  const base = commonAncestor(paths.map((path) => (statOf(path)?.isFile() ? dirname(path) : path)) as [string]);

  // `chdir` may be any folder of the user's, and rsync deletes. So everything goes into a folder of ours inside it.
  const name = `yamlsuite-${digestOf([hostname(), base, host, node].join("\0")).slice(0, 12)}`;
  const parent = chdir.replace(/^~(\/|$)/, "");
  const wanted = posix.isAbsolute(parent) ? posix.join(parent, name) : `./${posix.join(parent, name)}`;
  const enter = `mkdir -p ${quote(wanted)} && cd ${quote(wanted)} && mkdir -p project runtime && ${quote(node)} --version && echo ${MARK}"$(pwd -P)"`;
  const output = await run(
    shell(enter),
    root,
    `Cannot use the host ${host}`,
    `Check that "ssh ${host}" works without a prompt, and that Node is on its PATH or given with //node=PATH.`,
  );
  const [, version, major, minor, folder] = new RegExp(`(v(\\d+)\\.(\\d+)\\S*)\\s+${MARK}(.+)`).exec(output) ?? [];
  if (folder === undefined || Number(major) * 1000 + Number(minor) < 20_019) {
    throw new UsageError(
      `The host ${host} has ${version ? `Node ${version}` : "no working Node"}, but yamlsuite needs 20.19 or later.`,
      { hint: "Name another with //node=PATH." },
    );
  }

  // rsync splits -e by itself: it knows quotes, and a doubled quote, but no backslash.
  const transport = ssh.map((word) => `'${word.replaceAll("'", "''")}'`).join(" ");
  const copy = (cwd: string, into: string, extra: string[]): Promise<string> =>
    run(
      [
        "rsync",
        "-rlpt",
        "--delete",
        "-e",
        transport,
        `--rsync-path=cd ${quote(`${folder}/${into}`)} && rsync`,
        ...extra,
        `${host}:.`,
      ],
      cwd,
      `Cannot copy to ${host}`,
      "rsync must be installed on both machines.",
    );
  const excluded = [".git", CACHE_FOLDER, name, ...config.getSetting<string[]>("rsyncignore")].map(
    (pattern) => `--exclude=${pattern}`,
  );
  await Promise.all([
    copy(runtime.dir, "runtime", ["./"]),
    copy(base, "project", ["--relative", ...excluded, ...paths.map((path) => `./${relativeTo(base, path)}`)]),
  ]);

  const there = (path: string): string => posix.join(folder, "project", relativeTo(base, path)).replace(/\/$/, "");
  return {
    command: shell(`cd ${quote(folder)} && exec ${quote(node)} runtime/agent.cjs`),
    paths: { root: there(root), cwd: there(isWithin(base, config.cwd) ? config.cwd : root) },
  };
}
