// Wires the reporters that a command line and the environment ask for.
import { resolve } from "node:path";
import { EXIT, type Report, type RunEvent } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";
import { realPath } from "@yamlsuite/project/files";
import { isOn, optionValue, type CommandLine } from "@yamlsuite/project/options";
import * as reporters from "@yamlsuite/reporters";
import { builtInOption, printsJson, printsTap } from "../base/arguments.ts";
import { holdStrayOutput, stderr, stdout } from "../base/output.ts";
import { FIXED_FLAGS, ReportFiles, YIELDING_FLAGS } from "./report-files.ts";

type Values = CommandLine["values"];

/** A bad value gives the default here, since the run is about to report it. */
function valueOf<T>(values: Values, flag: string): T {
  const option = builtInOption(flag);
  try {
    return optionValue(option, { values }) as T;
  } catch {
    return option.default as T;
  }
}

function isOnGitHub(): boolean {
  const { GITHUB_ACTIONS } = process.env;
  return Boolean(GITHUB_ACTIONS) && GITHUB_ACTIONS !== "false";
}

/** The address of the files of the commit that GitHub has checked out. */
function commitFilesUrl(): string | undefined {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
  if (!GITHUB_SERVER_URL || !GITHUB_REPOSITORY || !GITHUB_SHA) return undefined;
  return `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/blob/${GITHUB_SHA}`;
}

/** One bad path must not keep the other reports from being claimed, since they are to tell of it. */
function tryAll(claims: (() => void)[]): void {
  const refusals: unknown[] = [];
  for (const claim of claims) {
    try {
      claim();
    } catch (error) {
      refusals.push(error);
    }
  }
  if (refusals.length > 0) throw refusals[0];
}

export interface ReportingOptions {
  cwd: string;
  /** Write files, but print nothing. */
  silent?: boolean;
  check?: boolean;
  onEvent?: (event: RunEvent) => void;
}

export class Reporting {
  /** A reporter failed, so a report that was asked for may be missing. */
  hasFailed = false;
  root: string | undefined;
  readonly #options: ReportingOptions;
  readonly #files: ReportFiles;
  readonly #isOnGitHub = isOnGitHub();
  #values: Values = {};
  /** Null if it cannot be written. */
  #stepSummary: string | null | undefined;
  /** It is known which of the yielding flags are ours. */
  #isSettled = false;
  readonly #earlyEvents: RunEvent[] = [];
  #releaseOutput: ReturnType<typeof holdStrayOutput> | undefined;
  #reporter: reporters.Reporter | undefined;

  constructor(options: ReportingOptions) {
    this.#options = options;
    this.#files = new ReportFiles({
      cwd: options.cwd,
      // Reports that are merged do not say where their root was.
      root: () => this.root ?? options.cwd,
      print: (text) => {
        if (!options.silent) stdout.write(printsJson(this.#values) ? text : this.#forLog(text));
      },
    });
  }

  /** Where text for people goes. Standard output holds a report alone, if it holds one. */
  get output(): typeof stdout {
    return this.#files.usesStandardOutput ? stderr : stdout;
  }

  /** Takes the options as far as they are known, and claims the report files. Call it before the first event. */
  async configure(values: Values): Promise<void> {
    this.#values = values;
    const files = this.#files;
    if (!this.#options.silent && (printsJson(values) || printsTap(values))) {
      // What hooks print must not end up in the report.
      this.#releaseOutput ??= holdStrayOutput();
      if (printsJson(values)) this.#releaseOutput(stderr);
    }
    await files.prepare(values);
    // A yielding flag may turn out to be the project's, so for now it only keeps an older report from staying behind.
    const flags = [...FIXED_FLAGS, ...YIELDING_FLAGS.filter((flag) => files.namesOlderReport(flag))];
    tryAll([...flags.map((flag) => () => files.claim(flag)), () => this.#claimStepSummary()]);
  }

  /** Takes the names that the project has declared for itself, and claims the files of the other yielding flags. */
  settle(taken: ReadonlySet<string>): void {
    // An interrupted run may have ended while its project was still being opened.
    if (this.#isSettled) return;
    this.#isSettled = true;
    const files = this.#files;
    try {
      tryAll(YIELDING_FLAGS.map((flag) => () => (taken.has(flag) ? files.release(flag) : files.claim(flag))));
    } finally {
      this.#releaseOutput?.(this.output);
    }
  }

  readonly emit = (event: RunEvent): void => {
    if (!this.#isSettled && event.type === "problem") this.#earlyEvents.push(event);
    else {
      if (!this.#isSettled) this.#settleWithoutProject();
      this.#reporter ??= this.#createReporter();
      for (const each of [...this.#earlyEvents.splice(0), event]) this.#reporter(each);
    }
    this.#options.onEvent?.(event);
  };

  /** Writes the reports that were asked for, when there is a report but no run. */
  write(report: Report): void {
    this.#files.write(report);
    this.#writeStepSummary(report);
  }

  /** The project could not be opened, so no file is known to be ours. Standard output is safe to use. */
  #settleWithoutProject(): void {
    this.#isSettled = true;
    if (printsTap(this.#values) && !printsJson(this.#values)) this.#files.claim("--tap");
    this.#releaseOutput?.(this.output);
  }

  #createReporter(): reporters.Reporter {
    const all = { ...this.#printers(), ...this.#files.reporters() };
    if (this.#stepSummary) all["step summary"] = reporters.onReport((report) => this.#writeStepSummary(report));
    return reporters.combineReporters(all, (name, error) => {
      this.hasFailed = true;
      if (!this.#options.silent) stderr.write(`error: The ${name} report failed: ${messageOf(error)}\n`);
    });
  }

  get #mode(): "run" | "list" | "check" {
    if (this.#options.check) return "check";
    return isOn({ values: this.#values }, "--collect-only") ? "list" : "run";
  }

  get #checkout(): string {
    return realPath(process.env.GITHUB_WORKSPACE ?? this.#options.cwd);
  }

  #forLog(text: string): string {
    return this.#isOnGitHub ? reporters.defuseCommands(text) : text;
  }

  #printers(): Record<string, reporters.Reporter> {
    const { silent, cwd } = this.#options;
    if (silent) return {};
    const values = this.#values;
    const { output } = this;
    const count = (flag: string): number => values[flag]?.filter((text) => text === "true").length ?? 0;
    const terminal = reporters.terminalReporter({
      write: (text) => output.write(this.#forLog(text)),
      writeError: (text) => {
        output.flush();
        stderr.write(this.#forLog(text));
      },
      color: output.usesColor(valueOf(values, "--color")),
      width: output.width,
      verbosity: count("--verbose") - count("--quiet"),
      traceback: valueOf(values, "--tb"),
      reportChars: valueOf(values, "-r"),
      durations: valueOf(values, "--durations"),
      mode: this.#mode,
      place: () => ({ root: this.root, cwd }),
    });
    if (!this.#isOnGitHub) return { terminal };
    return { terminal, GitHub: reporters.githubReporter(output.write, this.#checkout) };
  }

  #claimStepSummary(): void {
    const { GITHUB_STEP_SUMMARY } = process.env;
    if (!GITHUB_STEP_SUMMARY || this.#options.silent || this.#stepSummary !== undefined) return;
    const path = resolve(this.#options.cwd, GITHUB_STEP_SUMMARY);
    try {
      reporters.claimStepSummary(path);
      this.#stepSummary = path;
    } catch (error) {
      // Nobody asked for it, and a container often gets the variable without the file.
      this.#stepSummary = null;
      stderr.write(`warning: Cannot write the GITHUB_STEP_SUMMARY file, so there is no summary: ${messageOf(error)}\n`);
    }
  }

  #writeStepSummary(report: Report): void {
    if (!this.#stepSummary) return;
    const view = reporters.createView({ root: this.root ?? this.#options.cwd, cwd: this.#checkout });
    const hasNothingToSay = this.#mode !== "run" && report.exitCode === EXIT.passed;
    const markdown = hasNothingToSay ? "" : reporters.stepSummary(report, { view, filesUrl: commitFilesUrl() });
    reporters.finishStepSummary(this.#stepSummary, markdown);
  }
}
