// Workers, services and commands: how they are asked to count, and how their logs and counts are put together.
import { existsSync, mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  COVERAGE_VARIABLE,
  NAMED_FILES_LOG,
  withNodeOption,
  type CoverageRequest,
} from "@yamlsuite/project/coverage-request";
import { isWithin, realPath, relativeTo, statOf } from "@yamlsuite/project/files";
import { LOG_ENDING, projectPathOf, type LogHeader, type LoggedScript } from "../probe/script-log.ts";
import { countFilesIn, readCounts, type CountFile } from "./count-files.ts";
import type { Executions } from "./executions.ts";

/** A last line without its end was cut short. */
const wholeLines = (path: string): string[] => readFileSync(path, "utf8").split("\n").slice(0, -1);

const threadKey = ({ pid, threadId }: LogHeader | CountFile): string => `${pid}-${threadId}`;

function setVariable(name: string, value: string | undefined): void {
  if (value === undefined) delete process.env[name];
  else process.env[name] = value;
}

/** A program may be given without its extension, as a folder, or through a link. */
function fileOfProgram(program: string): string {
  try {
    return realpathSync.native(createRequire(program).resolve(program));
  } catch {
    return program;
  }
}

export class OtherProcesses {
  readonly #root: string;
  readonly #bundleFolder: string;
  readonly #request: CoverageRequest;
  readonly #countsFolder: string;
  readonly #countFiles = new Map<string, CountFile[]>();
  #undo: (() => void) | undefined;

  constructor(root: string, bundleFolder: string) {
    this.#root = root;
    this.#bundleFolder = bundleFolder;
    this.#request = {
      folder: mkdtempSync(join(tmpdir(), "yamlsuite-coverage-")),
      // NODE_OPTIONS has quotes and backslashes as JSON has them.
      nodeOption: `--require ${JSON.stringify(join(bundleFolder, "coverage-probe.cjs"))}`,
    };
    this.#countsFolder = join(this.#request.folder, "counts");
    process.on("exit", this.#removeFolder);
  }

  setVariables(): void {
    if (this.#undo) return;
    const before = { ...process.env };
    const options = withNodeOption(before.NODE_OPTIONS, this.#request);
    process.env[COVERAGE_VARIABLE] = JSON.stringify(this.#request);
    process.env.NODE_OPTIONS = options;
    // A folder of the user's stays theirs. Each log says where to find the counts.
    process.env.NODE_V8_COVERAGE ||= this.#countsFolder;
    // Code from a compile cache has no counters for its blocks.
    process.env.NODE_DISABLE_COMPILE_CACHE = "1";
    this.#undo = () => {
      setVariable("NODE_DISABLE_COMPILE_CACHE", before.NODE_DISABLE_COMPILE_CACHE);
      setVariable(COVERAGE_VARIABLE, before[COVERAGE_VARIABLE]);
      if (process.env.NODE_V8_COVERAGE === this.#countsFolder) setVariable("NODE_V8_COVERAGE", before.NODE_V8_COVERAGE);
      // What a hook has added in the meantime stays.
      const now = process.env.NODE_OPTIONS;
      setVariable("NODE_OPTIONS", now === options ? before.NODE_OPTIONS : now?.replace(this.#request.nodeOption, ""));
    };
  }

  unsetVariables(): void {
    this.#undo?.();
    this.#undo = undefined;
  }

  /** Returns the files that were run as programs or that cases have named. */
  addTo(executions: Executions): Set<string> {
    const { folder } = this.#request;
    const namedLog = join(folder, NAMED_FILES_LOG);
    const named = new Set(existsSync(namedLog) ? wholeLines(namedLog).map(realPath) : []);
    const unclaimed = new Set(this.#countFilesIn(this.#countsFolder));
    const laterStarts = new Map<string, number>();
    for (const name of this.#logsNewestFirst()) {
      const [header, ...scripts] = wholeLines(join(folder, name)).map((line) => JSON.parse(line)) as [
        LogHeader?,
        ...LoggedScript[],
      ];
      if (!header) continue;
      const files = this.#countFilesOf(header, laterStarts.get(threadKey(header)) ?? Infinity);
      laterStarts.set(threadKey(header), header.startedAt);
      for (const file of files) unclaimed.delete(file);
      if (header.program !== undefined) named.add(fileOfProgram(header.program));
      this.#addThread(executions, header, scripts, files);
    }
    for (const file of unclaimed) this.#addWithoutLog(executions, file);
    return named;
  }

  close(): void {
    this.unsetVariables();
    process.off("exit", this.#removeFolder);
    this.#removeFolder();
  }

  readonly #removeFolder = (): void => rmSync(this.#request.folder, { recursive: true, force: true, maxRetries: 3 });

  #logsNewestFirst(): string[] {
    const startOf = (name: string): number => Number.parseInt(name.split("-")[2]!);
    const names = readdirSync(this.#request.folder).filter((name) => name.endsWith(LOG_ENDING));
    return names.toSorted((a, b) => startOf(b) - startOf(a));
  }

  #countFilesIn(folder: string): CountFile[] {
    if (!this.#countFiles.has(folder)) this.#countFiles.set(folder, countFilesIn(folder));
    return this.#countFiles.get(folder)!;
  }

  /** A folder of the user's may hold files of earlier runs, and a process id may be used twice. */
  #countFilesOf(header: LogHeader, until: number): CountFile[] {
    if (header.countsFolder === undefined) return [];
    return this.#countFilesIn(header.countsFolder).filter(
      ({ pid, threadId, writtenAt }) =>
        pid === header.pid && threadId === header.threadId && writtenAt >= header.startedAt && writtenAt < until,
    );
  }

  #addThread(executions: Executions, header: LogHeader, scripts: LoggedScript[], files: CountFile[]): void {
    const results = files.map(readCounts);
    if (results.length === 0 || results.includes(undefined))
      for (const script of scripts) executions.addLost(script, this.#nameOf(header));
    const byId = new Map(scripts.map((script) => [script.scriptId, script]));
    for (const counts of results.flatMap((result) => result ?? [])) {
      const script = byId.get(counts.scriptId);
      if (script) executions.add(script, counts);
    }
  }

  #nameOf({ threadId, program }: LogHeader): string {
    if (threadId !== 0) return "a worker thread";
    if (program === undefined) return "a Node process";
    if (isWithin(this.#bundleFolder, program)) return "a worker";
    return `the program ${relativeTo(this.#root, fileOfProgram(program))}`;
  }

  /** A Node that was given other NODE_OPTIONS has counts and no log. They fit a file that ran as it is on the disk. */
  #addWithoutLog(executions: Executions, file: CountFile): void {
    for (const counts of readCounts(file) ?? []) {
      const path = projectPathOf(counts.url, this.#bundleFolder);
      if (path === undefined || !statOf(path)?.isFile()) continue;
      const code = readFileSync(path, "utf8");
      const script = { path, code, sourceMapURL: /^\/\/# sourceMappingURL=(\S+)\s*$(?![^])/m.exec(code)?.[1] };
      if (counts.functions[0]?.ranges[0]?.endOffset === code.length) executions.add(script, counts);
      else executions.addLost(script, "a Node with NODE_OPTIONS of its own");
    }
  }
}
