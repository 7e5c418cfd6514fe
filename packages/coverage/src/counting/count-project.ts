// From what ran to istanbul's data for each measured file, with a warning for all that could not be counted.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import type { Problem } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";
import { relativeTo, statOf } from "@yamlsuite/project/files";
import type { FileCoverageData } from "istanbul-lib-coverage";
import type { SourceFiles } from "../choosing/source-files.ts";
import type { Execution } from "../recording/executions.ts";
import { countFile, parseCode, type PlainCode } from "./count-file.ts";
import { originsOf, type Origin } from "./source-counts.ts";

export interface Counting {
  root: string;
  sources: SourceFiles;
  /** A file without its types and JSX. */
  plainCodeOf(path: string): PlainCode;
  warn(problem: Omit<Problem, "severity">): void;
}

/** A source map may also lead to JSON, styles or templates. A program may have no extension. */
const isCode = (path: string): boolean => /^(\.([cm]?[jt]s|[jt]sx))?$/.test(extname(path));

const hasMapComment = (source: string): boolean => /^\/\/# sourceMappingURL=/m.test(source);

function warnOfLoss(program: string, { warn }: Counting): void {
  warn({
    message: `Coverage may be too low: what ran in ${program} could not be counted.`,
    hint: "Node writes its counts as it exits, which it cannot do if it is killed or crashes. NODE_OPTIONS and NODE_V8_COVERAGE must reach it.",
  });
}

function originsByFile(executions: Execution[], counting: Counting): Map<string, Origin[]> {
  const { root, sources, warn } = counting;
  const byFile = new Map<string, Origin[]>();
  const unmapped: string[] = [];
  for (const execution of executions) {
    const origins = originsOf(execution).filter(({ path }) => isCode(path) && statOf(path)?.isFile());
    const measured = origins.filter(({ path }) => sources.has(path));
    for (const origin of measured) byFile.set(origin.path, [...(byFile.get(origin.path) ?? []), origin]);
    if (measured.length > 0) for (const program of execution.lostIn) warnOfLoss(program, counting);
    const leadsElsewhere = origins.some(({ path }) => path !== execution.path);
    if (!leadsElsewhere && sources.isBuilt(execution.path)) unmapped.push(relativeTo(root, execution.path));
  }
  if (unmapped.length > 0) {
    const [first, ...others] = [...new Set(unmapped)].toSorted();
    const more = others.length > 0 ? ` and ${others.length} more` : "";
    warn({
      message: `Coverage may be too low: built code ran with no source map that leads to its source (${first}${more}).`,
      hint: "Build with source maps, or list the folder in coverage.include or coverage.exclude.",
    });
  }
  return byFile;
}

function plainCode(path: string, source: string, { plainCodeOf }: Counting): PlainCode {
  if (/\.([cm]?ts|[jt]sx)$/.test(path)) return plainCodeOf(path);
  try {
    parseCode(source);
    return { code: source };
  } catch {
    // It may hold JSX or decorators.
    return plainCodeOf(path);
  }
}

async function countSource(path: string, origins: Origin[], counting: Counting): Promise<FileCoverageData | undefined> {
  const source = readFileSync(path, "utf8").replace(/^\ufeff/, "");
  const isBuiltCopy = origins.length === 0 && hasMapComment(source);
  if (isBuiltCopy) return undefined;
  const fitting = origins.filter(({ fits }) => fits(source));
  if (fitting.length < origins.length) {
    counting.warn({
      file: relativeTo(counting.root, path),
      message: "Coverage may be too low: code that ran for this file does not match it, and was not counted.",
      hint: "Build it again if the build is old. A loader that changes it must add a source map.",
    });
  }
  return countFile(path, source, plainCode(path, source, counting), (position) =>
    fitting.reduce((sum, { countAt }) => sum + countAt(position), 0),
  );
}

/** In the order of their paths. */
export async function countProject(executions: Execution[], counting: Counting): Promise<FileCoverageData[]> {
  const byFile = originsByFile(executions, counting);
  const counted: FileCoverageData[] = [];
  for (const path of [...new Set([...byFile.keys(), ...counting.sources.findAll()])].toSorted()) {
    try {
      const data = await countSource(path, byFile.get(path) ?? [], counting);
      // A file of types or re-exports has nothing that could run.
      if (data && Object.keys(data.s).length + Object.keys(data.f).length > 0) counted.push(data);
    } catch (error) {
      counting.warn({
        file: relativeTo(counting.root, path),
        message: `Coverage leaves out this file, which cannot be read as code: ${messageOf(error)}`,
        hint: "Correct it, or list it in coverage.exclude.",
      });
    }
  }
  return counted;
}
