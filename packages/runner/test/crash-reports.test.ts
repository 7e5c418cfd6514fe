import { describe, expect, test } from "vitest";
import {
  crashProblem,
  jobsNotToRequeue,
  lossProblem,
  resultAfterCrash,
  startUpProblem,
  teardownCrashProblem,
} from "../src/pool/crash-reports.ts";

const running = (name, more) => ({
  job: { file: "test_a.yml", name },
  attempt: 2,
  startedAt: 0,
  stdout: "",
  stderr: "",
  ...more,
});

const crash = ({ exit, ...more } = {}) => ({
  reason: "exited with code 1",
  stuck: false,
  exit: { stdout: "", stderr: "", ...exit },
  ...more,
});

describe("the result of a test in flight", () => {
  test("the active test fails where it called exit, with the worker's last output after its own", () => {
    const activeTest = running("a", { stdout: "early " });
    const frames = [{ file: "handler.ts", line: 4 }];
    const ending = crash({ activeTest, failure: { frames }, exit: { stdout: "late", stderr: "fatal" } });
    expect(resultAfterCrash(activeTest, ending, 5)).toMatchObject({
      outcome: "failed",
      attempts: 2,
      failure: { message: "The worker exited with code 1.", frames },
      stdout: "early late",
      stderr: "fatal",
    });
  });

  test("a stuck test has timed out, and its teardown is named", () => {
    const activeTest = running("a", { teardown: "a fixture" });
    const { failure } = resultAfterCrash(activeTest, crash({ activeTest, stuck: true, reason: "was killed" }), 5);
    expect(failure.message).toBe("Timed out after 5 s. The worker was killed in a fixture.");
  });

  test("another test is an error that names the active one, and gets only its own output", () => {
    const ending = crash({ activeTest: running("a"), exit: { stdout: "late" } });
    expect(resultAfterCrash(running("b", { stdout: "own" }), ending, 5)).toMatchObject({
      outcome: "error",
      failure: { message: expect.stringContaining("in flight beside test_a.yml::a when the worker exited") },
      stdout: "own",
    });
  });
});

describe("a crash outside any test", () => {
  test("it shows the end of long output, and marks the cut", () => {
    const { message } = crashProblem(crash({ exit: { stdout: "a".repeat(50), stderr: "b".repeat(2000) } }), "early");
    expect(message).toBe(`The worker exited with code 1 early.\n…${"b".repeat(2000)}`);
  });

  test("the place of a process.exit wins over the test file, which is still blamed", () => {
    const ending = crash({ failure: { frames: [{ file: "conftest.ts", line: 9 }] } });
    expect(teardownCrashProblem(ending, { label: "a fixture", file: "test_a.yml" })).toMatchObject({
      file: "conftest.ts",
      line: 9,
      testFile: "test_a.yml",
      message: "The worker exited with code 1 in a fixture, after test_a.yml.",
    });
  });

  test.each([
    [{ exit: { lost: "refused" } }, "Cannot start a worker on host: refused"],
    [{ exit: { lost: "refused" }, stuck: true, reason: "hung" }, "The worker hung while importing conftest.ts."],
  ])("at start-up: %j", (details, message) => {
    expect(startUpProblem(crash(details), "host", "conftest.ts").message).toBe(message);
  });

  test("a lost target is an error only if it was the last", () => {
    const lost = crash({ exit: { lost: "closed" } });
    expect([true, false].map((others) => lossProblem(lost, "host", others).severity)).toEqual(["warning", "error"]);
  });
});

describe("jobs that a dead worker had not started", () => {
  const jobsOf = (kind) => ["a", "a", "b"].map((file, index) => ({ index, kind, file }));

  test.each([
    ["YAML cases go to another worker", "yaml", {}, false, []],
    ["so do code tests, if the worker had run a test", "code", {}, true, []],
    ["a file whose import killed a fresh worker is dropped", "code", {}, false, [0, 1]],
    ["after a lost connection all are dropped, since they may have run", "yaml", { lost: "closed" }, true, [0, 1, 2]],
  ])("%s", (_name, kind, exit, hadStarted, dropped) => {
    const { jobs } = jobsNotToRequeue(jobsOf(kind), crash({ exit }), hadStarted);
    expect([...jobs].map(({ index }) => index)).toEqual(dropped);
  });

  test("each dropped job gets a result object of its own, because its excerpt is added to it later", () => {
    const { result } = jobsNotToRequeue(jobsOf("code"), crash(), false);
    expect(result()).toMatchObject({ outcome: "error", attempts: 0, message: expect.stringContaining("importing a") });
    expect(result()).not.toBe(result());
  });
});
