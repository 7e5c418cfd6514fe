import { resolve } from "node:path";
import { originExcerpt, rowExcerpt } from "@yamlsuite/core/judging";
import { isFailing, type Excerpt, type ReportedTest, type RunEvent } from "@yamlsuite/core/model";
import type { Source } from "../../page/model.ts";
import { safeLine } from "../render/safe-text.ts";

function sourceOf(file: string, { lines, marked }: Excerpt, isMarked: boolean): Source {
  return {
    file: safeLine(file),
    lines: lines.map(({ line, text }) => [line, safeLine(text)]),
    marked: isMarked ? marked : undefined,
  };
}

/** The YAML of every case. A result brings its row only if it failed, so the others are cut from their files. */
export class RowSources {
  readonly #readLines: (path: string) => string[];
  readonly #files = new Map<string, string[]>();
  readonly #rows = new Map<string, Source>();
  #root = "";

  constructor(readLines: (path: string) => string[]) {
    this.#readLines = readLines;
  }

  /** Files are read as their tests are planned, since `--update` may later move their lines. */
  add(event: RunEvent): void {
    if (event.type === "run-start") this.#root = event.root;
    if (event.type !== "tests-planned") return;
    for (const { file, origin, type } of event.tests) {
      if (type === undefined) continue;
      this.#read(file);
      if (origin) this.#read(origin.file);
    }
  }

  /** The row where it is written, and for an included one also the row that includes it. */
  of(test: ReportedTest): Source[] {
    const { file, line, origin } = test;
    const hasFailed = isFailing(test.outcome);
    const sources: (Source | undefined)[] = [];
    if (origin && test.originExcerpt) sources.push(sourceOf(origin.file, test.originExcerpt, hasFailed));
    else if (origin) sources.push(this.#cut(origin, (lines) => originExcerpt(lines, origin)));
    if (test.excerpt) sources.push(sourceOf(file, test.excerpt, hasFailed));
    else if (line !== undefined) sources.push(this.#cut({ file, line }, (lines) => rowExcerpt(lines, line)));
    if (test.failure?.step && test.stepExcerpt) sources.push(sourceOf(test.failure.step.file, test.stepExcerpt, true));
    return sources.filter((source) => source !== undefined).filter(({ lines }) => lines.length > 0);
  }

  #read(file: string): void {
    if (!this.#files.has(file)) this.#files.set(file, this.#readLines(resolve(this.#root, file)));
  }

  #cut(
    { file, line, column }: { file: string; line: number; column?: number },
    excerptOf: (lines: string[]) => Excerpt,
  ): Source | undefined {
    const lines = this.#files.get(file);
    if (!lines) return undefined;
    const key = `${file}:${line}:${column}`;
    if (!this.#rows.has(key)) this.#rows.set(key, sourceOf(file, excerptOf(lines), false));
    return this.#rows.get(key);
  }
}
