import { fstatSync } from "node:fs";
import { FileTail } from "./file-tail.ts";
import { readJournal, type Drained } from "./journal.ts";
import { jsonLength } from "./packing.ts";
import type { LinkListener, Target, ToWorker, WorkerLink } from "./protocol.ts";
import { closeFiles, killTree, spawnWorker, type OutputMode, type WorkerProcess } from "./spawn-worker.ts";

const POLL_MS = 15;
const LONGEST_JSON = 16 * 1024 * 1024;
const LAST_WORDS_BYTES = 64 * 1024;

function lastWords(fd: number | undefined, drained: number): string {
  if (fd === undefined) return "";
  const tail = new FileTail(fd);
  tail.offset = Math.max(drained, fstatSync(fd).size - LAST_WORDS_BYTES);
  return tail.read() ?? "";
}

/** Jobs travel as JSON text where that loses nothing, since it is several times faster than the channel's own format. */
function forChannel(message: ToWorker): ToWorker | string {
  if (message.type !== "run") return message;
  let length = 0;
  // Only these members hold values that came from the user.
  for (const { data, expect, throws, runValues } of message.jobs)
    length += runValues ? Infinity : jsonLength(data) + jsonLength(expect ?? throws);
  return length < LONGEST_JSON ? JSON.stringify(message) : message;
}

function connect(worker: WorkerProcess, listener: LinkListener): WorkerLink {
  const { child, output } = worker;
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
  // The channel carries no data this way, only a nudge for what should not wait for the next poll.
  child.on("message", poll);
  void worker.ended.then(({ code, signal, error }) => {
    clearInterval(timer);
    while (readMore());
    const [stdout, stderr] = [lastWords(output?.[0], drained[0]), lastWords(output?.[1], drained[1])];
    open = false;
    closeFiles(worker);
    listener.exit({ code, signal, stdout, stderr, lost: error?.message });
  });

  return {
    // A send fails only when the worker has died, which its exit reports.
    send: (message) => void (child.connected && child.send(forChannel(message), () => {})),
    kill: () => void (open && killTree(child)),
  };
}

/** Workers that are child processes of this one. `dir` holds the bundled worker. */
export function processTarget(dir: string, mode: OutputMode, extraEnv: NodeJS.ProcessEnv = {}): Target {
  return {
    label: "local",
    connect: (listener) => connect(spawnWorker(dir, mode, { ...process.env, ...extraEnv }), listener),
  };
}
