// How ssh is called for a host, given the user's ssh config.
import { runCommand, type Command } from "./command.ts";
import { Limiter } from "./limiter.ts";

/** Never prompt, and notice soon that a host is not there. Host keys are checked as the user's config says. */
const OPTIONS = ["BatchMode=yes", "ConnectTimeout=10", "ServerAliveInterval=5", "ServerAliveCountMax=3"];

/** What a config may set for interactive logins, and the value with which a command can run over plain pipes. */
const OVERRIDES = {
  RemoteCommand: "none",
  SessionType: "default",
  StdinNull: "no",
  ForkAfterAuthentication: "no",
  PermitLocalCommand: "no",
};

/** By default, sshd starts to drop connections when ten have not yet logged in. Other users need some of those. */
const MOST_HANDSHAKES = 4;

/** By server, since several aliases may lead to one. */
const limiters = new Map<string, Limiter>();

export interface SshClient {
  host: string;
  /** ssh and its options, without the host. */
  command: Command;
  /** Every new connection waits for its turn here. */
  handshakes: Limiter;
}

/** The settings that ssh would use, by lower-case name. None, if it cannot say: connecting then gives the reason. */
async function settingsOf(ssh: Command, host: string): Promise<Map<string, string>> {
  const { stdout } = await runCommand([...ssh, "-G", "--", host]);
  const settings = new Map<string, string>();
  for (const line of stdout.split("\n")) {
    const [name = "", ...value] = line.trim().split(" ");
    settings.set(name, value.join(" "));
  }
  return settings;
}

export async function sshClient(host: string, configFile: string | undefined): Promise<SshClient> {
  const ssh: Command = configFile === undefined ? ["ssh", "-T"] : ["ssh", "-T", "-F", configFile];
  const settings = await settingsOf(ssh, host);
  // An older ssh refuses the options that it does not know, so only those that it lists are overridden.
  const overrides = Object.entries(OVERRIDES)
    .filter(([name]) => settings.has(name.toLowerCase()))
    .map(([name, value]) => `${name}=${value}`);

  const server = settings.get("proxyjump") ?? `${settings.get("hostname") ?? host}:${settings.get("port")}`;
  if (!limiters.has(server)) limiters.set(server, new Limiter(MOST_HANDSHAKES));
  return {
    host,
    command: [...ssh, ...[...OPTIONS, ...overrides].flatMap((option) => ["-o", option])],
    handshakes: limiters.get(server)!,
  };
}

/** `line` is for the shell on the host. */
export function onHost({ command, host }: SshClient, line: string): Command {
  return [...command, "--", host, line];
}
