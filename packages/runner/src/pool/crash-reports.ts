// Words the consequences of a worker's crash.
import { failureInStep, faulted } from "@yamlsuite/core/judging";
import { plainFailure, testId, type Failure, type Problem, type TestResult } from "@yamlsuite/core/model";
import { timedOut, type Job, type SharedTeardown } from "@yamlsuite/project/protocol";
import { now } from "@yamlsuite/project/system";
import type { Crash, RunningTest } from "./supervised-worker.ts";

export function withOutput(result: TestResult, { stdout, stderr }: Pick<RunningTest, "stdout" | "stderr">): TestResult {
  if (stdout) result.stdout = stdout;
  if (stderr) result.stderr = stderr;
  return result;
}

const LONGEST_OUTPUT = 2000;

/** The mark tells the masker that a secret may have been cut here. */
const endOf = (text: string): string => (text.length > LONGEST_OUTPUT ? `…${text.slice(-LONGEST_OUTPUT)}` : text);

const during = (teardown: string | undefined): string => (teardown === undefined ? "" : ` in ${teardown}`);

/** The result of a test that was in flight. Only the active one fails; the others are errors, and none is run again. */
export function resultAfterCrash(test: RunningTest, crash: Crash, timeout: number): TestResult {
  const { activeTest, reason, exit, teardown } = crash;
  const timing = { duration: Math.round(now() - test.startedAt) / 1000, attempts: test.attempt };
  if (test !== activeTest) {
    const beside = activeTest ? ` beside ${testId(activeTest.job)}` : "";
    const message = `This test was in flight${beside} when the worker ${reason}${during(teardown?.label)}. It was not run again.`;
    return withOutput({ ...faulted("error", plainFailure(message)), ...timing }, test);
  }
  const cause = `The worker ${reason}${during(test.definition ? `the ${test.definition}` : test.teardown)}.`;
  const message = crash.stuck ? `${timedOut(timeout)} ${cause}` : cause;
  let failure: Failure = { ...plainFailure(message), frames: crash.failure?.frames ?? [] };
  if (test.step !== undefined) failure = failureInStep(failure, test.job.scenario!.scenario, test.step);
  return withOutput(
    { ...faulted("failed", failure), ...timing },
    { stdout: test.stdout + exit.stdout, stderr: test.stderr + exit.stderr },
  );
}

/** A crash that no test can be blamed for. */
export function crashProblem({ reason, exit, failure, stuck }: Crash, when: string, file?: string): Problem {
  const output = endOf((exit.stdout + exit.stderr).trim());
  const [place] = failure?.frames ?? [];
  return {
    severity: "error",
    file: place?.file ?? file,
    line: place?.line,
    message: `The worker ${reason} ${when}.${output && exit.lost === undefined ? `\n${output}` : ""}`,
    hint: stuck ? "Look for an endless loop, or an await that never settles. --timeout allows more time." : undefined,
  };
}

export function teardownCrashProblem(crash: Crash, { label, file }: SharedTeardown): Problem {
  const when = file === undefined ? `in ${label}` : `in ${label}, after ${file}`;
  return { ...crashProblem(crash, when, file), testFile: file };
}

/** Of the jobs that a dead worker had not reported starting, those that must not go to another. */
export function jobsNotToRequeue(
  unstarted: Job[],
  { exit, reason }: Crash,
  hadStarted: boolean,
): { jobs: Set<Job>; result(): TestResult } {
  const drop = (jobs: Job[], message: string): ReturnType<typeof jobsNotToRequeue> => ({
    jobs: new Set(jobs),
    result: () => ({ ...faulted("error", plainFailure(message)), duration: 0, attempts: 0 }),
  });
  // The word that they had started, or even failed, may have been lost with the connection.
  if (exit.lost !== undefined)
    return drop(unstarted, `This test may have started when the worker ${reason}. It was not run again.`);
  // A fresh worker's first act for such a job is to import its file, and the next worker would die of that too.
  const [first] = unstarted;
  const isImporting = !hadStarted && first !== undefined && first.kind !== "yaml";
  return drop(
    isImporting ? unstarted.filter(({ file }) => file === first.file) : [],
    `The worker ${reason} while importing ${first?.file}.`,
  );
}

export const KILLED_ON_CANCEL: Problem = {
  severity: "warning",
  message: "A worker was busy in synchronous code when the run was stopped, and was killed. Its teardowns did not run.",
};

export function lossProblem({ exit }: Crash, label: string, othersRemain: boolean): Problem {
  const message = `Lost the worker on ${label}: ${exit.lost}`;
  return othersRemain
    ? { severity: "warning", message, hint: "The tests that it had not been given go to the other targets." }
    : { severity: "error", message };
}

export function startUpProblem(crash: Crash, label: string, loading: string | undefined): Problem {
  if (crash.exit.lost !== undefined && !crash.stuck)
    return { severity: "error", message: `Cannot start a worker on ${label}: ${crash.exit.lost}` };
  return crashProblem(crash, loading ? `while importing ${loading}` : "before it was ready", loading);
}
