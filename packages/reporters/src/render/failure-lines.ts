// A failed test or a problem as lines of text, for the terminal, the interactive app and JUnit alike.
import {
  failureText,
  locationOf,
  type Excerpt,
  type Failure,
  type ReportedProblem,
  type ReportedTest,
  type StackFrame,
  type TestResult,
} from "@yamlsuite/core/model";
import { plural } from "@yamlsuite/core/text";
import { diffLines } from "./diff-lines.ts";
import { indent, limited, paragraphs } from "./layout.ts";
import { safeLine, safeLines } from "./safe-text.ts";
import { exchangeLines, stepListLines } from "./step-lines.ts";
import { placeOf, type Detail, type View } from "./view.ts";

const MOST_MESSAGE_LINES = 40;
const MOST_OUTPUT_LINES = 200;

export function excerptLines({ lines, marked }: Excerpt, { colors }: View): string[] {
  const width = String(lines.at(-1)?.line).length;
  return lines.flatMap(({ line, text }, at) => {
    const gutter = `${String(line).padStart(width)} |`;
    const row =
      line === marked
        ? `${colors.red(">")} ${gutter} ${colors.bold(safeLine(text))}`
        : `  ${colors.dim(gutter)} ${safeLine(text)}`;
    return at > 0 && line !== lines[at - 1]!.line + 1 ? [colors.dim(`  ${"…".padStart(width)}`), row] : row;
  });
}

/** The YAML of a step that failed, where the row only includes it. */
export function includedStepLines({ failure, stepExcerpt }: TestResult, view: View): string[] {
  if (!failure?.step || !stepExcerpt) return [];
  const { file, line } = failure.step;
  return [view.colors.cyan(placeOf({ file, line }, view)), ...excerptLines(stepExcerpt, view)];
}

export function stackLines(frames: StackFrame[], view: View): string[] {
  const { colors } = view;
  return frames.flatMap((frame) => [
    `at ${colors.cyan(placeOf(frame, view))}${frame.name ? ` in ${safeLine(frame.name)}` : ""}`,
    ...(frame.source ? [`    ${safeLine(frame.source)}`] : []),
    ...(frame.folded ? [colors.dim(`… recursion: ${plural(frame.folded, "more frame")} like the above`)] : []),
  ]);
}

function traceParts({ diff, frames, related = [] }: Failure, view: View): string[][] {
  const inner = related.map(({ label, failure }) => [`${label}:`, ...indent(failureLines(failure, view))]);
  return [diff ? diffLines(diff, view) : [], stackLines(frames, view), ...inner];
}

export function failureLines(failure: Failure, view: View): string[] {
  const text = failureText({ ...failure, message: failure.diff?.heading ?? failure.message });
  return paragraphs([limited(text, MOST_MESSAGE_LINES, view).map(view.colors.red), ...traceParts(failure, view)]);
}

export function outputLines(result: Pick<TestResult, "stdout" | "stderr">, view: View): string[] {
  return paragraphs(
    (["stdout", "stderr"] as const).map((stream) => {
      const text = result[stream];
      return text ? [view.colors.dim(`captured ${stream}:`), ...indent(limited(text, MOST_OUTPUT_LINES, view))] : [];
    }),
  );
}

export function serviceLines({ services = [] }: Pick<TestResult, "services">, view: View): string[] {
  return paragraphs(
    services
      .filter(({ output }) => output !== "")
      .map(({ name, output }) => [
        view.colors.dim(`service ${safeLine(name)} printed:`),
        ...indent(limited(output, MOST_OUTPUT_LINES, view)),
      ]),
  );
}

/** Where the test is, its row and steps, what went wrong, and what was sent, received and printed by services. */
export function testFailureLines(test: ReportedTest, view: View, detail: Detail = "long"): string[] {
  const { type, description, attempts, excerpt, origin, originExcerpt, failure, steps } = test;
  const about = [
    type !== undefined && `test type: ${type}`,
    description,
    attempts > 1 && `${attempts} attempts`,
  ].filter((part) => typeof part === "string");
  const details = about.length > 0 ? ` (${safeLine(about.join("; "))})` : "";
  const rowLines = (row: Excerpt | undefined): string[] => (row && detail === "long" ? excerptLines(row, view) : []);
  const inTestFile = view.colors.cyan(placeOf(test, view));
  const where = origin
    ? [
        view.colors.cyan(placeOf(locationOf(test, test), view)) + details,
        ...rowLines(originExcerpt),
        `included from ${inTestFile}`,
        ...rowLines(excerpt),
      ]
    : [inTestFile + details, ...rowLines(excerpt)];
  return paragraphs([
    where,
    detail === "long" ? includedStepLines(test, view) : [],
    detail === "long" ? stepListLines(steps, view) : [],
    failure ? failureLines(failure, view) : safeLines(test.message ?? ""),
    exchangeLines(steps, view, detail),
    serviceLines(test, view),
  ]);
}

function sourceLines({ source, line, column, sourceColumn = 1 }: ReportedProblem, { colors }: View): string[] {
  if (source === undefined) return [];
  const number = String(line ?? "");
  const caret =
    column === undefined
      ? []
      : [
          `${" ".repeat(number.length)} | ${" ".repeat(safeLine(source.slice(0, column - sourceColumn)).length)}${colors.red("^")}`,
        ];
  return [`${number} | ${safeLine(source)}`, ...caret];
}

export function problemLines(problem: ReportedProblem, severity: "error" | "warning", view: View): string[] {
  const { colors } = view;
  const place = placeOf(problem, view);
  const [first, ...rest] = limited(problem.message, MOST_MESSAGE_LINES, view);
  const label = colors.bold(severity === "error" ? colors.red("error:") : colors.yellow("warning:"));
  const trace = problem.failure ? paragraphs(traceParts(problem.failure, view)) : [];
  const hint = problem.hint === undefined ? [] : [`hint: ${safeLine(problem.hint)}`];
  return [
    `${place && `${colors.cyan(place)}: `}${label} ${first}`,
    ...indent([...rest, ...sourceLines(problem, view), ...trace, ...hint]),
  ];
}
