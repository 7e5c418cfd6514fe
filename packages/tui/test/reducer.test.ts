import { expect, test } from "vitest";
import { rowsOf, selectedRow } from "../src/state/reducer.ts";
import { exitCodeInView } from "../src/state/results.ts";
import { SUITE, afterRun, effectsOf, eventsOf, press } from "./suite.ts";

const label = (row) => row.name ?? row.test?.title ?? row.problem.message;
const labels = (state) => rowsOf(state).map(label);
const selected = (state) => label(selectedRow(state));
const done = afterRun(eventsOf(SUITE));

test("after a run the cursor is on the first failure", () => {
  expect([labels(done), selected(done)]).toEqual([["a.yml", "one", "two", "b.yml", "three", "four"], "two"]);
});

test("the reducer leaves the old state as it was", () => {
  const before = structuredClone(done);
  afterRun(eventsOf({ "a.yml::two": "passed" }), press(done, "z", "n", "/", "o"));
  expect(done).toEqual(before);
});

test("next failure goes round, and into folded groups", () => {
  expect(["n", "nn", "N", "zn", "Gkk n"].map((keys) => selected(press(done, ...keys)))).toEqual([
    "four",
    "two",
    "four",
    "two",
    "four",
  ]);
});

test("folding, filtering and grouping", () => {
  expect(labels(press(done, "left"))).toEqual(["a.yml", "b.yml", "three", "four"]);
  expect(labels(press(done, "left", "right"))).toEqual(labels(done));
  expect(labels(press(done, "f"))).toEqual(["a.yml", "two", "b.yml", "four"]);
  expect(labels(press(done, ..."/B. tq", "backspace", "enter"))).toEqual(["b.yml", "three"]);
  expect(labels(press(done, ..."/(", "escape"))).toEqual(labels(done));
  expect([labels(press(done, "t")), selected(press(done, "t"))]).toEqual([
    ["Sum", "one", "two", "three", "four"],
    "two",
  ]);
});

test("a rerun of one file replaces its results and keeps the others", () => {
  const next = afterRun(eventsOf({ "a.yml::new": "passed", "a.yml::two": "passed" }, { exitCode: 0 }), done, {
    files: ["a.yml"],
    ids: [],
  });
  expect([labels(next), selected(next), exitCodeInView(next.results)]).toEqual([
    ["a.yml", "new", "two", "b.yml", "three", "four"],
    "four",
    1,
  ]);
  expect(
    exitCodeInView(
      afterRun(eventsOf({ "b.yml::four": "passed" }, { exitCode: 0 }), next, { files: [], ids: ["b.yml::four"] })
        .results,
    ),
  ).toBe(0);
});

test("a collection error is a row until its file is read again", () => {
  const problems = [{ file: "data.csv", testFile: "c.yml", message: "Invalid CSV" }];
  const broken = afterRun(eventsOf({ "a.yml::one": "passed" }, { problems }));
  expect([labels(broken), selected(broken)]).toEqual([["a.yml", "one", "c.yml", "Invalid CSV"], "Invalid CSV"]);
  const rerun = (file) =>
    exitCodeInView(
      afterRun(eventsOf({ [`${file}::one`]: "passed" }, { exitCode: 0 }), broken, { files: [file], ids: [] }).results,
    );
  expect([rerun("a.yml"), rerun("c.yml")]).toEqual([1, 0]);
});

test("an error that one test left behind stands until that test is rerun", () => {
  const problems = [{ testFile: "a.yml", testId: "a.yml::one", message: "late" }];
  const leaky = afterRun(eventsOf({ "a.yml::one": "passed", "a.yml::two": "passed" }, { problems }));
  const rerun = (id) =>
    exitCodeInView(afterRun(eventsOf({ [id]: "passed" }, { exitCode: 0 }), leaky, { files: [], ids: [id] }).results);
  expect([rerun("a.yml::two"), rerun("a.yml::one")]).toEqual([1, 0]);
});

test("a run that cannot start, or is cancelled, leaves no old pass standing", () => {
  const green = afterRun(eventsOf({ "a.yml::one": "passed" }, { exitCode: 0 }));
  for (const exitCode of [2, 4]) {
    const { results } = afterRun([{ type: "run-end", exitCode }], green);
    expect([results.entries[0].result.outcome, exitCodeInView(results)]).toEqual(["not-run", exitCode]);
  }
});

test("keys ask for the right runs", () => {
  const request = (state, key) => (effectsOf(state, key).at(-1) as any).request;
  expect(request(done, "r")).toEqual({ only: { files: [], ids: ["a.yml::two"] } });
  expect(request(press(done, "g"), "enter")).toEqual({ only: { files: ["a.yml"], ids: [] } });
  expect(request(done, "R")).toEqual({ only: { files: [], ids: ["a.yml::two", "b.yml::four"] } });
  expect(request(done, "a")).toEqual({});
  expect(request(done, "u")).toEqual({ only: { files: [], ids: ["a.yml::two"] }, update: true });
  expect(press(done, "k", "u").notice).toContain("$expect");
  expect(effectsOf(done, "e")).toEqual([{ type: "edit", file: "a.yml", line: 3 }]);
});
