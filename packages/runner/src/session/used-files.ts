// For watch mode: programs that run with our loader, in processes of their own, note here which files they use.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export function createUsedFilesLog(): string {
  const path = join(mkdtempSync(join(tmpdir(), "yamlsuite-used-")), "files");
  writeFileSync(path, "");
  return path;
}

/** Reads the log, and removes it. */
export function takeUsedFiles(log: string): Set<string> {
  const paths = readFileSync(log, "utf8").split("\n");
  rmSync(dirname(log), { recursive: true, force: true });
  return new Set(paths.filter(Boolean));
}
