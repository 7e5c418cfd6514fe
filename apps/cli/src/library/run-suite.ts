import { realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { EXIT, ReportBuilder, emptySummary, type Report, type RunEvent } from "@yamlsuite/core/model";
import { runsInline, skim } from "../base/arguments.ts";
import { loadMain } from "../base/bundle.ts";
import { runInChild } from "../child/child-run.ts";

export interface RunSuiteOptions {
  /** Where the command counts as typed. Defaults to the working directory. */
  cwd?: string;
  /** What would follow `yamlsuite run`. */
  args?: readonly string[];
  onEvent?: (event: RunEvent) => void;
}

/** Runs in this process share its working directory, so they take turns. `home` is the caller's, while one is under way. */
let lastHere: Promise<void> = Promise.resolve();
let home: string | undefined;

async function runHere(args: readonly string[], cwd: string, onEvent: (event: RunEvent) => void): Promise<void> {
  const { runAsGuest } = loadMain();
  home = process.cwd();
  process.chdir(cwd);
  try {
    await runAsGuest({ args, cwd, onEvent });
  } finally {
    process.chdir(home);
    home = undefined;
  }
}

/** In a process of its own, so that the caller's directory, environment and output are safe; with `-n 0`, right here. */
export async function runEmbedded({ cwd = ".", args: given = [], onEvent }: RunSuiteOptions): Promise<Report> {
  if (!Array.isArray(given)) throw new TypeError("The args of runSuite must be a list of strings.");
  const folder = resolve(home ?? ".", cwd);
  const args = given[0] === "run" ? given.slice(1) : given;
  const builder = new ReportBuilder();
  const thrown: unknown[] = [];
  function receive(event: RunEvent): void {
    builder.add(event);
    try {
      if (thrown.length === 0) onEvent?.(event);
    } catch (error) {
      thrown.push(error);
    }
  }
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    receive({
      type: "problem",
      problem: { severity: "error", message: `The folder ${folder} does not exist.`, hint: "Check the cwd option." },
    });
    receive({ type: "run-end", exitCode: EXIT.usage, duration: 0, summary: emptySummary() });
  } else if (runsInline(skim(args).values))
    await (lastHere = lastHere.catch(() => {}).then(() => runHere(args, realpathSync.native(folder), receive)));
  else
    await runInChild(
      { args, cwd: realpathSync.native(folder), silent: true },
      { onEvents: (events) => events.forEach(receive) },
    ).done;
  if (thrown.length > 0) throw thrown[0];
  // As `--json` would have it, without the members that are undefined.
  return JSON.parse(JSON.stringify(builder.report));
}
