// The worker's messages as lines of text, between the controller and an agent.
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import type { FromWorker, WorkerExit } from "@yamlsuite/runner";

/** A login script may print anything. Only lines with this mark are ours. */
const MARK = "\u0002yamlsuite ";

export interface AgentOptions {
  env: Record<string, string | undefined>;
  nice: number | undefined;
  capture: boolean;
}

/** `message` is packed. */
export type ToAgent = { start: AgentOptions } | { message: string } | { kill: true };
export type FromAgent = { messages: FromWorker[] } | { exit: WorkerExit };

export function toLine(entry: ToAgent | FromAgent): string {
  return `${MARK}${JSON.stringify(entry)}\n`;
}

export function readEntries<Entry>(input: Readable, receive: (entry: Entry) => void): void {
  createInterface({ input }).on("line", (line) => {
    const at = line.indexOf(MARK);
    let entry: Entry;
    try {
      entry = JSON.parse(at === -1 ? "" : line.slice(at + MARK.length));
    } catch {
      // Not ours, or cut short by a lost connection, which is reported as such.
      return;
    }
    receive(entry);
  });
}
