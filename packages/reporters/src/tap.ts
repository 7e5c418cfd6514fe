// TAP version 14. Its readers never see the exit code, so whatever fails the run is also a test point that is not ok.
import { EXIT, isFailing, type Report, type ReportedProblem, type ReportedTest } from "@yamlsuite/core/model";
import { verdictOf } from "./render/counts.ts";
import { outputLines, problemLines, testFailureLines } from "./render/failure-lines.ts";
import { paragraphs } from "./render/layout.ts";
import { UNSAFE, safeLine } from "./render/safe-text.ts";
import { createView, faultLocation, idOf, placeOf } from "./render/view.ts";

/** Near the top of the file. It tells a report of ours from one that a plugin wrote. */
export const TAP_SIGNATURE = "\n# Written by yamlsuite --tap\n";

const view = createView({});

function escaped(text: string): string {
  // To node-tap, a line that ends in a brace opens a subtest.
  const line = safeLine(text).trimEnd().replace(/\{$/, "\\x7b");
  return line.replace(/[\\#]/g, "\\$&");
}

/** JSON is YAML too, but for the characters that YAML forbids or that some readers take for a line break. */
function yamlValue(value: unknown): string {
  const spelled = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(UNSAFE, spelled);
}

/** A YAML block under a test point. */
function diagnostics(fields: Record<string, unknown>, details: string[]): string {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  const lines = given.map(([name, value]) => `${name}: ${yamlValue(value)}`);
  const block = ["---", ...lines, "details: |2-", ...details.map((line) => `  ${line.trimEnd()}`), "..."];
  return block.map((line) => `  ${line}\n`).join("");
}

function directiveOf({ outcome, message = "" }: ReportedTest): string {
  const reason = message && ` ${escaped(message)}`;
  if (outcome === "skipped") return ` # SKIP${reason}`;
  if (outcome === "xfailed" || outcome === "xpassed") return ` # TODO${reason}`;
  return outcome === "not-run" ? " # SKIP not run" : "";
}

function testPoint(test: ReportedTest, number: number): string {
  const { outcome, message, failure, duration } = test;
  const status = isFailing(outcome) || outcome === "xfailed" ? "not ok" : "ok";
  const line = `${status} ${number} - ${escaped(idOf(test, view))}${directiveOf(test)}\n`;
  if (!isFailing(outcome)) return line;
  const fields = {
    message,
    severity: outcome === "error" ? "error" : "fail",
    at: faultLocation(test, test),
    duration_ms: Math.round(duration * 1e6) / 1000,
    expected: failure?.diff?.expected,
    actual: failure?.diff?.actual,
  };
  return line + diagnostics(fields, paragraphs([testFailureLines(test, view), outputLines(test, view)]));
}

function problemPoint(problem: ReportedProblem, number: number): string {
  const { message, file, line } = problem;
  const title = file === undefined ? "error of the run" : `error in ${placeOf(problem, view)}`;
  const fields = { message, severity: "error", at: file === undefined ? undefined : { file, line } };
  return `not ok ${number} - ${escaped(title)}\n${diagnostics(fields, problemLines(problem, "error", view))}`;
}

function wasCutShort({ exitCode, summary, errors }: Report): boolean {
  if (exitCode === EXIT.failed) return errors.length + summary.failed + summary.errors === 0;
  return exitCode !== EXIT.passed && exitCode !== EXIT.empty;
}

export function* tapPieces(report: Report): Generator<string> {
  const { tests, errors, warnings } = report;
  const count = tests.length + errors.length;
  const isCutShort = wasCutShort(report);
  // A plan of no tests would end the stream, as a success.
  const plan = count === 0 && isCutShort ? "" : `\n1..${count}`;
  yield `TAP version 14${plan}${TAP_SIGNATURE}`;
  for (const [at, test] of tests.entries()) yield testPoint(test, at + 1);
  for (const [at, error] of errors.entries()) yield problemPoint(error, tests.length + at + 1);
  for (const warning of warnings) for (const line of problemLines(warning, "warning", view)) yield `# ${line}\n`;
  if (isCutShort) yield `Bail out! ${verdictOf(report)}\n`;
}
