// Wires the reporters that a command line asks for.
import { realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { UsageError, messageOf, type Report, type RunEvent } from "@yamlsuite/core/internal";
import { isOn, optionValue, type CommandLine } from "@yamlsuite/project/options";
import * as reporters from "@yamlsuite/reporters";
import { builtInOption, printsJson } from "../base/arguments.ts";
import { stderr, stdout } from "../base/output.ts";

type Values = CommandLine["values"];

const FILE_FLAGS = ["--json", "--junitxml", "--event-log"] as const;

/** A bad value gives the default here, since the run is about to report it. */
function valueOf<T>(values: Values, flag: string): T {
  const option = builtInOption(flag);
  try {
    return optionValue(option, { values }) as T;
  } catch {
    return option.default as T;
  }
}

function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** The way from GitLab's checkout to the root, or nothing if the root is not in one. */
function folderInCheckout(root: string): string | undefined {
  const checkout = process.env.CI_PROJECT_DIR;
  if (!checkout) return undefined;
  const folder = relative(realPath(checkout), realPath(root));
  const steps = folder.split(sep);
  return steps[0] === ".." || isAbsolute(folder) ? undefined : steps.join("/");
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
  #values: Values = {};
  readonly #files = new Map<string, string>();
  #junitXml: ((report: Report, rootFolder?: string) => string) | undefined;
  #reporter: reporters.Reporter | undefined;

  constructor(options: ReportingOptions) {
    this.#options = options;
  }

  /** Takes the options as far as they are known, and claims the report files. Call it before the first event. */
  async configure(values: Values): Promise<void> {
    this.#values = values;
    if (printsJson(values) && !this.#options.silent) {
      // What hooks print must not end up among the JSON.
      process.stdout.write = process.stderr.write.bind(process.stderr);
    }
    if (values["--junitxml"]) this.#junitXml = (await import("@yamlsuite/reporters/junit")).junitXml;
    const refusals: unknown[] = [];
    for (const flag of FILE_FLAGS) {
      try {
        this.#claim(flag, values[flag]?.at(-1));
      } catch (error) {
        refusals.push(error);
      }
    }
    if (refusals.length > 0) throw refusals[0];
  }

  readonly emit = (event: RunEvent): void => {
    this.#reporter ??= reporters.combineReporters({ ...this.#printers(), ...this.#writers() }, (name, error) => {
      this.hasFailed = true;
      if (!this.#options.silent) stderr.write(`error: The ${name} report failed: ${messageOf(error)}\n`);
    });
    this.#reporter(event);
    this.#options.onEvent?.(event);
  };

  /** Writes the JSON and JUnit reports that were asked for. */
  write(report: Report): void {
    for (const write of Object.values(this.#reportWriters())) write(report);
  }

  #claim(flag: (typeof FILE_FLAGS)[number], typed: string | undefined): void {
    if (typed === undefined || (typed === "-" && flag === "--json")) return;
    const path = resolve(this.#options.cwd, typed);
    if (this.#files.get(flag) === path) return;
    if (typed === "-" || [...this.#files.values()].includes(path))
      throw new UsageError(`${flag} needs a file of its own.`, { hint: "Choose another path." });
    const unfinished = reporters.unfinishedReport();
    const content =
      flag === "--json" ? reporters.jsonPieces(unfinished) : flag === "--junitxml" ? [this.#junitXml!(unfinished)] : [];
    reporters.claimReportFile(flag, path, content);
    this.#files.set(flag, path);
  }

  #printers(): Record<string, reporters.Reporter> {
    const { silent, check, cwd } = this.#options;
    if (silent) return {};
    const values = this.#values;
    const output = printsJson(values) ? stderr : stdout;
    const { GITHUB_ACTIONS, GITHUB_WORKSPACE } = process.env;
    const onGitHub = Boolean(GITHUB_ACTIONS) && GITHUB_ACTIONS !== "false";
    const clean = onGitHub ? reporters.defuseCommands : (text: string): string => text;
    const count = (flag: string): number => values[flag]?.filter((text) => text === "true").length ?? 0;
    const terminal = reporters.terminalReporter({
      write: (text) => output.write(clean(text)),
      writeError: (text) => {
        output.flush();
        stderr.write(clean(text));
      },
      color: output.usesColor(valueOf(values, "--color")),
      width: output.width,
      verbosity: count("--verbose") - count("--quiet"),
      traceback: valueOf(values, "--tb"),
      reportChars: valueOf(values, "-r"),
      durations: valueOf(values, "--durations"),
      mode: check ? "check" : isOn({ values }, "--collect-only") ? "list" : "run",
      place: () => ({ root: this.root, cwd }),
    });
    return onGitHub
      ? { terminal, GitHub: reporters.githubReporter(output.write, realPath(GITHUB_WORKSPACE ?? cwd)) }
      : { terminal };
  }

  #reportWriters(): Record<string, (report: Report) => void> {
    const [json, junit] = [this.#files.get("--json"), this.#files.get("--junitxml")];
    const writers: Record<string, (report: Report) => void> = {};
    if (junit) {
      writers.JUnit = (report) => {
        // Reports that are merged do not say where their root was.
        const rootFolder = folderInCheckout(this.root ?? this.#options.cwd);
        reporters.writePieces(junit, [this.#junitXml!(report, rootFolder)]);
      };
    }
    if (json) writers.JSON = (report) => reporters.writePieces(json, reporters.jsonPieces(report));
    else if (printsJson(this.#values) && !this.#options.silent) {
      writers.JSON = (report) => {
        for (const piece of reporters.jsonPieces(report)) stdout.write(piece);
      };
    }
    return writers;
  }

  #writers(): Record<string, reporters.Reporter> {
    const log = this.#files.get("--event-log");
    const writers = Object.entries(this.#reportWriters()).map(([name, write]) => [name, reporters.onReport(write)]);
    return { ...Object.fromEntries(writers), ...(log && { "event-log": reporters.eventLogReporter(log) }) };
  }
}
