import { render } from "ink-testing-library";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { initialState } from "../src/state/reducer.ts";
import { Screen } from "../src/views/screen.tsx";
import { SUITE, afterRun, effectsOf, eventsOf, press, sources } from "./suite.ts";

function frameOf(state) {
  const app = render(<Screen state={state} sources={sources} />);
  const frame = app.lastFrame();
  app.unmount();
  return frame;
}

test("at 80×24 the tree is above the detail, and all of it reads without colour", () => {
  expect(frameOf(afterRun(eventsOf(SUITE)))).toMatchInlineSnapshot(`
    "yamlsuite  2 failed, 1 passed, 1 skipped                         0.5s · watch on
    run 1 done
     ▾ ✗ a.yml                                                                1✗ 1/2
         ✓ one                                                                  12ms
    >    ✗ two                                                                  12ms
     ▾ ✗ b.yml                                                                1✗ 0/2
         s three                                                                12ms
         ✗ four                                                                 12ms

    ────────────────────────────────────────────────────────────────────────────────
    two  a.yml:3  failed, 12ms
    Sum → add: the first type to match; it needs the key "x"
    > 3 | - row: {x: 1}

    $expect: the result is 1; expected 2

    - expected  + actual
    - 2
    + 1

    captured stdout:
      printed

    n next failure · r rerun · a all · / filter · e edit · ? help · q quit"
  `);
});

test("when wide, the panes are side by side", () => {
  expect(frameOf(afterRun(eventsOf(SUITE), initialState({ columns: 160, rows: 50 })))).toMatch(
    /▾ ✗ a\.yml .* │ two {2}a\.yml:3 {2}failed/,
  );
});

test("during a run it shows progress, the running test and the failures so far", () => {
  const frame = frameOf(afterRun(eventsOf(SUITE).slice(0, 8)));
  expect(frame).toMatch(/1 failed, 1 passed +1\.5s/);
  expect(frame).toMatch(/█+░+ 2\/4 {2}b\.yml::three/);
  expect(frame).toContain("expected 2");
});

test("wide characters line up, and escape sequences are gone", () => {
  const lines = frameOf(
    afterRun(eventsOf({ [`a.yml::${"日本語😀".repeat(20)}`]: "passed", "a.yml::a\x1b[2J\x1b]0;x\x07b\r": "passed" })),
  ).split("\n");
  expect(lines.filter((line) => line.endsWith("12ms") && line.includes("✓")).map((line) => stringWidth(line))).toEqual([
    80, 80,
  ]);
  expect(lines.join("")).not.toMatch(/\p{Cc}/u);
});

test("of 100,000 cases only the visible rows are drawn", () => {
  const many = Object.fromEntries(Array.from({ length: 100_000 }, (_, n) => [`a.yml::case ${n}`, "passed"]));
  const frame = frameOf(press(afterRun(eventsOf(many)), "G"));
  expect(frame.split("\n")).toHaveLength(24);
  expect(frame).toMatch(/> +✓ case 99999/);
});

test("the detail scrolls, and ? lists the keys", () => {
  const small = afterRun(eventsOf(SUITE), initialState({ columns: 80, rows: 14 }));
  expect(frameOf(small)).not.toContain("printed");
  expect(frameOf(press(small, "tab", "G"))).toContain("printed");
  expect(frameOf(press(afterRun(eventsOf(SUITE)), "?"))).toContain("rerun the failures");
});

test("a row from an included file is shown, and opened, in that file", () => {
  const events = eventsOf({ "a.yml::one": "failed" });
  events.find(({ type }) => type === "tests-planned").tests[0].origin = { file: "rows.csv", line: 7, column: 1 };
  const state = afterRun(events);
  expect(frameOf(state)).toMatch(/one {2}rows.csv:7 [^]*> 7 \| 1,2\nincluded from a.yml:2\n/);
  expect(effectsOf(state, "e")).toEqual([{ type: "edit", file: "rows.csv", line: 7 }]);
});
