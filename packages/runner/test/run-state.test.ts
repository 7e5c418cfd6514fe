import { STRICT_ERROR, UsageError } from "@yamlsuite/core/model";
import { Masker } from "@yamlsuite/core/secrets";
import { HookError } from "@yamlsuite/project/plugins";
import { expect, test } from "vitest";
import { RunState } from "../src/results/run-state.ts";

const warning = { severity: "warning", message: "odd" };

function planned(count) {
  const events = [];
  const state = new RunState((event) => events.push(event));
  state.start();
  state.plan(Array.from({ length: count }, (_, index) => ({ index, id: `f::t${index}`, file: "f" })));
  async function finish() {
    state.closeTests();
    await state.end();
    return events.at(-1);
  }
  return { state, events, finish, end: (index, outcome) => state.testEnded(index, { outcome }) };
}

test.each([
  [[], 5],
  [["passed", "skipped", "xfailed", "xpassed"], 0],
  [["skipped"], 0],
  [["passed", "failed"], 1],
  [["passed", "error"], 1],
])("the outcomes %j give exit code %d", async (outcomes, exitCode) => {
  const { end, finish } = planned(outcomes.length);
  outcomes.forEach((outcome, index) => end(index, outcome));
  expect(await finish()).toMatchObject({ type: "run-end", exitCode });
});

test("a test counts once, and one with no result is not run, which fails the run", async () => {
  const { end, finish } = planned(2);
  end(0, "passed");
  end(0, "failed");
  expect(await finish()).toMatchObject({ exitCode: 1, summary: { passed: 1, failed: 0, notRun: 1 } });
});

test("tests that are only listed are counted, but get no result and do not fail the run", async () => {
  const { state, events, finish } = planned(2);
  state.facts.collectOnly = true;
  expect(await finish()).toMatchObject({ exitCode: 0, summary: { notRun: 2 } });
  expect(events.map(({ type }) => type)).toEqual(["tests-planned", "run-end"]);
});

test("failures and errors both count towards the limit", async () => {
  const { state, end, finish } = planned(4);
  state.maxFailures = 2;
  end(0, "failed");
  end(1, "xfailed");
  expect([state.halted.aborted, state.failuresLeft]).toEqual([false, 1]);
  end(2, "error");
  expect(state.halted.aborted).toBe(true);
  expect(await finish()).toMatchObject({ exitCode: 1, stopped: "stopped after 2 failures" });
});

test("the first reason to stop is kept, unless the user interrupts", async () => {
  const [twice, interrupted] = [planned(1), planned(1)];
  for (const { state } of [twice, interrupted]) state.halt("first");
  twice.state.halt("second");
  interrupted.state.halt("Ctrl-C", "interrupted");
  interrupted.state.halt("usage error", "usage");
  expect(await twice.finish()).toMatchObject({ stopped: "first", exitCode: 1 });
  expect(await interrupted.finish()).toMatchObject({ stopped: "Ctrl-C", exitCode: 2 });
});

test.each([
  [new HookError({ severity: "error", message: "in a hook" }), 1, "in a hook"],
  [new TypeError("our bug"), 3, "Internal error: our bug"],
  [new UsageError("a typo"), 4, "a typo"],
])("%s ends the run with exit code %d", (error, exitCode, message) => {
  const { state, events } = planned(0);
  state.fail(error);
  expect([state.exitCode, state.halted.aborted, events.at(-1).problem.message]).toEqual([exitCode, true, message]);
});

test("problems wait for the start of the run, and each is reported once", () => {
  const events = [];
  const state = new RunState((event) => events.push(event.problem?.line ?? event.type));
  for (const line of [1, 2, 1]) state.problem({ severity: "error", message: "bad", line });
  expect(events).toEqual([]);
  state.start({ type: "run-start" });
  expect([events, state.facts.errors]).toEqual([["run-start", 1, 2], 2]);
});

test.each(["before", "after"])("a warning %s --strict is known fails the run", (when) => {
  const { state, events, end } = planned(1);
  end(0, "passed");
  if (when === "before") state.problem(warning);
  else state.beStrict();
  expect(state.exitCode).toBe(0);
  if (when === "before") state.beStrict();
  else state.problem(warning);
  expect([state.exitCode, events.flatMap(({ problem }) => problem ?? [])]).toEqual([1, [warning, STRICT_ERROR]]);
});

test("neither reports nor hooks see a secret", () => {
  const { state, events } = planned(0);
  state.masker = new Masker(["hunter2-secret"]);
  state.hooks = { emit: (event) => events.push(event) };
  state.problem({ severity: "warning", message: "got hunter2-secret" });
  expect(events.map(({ problem }) => problem.message)).toEqual(["got ***", "got ***"]);
});

test("a hook that fails at the end of the run still changes the reported exit code", async () => {
  const { state, end, finish } = planned(1);
  end(0, "passed");
  let work;
  state.hooks = {
    emit({ type }) {
      if (type === "run-end")
        work = Promise.resolve().then(() => state.problem({ severity: "error", message: "late" }));
    },
    settled: () => work,
  };
  expect(await finish()).toMatchObject({ type: "run-end", exitCode: 1 });
});
