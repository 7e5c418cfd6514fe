import { readFileSync } from "node:fs";
import { decodeText, rowExcerpt, type Excerpt, type Failure } from "@yamlsuite/core/internal";
import type { Locator } from "@yamlsuite/core/reading";
import type { CollectedItem } from "../collect/item.ts";

const FILES_KEPT = 32;

interface OpenFile {
  text: string;
  lines: string[];
  locator?: Locator;
}

export function readLines(path: string): OpenFile {
  try {
    const text = decodeText(readFileSync(path));
    return { text, lines: text.split("\n") };
  } catch {
    // The file has changed since it was collected, or is not text. The failure is shown without it.
    return { text: "", lines: [] };
  }
}

/** Cuts a failed test's row out of its file, and marks the line at fault. */
export class Excerpts {
  readonly #files = new Map<string, OpenFile>();
  #reading: typeof import("@yamlsuite/core/reading") | undefined;

  /** A promise only when the YAML parsers have yet to be loaded. */
  prepare(failure: Failure): Promise<unknown> | undefined {
    if (this.#reading || !failure.path) return undefined;
    return import("@yamlsuite/core/reading").then((reading) => (this.#reading = reading));
  }

  of({ path, line, testCase, kind }: CollectedItem, failure: Failure): Excerpt | undefined {
    if (line === undefined || kind === "code") return undefined;
    if (!this.#files.has(path)) {
      if (this.#files.size === FILES_KEPT) this.#files.clear();
      this.#files.set(path, readLines(path));
    }
    const file = this.#files.get(path)!;
    const marked =
      testCase && failure.path
        ? (file.locator ??= new this.#reading!.Locator(file.text)).lineOf(testCase, failure.path)
        : line;
    return rowExcerpt(file.lines, line, marked);
  }
}
