import type { Outcome, PlannedTest, TestResult } from "@yamlsuite/core/model";
import { cutMiddle } from "@yamlsuite/core/text";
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
  if (flaky) return colors.yellow("FLAKY");
  if (updated) return colors.yellow("UPDATED");
  return colors[OUTCOME_COLOR[outcome]](WORD[outcome]);
}

function outcomeLetter({ outcome, flaky, updated }: TestResult, { colors }: View): string {
  if (flaky) return colors.yellow("R");
  if (updated) return colors.yellow("U");
  return colors[OUTCOME_COLOR[outcome]](LETTER[outcome]);
}

/** `files`: a line of marks for each file. `marks`: marks as results arrive. `tests`: a line for each test. */
export type ProgressStyle = "files" | "marks" | "tests";

/** Shows results in planned order, holding back any that arrive early, unless only marks are shown. */
export class Progress {
  readonly #output: (text: string) => void;
  readonly #view: View;
  readonly #style: ProgressStyle;
  readonly #width: number;
  /** Percentages need the total, so lines wait for the end of collection. They wait as text, which takes little room. */
  #total: number | undefined;
  readonly #heldLines: { text: string; column: number; shown: number }[] = [];
  readonly #heldPieces: string[] = [];
  readonly #early = new Map<number, [PlannedTest, TestResult]>();
  #shown = 0;
  #next = 0;
  #column = 0;
  #file: string | undefined;

  constructor(write: (text: string) => void, view: View, style: ProgressStyle, width: number) {
    this.#output = write;
    this.#view = view;
    this.#style = style;
    this.#width = width;
  }

  setTotal(total: number): void {
    this.#total = total;
    for (const { text, column, shown } of this.#heldLines.splice(0))
      this.#output(text + this.#lineEnd(column, shown / total));
    for (const piece of this.#heldPieces.splice(0)) this.#output(piece);
  }

  add(test: PlannedTest, result: TestResult): void {
    if (this.#style === "marks") return this.#show(test, result);
    if (test.index !== this.#next) return void this.#early.set(test.index, [test, result]);
    this.#show(test, result);
    while (this.#early.has(++this.#next)) {
      this.#show(...this.#early.get(this.#next)!);
      this.#early.delete(this.#next);
    }
  }

  endLine(): void {
    if (this.#column === 0) return;
    const [column, shown] = [this.#column, this.#shown];
    if (this.#total === undefined) this.#heldLines.push({ text: this.#heldPieces.splice(0).join(""), column, shown });
    else this.#output(this.#lineEnd(column, shown / this.#total));
    this.#column = 0;
  }

  #lineEnd(column: number, share: number): string {
    const percent = `[${String(Math.floor(share * 100)).padStart(3)}%]`;
    return `${" ".repeat(Math.max(1, this.#width - column - percent.length))}${this.#view.colors.dim(percent)}\n`;
  }

  #write(text: string): void {
    if (this.#total === undefined) this.#heldPieces.push(text);
    else this.#output(text);
  }

  #show(test: PlannedTest, result: TestResult): void {
    const view = this.#view;
    const { outcome, message } = result;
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
      this.#file = test.file;
      const label = `${safeLine(view.path(test.file))} `;
      this.#write(label);
      this.#column = label.length;
    } else if (this.#column >= this.#width - PERCENT_WIDTH) this.endLine();
    this.#write(outcomeLetter(result, view));
    this.#column++;
    this.#shown++;
  }
}
