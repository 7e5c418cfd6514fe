/** As in source maps: lines count from 1, and columns from 0. */
export interface Position {
  line: number;
  column: number;
}

/** Converts between offsets into a text and positions in it. */
export class Lines {
  readonly #starts: number[];

  constructor(text: string) {
    // A byte order mark takes up no column.
    this.#starts = [text.startsWith("\ufeff") ? 1 : 0];
    for (const { index, 0: ending } of text.matchAll(/\r\n|[\r\n\u2028\u2029]/g))
      this.#starts.push(index + ending.length);
  }

  offsetOf({ line, column }: Position): number {
    return (this.#starts[line - 1] ?? Infinity) + column;
  }
}
