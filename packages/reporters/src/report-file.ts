import { closeSync, existsSync, mkdirSync, openSync, readSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { EXIT, UsageError, emptySummary, type Report } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";
import type { Reporter } from "./reporter.ts";

const CHUNK = 256 * 1024;

/** What a report file holds while its run is under way, and so what is left if the run is killed. */
export function unfinishedReport(): Report {
  const errors = [{ message: "The run did not finish." }];
  return { version: 1, exitCode: EXIT.internal, duration: 0, summary: emptySummary(), tests: [], errors, warnings: [] };
}

export function writePieces(path: string, pieces: Iterable<string>): void {
  mkdirSync(dirname(path), { recursive: true });
  const fd = openSync(path, "w");
  try {
    let chunk = "";
    for (const piece of pieces) {
      chunk += piece;
      if (chunk.length < CHUNK) continue;
      writeFileSync(fd, chunk);
      chunk = "";
    }
    writeFileSync(fd, chunk);
  } finally {
    closeSync(fd);
  }
}

/** The first few hundred bytes. Nothing if it cannot be read, or is a pipe or a device, which reading would disturb. */
export function startOfFile(path: string): string {
  let fd: number | undefined;
  try {
    if (!statSync(path).isFile()) return "";
    fd = openSync(path, "r");
    const start = Buffer.alloc(300);
    return start.toString("utf8", 0, readSync(fd, start));
  } catch {
    return "";
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** Replaces any older report now, which also shows whether the path can be written before any test runs. */
export function claimReportFile(flag: string, path: string, pieces: Iterable<string>): void {
  if (/\.(ya?ml|[ct]sv|[cm]?[jt]s)$|\b(package|package-lock|tsconfig)\.json$/i.test(path) && existsSync(path)) {
    throw new UsageError(`${flag} would overwrite ${path}.`, {
      hint: `${flag} takes the name of the report to write.`,
    });
  }
  try {
    writePieces(path, pieces);
  } catch (error) {
    throw new UsageError(`Cannot write the ${flag} file ${path}: ${messageOf(error)}`, {
      hint: "Choose another path.",
    });
  }
}

/** One line of JSON for each event, written as it happens. */
export function eventLogReporter(path: string): Reporter {
  let fd: number | undefined;
  return (event) => {
    writeFileSync((fd ??= openSync(path, "w")), `${JSON.stringify(event)}\n`);
    if (event.type === "run-end") closeSync(fd);
  };
}
