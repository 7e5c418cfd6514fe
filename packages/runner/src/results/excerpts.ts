import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { originExcerpt, rowExcerpt } from "@yamlsuite/core/judging";
import type { Excerpt, Failure, Origin, TestCase, TestResult } from "@yamlsuite/core/model";
import type { Locator } from "@yamlsuite/core/reading";
import { decodeText, formatOf } from "@yamlsuite/core/text";
import type { CollectedItem } from "../collect/item.ts";

const FILES_KEPT = 32;

interface OpenFile {
  text: string;
  lines: string[];
  locator?: Locator;
}

/** Only its `!include` knows the code page of a table. A letter that is lost here is better than no row at all. */
function readableText(content: Buffer): string {
  try {
    return decodeText(content);
  } catch {
    return decodeText(content.toString());
  }
}

export function readLines(path: string): OpenFile {
  try {
    const text = readableText(readFileSync(path));
    return { text, lines: text.split("\n") };
  } catch {
    // The file has changed since it was collected. The failure is shown without it.
    return { text: "", lines: [] };
  }
}

/** Cuts a failed test's row out of its file, and marks the line at fault. */
export class Excerpts {
  readonly #root: string;
  readonly #files = new Map<string, OpenFile>();
  #reading: typeof import("@yamlsuite/core/reading") | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  /** A promise only when the YAML parsers have yet to be loaded. */
  prepare(failure: Failure): Promise<unknown> | undefined {
    if (this.#reading || !failure.path) return undefined;
    return import("@yamlsuite/core/reading").then((reading) => (this.#reading = reading));
  }

  of(
    { path, line, testCase, kind }: CollectedItem,
    failure: Failure,
  ): Pick<TestResult, "excerpt" | "originExcerpt" | "stepExcerpt"> {
    if (line === undefined || kind === "code") return {};
    const file = this.#open(path);
    const marked = testCase && failure.path ? this.#lineOf(file, testCase, failure) : line;
    const excerpt = rowExcerpt(file.lines, line, marked);
    const excerpts: ReturnType<Excerpts["of"]> = { excerpt };
    if (testCase?.origin) excerpts.originExcerpt = this.#ofIncluded(testCase.origin, testCase.title, failure);
    const { step } = failure;
    if (step && step.file !== testCase?.file && step.file !== testCase?.origin?.file) {
      const stepFile = this.#open(resolve(this.#root, step.file));
      excerpts.stepExcerpt = originExcerpt(stepFile.lines, step, this.#locatorOf(stepFile).lineInStep(step));
    }
    return excerpts;
  }

  /** A step may stand outside its row: in `$setup`, or behind an alias. */
  #lineOf(file: OpenFile, testCase: TestCase, { step, path }: Failure): number {
    const locator = this.#locatorOf(file);
    return step?.file === testCase.file ? locator.lineInStep(step) : locator.lineOf(testCase, path!);
  }

  #ofIncluded(origin: Origin, title: string, { path }: Failure): Excerpt {
    const file = this.#open(resolve(this.#root, origin.file));
    const format = formatOf(origin.file);
    const hasNestedValues = format === "yaml" || format === "json";
    if (!path || !hasNestedValues) return originExcerpt(file.lines, origin);
    return originExcerpt(file.lines, origin, this.#locatorOf(file).lineInIncluded(origin, title, path));
  }

  #open(path: string): OpenFile {
    if (!this.#files.has(path)) {
      if (this.#files.size === FILES_KEPT) this.#files.clear();
      this.#files.set(path, readLines(path));
    }
    return this.#files.get(path)!;
  }

  #locatorOf(file: OpenFile): Locator {
    return (file.locator ??= new this.#reading!.Locator(file.text));
  }
}
