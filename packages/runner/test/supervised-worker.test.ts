import { beforeEach, describe, expect, test, vi } from "vitest";
import { SupervisedWorker } from "../src/pool/supervised-worker.ts";

// The runner keeps the real timers out of reach of fakes. Here it gets ones that follow vitest's clock.
vi.mock("@yamlsuite/project/system", async (original) => ({
  ...(await original()),
  now: () => Date.now(),
  setInterval: (...args) => setInterval(...args),
  clearInterval: (timer) => clearInterval(timer),
}));

beforeEach(() => {
  vi.useFakeTimers();
  return () => vi.useRealTimers();
});

const LOAD_TIMEOUT = 30;
const DEFAULT_TIMEOUT = 10;

const start = (index, attempt = 1) => ({ type: "start", index, attempt });
const result = (index) => ({ type: "result", index, result: { outcome: "passed" } });

function connect(target = {}) {
  let listener;
  const link = { send: vi.fn(), kill: vi.fn() };
  const onEnd = vi.fn();
  const worker = new SupervisedWorker(
    { ...target, connect: (given) => ((listener = given), link) },
    {},
    { timeoutOf: (job) => job?.timeout ?? DEFAULT_TIMEOUT, loadTimeout: LOAD_TIMEOUT, onMessage() {}, onEnd },
  );
  return {
    worker,
    link,
    says: (...messages) => listener.messages(messages),
    /** Ends the worker, and returns its crash. */
    exits(exit = {}) {
      listener.exit({ code: 1, signal: null, stdout: "", stderr: "", ...exit });
      expect(onEnd).toHaveBeenCalledOnce();
      return onEnd.mock.calls[0][0];
    },
    /** Advances the fake clock until the worker is killed, and returns the whole seconds that this took. */
    secondsUntilKilled() {
      for (let seconds = 0; seconds < 100; seconds++) {
        vi.advanceTimersByTime(seconds === 0 ? 999 : 1000);
        if (link.kill.mock.calls.length > 0) return seconds;
      }
      return Infinity;
    },
  };
}

/** A ready worker that has been sent one job for each timeout. */
function withJobs(...timeouts) {
  const fake = connect();
  fake.says({ type: "ready", fixtures: [] });
  fake.worker.send({ type: "run", jobs: timeouts.map((timeout, index) => ({ index, timeout })) });
  return fake;
}

describe("deadlines", () => {
  test("a worker that never becomes ready has the load timeout, and a second of grace", () => {
    expect(connect().secondsUntilKilled()).toBe(LOAD_TIMEOUT + 1);
  });

  test("each file that it loads starts that time again", () => {
    const { says, secondsUntilKilled, worker } = connect();
    says({ type: "loading", file: "entry.ts", isEntry: true });
    vi.advanceTimersByTime(20_000);
    says({ type: "loading", file: "imported.ts", isEntry: false });
    expect([secondsUntilKilled(), worker.loading]).toEqual([LOAD_TIMEOUT + 1, "entry.ts"]);
  });

  test("an idle worker is left alone, and its idle time does not count against the next job", () => {
    const { says, secondsUntilKilled, worker } = withJobs(5);
    says(start(0), result(0));
    expect(secondsUntilKilled()).toBe(Infinity);
    worker.send({ type: "run", jobs: [{ index: 1 }] });
    expect(secondsUntilKilled()).toBe(LOAD_TIMEOUT + 1);
  });

  test("a target that manages itself is not watched", () => {
    expect(connect({ selfManaged: true }).secondsUntilKilled()).toBe(Infinity);
  });

  test.each([
    [5, 6],
    [0, Infinity],
  ])("a test with the timeout %d is killed after %d s", (timeout, seconds) => {
    const { says, secondsUntilKilled } = withJobs(timeout);
    says(start(0));
    expect(secondsUntilKilled()).toBe(seconds);
  });

  test.each([
    ["a retry", start(0, 2)],
    ["a teardown", { type: "teardown", index: 0, label: "a fixture" }],
  ])("%s gets the whole timeout again", (_name, message) => {
    const { says, secondsUntilKilled } = withJobs(5);
    says(start(0));
    vi.advanceTimersByTime(4000);
    says(message);
    expect(secondsUntilKilled()).toBe(6);
  });

  test("with several tests in flight, the active one's deadline counts", () => {
    const { says, secondsUntilKilled } = withJobs(2, 5, 50);
    says(start(0), start(1), start(2), { type: "active", index: 1 });
    expect(secondsUntilKilled()).toBe(6);
  });

  test("if none of them is active, the latest deadline counts", () => {
    const { says, secondsUntilKilled } = withJobs(2, 5, 50);
    says(start(0), start(1), start(2), result(2));
    expect(secondsUntilKilled()).toBe(6);
  });

  test("an answer that waited unread while the controller was busy saves the worker", () => {
    const { says, link } = withJobs(5, 5);
    says(start(0));
    vi.setSystemTime(Date.now() + 60_000);
    vi.advanceTimersToNextTimer();
    says(result(0), start(1));
    vi.advanceTimersByTime(1000);
    expect(link.kill).not.toHaveBeenCalled();
  });

  test.each([
    ["cuts a test short", [start(0)], 2],
    ["spares a test's teardown", [start(0), { type: "teardown", index: 0, label: "a fixture" }], 51],
    ["spares a shared teardown", [{ type: "shared-teardown", teardown: { label: "a server" } }], DEFAULT_TIMEOUT + 1],
  ])("a cancel %s", (_name, messages, seconds) => {
    const { says, secondsUntilKilled, worker } = withJobs(50);
    says(...messages);
    worker.send({ type: "cancel" });
    expect(secondsUntilKilled()).toBe(seconds);
  });

  test("a worker that has ended is not killed later", () => {
    const { exits, secondsUntilKilled } = withJobs(5);
    exits();
    expect(secondsUntilKilled()).toBe(Infinity);
  });
});

describe("crashes", () => {
  const exiting = (endedTest) => ({ type: "exiting", failure: { frames: [] }, endedTest });

  test.each([
    [{ code: 3 }, [], "exited with code 3", 0],
    [{ code: null, signal: "SIGSEGV" }, [], "was killed by SIGSEGV", 0],
    [{ signal: "SIGABRT", stderr: "JavaScript heap out of memory" }, [], "ran out of memory", 0],
    [{ code: 0 }, [exiting()], "was ended by process.exit(0)", 0],
    [{ code: 0 }, [exiting("a::b")], "was ended by process.exit(0), which a::b had left behind", undefined],
    [{ lost: "no route" }, [], "was lost: no route", undefined],
  ])("%j after %j", (exit, messages, reason, blamed) => {
    const { says, exits } = withJobs(5);
    says(start(0), ...messages);
    const crash = exits(exit);
    expect([crash.reason, crash.activeTest?.job.index, crash.stuck]).toEqual([reason, blamed, false]);
  });

  test("a stuck test is blamed, even if killing its worker looks like a lost connection", () => {
    const { says, exits, secondsUntilKilled } = withJobs(5);
    says(start(0));
    secondsUntilKilled();
    expect(exits({ lost: "closed" })).toMatchObject({
      stuck: true,
      reason: "stopped responding and was killed",
      activeTest: { job: { index: 0 } },
    });
  });

  test("the blamed test comes with its step, and with its output from every attempt", () => {
    const { says, exits } = withJobs(5, 5);
    const output = (index, text) => ({ type: "output", index, stream: "stdout", text });
    says(start(0), output(0, "one "), start(0, 2), start(1), output(1, "other"), output(0, "two"));
    says({ type: "step", index: 0, position: 3 }, { type: "active", index: 0 });
    expect(exits().activeTest).toMatchObject({ job: { index: 0 }, attempt: 2, step: 3, stdout: "one two" });
  });

  test("a shared teardown is blamed instead of a test that is in flight beside it", () => {
    const { says, exits } = withJobs(5);
    says(start(0), { type: "shared-teardown", teardown: { label: "a server" } });
    expect(exits()).toMatchObject({ activeTest: undefined, teardown: { label: "a server" } });
  });

  test("a test that has its result is not blamed, and those that never started stay assigned", () => {
    const { says, exits, worker } = withJobs(5, 5);
    says(start(0), result(0));
    expect([exits().activeTest, [...worker.assigned.keys()]]).toEqual([undefined, [1]]);
  });

  test.each([
    [[{ type: "stopped" }], { code: 0 }, undefined],
    [[{ type: "stopped" }], { code: 255, lost: "closed" }, undefined],
    [[{ type: "stopped" }], { code: 1 }, "exited with code 1"],
    [[], { code: 0 }, "exited with code 0"],
  ])("asked to stop, it says %j and ends with %j", (messages, exit, reason) => {
    const { says, exits, worker } = withJobs();
    worker.send({ type: "stop" });
    says(...messages);
    expect(exits(exit)?.reason).toBe(reason);
  });
});
