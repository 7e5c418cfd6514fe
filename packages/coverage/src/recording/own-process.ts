// The controller runs the project's code too: hooks, fixtures of the whole run, and under `-n 0` every test.
import type { Profiler, Session } from "node:inspector";
import { resolve } from "node:path";
import { takeCoverage } from "node:v8";
import { threadId } from "node:worker_threads";
import { watchScripts, type LoggedScript } from "../probe/script-log.ts";
import { countFilesIn, readCounts } from "./count-files.ts";
import type { Executions } from "./executions.ts";

export class OwnProcess {
  readonly #scripts = new Map<string, LoggedScript>();
  readonly #session: Session;
  /** Set if Node is counting already, for a tool such as c8. Taking counts resets them, so that tool must get them too. */
  readonly #usersFolder = process.env.NODE_V8_COVERAGE ? resolve(process.env.NODE_V8_COVERAGE) : undefined;

  constructor(bundleFolder: string) {
    this.#session = watchScripts(bundleFolder, (script) => this.#scripts.set(script.scriptId, script));
    // What a host program loaded before this run is not this run's.
    this.#scripts.clear();
    if (this.#usersFolder !== undefined) return;
    this.#session.post("Profiler.enable");
    this.#session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
  }

  addTo(executions: Executions): void {
    const taken = this.#usersFolder === undefined ? this.#take() : this.#takeThroughFile(this.#usersFolder);
    if (!taken) for (const script of this.#scripts.values()) executions.addLost(script, "yamlsuite's own process");
    for (const counts of taken ?? []) {
      const script = this.#scripts.get(counts.scriptId);
      if (script) executions.add(script, counts);
    }
  }

  close(): void {
    this.#session.disconnect();
  }

  #take(): Profiler.ScriptCoverage[] | undefined {
    let taken: Profiler.ScriptCoverage[] | undefined;
    this.#session.post("Profiler.takePreciseCoverage", (_error, answer) => (taken = answer?.result));
    return taken;
  }

  #takeThroughFile(folder: string): Profiler.ScriptCoverage[] | undefined {
    const before = new Set(countFilesIn(folder).map(({ path }) => path));
    takeCoverage();
    const file = countFilesIn(folder).find(
      (each) => each.pid === process.pid && each.threadId === threadId && !before.has(each.path),
    );
    return file && readCounts(file);
  }
}
