import {
  EXIT,
  ReportBuilder,
  type PlannedTest,
  type RunEnd,
  type RunEvent,
  type RunStart,
  type TestResult,
} from "@yamlsuite/core/model";
import { plural } from "@yamlsuite/core/text";
import { countsLine } from "./render/counts.ts";
import { safeLine, safeLines } from "./render/safe-text.ts";
import { createView, idOf } from "./render/view.ts";
import type { Reporter } from "./reporter.ts";
import { coverageSections } from "./terminal/coverage-sections.ts";
import { Progress, type ProgressStyle } from "./terminal/progress.ts";
import * as sections from "./terminal/sections.ts";

export interface TerminalOptions {
  write(text: string): void;
  /** Takes the errors that keep a run from starting. */
  writeError(text: string): void;
  color: boolean;
  width: number;
  /** -1 for `-q`, 1 for `-v`, 2 for `-vv`. */
  verbosity: number;
  traceback: sections.Traceback;
  reportChars: string;
  durations: number | undefined;
  mode: "run" | "list" | "check";
  /** Where paths are relative to when a run fails before its `run-start`. */
  place(): { root?: string; cwd?: string };
}

class Terminal {
  readonly #options: TerminalOptions;
  readonly #builder = new ReportBuilder();
  readonly #kept: (PlannedTest & TestResult)[] = [];
  #start: RunStart | undefined;
  #progress: Progress | undefined;

  constructor(options: TerminalOptions) {
    this.#options = options;
  }

  onEvent(event: RunEvent): void {
    const { type } = event;
    if (type !== "tests-planned" && type !== "test-end") this.#builder.add(event);
    if (type === "tests-planned" && this.#options.mode !== "run") this.#builder.add(event);
    else if (type === "test-end") {
      this.#keep(event.test, event.result);
      (this.#progress ??= this.#newProgress()).add(event.test, event.result);
    } else if (type === "run-start") this.#header(event);
    else if (type === "collection-end") this.#collected(event);
    else if (type === "run-end") this.#end(event);
  }

  /** Plain passes are most of a large run, and no section shows them unless it is asked to. */
  #keep(test: PlannedTest, result: TestResult): void {
    const { reportChars, durations } = this.#options;
    const isPlain = result.outcome === "passed" && !result.flaky && !result.updated;
    if (!isPlain || durations !== undefined || /[pPA]/.test(reportChars)) this.#kept.push({ ...test, ...result });
  }

  get #page(): sections.Page {
    const { color, width, verbosity, place } = this.#options;
    const { root, cwd } = this.#start ?? place();
    return {
      view: createView({ color, root, cwd, whole: verbosity > 1 }),
      width,
      rerunArgs: this.#start?.rerunArgs ?? [],
    };
  }

  #print(lines: string[]): void {
    for (const line of lines) this.#options.write(`${line}\n`);
  }

  #header(start: RunStart): void {
    this.#start = start;
    if (this.#options.verbosity < 0 || this.#options.mode === "check") return;
    const page = this.#page;
    const facts = [
      `root: ${start.root}`,
      start.configFile && `config: ${start.configFile}`,
      start.workers > 1 && `${start.workers} workers`,
    ];
    this.#print([
      page.view.colors.bold(sections.rule(`yamlsuite ${start.version}`, "=", page)),
      safeLine(facts.filter(Boolean).join(", ")),
      ...start.header.flatMap(safeLines),
    ]);
  }

  #progressStyle(): ProgressStyle {
    const { verbosity } = this.#options;
    if (verbosity > 0) return "tests";
    const arrivesFileByFile = this.#start?.workers === 1;
    return verbosity === 0 && arrivesFileByFile ? "files" : "marks";
  }

  #newProgress(): Progress {
    return new Progress(this.#options.write, this.#page.view, this.#progressStyle(), this.#options.width);
  }

  #collected({ selected, deselected, notes }: Extract<RunEvent, { type: "collection-end" }>): void {
    const { verbosity, mode } = this.#options;
    if (verbosity >= 0 && mode !== "check") {
      const split = deselected > 0 ? `: ${selected} selected, ${deselected} deselected` : "";
      this.#print([`collected ${plural(selected + deselected, "test")}${split}`, ...notes.map(safeLine), ""]);
    }
    (this.#progress ??= this.#newProgress()).setTotal(selected);
  }

  #results(page: sections.Page): string[][] {
    const { report } = this.#builder;
    const { traceback, reportChars, durations } = this.#options;
    const { section } = sections;
    return [
      section("FAILURES", sections.failureSection(report.tests, traceback, page), page),
      section("ERRORS", sections.problemSection(report, "error", page), page),
      section("PASSES", sections.passSection(report.tests, reportChars, page), page),
      section("warnings", sections.problemSection(report, "warning", page), page),
      durations === undefined
        ? []
        : section("slowest durations", sections.durationSection(report.tests, durations, page), page),
      coverageSections(report, page),
      section("short summary", sections.summarySection(report, reportChars, page), page),
    ];
  }

  #listedTests(page: sections.Page): string[] {
    const { tests } = this.#builder.report;
    const { mode, verbosity } = this.#options;
    if (mode === "check") return [];
    return verbosity < 0 ? tests.map((test) => idOf(test, page.view)) : sections.collectionTree(tests, page);
  }

  #listing(page: sections.Page): string[][] {
    const { report } = this.#builder;
    return [
      this.#listedTests(page),
      sections.problemSection(report, "error", page),
      sections.problemSection(report, "warning", page),
    ].map((lines) => (lines.length > 0 ? [...lines, ""] : []));
  }

  #end({ exitCode, duration, summary, stopped }: RunEnd): void {
    const { report } = this.#builder;
    const { mode, verbosity, writeError } = this.#options;
    const page = this.#page;
    const { colors } = page.view;
    this.#progress?.endLine();
    if (mode === "run") report.tests = this.#kept.toSorted((a, b) => a.index - b.index);
    const neverRan = Object.entries(summary).every(
      ([key, count]) => count === 0 || key === "notRun" || key === "deselected",
    );
    if ((exitCode === EXIT.usage || exitCode === EXIT.internal) && neverRan) {
      return writeError(
        `${[...sections.problemSection(report, "warning", page), ...sections.problemSection(report, "error", page)].join("\n")}\n`,
      );
    }

    if (mode === "run" && !neverRan && verbosity >= 0) this.#print([""]);
    for (const lines of mode === "run" ? this.#results(page) : this.#listing(page)) this.#print(lines);
    if (stopped && (summary.notRun > 0 || exitCode === EXIT.interrupted))
      this.#print([colors.yellow(sections.rule(stopped, "!", page))]);

    const count = (flag: "flaky" | "updated"): number => report.tests.filter((test) => test[flag]).length;
    const extra = {
      problems: report.errors.length,
      warnings: report.warnings.length,
      flaky: count("flaky"),
      updated: count("updated"),
    };
    let counts = countsLine(mode === "run" ? summary : { ...summary, notRun: 0 }, extra, colors);
    if (mode !== "run") {
      const others = summary.deselected + extra.problems + extra.warnings > 0 ? `, ${counts}` : "";
      counts = `${plural(summary.notRun, "test")} ${mode === "check" ? "checked" : "collected"}${others}`;
    }
    const last = `${counts} in ${duration.toFixed(2)}s`;
    this.#print([verbosity < 0 || mode === "check" ? last : sections.rule(last, "=", page)]);
  }
}

export function terminalReporter(options: TerminalOptions): Reporter {
  const terminal = new Terminal(options);
  return (event) => terminal.onEvent(event);
}
