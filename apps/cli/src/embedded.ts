import { resolve } from "node:path";
import { ReportBuilder, type Report, type RunEvent } from "@yamlsuite/core/internal";
import { skim, splitCommand } from "./arguments.ts";
import { loadMain } from "./bundle.ts";
import { runInChild } from "./child-run.ts";
import type { RunSuiteOptions } from "./index.ts";

async function runHere(args: readonly string[], cwd: string, onEvent: (event: RunEvent) => void): Promise<void> {
  const { run } = loadMain();
  const before = process.cwd();
  process.chdir(cwd);
  try {
    await run({ args, cwd, interrupted: new AbortController().signal, onEvent, silent: true });
  } finally {
    process.chdir(before);
  }
}

/** In a process of its own, so that the caller's directory, environment and output are safe; with `-n 0`, right here. */
export async function runEmbedded({ cwd = ".", args: given = [], onEvent }: RunSuiteOptions): Promise<Report> {
  const args = given[0] === "run" ? splitCommand(given).args : given;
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
  if (skim(args).values["--workers"]?.at(-1) === "0") await runHere(args, resolve(cwd), receive);
  else
    await runInChild({ args, cwd: resolve(cwd), silent: true }, { onEvents: (events) => events.forEach(receive) }).done;
  if (thrown.length > 0) throw thrown[0];
  // As `--json` would have it, without the members that are undefined.
  return JSON.parse(JSON.stringify(builder.report));
}
