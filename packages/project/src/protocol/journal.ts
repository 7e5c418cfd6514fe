// A worker's messages, as lines of JSON in a file. The two that every test causes have short forms.
import { nextTick, stringify, writeSync } from "../system/unmocked.ts";
import type { FromWorker } from "./messages.ts";

/** How much of its standard output and error the worker has handed to tests. */
export interface Drained {
  type: "drained";
  offsets: [number, number];
}

export type JournalEntry = FromWorker | Drained;

/** A first attempt's start, or its plain pass with the microseconds that it took. */
type Line = JournalEntry | number | [index: number, microseconds: number];

function toLine(entry: JournalEntry): string {
  if (entry.type === "start" && entry.attempt === 1) return `${entry.index}\n`;
  if (
    entry.type !== "result" ||
    entry.result.outcome !== "passed" ||
    entry.result.attempts !== 1 ||
    entry.result.steps ||
    entry.result.audit ||
    entry.revision
  )
    return `${stringify(entry)}\n`;
  return `[${entry.index},${Math.round(entry.result.duration * 1e6)}]\n`;
}

function fromLine(line: Line): JournalEntry {
  if (typeof line === "number") return { type: "start", index: line, attempt: 1 };
  return Array.isArray(line)
    ? { type: "result", index: line[0], result: { outcome: "passed", duration: line[1] / 1e6, attempts: 1 } }
    : line;
}

/** `text` is whole lines, without the last line end. */
export function readJournal(text: string): JournalEntry[] {
  return (JSON.parse(`[${text.replaceAll("\n", ",")}]`) as Line[]).map(fromLine);
}

/** Writes synchronously, so that after any kind of death the controller knows what had started and what had ended. */
export class JournalWriter {
  readonly #fd: number;
  #held = "";
  #willFlush = false;

  constructor(fd: number) {
    this.#fd = fd;
  }

  write(entry: JournalEntry): void {
    this.#held += toLine(entry);
    // A result can share one write with the next start: no test's code runs between the two.
    if (entry.type !== "result") return this.flush();
    if (this.#willFlush) return;
    this.#willFlush = true;
    nextTick(() => {
      this.#willFlush = false;
      this.flush();
    });
  }

  flush(): void {
    try {
      if (this.#held !== "") writeSync(this.#fd, this.#held);
      this.#held = "";
    } catch (error) {
      // A test has replaced the file system with a mock. The lines are written once it is back.
      if ((error as NodeJS.ErrnoException).code !== "EBADF") throw error;
    }
  }
}
