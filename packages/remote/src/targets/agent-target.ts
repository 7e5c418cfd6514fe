// A target whose workers are started by an agent, on this machine or over ssh.
import { pack, type LinkListener, type Target, type WorkerLink, type WorkerSetup } from "@yamlsuite/project/protocol";
import { AgentProcess } from "./agent-process.ts";
import type { AgentOptions } from "./agent-protocol.ts";
import type { Command } from "./command.ts";
import type { Limiter } from "./limiter.ts";
import { withMissingModuleWarning } from "./missing-modules.ts";

export interface AgentLocation {
  /** Starts the agent with its messages on its standard input and output. */
  command: Command;
  /** The project's paths on the target. */
  paths: Partial<Pick<WorkerSetup, "root" | "cwd">>;
  /** Absent for `popen`. */
  ssh?: { host: string; folder: string; handshakes: Limiter };
}

interface AgentLaunch extends AgentLocation {
  label: string;
  options: AgentOptions;
}

/** Resolves as soon as the process exists, so that one whose handshake hangs can be killed. */
function startAgent({ command, options, ssh }: AgentLaunch): Promise<AgentProcess> {
  return new Promise((resolve, reject) => {
    async function start(): Promise<void> {
      const agent = new AgentProcess(command, !options.capture);
      resolve(agent);
      await agent.responded;
    }
    (ssh ? ssh.handshakes.run(start) : start()).catch(reject);
  });
}

function connect(starting: Promise<AgentProcess>, launch: AgentLaunch, listener: LinkListener): WorkerLink {
  const { options, paths, ssh } = launch;
  // Callbacks of one promise run in the order in which they were added, so the messages keep theirs.
  void starting.then(async (agent) => {
    agent.onMessages = (messages) => listener.messages(ssh ? withMissingModuleWarning(messages, ssh.host) : messages);
    agent.send({ start: { ...options, folder: ssh?.folder } });
    listener.exit(await agent.ended);
  });
  return {
    send(message) {
      const packed = pack(message.type === "init" ? { ...message, setup: { ...message.setup, ...paths } } : message);
      void starting.then((agent) => agent.send({ message: packed }));
    },
    kill: () => void starting.then((agent) => agent.kill()),
  };
}

export async function agentTarget(launch: AgentLaunch): Promise<Target> {
  // The first connection is made ahead, so that the wait for its turn does not count against the worker's time to load.
  let unused: Promise<AgentProcess> | undefined;
  if (launch.ssh) {
    unused = startAgent(launch);
    await unused.then((agent) => agent.responded);
  }
  return {
    label: launch.label,
    remote: true,
    connect(listener) {
      const starting = unused ?? startAgent(launch);
      unused = undefined;
      return connect(starting, launch, listener);
    },
  };
}
