// Runs in child processes, and a watcher that learns from each what the next change should rerun.
import { resolve } from "node:path";
import { isError, type RunEvent } from "@yamlsuite/core/model";
import { locateFromArguments, type Restriction } from "@yamlsuite/runner";
import { ProjectWatcher, type WatchListener } from "@yamlsuite/runner/watch";
import { parser, skim, withOptions } from "../base/arguments.ts";
import { runInChild, type ChildRun } from "../child/child-run.ts";

/** These describe how to begin. A rerun says for itself what it wants. */
const FIRST_RUN_ONLY = ["--cache-clear=false", "--last-failed=false", "--stepwise=false"];

export class WatchedRuns {
  readonly root: string;
  readonly #args: readonly string[];
  readonly #cwd: string;
  readonly #silent: boolean;
  #watcher: ProjectWatcher | undefined;
  #runs = 0;

  private constructor(args: readonly string[], cwd: string, root: string, silent: boolean) {
    this.root = root;
    this.#args = args;
    this.#cwd = cwd;
    this.#silent = silent;
  }

  static async locate(args: readonly string[], cwd: string, silent: boolean): Promise<WatchedRuns> {
    const { paths, doubtful } = skim(args);
    const locate = (guess: string[]): ReturnType<typeof locateFromArguments> =>
      locateFromArguments({ args, cwd, parser }, guess);
    const { root } = await locate(paths).catch(() => locate([...paths, ...doubtful]));
    return new WatchedRuns(args, cwd, root, silent);
  }

  /** Await this before the first run, so that no save can fall between the two. */
  watch(listener: WatchListener): Promise<void> {
    this.#watcher = new ProjectWatcher(this.root, listener);
    return this.#watcher.ready();
  }

  start(request: { only?: Restriction; update?: boolean }, onEvents: (events: RunEvent[]) => void): ChildRun {
    const watcher = this.#watcher!;
    const options = [...(this.#runs++ > 0 ? FIRST_RUN_ONLY : []), ...(request.update ? ["--update"] : [])];
    if (!request.only) watcher.isBroken = false;
    watcher.runStarted();
    const run = runInChild(
      {
        args: withOptions(this.#args, options),
        cwd: this.#cwd,
        silent: this.#silent,
        only: request.only,
        isLive: true,
      },
      {
        onDependency: (path, of, glob) =>
          glob === undefined ? watcher.depend(path, of) : watcher.dependOnGlob(path, glob, of),
        onEvents: (events) => {
          for (const event of events) this.#learn(watcher, event);
          const updated = events.flatMap((event) =>
            event.type === "test-end" && event.result.updated ? event.test.file : [],
          );
          for (const file of new Set(updated)) watcher.ignoreWrite(file);
          onEvents(events);
        },
      },
    );
    return { ...run, done: run.done.then(() => watcher.runEnded()) };
  }

  async close(): Promise<void> {
    await this.#watcher?.close();
  }

  #learn(watcher: ProjectWatcher, event: RunEvent): void {
    let files: (string | undefined)[] = [];
    if (event.type === "tests-planned") files = event.tests.map(({ file }) => file);
    else if (event.type === "problem") files = [event.problem.testFile];
    for (const file of new Set(files)) if (file !== undefined) watcher.depend(resolve(this.root, file), file);
    if (event.type === "run-start" && event.configFile) watcher.depend(resolve(this.root, event.configFile));
    if (event.type === "problem" && isError(event.problem)) watcher.isBroken = true;
    if (event.type === "test-end" && event.result.message?.includes("Cannot find ")) watcher.isBroken = true;
  }
}
