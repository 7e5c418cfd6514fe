import { EXIT, isError, isFailing, isPlaceless, type RunEvent } from "@yamlsuite/core/model";
import { plural } from "@yamlsuite/core/text";
import type { Restriction } from "@yamlsuite/runner";
import { printProblem, stdout } from "../base/output.ts";
import { WatchedRuns } from "./watched-runs.ts";

interface Round {
  exitCode: number;
  failures: Restriction;
  isPlaceless: boolean;
}

async function runOnce(runs: WatchedRuns, only: Restriction | undefined, interrupted: AbortSignal): Promise<Round> {
  const round: Round = { exitCode: EXIT.internal, failures: { files: [], ids: [] }, isPlaceless: false };
  function note(event: RunEvent): void {
    round.isPlaceless ||= event.type === "problem" && isPlaceless(event.problem);
    if (event.type === "test-end" && isFailing(event.result.outcome)) round.failures.ids.push(event.test.id);
    else if (event.type === "problem" && isError(event.problem) && event.problem.testFile)
      round.failures.files.push(event.problem.testFile);
    else if (event.type === "run-end") round.exitCode = event.exitCode;
  }
  await stdout.drained();
  const run = runs.start({ only }, (events) => events.forEach(note));
  interrupted.addEventListener("abort", run.cancel);
  await run.done;
  interrupted.removeEventListener("abort", run.cancel);
  return round;
}

/** `--looponfail`: on each change, rerun the failures until they pass, and then everything. */
export async function loopOnFail(args: readonly string[], cwd: string, interrupted: AbortSignal): Promise<number> {
  const runs = await WatchedRuns.locate(args, cwd, false);
  let changed = false;
  let wake = (): void => {};
  interrupted.addEventListener("abort", () => wake());
  await runs.watch({
    onNotice: (message) => printProblem({ severity: "warning", message }),
    onChange() {
      changed = true;
      wake();
    },
  });

  let only: Restriction | undefined;
  for (let isFirst = true; !interrupted.aborted; isFirst = false) {
    changed = false;
    const { exitCode, failures, isPlaceless: isCommandLines } = await runOnce(runs, only, interrupted);
    if (isFirst && exitCode === EXIT.usage && isCommandLines) return runs.close().then(() => exitCode);
    const count = failures.files.length + failures.ids.length;
    const mended = only !== undefined && (exitCode === EXIT.passed || exitCode === EXIT.empty);
    // A run that could not start says nothing about the failures.
    if (exitCode !== EXIT.usage) only = count > 0 ? failures : undefined;
    if (interrupted.aborted) break;
    if (mended) stdout.write("\nNo failure is left. Running everything.\n\n");
    else {
      stdout.write(
        `\nWaiting for changes${count > 0 ? `, to rerun ${plural(count, "failure")}` : ""}. Ctrl-C quits.\n\n`,
      );
      if (!changed) await new Promise<void>((resolve) => (wake = resolve));
    }
  }
  await runs.close();
  return EXIT.interrupted;
}
