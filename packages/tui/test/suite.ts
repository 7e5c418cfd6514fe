import { createView } from "@yamlsuite/reporters";
import { interpretKey } from "../src/state/keys.ts";
import { initialState, reduce } from "../src/state/reducer.ts";
import { scrollLimit } from "../src/views/detail.ts";

export const sources = {
  view: createView({}),
  excerpt: (_file, line) => ({ lines: [{ line, text: "- row: {x: 1}" }], marked: line }),
  originExcerpt: ({ line }) => ({ lines: [{ line, text: "1,2" }], marked: line }),
};

const TYPE = { title: "Sum", method: "add", requiredKeys: ["x"], requiredFiles: [] };

/** The events of a run. `outcomes` maps ids to outcomes, in order. */
export function eventsOf(outcomes, { problems = [], exitCode = 1 } = {}): any[] {
  const tests = Object.keys(outcomes).map((id, index) => ({
    index,
    id,
    file: id.split("::")[0],
    title: id.split("::")[1],
    line: index + 2,
    type: "Sum",
    typeIndex: 0,
  }));
  const failure = {
    name: "",
    message: "$expect: the result is 1; expected 2",
    frames: [],
    path: ["$expect"],
    diff: { expected: "2", actual: "1" },
  };
  return [
    { type: "run-start", testTypes: [TYPE] },
    ...problems.map((problem) => ({ type: "problem", problem: { severity: "error", ...problem } })),
    { type: "tests-planned", tests },
    { type: "collection-end" },
    ...tests.flatMap((test) => [
      { type: "test-start", test },
      {
        type: "test-end",
        test,
        result: {
          outcome: outcomes[test.id],
          duration: 0.012,
          attempts: 1,
          ...(outcomes[test.id] === "failed" && { failure, stdout: "printed\n" }),
        },
      },
    ]),
    { type: "run-end", exitCode, duration: 0.5 },
  ];
}

export function afterRun(events, state = initialState({ columns: 80, rows: 24 }), only?) {
  return reduce(reduce(state, { type: "run-began", only, now: 0 }), { type: "events", events, now: 1500 });
}

export const effectsOf = (state, key) => interpretKey(state, key, () => scrollLimit(state, sources));

export function press(state, ...keys) {
  return keys.reduce(
    (current, key) => effectsOf(current, key).reduce((next, action: any) => reduce(next, action), current),
    state,
  );
}

export const SUITE = {
  "a.yml::one": "passed",
  "a.yml::two": "failed",
  "b.yml::three": "skipped",
  "b.yml::four": "failed",
};
