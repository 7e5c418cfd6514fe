// Real servers on loopback, with throwaway ports, keys and config, for the tests and the benchmark.
// Each takes `defer`, which is given what ends it. If a server is not installed, starting it throws.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir, userInfo } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function serve(file, args, port, defer) {
  const child = spawn(file, args, { cwd: tmpdir(), stdio: "ignore" });
  defer(() => void child.kill("SIGKILL"));
  await once(child, "spawn");
  for (let tries = 0; tries < 500 && child.exitCode === null; tries++) {
    const socket = connect(port, "127.0.0.1");
    const isUp = await once(socket, "connect").then(
      () => true,
      () => false,
    );
    socket.destroy();
    if (isUp) return child;
    await sleep(20);
  }
  throw new Error(`${file} ${args.join(" ")} did not start to listen.`);
}

export const PASSWORD = "hunter2-throwaway";

/** `settings` are further arguments for redis-server. */
export async function startRedis(defer, settings = []) {
  const port = await freePort();
  const args = ["--bind", "127.0.0.1", "--port", String(port), "--save", "", "--requirepass", PASSWORD];
  const cliArgs = ["-p", String(port), "-a", PASSWORD, "--no-auth-warning"];
  const command = (...words) => execFileSync("redis-cli", [...cliArgs, ...words], { encoding: "utf8" }).trim();
  return {
    child: await serve("redis-server", [...args, ...settings], port, defer),
    url: `redis://:${PASSWORD}@127.0.0.1:${port}`,
    cliArgs,
    command,
    keys: () => command("keys", "*"),
  };
}

/**
 * The hosts `one` and `two` are this server. `stranger` is too, but its key is not known; nothing listens for `down`.
 * `server` and `client` are further lines for the two configs. `login` is shell code that runs before each command.
 */
export async function startSshd(defer, { server = "", client = "", login } = {}) {
  const [port, closedPort] = [await freePort(), await freePort()];
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "yamlsuite-sshd-")));
  defer(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  for (const key of ["host", "user"]) execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", path(key)]);
  const files = {
    sshd_config: `ListenAddress 127.0.0.1:${port}
HostKey ${path("host")}
AuthorizedKeysFile ${path("user.pub")}
PidFile none
StrictModes no
UsePAM no
PasswordAuthentication no
SetEnv PATH=${dirname(process.execPath)}:/usr/bin:/bin HOME=${folder}
${login === undefined ? "" : `ForceCommand /bin/sh ${path("login")}`}
${server}
`,
    login: `${login}\neval "$SSH_ORIGINAL_COMMAND"\n`,
    known_hosts: `[127.0.0.1]:${port} ${readFileSync(path("host.pub"), "utf8")}`,
    "it's a config": `Host down
  Port ${closedPort}
Host stranger
  UserKnownHostsFile /dev/null
Host *
  HostName 127.0.0.1
  Port ${port}
  User ${userInfo().username}
  IdentityFile ${path("user")}
  IdentitiesOnly yes
  UserKnownHostsFile ${path("known_hosts")}
  StrictHostKeyChecking yes
${client}
`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(path(name), text);
  // Started by root, sshd needs the folder that its service would have made.
  if (process.getuid() === 0) mkdirSync("/run/sshd", { recursive: true });
  await serve("/usr/sbin/sshd", ["-D", "-e", "-f", path("sshd_config")], port, defer);
  const chdir = path("remote $(touch pwned) 'dir'");
  mkdirSync(chdir);
  return {
    path,
    chdir,
    args: (...specs) => [
      "--ssh-config",
      path("it's a config"),
      ...specs.flatMap((spec) => ["--tx", `${spec}//chdir=${chdir}`]),
    ],
  };
}
