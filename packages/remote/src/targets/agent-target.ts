import { spawn } from "node:child_process";
import {
  pack,
  type LinkListener,
  type Target,
  type WorkerExit,
  type WorkerLink,
  type WorkerSetup,
} from "@yamlsuite/runner";
import { readEntries, toLine, type AgentOptions, type FromAgent } from "./agent-protocol.ts";

/** How long an agent has to confirm a kill before its connection is given up. */
const KILL_MS = 3000;

export interface AgentLaunch {
  label: string;
  /** Starts the agent with its messages on its standard input and output. */
  command: [file: string, ...args: string[]];
  options: AgentOptions;
  /** The project's paths on the target. */
  paths: Partial<Pick<WorkerSetup, "root" | "cwd">>;
}

function connect({ command: [file, ...args], options, paths }: AgentLaunch, listener: LinkListener): WorkerLink {
  // Out of reach of Ctrl-C, which must let the worker tear down.
  const child = spawn(file, args, { detached: process.platform !== "win32", windowsHide: true });
  let exit: WorkerExit | undefined;
  let errorText = "";
  let damage: string | undefined;
  child.stdin.on("error", () => {});
  child.stdin.write(toLine({ start: options }));
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    errorText = (errorText + text).slice(-1000);
    if (!options.capture) process.stdout.write(text);
  });
  readEntries<FromAgent>(
    child.stdout,
    (entry) => {
      if ("exit" in entry) exit = entry.exit;
      else listener.messages(entry.messages);
    },
    (reason) => {
      damage = reason;
      child.kill("SIGKILL");
    },
  );
  child.on("error", (error) => (errorText = error.message));
  child.on("close", (code, signal) => {
    listener.exit(
      exit ?? {
        code,
        signal,
        stdout: "",
        stderr: "",
        lost: damage || errorText.trim() || `the connection ended (${signal ?? `exit code ${code}`})`,
      },
    );
  });

  return {
    send(message) {
      child.stdin.write(
        toLine({
          message: pack(message.type === "init" ? { ...message, setup: { ...message.setup, ...paths } } : message),
        }),
      );
    },
    kill() {
      child.stdin.write(toLine({ kill: true }));
      setTimeout(() => child.kill("SIGKILL"), KILL_MS).unref();
    },
  };
}

export function agentTarget(launch: AgentLaunch): Target {
  return { label: launch.label, remote: true, connect: (listener) => connect(launch, listener) };
}
