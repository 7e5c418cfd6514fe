// Runs a suite in a controller process of its own. Each run then starts with fresh modules and a fresh environment,
// and nothing that a conftest does can block, print over or end the process that asked for it.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { EXIT, SUMMARY_KEY, emptySummary, type PlannedTest, type RunEvent } from "@yamlsuite/core/model";
import type { Restriction } from "@yamlsuite/runner";
import { inheritedNodeFlags, startFolder } from "@yamlsuite/runner/node-flags";
import { dir } from "../base/bundle.ts";

export interface ChildRequest {
  args: readonly string[];
  cwd: string;
  /** Without this, the child prints its report where this process would. */
  silent: boolean;
  only?: Restriction;
  /** The events feed a display, which can do without some. */
  isLive?: boolean;
}

export interface FromChild {
  events: RunEvent[];
  dependencies: [path: string, of: string | null, glob: string | null][];
}

interface ChildListener {
  onEvents(events: RunEvent[]): void;
  onDependency?(path: string, of?: string, glob?: string): void;
}

export interface ChildRun {
  /** Resolves after the last event, which is always a `run-end`. */
  done: Promise<void>;
  /** Like Ctrl-C: the first call lets teardowns run, and a second kills. */
  cancel(): void;
}

/** Follows a run closely enough to end it truthfully if its controller dies. */
class RunTracker {
  hasEnded = false;
  readonly #open = new Map<number, PlannedTest>();
  readonly #summary = emptySummary();
  readonly #startedAt = performance.now();

  add(event: RunEvent): void {
    if (event.type === "tests-planned") for (const test of event.tests) this.#open.set(test.index, test);
    else if (event.type === "test-end" && this.#open.delete(event.test.index))
      this.#summary[SUMMARY_KEY[event.result.outcome]]++;
    else if (event.type === "run-end") this.hasEnded = true;
  }

  closingEvents(message: string, exitCode: number): RunEvent[] {
    const duration = Math.round(performance.now() - this.#startedAt) / 1000;
    return [
      ...Array.from(this.#open.values(), (test): RunEvent => ({
        type: "test-end",
        test,
        result: { outcome: "not-run", duration: 0, attempts: 0 },
      })),
      { type: "problem", problem: { severity: "error", message } },
      {
        type: "run-end",
        exitCode,
        duration,
        summary: { ...this.#summary, notRun: this.#summary.notRun + this.#open.size },
        stopped: "the controller ended",
      },
    ];
  }
}

export function runInChild(request: ChildRequest, listener: ChildListener): ChildRun {
  const child = spawn(process.execPath, [...inheritedNodeFlags(), join(dir, "controller.cjs")], {
    cwd: startFolder(),
    stdio: ["ignore", ...(request.silent ? (["ignore", "pipe"] as const) : (["inherit", "inherit"] as const)), "ipc"],
    // Ctrl-C reaches only the parent, which decides what it means.
    detached: process.platform !== "win32",
    windowsHide: true,
  });
  const tracker = new RunTracker();
  let finalOutput = "";
  let cancels = 0;
  child.stderr?.setEncoding("utf8").on("data", (text: string) => (finalOutput = (finalOutput + text).slice(-2000)));
  child.on("message", ({ events, dependencies }: FromChild) => {
    for (const [path, of, glob] of dependencies) listener.onDependency?.(path, of ?? undefined, glob ?? undefined);
    for (const event of events) tracker.add(event);
    listener.onEvents(events);
  });
  if (child.connected) child.send(request, () => {});

  const disconnected = new Promise((resolve) => child.on("disconnect", resolve));
  const done = new Promise<string>((resolve) => {
    child.on("error", (error) => resolve(`It could not start: ${error.message}`));
    // Not "close": a server that a hook left behind may hold standard error open.
    child.on(
      "exit",
      (code, signal) =>
        void disconnected.then(() =>
          setImmediate(() => resolve(finalOutput.trim() || `It ended with ${signal ?? `code ${code}`}.`)),
        ),
    );
  }).then((reason) => {
    child.stderr?.destroy();
    if (!tracker.hasEnded)
      listener.onEvents(
        tracker.closingEvents(`The run did not finish. ${reason}`, cancels > 0 ? EXIT.interrupted : EXIT.internal),
      );
  });

  return {
    done,
    cancel() {
      cancels++;
      if (cancels > 1) child.kill("SIGKILL");
      else if (child.connected) child.send("cancel", () => {});
    },
  };
}
