// How a yamlsuite process ends: on signals, after its output, and never by accident with exit code 0.
import { writeSync } from "node:fs";
import { EXIT } from "@yamlsuite/core/internal";
import { runningHook } from "@yamlsuite/project/plugins";
import { stderr, stdout } from "./output.ts";

/** `npx` and a shell may each pass one Ctrl-C on. Signals this close together count as one. */
const SAME_SIGNAL_MS = 50;

/** Runs a program that takes over the terminal. A Ctrl-C typed there is for that program, and reaches us just after it. */
export function ignoringCtrlC<T>(run: () => T): T {
  const listeners = process.listeners("SIGINT");
  const ignore = (): void => {};
  process.on("SIGINT", ignore);
  for (const listener of listeners) process.off("SIGINT", listener);
  try {
    return run();
  } finally {
    setTimeout(() => {
      for (const listener of listeners) process.on("SIGINT", listener);
      process.off("SIGINT", ignore);
    }, SAME_SIGNAL_MS);
  }
}

/** Runs `work` as the whole life of the process. The first signal aborts `interrupted`; a second exits at once. */
export async function live(work: (interrupted: AbortSignal) => Promise<number>): Promise<never> {
  const exit = process.exit.bind(process);
  const controller = new AbortController();
  let finished = false;
  let firstSignalAt: number | undefined;
  function finish(code: number): never {
    finished = true;
    return exit(code);
  }

  // A reader that has gone away, such as `head`, does not change how the run ends.
  for (const { stream } of [stdout, stderr]) stream.on("error", () => {});
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => {
      if (performance.now() - (firstSignalAt ??= performance.now()) > SAME_SIGNAL_MS) finish(EXIT.interrupted);
      controller.abort();
    });
  }
  process.on("exit", () => {
    if (finished) return;
    stdout.flush();
    writeSync(
      2,
      `error: yamlsuite ended before the run did: ${runningHook() ?? "a conftest or plugin"} called process.exit, or awaits something that can never happen.\n`,
    );
    process.exitCode = EXIT.internal;
  });

  const code = await work(controller.signal);
  await stdout.drained();
  await stderr.drained();
  return finish(code);
}
