import { expect, test } from "vitest";
import { rowsOf } from "../src/state/reducer.ts";
import { detailLines } from "../src/views/detail.ts";
import { afterRun, effectsOf, eventsOf, press, sources } from "./suite.ts";

/** One case of steps, whose second step is in an included file and fails at `path`. */
function afterScenario(path, outcome = "failed") {
  const events = eventsOf({ "a.yml::buy": outcome });
  const { test: planned, result } = events.find(({ type }) => type === "test-end");
  Object.assign(planned, { type: "steps", typeIndex: undefined });
  const exchange = { kind: "run", command: ["pay"], folder: "/t", env: {}, exitCode: 3, signal: null, stderr: "broke" };
  Object.assign(result, {
    failure: {
      name: "",
      message: "no",
      frames: [],
      path: ["$steps", 1, ...path],
      step: { file: "pay.yml", line: 7, column: 3, label: "pay", path },
    },
    steps: [
      { label: "choose", file: "a.yml", line: 4, outcome: "passed", duration: 0.002 },
      { label: "pay", file: "pay.yml", line: 7, outcome, duration: 0.03, exchange },
    ],
    services: [{ name: "shop", output: "out of stock\n" }],
  });
  return afterRun(events);
}

test("the detail shows a case's steps, the failing exchange and what services printed", () => {
  const text = detailLines(afterScenario(["$expect"]), sources).join("\n");
  expect(text).toContain("built-in type: steps");
  expect(text).toContain("  passed  1. choose  a.yml:4, 2ms\n  FAILED  2. pay  pay.yml:7, 30ms");
  expect(text).toMatch(/exit code: 3\nstderr:\n {2}broke\n\nservice shop printed:\n {2}out of stock/);
});

test("e opens the failing step, and t groups by the built-in type", () => {
  const state = afterScenario(["$expect"]);
  expect(effectsOf(state, "e")).toEqual([{ type: "edit", file: "pay.yml", line: 7 }]);
  expect(rowsOf(press(state, "t"))[0]).toMatchObject({ name: "steps" });
});

test("u accepts a step's value, also in clean-up, but only where its $expect is at fault", () => {
  const update = [{ type: "run", request: { only: { files: [], ids: ["a.yml::buy"] }, update: true } }];
  expect(effectsOf(afterScenario(["$expect", "stdout"]), "u")).toEqual(update);
  expect(effectsOf(afterScenario(["$expect"], "error"), "u")).toEqual(update);
  expect(effectsOf(afterScenario(["$run"]), "u")).toMatchObject([{ type: "set" }]);
});
