// The pool against simulated workers, which can die at every point of the protocol far faster than real ones.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Pool } from "../src/pool/pool.ts";
import { RunState } from "../src/results/run-state.ts";

function simulatedTarget(fates, starts, onStep) {
  return {
    label: "simulated",
    connect(listener) {
      const queue = [];
      let alive = true;
      let halted = false;
      let running;
      const tell = (message) => listener.messages([message]);
      function exit(details) {
        alive = false;
        listener.exit({ code: 1, signal: null, stdout: "", stderr: "", ...details });
      }
      function step() {
        if (!alive) return;
        onStep();
        if (running) {
          const { index } = running;
          if (fates[index] === "crash") return exit({});
          if (fates[index] === "drop") return exit({ lost: "the cable" });
          running = undefined;
          tell({
            type: "result",
            index,
            result: {
              outcome: fates[index] === "fail" ? "failed" : "passed",
              duration: index % 3 ? 0 : 0.2,
              attempts: 1,
            },
          });
          if (fates[index] === "crash after") return exit({});
        } else if (!halted && (running = queue.shift())) {
          starts.push(running.index);
          tell({ type: "start", index: running.index, attempt: 1 });
        }
        setImmediate(step);
      }
      function receive(message) {
        if (!alive) return;
        if (message.type === "init") tell({ type: "ready", fixtures: [] });
        if (message.type === "run") queue.push(...message.jobs);
        if (message.type === "cancel") halted = true;
        if (message.type === "give-back")
          tell({ type: "returned", indexes: queue.splice(queue.length >> 1).map(({ index }) => index) });
        if (message.type === "stop") {
          tell({ type: "stopped" });
          exit({ code: 0 });
        }
      }
      setImmediate(() => setImmediate(step));
      return { send: (message) => setImmediate(receive, message), kill: () => exit({}) };
    },
  };
}

const fate = fc.oneof(
  { weight: 12, arbitrary: fc.constant("pass") },
  { weight: 1, arbitrary: fc.constantFrom("fail", "crash", "crash after", "drop") },
);

test("whatever dies or is cancelled, each test has one result, none starts twice, and 0 means that all passed", async () => {
  const exitCodes = new Set();
  const property = fc.asyncProperty(
    fc.array(fate, { minLength: 1, maxLength: 30 }),
    fc.integer({ min: 1, max: 4 }),
    fc.option(fc.nat(40), { freq: 2 }),
    fc.boolean(),
    async (fates, workers, cancelAt, byFile) => {
      const [events, starts] = [[], []];
      const state = new RunState((event) => events.push(event));
      let steps = 0;
      const target = simulatedTarget(
        fates,
        starts,
        () => steps++ === cancelAt && state.halt("interrupted", "interrupted"),
      );
      const pool = new Pool(
        {
          targets: Array(workers).fill(target),
          setup: () => ({ testTypes: [] }) as any,
          defaults: { timeout: 0, retries: 0, concurrency: 1 },
          loadTimeout: 0,
          secrets: new Set(),
          byFile,
        },
        {
          finished: ({ index }, result) => state.testEnded(index, result),
          problem: (problem) => state.problem(problem),
          fatal: () => state.halt("usage error", "usage"),
        },
      );
      state.halted.addEventListener("abort", () => pool.cancel());
      const jobs: any[] = fates.map((_, index) => ({
        index,
        id: `t${index}`,
        file: `f${index >> 2}`,
        name: `t${index}`,
      }));
      state.start();
      state.plan(jobs);
      pool.add(jobs);
      await pool.drain();
      state.closeTests();
      const exitCode = await state.end();
      exitCodes.add(exitCode);

      const ended = events.filter(({ type }) => type === "test-end");
      expect(ended.map(({ test: { index } }) => index).toSorted((a, b) => a - b)).toEqual(
        fates.map((_, index) => index),
      );
      expect(new Set(starts).size).toBe(starts.length);
      if (!state.halted.aborted && !fates.includes("drop")) expect(starts).toHaveLength(fates.length);
      if (exitCode === 0) expect([starts.length, fates.filter((each) => each !== "pass")]).toEqual([fates.length, []]);
      else expect(state.halted.aborted || fates.some((each) => each !== "pass")).toBe(true);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 400 });
  expect([...exitCodes]).toEqual(expect.arrayContaining([0, 1, 2]));
});
