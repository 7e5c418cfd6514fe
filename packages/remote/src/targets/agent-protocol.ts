// The worker's messages as lines of text, between the controller and an agent.
import type { Readable } from "node:stream";
import type { FromWorker, WorkerExit } from "@yamlsuite/project/protocol";

/** A login script may print anything. Only lines with this mark are ours. */
const MARK = "\u0002yamlsuite ";

export interface AgentOptions {
  env: Record<string, string | undefined>;
  nice: number | undefined;
  capture: boolean;
  /** For the worker, beside those that the target's own environment has. */
  nodeFlags: string[];
  /** On an ssh host, the folder of the project's copy. */
  folder?: string;
}

/** `message` is packed. */
export type ToAgent = { start: AgentOptions } | { message: string } | { kill: true };
export type FromAgent = { messages: FromWorker[] } | { exit: WorkerExit };

export function toLine(entry: ToAgent | FromAgent): string {
  return `${MARK}${JSON.stringify(entry)}\n`;
}

/** Only `\n` ends a line. Node 24's `readline` also splits at U+2028 and U+2029, which JSON does not escape. */
function readLines(input: Readable, receive: (line: string) => void): void {
  let unfinished = "";
  input.setEncoding("utf8").on("data", (text: string) => {
    const lines = text.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    for (const line of lines) receive(line);
  });
}

/**
 * A damaged line may have held a result, so `onDamage` is told and nothing after it is read. A last line that was cut
 * short is not damage: it means a lost connection, which is reported as such.
 */
export function readEntries<Entry>(
  input: Readable,
  receive: (entry: Entry) => void,
  onDamage: (reason: string) => void,
): void {
  let isDamaged = false;
  readLines(input, (line) => {
    const at = line.indexOf(MARK);
    if (isDamaged || at === -1) return;
    let entry: Entry;
    try {
      entry = JSON.parse(line.slice(at + MARK.length));
    } catch {
      isDamaged = true;
      // The line itself is not shown, since it may hold the values of variables.
      onDamage(
        "a message arrived damaged. Something else writes to the connection, such as a login script's background job.",
      );
      return;
    }
    receive(entry);
  });
}
