import { fstatSync } from "node:fs";
import type { Config } from "@yamlsuite/project/api";
import { builtInOption, capturesOutput } from "@yamlsuite/project/options";
import {
  readJournal,
  toFrame,
  type Drained,
  type LinkListener,
  type Target,
  type WorkerLink,
} from "@yamlsuite/project/protocol";
import { FileTail, clearInterval, setImmediate, setInterval } from "@yamlsuite/project/system";
import { closeFiles, killTree, spawnWorker, type OutputMode, type WorkerProcess } from "./spawn-worker.ts";

const POLL_MS = 15;
const FINAL_OUTPUT_BYTES = 64 * 1024;

function finalOutput(fd: number | undefined, drained: number): string {
  if (fd === undefined) return "";
  const tail = new FileTail(fd);
  tail.offset = Math.max(drained, fstatSync(fd).size - FINAL_OUTPUT_BYTES);
  const cutMark = tail.offset > drained ? "…" : "";
  return cutMark + (tail.read() ?? "");
}

function connect(worker: WorkerProcess, listener: LinkListener): WorkerLink {
  const { child, channel, output } = worker;
  const journal = new FileTail(worker.journal);
  let partial = "";
  let drained: Drained["offsets"] = [0, 0];
  let open = true;

  /** False at the end of the journal. */
  function readMore(): boolean {
    const text = open ? journal.read() : undefined;
    if (text === undefined) return false;
    const end = text.lastIndexOf("\n");
    const entries = end === -1 ? [] : readJournal(partial + text.slice(0, end));
    partial = (end === -1 ? partial : "") + text.slice(end + 1);
    drained = entries.findLast((entry) => entry.type === "drained")?.offsets ?? drained;
    listener.messages(entries.filter((entry) => entry.type !== "drained"));
    return true;
  }

  /** One piece at a time, so that a fast worker cannot keep the controller from its signals and timers. */
  function poll(): void {
    if (readMore()) setImmediate(poll);
  }

  const timer = setInterval(poll, POLL_MS);
  // The channel carries no data this way, only an alert for what should not wait for the next poll.
  channel?.on("data", poll);
  void worker.ended.then(({ code, signal, error }) => {
    clearInterval(timer);
    while (readMore());
    const stdout = finalOutput(output?.[0], drained[0]);
    const stderr = finalOutput(output?.[1], drained[1]);
    open = false;
    closeFiles(worker);
    listener.exit({ code, signal, stdout, stderr, lost: error?.message });
  });

  return {
    send(message) {
      if (open) channel?.write(toFrame(message));
    },
    kill() {
      if (open) killTree(child);
    },
  };
}

export function outputModeOf(config: Config): OutputMode {
  if (capturesOutput(config)) return "capture";
  const printsReport = config.getOption("--json") === "-" || builtInOption(config, "--tap") === "-";
  return printsReport ? "stderr" : "inherit";
}

/** Workers that are child processes of this one. `dir` holds the bundled worker. */
export function processTarget(dir: string, mode: OutputMode, extraEnv: NodeJS.ProcessEnv = {}): Target {
  return {
    label: "local",
    connect: (listener) => connect(spawnWorker(dir, mode, { ...process.env, ...extraEnv }), listener),
  };
}
