/** Keys and list positions that lead to a value. */
export type DataPath = (string | number)[];

/** Where something is written: a row in a file that its test file includes, a step, or a reference. */
export interface Origin {
  /** Relative to the root, with `/`. */
  file: string;
  line: number;
  column: number;
}
