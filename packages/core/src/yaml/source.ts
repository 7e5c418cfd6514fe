import type { Problem } from "../model/problem.ts";
import { DecodeError, decodeText } from "../text/decode.ts";

const LONGEST_SOURCE_LINE = 160;

/** Abandons the value being read. Whoever catches it decides how much of the file is lost. */
export class ReadError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}

/** A limit was passed: the whole file is refused. */
export class LimitError extends ReadError {}

/** A file's text, and the positions in it. */
export class Source {
  readonly file: string;
  readonly text: string;
  readonly #lineStarts = [0];

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
    for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) this.#lineStarts.push(at + 1);
  }

  static decode(file: string, content: Uint8Array | string, encoding?: string): Source {
    try {
      return new Source(file, decodeText(content, encoding));
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      throw new ReadError({ severity: "error", file, line: error.line, message: error.message, hint: error.hint });
    }
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.#lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.#lineStarts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  startOf(line: number): number {
    return this.#lineStarts[line - 1] ?? this.text.length;
  }

  lineText(line: number): string {
    return this.text.slice(this.startOf(line), (this.#lineStarts[line] ?? this.text.length + 1) - 1);
  }

  problem(severity: Problem["severity"], offset: number, message: string, hint?: string): Problem {
    const line = this.lineAt(offset);
    const column = offset - this.startOf(line) + 1;
    const from = column > LONGEST_SOURCE_LINE ? column - LONGEST_SOURCE_LINE / 2 : 0;
    const source = this.lineText(line).slice(from, from + LONGEST_SOURCE_LINE);
    return { severity, file: this.file, line, column, message, hint, source, ...(from && { sourceColumn: from + 1 }) };
  }

  error(offset: number, message: string, hint: string): ReadError {
    return new ReadError(this.problem("error", offset, message, hint));
  }

  limit(offset: number, message: string, hint: string): LimitError {
    return new LimitError(this.problem("error", offset, message, hint));
  }
}
