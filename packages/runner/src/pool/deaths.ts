// Words the consequences of a worker's death.
import { faulted, plainFailure, testId, type Problem, type TestResult } from "@yamlsuite/core/internal";
import { now } from "../unmocked.ts";
import type { Job, SharedTeardown } from "./protocol.ts";
import type { Death, Flight } from "./supervised-worker.ts";

export const timedOut = (seconds: number): string => `Timed out after ${seconds} s.`;

export function withOutput(result: TestResult, { stdout, stderr }: Pick<Flight, "stdout" | "stderr">): TestResult {
  if (stdout) result.stdout = stdout;
  if (stderr) result.stderr = stderr;
  return result;
}

/** The result of a test that was in flight. Only the culprit fails; the others are errors, and none is run again. */
export function casualty(flight: Flight, death: Death, timeout: number): TestResult {
  const { culprit, reason, exit, teardown } = death;
  const timing = { duration: Math.round(now() - flight.startedAt) / 1000, attempts: flight.attempt };
  if (flight !== culprit) {
    const beside = culprit ? ` beside ${testId(culprit.job)}` : "";
    const message = `This test was in flight${beside} when the worker ${reason}${teardown ? ` in ${teardown.label}` : ""}. It was not run again.`;
    return withOutput({ ...faulted("error", plainFailure(message)), ...timing }, flight);
  }
  const message = `${death.stuck ? `${timedOut(timeout)} ` : ""}The worker ${reason}${flight.teardown ? ` in ${flight.teardown}` : ""}.`;
  const failure = { ...plainFailure(message), frames: death.failure?.frames ?? [] };
  return withOutput(
    { ...faulted("failed", failure), ...timing },
    { stdout: flight.stdout + exit.stdout, stderr: flight.stderr + exit.stderr },
  );
}

/** A death that no test can be blamed for. */
export function deathProblem({ reason, exit, failure, stuck }: Death, when: string, file?: string): Problem {
  const output = (exit.stdout + exit.stderr).trim().slice(-2000);
  const [place] = failure?.frames ?? [];
  return {
    severity: "error",
    file: place?.file ?? file,
    line: place?.line,
    message: `The worker ${reason} ${when}.${output && exit.lost === undefined ? `\n${output}` : ""}`,
    hint: stuck ? "Look for an endless loop, or an await that never settles. --timeout allows more time." : undefined,
  };
}

export function teardownDeathProblem(death: Death, { label, file }: SharedTeardown): Problem {
  return { ...deathProblem(death, `in ${label}${file === undefined ? "" : `, after ${file}`}`, file), testFile: file };
}

/** Of the jobs that a dead worker had not reported starting, those that must not go to another. */
export function doomedJobs(
  unstarted: Job[],
  { exit, reason }: Death,
  hadStarted: boolean,
): { jobs: Set<Job>; result(): TestResult } {
  const doom = (jobs: Job[], message: string): ReturnType<typeof doomedJobs> => ({
    jobs: new Set(jobs),
    result: () => ({ ...faulted("error", plainFailure(message)), duration: 0, attempts: 0 }),
  });
  // The word that they had started, or even failed, may have been lost with the connection.
  if (exit.lost !== undefined)
    return doom(unstarted, `This test may have started when the worker ${reason}. It was not run again.`);
  // A fresh worker's first act for such a job is to import its file, and the next worker would die of that too.
  const [first] = unstarted;
  const isImporting = !hadStarted && first !== undefined && first.kind !== "yaml";
  return doom(
    isImporting ? unstarted.filter(({ file }) => file === first.file) : [],
    `The worker ${reason} while importing ${first?.file}.`,
  );
}

export const KILLED_ON_CANCEL: Problem = {
  severity: "warning",
  message: "A worker was busy in synchronous code when the run was stopped, and was killed. Its teardowns did not run.",
};

export function lossProblem({ exit }: Death, label: string, othersRemain: boolean): Problem {
  const message = `Lost the worker on ${label}: ${exit.lost}`;
  return othersRemain
    ? { severity: "warning", message, hint: "The tests that it had not been given go to the other targets." }
    : { severity: "error", message };
}

export function startUpProblem(death: Death, label: string, loading: string | undefined): Problem {
  if (death.exit.lost !== undefined && !death.stuck)
    return { severity: "error", message: `Cannot start a worker on ${label}: ${death.exit.lost}` };
  return deathProblem(death, loading ? `while importing ${loading}` : "before it was ready", loading);
}
