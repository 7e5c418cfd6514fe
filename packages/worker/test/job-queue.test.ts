import { setImmediate as nextTurn } from "node:timers/promises";
import { BUILT_IN_FIXTURES, FixtureError } from "@yamlsuite/project/fixtures";
import { describe, expect, test, vi } from "vitest";
import { JobQueue } from "../src/engine/job-queue.ts";

// With a clock that stands still, the queue never pauses to read its messages, so one turn starts all that can start.
vi.mock("@yamlsuite/project/system", async (original) => ({ ...(await original()), now: () => 0 }));

function plan(_file, names) {
  if (names.includes("missing")) throw new FixtureError("No such fixture.");
  return { steps: names.map((name) => ({ fixture: { name, plugin: { hooks: { fixtures: BUILT_IN_FIXTURES } } } })) };
}

/** Each test runs until `finish` ends it. */
function queueWith({ concurrency = 1, failuresLeft = Infinity, testTypes = [], load } = {}) {
  const started = [];
  const work = [];
  const endings = new Map();
  const scopes = { inUse: false, keepOnly: vi.fn() };
  const alertController = vi.fn();
  const queue = new JobQueue({
    environment: { root: "/project", fixtures: { plan }, describer: { polishVerdict: (verdict) => verdict } },
    setup: { failuresLeft, testTypes },
    defaults: { concurrency, timeout: 0, retries: 0 },
    runnables: { isAtHand: () => !load, load, ofCase: ({ fixtures = [], group }) => ({ fixtures, group }) },
    runner: {
      run(prepared) {
        started.push(prepared.job.index);
        work.push(prepared.work);
        return new Promise((end) => endings.set(prepared.job.index, end));
      },
    },
    scopes,
    alertController,
  });
  let count = 0;
  function add(...jobs) {
    queue.add(jobs.map((job) => ({ index: count++, file: "a", title: "t", ...job })));
    return nextTurn();
  }
  function finish(index, failed = false) {
    endings.get(index)(failed);
    return nextTurn();
  }
  return { queue, started, work, scopes, alertController, add, finish };
}

const plain = (count) => Array.from({ length: count }, () => ({}));

describe("concurrency", () => {
  test("jobs start in order, across batches, as room becomes free", async () => {
    const { started, add, finish } = queueWith({ concurrency: 2 });
    await add(...plain(3));
    await add({});
    expect(started).toEqual([0, 1]);
    await finish(1);
    expect(started).toEqual([0, 1, 2]);
    await finish(0);
    expect(started).toEqual([0, 1, 2, 3]);
  });

  test("a queue that has run empty starts again", async () => {
    const { started, add, finish } = queueWith();
    await add({});
    await finish(0);
    await add({});
    expect(started).toEqual([0, 1]);
  });

  test.each([
    ["its type's concurrency is 1", { type: 0 }],
    ["it uses monkeypatch", { fixtures: ["monkeypatch"] }],
  ])("a test runs alone if %s", async (_name, alone) => {
    const { started, add, finish } = queueWith({ concurrency: 4, testTypes: [{ concurrency: 1 }] });
    await add({}, alone, {}, {});
    expect(started).toEqual([0]);
    await finish(0);
    expect(started).toEqual([0, 1]);
    await finish(1);
    expect(started).toEqual([0, 1, 2, 3]);
  });
});

describe("giving back", () => {
  test("the later half of the waiting jobs is returned, and never started here", async () => {
    const { queue, started, add, finish } = queueWith();
    await add(...plain(6));
    expect(queue.giveBack()).toEqual([3, 4, 5]);
    for (const index of [0, 1, 2]) await finish(index);
    expect(started).toEqual([0, 1, 2]);
  });

  test("the one job that waits behind a slow test is returned too", async () => {
    const { queue, started, add, finish } = queueWith();
    await add(...plain(2));
    expect([queue.giveBack(), queue.giveBack()]).toEqual([[1], []]);
    await finish(0);
    expect(started).toEqual([0]);
  });
});

describe("halting", () => {
  test("the queue halts itself at the last failure allowed, and tells the controller at once", async () => {
    const { queue, started, add, finish, alertController } = queueWith({ failuresLeft: 2 });
    await add(...plain(5));
    await finish(0, true);
    await finish(1, false);
    expect([queue.isHalted, alertController.mock.calls.length]).toEqual([false, 0]);
    await finish(2, true);
    expect([queue.isHalted, alertController.mock.calls.length, started]).toEqual([true, 1, [0, 1, 2]]);
  });

  test("after a halt, it settles only when every running test has ended", async () => {
    const { queue, started, add, finish } = queueWith({ concurrency: 2 });
    const settled = vi.fn();
    await add(...plain(3));
    queue.halt();
    void queue.settled().then(settled);
    await finish(0);
    expect(settled).not.toHaveBeenCalled();
    await finish(1);
    expect([settled.mock.calls.length, started]).toEqual([1, [0, 1]]);
  });

  test("a job whose file was still loading at the halt does not start", async () => {
    let loaded;
    const { queue, started, add } = queueWith({ load: () => new Promise((resolve) => (loaded = resolve)) });
    await add({});
    queue.halt();
    loaded({ fixtures: [] });
    await nextTurn();
    expect(started).toEqual([]);
  });
});

describe("preparing", () => {
  test.each([
    ["names an unknown fixture", undefined, "No such fixture."],
    ["cannot be loaded", () => Promise.reject(new FixtureError("No such file.")), "No such file."],
  ])("a job that %s takes its turn as an error", async (_name, load, message) => {
    const { started, work, add, finish } = queueWith({ load });
    await add({ fixtures: ["missing"] }, {});
    await finish(0);
    expect([work[0], started]).toMatchObject([{ outcome: "error", message }, [0, 1]]);
  });

  test("the scopes of the next job and of running ones stay open, also for a skipped method", async () => {
    const { scopes, add, finish } = queueWith({ concurrency: 2 });
    const kept = () => scopes.keepOnly.mock.lastCall[0];
    scopes.inUse = true;
    await add({ file: "a", group: "First" }, { file: "b", title: "Second::method", verdict: { outcome: "skipped" } });
    expect(kept()).toEqual(new Set([undefined, "a", "a::First", "b", "b::Second"]));
    await finish(0);
    await finish(1);
    await add({ file: "c" });
    expect(kept()).toEqual(new Set([undefined, "c"]));
  });
});
