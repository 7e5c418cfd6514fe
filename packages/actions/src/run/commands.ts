import { isAbsolute } from "node:path";
import which from "which";
import type { ActionOutcome, Exchange, RunAction, RunResult } from "@yamlsuite/core/actions";
import { MAX_BYTES, MAX_BYTES_IN_WORDS, showContent } from "../content.ts";
import type { AttemptTools, Driver } from "../driver.ts";
import { faultOf } from "../fault.ts";
import type { ProcessHost } from "../host.ts";
import type { StreamName } from "../process/child.ts";
import { findLocalProgram, isLocalProgram, notOnPath, planLaunch, searchPath, type Launch } from "../process/launch.ts";
import { ProcessTree } from "../process/process-tree.ts";
import { prepareToStart, startCommand } from "../process/start-command.ts";
import { now } from "../unmocked.ts";
import { CaseFolder, checkStaysInside } from "./case-folder.ts";
import { shownCommand } from "./shown-command.ts";
import { readWantedFiles } from "./wanted-files.ts";

/** Long enough for Node to write its coverage. */
const GRACE_MS = 1000;

interface Finished extends Pick<RunResult, "exitCode" | "signal" | "duration"> {
  stdout: Buffer;
  stderr: Buffer;
  /** Why it did not run to its own end. */
  error: Error | undefined;
}

async function runToEnd(launch: Launch, stdin: RunAction["stdin"], signal: AbortSignal): Promise<Finished> {
  const start = now();
  const chunks: Record<StreamName, Buffer[]> = { stdout: [], stderr: [] };
  let size = 0;
  let reasonToStop: Error | undefined;
  const stop = (message: string): void => {
    reasonToStop ??= new Error(message);
    void tree.stop();
  };
  const tree = new ProcessTree(launch, {
    start: startCommand,
    stdin,
    grace: GRACE_MS,
    onOutput(stream, chunk) {
      size += chunk.length;
      if (size <= MAX_BYTES) chunks[stream].push(chunk);
      else stop(`The command printed more than ${MAX_BYTES_IN_WORDS}, and was stopped.`);
    },
  });
  const onAbort = (): void => stop("The command was stopped before it ended.");
  signal.addEventListener("abort", onAbort);
  const exit = await tree.ended;
  signal.removeEventListener("abort", onAbort);
  return {
    exitCode: exit.code,
    signal: exit.signal,
    stdout: Buffer.concat(chunks.stdout),
    stderr: Buffer.concat(chunks.stderr),
    duration: (now() - start) / 1000,
    error: exit.error ?? reasonToStop,
  };
}

function checkNames({ files, wantedFiles, cwd }: RunAction): void {
  for (const [name] of files) checkStaysInside(name);
  for (const name of wantedFiles) checkStaysInside(name);
  if (cwd !== undefined) checkStaysInside(cwd);
}

/** An absolute one, such as the root, may be anywhere. */
function workingFolder(folder: CaseFolder, cwd: string | undefined): string {
  if (cwd === undefined) return folder.path;
  return isAbsolute(cwd) ? cwd : folder.locate(cwd);
}

/** Carries out `$run`. */
export class Commands implements Driver<RunAction> {
  readonly #host: ProcessHost;
  readonly #foundOnPath = new Set<string>();

  constructor(host: ProcessHost) {
    this.#host = host;
  }

  check(action: RunAction): void {
    checkNames(action);
    if ("shell" in action.command) return;
    const [program] = action.command.args;
    if (isLocalProgram(program)) {
      findLocalProgram(program, action.programFolder, this.#host);
      return;
    }
    const mayBeInCaseFolder = /[\\/]/.test(program) || Object.keys(action.env).some((name) => /^path$/i.test(name));
    if (mayBeInCaseFolder || this.#foundOnPath.has(program)) return;
    if (!which.sync(program, { path: searchPath(this.#host.root), nothrow: true })) throw notOnPath(program);
    this.#foundOnPath.add(program);
  }

  async perform(action: RunAction, attempt: AttemptTools, signal: AbortSignal): Promise<ActionOutcome> {
    if (signal.aborted) throw new Error("The command was stopped before it started.");
    checkNames(action);
    prepareToStart();
    const folder = new CaseFolder(attempt.folder());
    for (const [name, content] of action.files) folder.write(name, content);
    const cwd = workingFolder(folder, action.cwd);
    const finished = await runToEnd(planLaunch(action, cwd, this.#host), action.stdin, signal);
    const ending = {
      exitCode: finished.exitCode,
      signal: finished.signal,
      stdout: folder.normalize(finished.stdout.toString()),
      stderr: folder.normalize(finished.stderr.toString()),
    };
    const exchange = (): Exchange => ({
      kind: "run",
      ...shownCommand(action, this.#host),
      folder: cwd,
      stdin: action.stdin === undefined ? undefined : showContent(action.stdin),
      ...ending,
    });
    if (finished.error) return faultOf(finished.error, exchange);
    try {
      const { files, bytes } = await readWantedFiles(folder, action);
      const value: RunResult = { ...ending, files, duration: finished.duration };
      const { stdout, stderr } = finished;
      return { kind: "result", value, bytes: { stdout, stderr, files: bytes }, exchange };
    } catch (error) {
      return faultOf(error, exchange);
    }
  }
}
