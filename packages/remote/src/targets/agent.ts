// Runs on a target. It starts an ordinary worker there and relays its messages, so that crashes, timeouts and
// captured output work as they do on the controller's machine.
import { mkdirSync, utimes } from "node:fs";
import { setPriority } from "node:os";
import { unpack, type ToWorker, type WorkerLink } from "@yamlsuite/project/protocol";
import { processTarget } from "@yamlsuite/runner";
import { readEntries, toLine, type AgentOptions, type ToAgent } from "./agent-protocol.ts";
import { isTransport, runTransport } from "./rsync-transport.ts";

const TOUCH_MS = 60_000;

/** Other runs remove a copy whose folder has not been modified for a long time. */
function keepInUse(folder: string): void {
  setInterval(() => utimes(folder, new Date(), new Date(), () => {}), TOUCH_MS).unref();
}

function startWorker(dir: string, { env, nice, capture, folder, nodeFlags }: AgentOptions): WorkerLink {
  if (folder !== undefined) keepInUse(folder);
  if (nice !== undefined) setPriority(nice);
  if (nodeFlags.length > 0)
    env.NODE_OPTIONS = [env.NODE_OPTIONS ?? process.env.NODE_OPTIONS ?? "", ...nodeFlags].join(" ");
  return processTarget(dir, capture ? "capture" : "stderr", env).connect({
    messages: (messages) => process.stdout.write(toLine({ messages })),
    exit: (exit) => process.stdout.write(toLine({ exit }), () => process.exit(0)),
  });
}

export function runAgent(dir: string): void {
  // On the controller's machine, rsync starts the same bundle for another job.
  if (isTransport()) return runTransport();
  let worker: WorkerLink | undefined;
  // Exiting takes the worker along.
  process.stdin.on("end", () => process.exit(1));
  process.stdout.on("error", () => process.exit(1));
  readEntries<ToAgent>(
    process.stdin,
    (entry) => {
      if ("start" in entry) worker = startWorker(dir, entry.start);
      else if ("kill" in entry) worker?.kill();
      else {
        const message = unpack<ToWorker>(entry.message);
        if (message.type === "init") mkdirSync(message.setup.cwd, { recursive: true });
        worker?.send(message);
      }
    },
    (reason) => process.stderr.write(`${reason}\n`, () => process.exit(1)),
  );
}
