// The worker process.
import type { Socket } from "node:net";
import { testId } from "@yamlsuite/core/model";
import { prepareHooks } from "@yamlsuite/loader";
import type { FailureDescriber } from "@yamlsuite/project/failures";
import { relativeTo } from "@yamlsuite/project/files";
import { JOURNAL_FD, JournalWriter } from "@yamlsuite/project/protocol";
import { readPendingInput, setTimeout, writeSync } from "@yamlsuite/project/system";
import { killWindowsTreesOnExit } from "@yamlsuite/project/windows-processes";
import { createWorkspace, type Runtime } from "@yamlsuite/project/workspace";
import { currentAttempt } from "./attempts/attempt.ts";
import { WorkerEngine, type WorkerHost } from "./engine/engine.ts";
import { listenToController } from "./listen-to-controller.ts";
import { workerEnvironment } from "./loading/environment.ts";

const STACK_FRAMES = 60;

const journal = new JournalWriter(JOURNAL_FD);
const send: WorkerHost["send"] = (message) => journal.write(message);

function waitForLeftovers(channel: Socket, ms: number): Promise<void> {
  return new Promise((resolve) => {
    channel.unref();
    process.once("beforeExit", () => resolve());
    setTimeout(resolve, ms).unref();
  });
}

/** What a process group of its own does for the worker on other systems. */
function prepareForWindows(): void {
  // Ctrl-C reaches every process of the console. The controller decides what it means.
  process.on("SIGINT", () => {});
  killWindowsTreesOnExit();
}

export function runWorker(runtime: Runtime): void {
  if (process.platform === "win32") prepareForWindows();
  const exit = process.exit.bind(process);
  const channel = listenToController((message) => engine.receive(message));
  channel.on("end", () => exit(1)).on("error", () => exit(1));
  Error.stackTraceLimit = STACK_FRAMES;
  // Under -s, a closed pipe is no fault of the test that prints into it.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  let describer: FailureDescriber | undefined;
  let isLeaving = false;

  const engine: WorkerEngine = new WorkerEngine({
    send,
    waitForLeftovers: (ms) => waitForLeftovers(channel, ms),
    alertController() {
      journal.flush();
      channel.write(".");
    },
    environment(setup) {
      process.chdir(setup.cwd);
      const workspace = createWorkspace(setup.root, runtime, setup.values, (problem) =>
        send({ type: "problem", problem }),
      );
      workspace.loader.onFile = (path, isEntry) =>
        send({ type: "loading", file: relativeTo(setup.root, path), isEntry });
      describer = workspace.describer;
      return workerEnvironment(workspace, setup);
    },
    exit() {
      isLeaving = true;
      // An exit listener that throws must not pass for a clean exit.
      process.on("uncaughtException", (error) => {
        writeSync(2, `${error.stack}\n`);
        exit(1);
      });
      process.stdout.write("", () => process.stderr.write("", () => exit(0)));
    },
  });

  process.on("exit", () => {
    if (isLeaving || !describer) return;
    const attempt = currentAttempt();
    const endedTest = attempt?.isClosed ? testId(attempt.job) : undefined;
    send({ type: "exiting", failure: describer.describe(new Error("exit")), endedTest });
  });
  void prepareWhileWaiting();

  /** A worker that must wait for the controller has time for this. Any other does it only if it loads a module. */
  async function prepareWhileWaiting(): Promise<void> {
    await readPendingInput();
    const hasSetup = describer !== undefined;
    if (!hasSetup) prepareHooks(runtime.dir);
  }
}
