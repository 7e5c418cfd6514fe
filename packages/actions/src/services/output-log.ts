import type { StreamName } from "../process/child.ts";
import { epochNow } from "../unmocked.ts";

const MAX_CHARACTERS = 1024 * 1024;
const MAX_LINES = 10_000;
const DROPPED = "(earlier output was dropped)\n";

/** When something was printed: by the number of writes so far, and in milliseconds since 1970. */
interface Moment {
  mark: number;
  time: number;
}

interface Line {
  text: string;
  first: Moment;
  last: Moment;
}

/** A service's recent output. It is given out in whole lines, since half a secret could not be masked. */
export class OutputLog {
  #lines: Line[] = [];
  #unfinished: Partial<Record<StreamName, Line>> = {};
  #characters = 0;
  #mark = 0;
  #lastDropped: Moment | undefined;

  get mark(): number {
    return this.#mark;
  }

  add(stream: StreamName, text: string): void {
    if (text === "") return;
    const moment = { mark: ++this.#mark, time: epochNow() };
    for (const piece of text.split(/(?<=\n)/)) {
      let line = this.#unfinished[stream];
      if (!line) {
        line = { text: "", first: moment, last: moment };
        this.#lines.push(line);
      }
      line.text += piece;
      line.last = moment;
      this.#unfinished[stream] = piece.endsWith("\n") ? undefined : line;
    }
    this.#characters += text.length;
    this.#dropOldest();
  }

  since(mark: number, until = Infinity): string {
    return this.#select("mark", mark + 1, until);
  }

  between(from: number, until: number): string {
    return this.#select("time", from, until);
  }

  #select(scale: keyof Moment, from: number, until: number): string {
    const lines = this.#lines.filter(({ first, last }) => last[scale] >= from && first[scale] <= until);
    const isIncomplete = this.#lastDropped !== undefined && this.#lastDropped[scale] >= from;
    const text = lines.map((line) => line.text).join("");
    return (isIncomplete ? DROPPED : "") + text.replaceAll("\r\n", "\n");
  }

  #dropOldest(): void {
    let count = 0;
    for (const line of this.#lines) {
      if (this.#characters <= MAX_CHARACTERS && this.#lines.length - count <= MAX_LINES) break;
      count++;
      this.#characters -= line.text.length;
      this.#lastDropped = line.last;
      if (this.#unfinished.stdout === line) this.#unfinished.stdout = undefined;
      if (this.#unfinished.stderr === line) this.#unfinished.stderr = undefined;
    }
    this.#lines.splice(0, count);
  }
}
