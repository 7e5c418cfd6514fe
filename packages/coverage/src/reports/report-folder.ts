// The folder `coverage`. Other files may lie in it, so it keeps a list of those that are a report's.
import { accessSync, constants, mkdirSync, readFileSync, rmSync, rmdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";
import { ancestors, isWithin, realPath, statOf } from "@yamlsuite/project/files";
import type { CoverageSettings, Reporter } from "../choosing/settings.ts";
import type { ReportFiles } from "./render.ts";

const LIST = ".yamlsuite-reports.json";

const MAIN_FILES: Record<Reporter, string> = {
  lcov: "lcov.info",
  html: "index.html",
  cobertura: "cobertura-coverage.xml",
  json: "coverage-final.json",
};

function whyUnwritable(folder: string, reporters: Reporter[]): string | undefined {
  const existing = ancestors(folder).find((path) => statOf(path))!;
  if (!statOf(existing)!.isDirectory()) return "coverage is not a folder.";
  try {
    accessSync(existing, constants.W_OK | constants.X_OK);
    for (const name of reporters.map((reporter) => MAIN_FILES[reporter])) {
      const path = join(folder, name);
      if (!statOf(path)) continue;
      if (!statOf(path)!.isFile()) return `coverage/${name} is not a file.`;
      accessSync(path, constants.W_OK);
      const isUsersPage = name === MAIN_FILES.html && !readFileSync(path, "utf8").includes("Code coverage");
      if (isUsersPage) return `coverage/${name} is not a report, and would be lost.`;
    }
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

export function checkReportFolder(folder: string, { reporters, placeOf }: CoverageSettings): void {
  const reason = reporters.length > 0 ? whyUnwritable(folder, reporters) : undefined;
  if (reason === undefined) return;
  throw new UsageError(`Cannot write the coverage reports: ${reason}`, {
    ...placeOf("reporters"),
    hint: "Make room for them, or write none with coverage: {reporters: []}.",
  });
}

function listedFiles(folder: string): string[] {
  try {
    const names: unknown = JSON.parse(readFileSync(join(folder, LIST), "utf8"));
    return Array.isArray(names) ? names.map(String) : [];
  } catch {
    return [];
  }
}

function removeReportFile(folder: string, name: string): void {
  const path = resolve(folder, name);
  if (!statOf(path)?.isFile() || !isWithin(realPath(folder), realPath(path))) return;
  rmSync(path);
  try {
    for (let parent = dirname(path); parent !== folder; parent = dirname(parent)) rmdirSync(parent);
  } catch {
    // It holds something else.
  }
}

/** Also removes what the last run wrote and this one does not, such as the page of a file that is gone. */
export function writeReports(folder: string, files: ReportFiles): void {
  const before = listedFiles(folder);
  if (before.length === 0 && files.size === 0) return;
  for (const name of before) if (!files.has(name)) removeReportFile(folder, name);
  for (const [name, content] of [[LIST, JSON.stringify([...files.keys()])] as const, ...files]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
