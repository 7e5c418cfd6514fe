// The parts of the report that follow the progress lines. Each returns its lines, or none if it has nothing to say.
import { isFailing, type Outcome, type Report, type ReportedTest } from "@yamlsuite/core/model";
import { outputLines, problemLines, testFailureLines } from "../render/failure-lines.ts";
import { gist, headline } from "../render/headline.ts";
import { paragraphs } from "../render/layout.ts";
import { rerunCommand } from "../render/rerun-command.ts";
import { safeLine } from "../render/safe-text.ts";
import { faultLocation, idOf, placeOf, titleOf, type View } from "../render/view.ts";
import { outcomeWord } from "./progress.ts";

export type Traceback = "long" | "short" | "line" | "no";

export interface Page {
  view: View;
  width: number;
  rerunArgs: readonly string[];
}

export function rule(title: string, fill: string, { width }: Page): string {
  const room = Math.max(4, width - safeLine(title).length - 2);
  return `${fill.repeat(Math.floor(room / 2))} ${title} ${fill.repeat(Math.ceil(room / 2))}`;
}

export function section(title: string, lines: string[], page: Page): string[] {
  return lines.length > 0 ? [page.view.colors.bold(rule(title, "=", page)), ...lines] : [];
}

export function failureSection(tests: ReportedTest[], style: Traceback, page: Page): string[] {
  const { view } = page;
  if (style === "no") return [];
  const failures = tests.filter(({ outcome }) => isFailing(outcome));
  if (style === "line")
    return failures.map((test) => `${placeOf(faultLocation(test, test), view)}: ${gist(headline(test), 300)}`);
  return failures.flatMap((test) => [
    view.colors.red(
      view.colors.bold(rule(`${test.outcome === "error" ? "ERROR in " : ""}${titleOf(test)}`, "_", page)),
    ),
    ...paragraphs([
      testFailureLines(test, view, style),
      outputLines(test, view),
      [`${view.colors.dim("rerun:")} ${rerunCommand(test, page.rerunArgs, view)}`],
    ]),
    "",
  ]);
}

export function problemSection({ errors, warnings }: Report, severity: "error" | "warning", { view }: Page): string[] {
  return paragraphs((severity === "error" ? errors : warnings).map((problem) => problemLines(problem, severity, view)));
}

export function durationSection(tests: ReportedTest[], count: number, { view }: Page): string[] {
  const slowest = tests.filter(({ attempts }) => attempts > 0).toSorted((a, b) => b.duration - a.duration);
  return slowest.slice(0, count || undefined).map((test) => `${test.duration.toFixed(3)}s ${idOf(test, view)}`);
}

const LISTED_BY: Record<string, Outcome[]> = {
  f: ["failed"],
  E: ["error"],
  s: ["skipped"],
  x: ["xfailed"],
  X: ["xpassed"],
  p: ["passed"],
  n: ["not-run"],
  a: ["failed", "error", "skipped", "xfailed", "xpassed", "not-run"],
  A: ["failed", "error", "skipped", "xfailed", "xpassed", "not-run", "passed"],
};

export function passSection(tests: ReportedTest[], chars: string, page: Page): string[] {
  const passes = /[PA]/.test(chars)
    ? tests.filter(({ outcome, stdout, stderr }) => outcome === "passed" && (stdout ?? stderr))
    : [];
  return passes.flatMap((test) => [rule(titleOf(test), "_", page), ...outputLines(test, page.view)]);
}

function summaryMessage(test: ReportedTest): string | undefined {
  if (test.updated) return undefined;
  return isFailing(test.outcome) ? headline(test) : test.message;
}

/** What `-r` asks for. Flaky and updated tests are listed unless it asks for nothing. */
export function summarySection({ tests, errors }: Report, chars: string, { view, width }: Page): string[] {
  const letters = chars.slice(chars.lastIndexOf("N") + 1).split("");
  const outcomes = new Set(letters.flatMap((letter) => LISTED_BY[letter] ?? []));
  const entry = (head: string, message: string | undefined): string => {
    const room = view.whole ? 1000 : Math.max(80, width - safeLine(head).length - 3);
    return message ? `${head} - ${gist(message, room)}` : head;
  };
  const listed = tests.filter(
    (test) => outcomes.has(test.outcome) || (letters.length > 0 && (test.flaky ?? test.updated)),
  );
  return [
    ...listed.map((test) => entry(`${outcomeWord(test, view)} ${idOf(test, view)}`, summaryMessage(test))),
    ...(outcomes.has("error") ? errors : []).map((error) =>
      entry(`${view.colors.red("ERROR")} ${placeOf(error, view)}`.trimEnd(), error.message),
    ),
  ];
}

/** `--collect-only`: each file, and under it its tests with the type that each goes to. */
export function collectionTree(tests: ReportedTest[], { view }: Page): string[] {
  const { colors } = view;
  return tests.flatMap((test, at) => {
    const about = test.type === undefined ? test.description && `(${test.description})` : `→ ${test.type}`;
    const line = `  ${titleOf(test)}${about ? `  ${colors.dim(safeLine(about))}` : ""}`;
    return test.file === tests[at - 1]?.file ? line : [colors.bold(safeLine(view.path(test.file))), line];
  });
}
