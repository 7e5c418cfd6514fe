import { problemKey, type Problem } from "../model/problem.ts";
import type { Dialect } from "../model/test-case.ts";
import { LimitError, ReadError, type Source } from "../yaml/source.ts";
import { MAX_VALUES, tooMany } from "../yaml/tree.ts";
import type { Place } from "./place.ts";

/** Each copy of a long text costs memory too, so it counts as many values. */
export const valuesIn = (text: string): number => 1 + (text.length >> 6);

export interface ReadOptions {
  /** Defaults to `"1.2"`. */
  dialect?: Dialect;
  /** What `!env` reads. */
  env?: Readonly<Record<string, string | undefined>>;
  /** What `!include` reads, given a path relative to the same folder as the file name. Throws if it cannot. */
  readFile?: (path: string) => Uint8Array | string;
}

/** A value that is built once however often it is used, and what each use costs against the limits. */
export interface Shared {
  value: unknown;
  values: number;
  height: number;
}

/** The state of reading one file and everything that it includes. */
export class ReadState {
  readonly options: ReadOptions;
  readonly problems: Problem[] = [];
  readonly includes = new Set<string>();
  readonly envNames = new Set<string>();
  /** Anchored nodes, and included files by path. */
  readonly shared = new Map<object | string, Shared | ReadError | "building">();
  /** Where each mapping of an included file is written. It goes by identity, so it follows a row into any list. */
  readonly includedPlaces = new WeakMap<object, Place>();
  /** Whether any value needs `toPlain`. */
  hasPlaceholders = false;
  values = 0;
  deepest = 0;
  readonly #reported = new Set<string>();

  constructor(options: ReadOptions) {
    this.options = options;
  }

  count(values: number, source: Source, offset: number): void {
    this.values += values;
    if (this.values > MAX_VALUES) throw tooMany(source, offset);
  }

  /** A fault in an anchor is met by every row that uses it, and reported once. */
  report(problem: Problem, key = problemKey(problem)): void {
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    this.problems.push(problem);
  }

  /** Reads one part of the file. A fault in it is reported and the rest goes on, unless it is a limit. */
  part<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ReadError) || error instanceof LimitError) throw error;
      this.report(error.problem);
      return undefined;
    }
  }

  whole<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      this.report(error.problem);
      return undefined;
    }
  }
}
