import fc from "fast-check";
import { Parser } from "tap-parser";
import { expect, test } from "vitest";
import { safeLine, tapPieces, unfinishedReport } from "../src/index.ts";
import { SCENARIO, reportOf, testOf } from "./samples.ts";

function parse(report) {
  const events: any[] = Parser.parse([...tapPieces(report)].join(""), { strict: true });
  const all = (kind) => events.filter(([name]) => name === kind).map(([, value]) => value);
  expect(all("extra")).toEqual([]);
  return { points: all("assert"), end: all("complete")[0] };
}

test("each outcome is the test point that TAP has for it", () => {
  const outcomes = ["passed", "failed", "error", "skipped", "xfailed", "xpassed", "not-run"];
  const { points, end } = parse(reportOf(outcomes.map((outcome) => testOf(outcome, outcome, { message: "why" }))));
  expect(points.map(({ ok, skip, todo }) => [ok, skip, todo])).toEqual([
    [true, false, false],
    [false, false, false],
    [false, false, false],
    [true, "why", false],
    [false, false, "why"],
    [true, false, "why"],
    [true, "not run", false],
  ]);
  expect(end).toMatchObject({ ok: false, count: 7, bailout: false });
  expect(parse(reportOf([testOf("a", "passed"), testOf("b", "xfailed")])).end.ok).toBe(true);
});

test("a failure says where it is, and holds the terminal's text", () => {
  const [{ diag }] = parse(reportOf([SCENARIO])).points;
  expect(diag).toMatchObject({ message: SCENARIO.message, at: { file: "shared/read.yml", line: 3 }, expected: "1" });
  expect(diag.details).toContain("send it again:");
});

test("no title or message becomes a directive, a line or a subtest", () => {
  const pieces = ["#", "\\", "\n", "\r", " ", "# SKIP", "# TODO", "# time=1s", "ok 9", "{", "...", "---", "Bail out!"];
  const text = fc.array(fc.constantFrom(...pieces, "\u2028", "é", '"', ": ")).map((parts) => parts.join(""));
  const spelled = (given) => safeLine(given).trim().replace(/\{$/, "\\x7b");
  fc.assert(
    fc.property(text, text, (title, message) => {
      const tests = [testOf(title, "failed", { message }), testOf(title, "skipped", { message })];
      const { points, end } = parse(reportOf(tests, { warnings: [{ message }] }));
      const name = spelled(`test_a.yml::${title}`);
      expect(points[0]).toMatchObject({ name, ok: false, skip: false, todo: false, diag: { message } });
      expect(points[1]).toMatchObject({ name, ok: true, skip: spelled(message) || true });
      expect(end).toMatchObject({ count: 2, fail: 1, bailout: false });
    }),
    { seed: 17, numRuns: 300 },
  );
});

test.each([
  ["an error outside any test", reportOf([testOf("a", "passed")], { exitCode: 1, errors: [{ message: "bad" }] })],
  ["an interruption", reportOf([testOf("a", "passed"), testOf("b", "not-run")], { exitCode: 2 })],
  ["an interruption before any test", reportOf([], { exitCode: 2 })],
  ["tests left unrun", reportOf([testOf("a", "not-run")], { exitCode: 1 })],
  ["a killed run", unfinishedReport()],
])("%s does not read as a success", (_, report) => {
  expect(parse(report).end.ok).toBe(false);
});
