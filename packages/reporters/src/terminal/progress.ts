import { cutMiddle, type Outcome, type PlannedTest, type TestResult } from "@yamlsuite/core/internal";
import { safeLine } from "../render/safe-text.ts";
import { OUTCOME_COLOR, idOf, type View } from "../render/view.ts";

const LETTER: Record<Outcome, string> = {
  passed: ".",
  failed: "F",
  error: "E",
  skipped: "s",
  xfailed: "x",
  xpassed: "X",
  "not-run": "",
};
const WORD: Record<Outcome, string> = {
  passed: "PASSED",
  failed: "FAILED",
  error: "ERROR",
  skipped: "SKIPPED",
  xfailed: "XFAIL",
  xpassed: "XPASS",
  "not-run": "NOT RUN",
};
const PERCENT_WIDTH = " [100%]".length;

export function outcomeWord({ outcome, flaky, updated }: TestResult, { colors }: View): string {
  return flaky || updated ? colors.yellow(flaky ? "FLAKY" : "UPDATED") : colors[OUTCOME_COLOR[outcome]](WORD[outcome]);
}

/** `files`: a line of marks for each file. `marks`: marks as results arrive. `tests`: a line for each test. */
export type ProgressStyle = "files" | "marks" | "tests";

/** Shows results in planned order, holding back any that arrive early, unless only marks are shown. */
export class Progress {
  readonly #write: (text: string) => void;
  readonly #view: View;
  readonly #style: ProgressStyle;
  readonly #width: number;
  readonly #total: number;
  readonly #early = new Map<number, [PlannedTest, TestResult]>();
  #shown = 0;
  #next = 0;
  #column = 0;
  #file: string | undefined;

  constructor(write: (text: string) => void, view: View, style: ProgressStyle, width: number, total: number) {
    this.#write = write;
    this.#view = view;
    this.#style = style;
    this.#width = width;
    this.#total = total;
  }

  add(test: PlannedTest, result: TestResult): void {
    if (this.#style === "marks") return this.#show(test, result);
    if (test.index !== this.#next) return void this.#early.set(test.index, [test, result]);
    this.#show(test, result);
    for (let held; (held = this.#early.get(++this.#next)); this.#early.delete(this.#next)) this.#show(...held);
  }

  endLine(): void {
    if (this.#column === 0) return;
    const percent = `[${String(Math.floor((this.#shown / this.#total) * 100)).padStart(3)}%]`;
    this.#write(
      `${" ".repeat(Math.max(1, this.#width - this.#column - percent.length))}${this.#view.colors.dim(percent)}\n`,
    );
    this.#column = 0;
  }

  #show(test: PlannedTest, result: TestResult): void {
    const view = this.#view;
    const { outcome, message, flaky, updated } = result;
    if (outcome === "not-run") return;
    if (this.#style === "tests") {
      const hasReason = message && (outcome === "skipped" || outcome === "xfailed" || outcome === "xpassed");
      const reason = hasReason ? ` (${safeLine(cutMiddle(message.split("\n", 1)[0]!, 80))})` : "";
      const line = `${idOf(test, view)} ${outcomeWord(result, view)}${reason}`;
      this.#write(line);
      this.#column = safeLine(line).length;
      this.#shown++;
      return this.endLine();
    }
    if (this.#style === "files" && test.file !== this.#file) {
      this.endLine();
      const label = `${safeLine(view.path((this.#file = test.file)))} `;
      this.#write(label);
      this.#column = label.length;
    } else if (this.#column >= this.#width - PERCENT_WIDTH) this.endLine();
    this.#write(
      flaky || updated ? view.colors.yellow(flaky ? "R" : "U") : view.colors[OUTCOME_COLOR[outcome]](LETTER[outcome]),
    );
    this.#column++;
    this.#shown++;
  }
}
