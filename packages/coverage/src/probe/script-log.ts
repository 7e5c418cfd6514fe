// V8 counts by offsets into the code that it ran, and does not say what that code was. Any loader may have made it.
// So each measured thread keeps a log of its scripts. It writes as they load, because it may be killed at any time.
import { appendFileSync } from "node:fs";
import { Session, type Debugger } from "node:inspector";
import { isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { isMainThread, threadId } from "node:worker_threads";

export const LOG_ENDING = ".scripts.jsonl";

/** The first line of a log. */
export interface LogHeader {
  pid: number;
  threadId: number;
  /** A value of `Date.now()`. It tells apart two processes that had the same id. */
  startedAt: number;
  /** Where Node will write this thread's counts. */
  countsFolder: string | undefined;
  /** The script that the process was started with, as it was given. */
  program: string | undefined;
}

/** Each further line. */
export interface LoggedScript {
  scriptId: string;
  path: string;
  code: string;
  /** The map that the script's last comment names. */
  sourceMapURL?: string;
}

/** The file that a script came from, unless it is Node's, a package's or yamlsuite's own. */
export function projectPathOf(url: string, bundleFolder: string): string | undefined {
  let path = url;
  try {
    if (url.startsWith("file:")) path = fileURLToPath(url);
  } catch {
    return undefined;
  }
  const isForeign = path.includes(`${sep}node_modules${sep}`) || path.startsWith(bundleFolder + sep);
  return isAbsolute(path) && !isForeign ? path : undefined;
}

/** Calls `onScript` for each of the project's scripts in this thread, until the session is disconnected. */
export function watchScripts(bundleFolder: string, onScript: (script: LoggedScript) => void): Session {
  const session = new Session();
  session.connect();
  session.on("Debugger.scriptParsed", ({ params }: { params: Debugger.ScriptParsedEventDataType }) => {
    const { scriptId, url, sourceMapURL } = params;
    const path = projectPathOf(url, bundleFolder);
    if (path === undefined) return;
    // Within one thread the answer comes at once.
    session.post("Debugger.getScriptSource", { scriptId }, (error, answer) => {
      if (!error) onScript({ scriptId, path, code: answer.scriptSource, sourceMapURL: sourceMapURL || undefined });
    });
  });
  session.post("Debugger.enable");
  // A `debugger` statement must not stop for this session.
  session.post("Debugger.setSkipAllPauses", { skip: true });
  return session;
}

/** A thread that loads none of the project's scripts leaves no log, and so is not missed if it is killed. */
export function logScripts(folder: string, bundleFolder: string): void {
  const { NODE_V8_COVERAGE: counts } = process.env;
  const header: LogHeader = {
    pid: process.pid,
    threadId,
    startedAt: Date.now(),
    countsFolder: counts ? resolve(counts) : undefined,
    program: isMainThread ? process.argv[1] : undefined,
  };
  const log = join(folder, `${header.pid}-${threadId}-${header.startedAt}${LOG_ENDING}`);
  let unwritten = `${JSON.stringify(header)}\n`;
  watchScripts(bundleFolder, (script) => {
    unwritten += `${JSON.stringify(script)}\n`;
    try {
      appendFileSync(log, unwritten);
      unwritten = "";
    } catch {
      // A program may outlive the run and its folder, and must not fail for that.
    }
  });
}
