// Controls how a yamlsuite process ends. It handles signals, waits until the output is written, and turns an unexpected
// early exit into an error, so that an unfinished run never has exit code 0.
import { writeSync } from "node:fs";
import { EXIT } from "@yamlsuite/core/model";
import { runningHook } from "@yamlsuite/project/plugins";
import { stderr, stdout } from "./output.ts";

/** `npx` and a shell may each pass one Ctrl-C on. Signals this close together count as one. */
const SAME_SIGNAL_MS = 50;

/**
 * Calls `run`, which blocks while another program, such as an editor, has the terminal. A Ctrl-C typed there is meant
 * for that program. Node gets the signal too, and delivers it only after `run` returns, so SIGINT stays ignored a
 * little longer.
 */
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

/**
 * Runs `work`, then exits with the code that it returns. The first signal aborts `interrupted`; a second exits at once.
 */
export async function live(work: (interrupted: AbortSignal) => Promise<number>): Promise<never> {
  const exit = process.exit.bind(process);
  const controller = new AbortController();
  let finished = false;
  let firstSignalAt: number | undefined;
  function finish(code: number): never {
    finished = true;
    return exit(code);
  }

  // Writing fails with EPIPE once a reader such as `head` has exited. That must not change the run's exit code.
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
