// A case's steps, and what the failed ones sent and received, as lines of text.
import { isFailing, type Outcome, type StepResult } from "@yamlsuite/core/model";
import { exchangeParts, type ExchangePart } from "./exchange-parts.ts";
import { indent, limited, paragraphs, showSeconds } from "./layout.ts";
import { safeLine } from "./safe-text.ts";
import { OUTCOME_COLOR, placeOf, type Detail, type View } from "./view.ts";

const MOST_BODY_LINES: Record<Detail, number> = { long: 60, short: 12 };

const STEP_WORD: Record<Outcome, string> = {
  passed: "passed",
  failed: "FAILED",
  error: "ERROR",
  skipped: "skipped",
  xfailed: "xfailed",
  xpassed: "xpassed",
  "not-run": "not run",
};
const WORD_WIDTH = "not run".length;

/** "2", or "$finally 1". Each phase counts from 1, as a failure's message does. */
export function stepNumbers(steps: readonly StepResult[]): string[] {
  const counts = new Map<StepResult["phase"], number>();
  return steps.map(({ phase }) => {
    const number = (counts.get(phase) ?? 0) + 1;
    counts.set(phase, number);
    return phase ? `$${phase} ${number}` : String(number);
  });
}

/** Where a step is written, how long it took, and why it was skipped. */
export function stepFacts(step: StepResult, view: View): string {
  const { outcome, duration, tries, message } = step;
  const facts = [placeOf(step, view)];
  if (outcome !== "not-run" && outcome !== "skipped") facts.push(showSeconds(duration));
  if (tries) facts.push(`${tries} tries`);
  if (message) facts.push(safeLine(message));
  return facts.join(", ");
}

/** Nothing for a single step, which is the row itself. */
export function stepListLines(steps: readonly StepResult[] = [], view: View): string[] {
  if (steps.length < 2) return [];
  const { colors } = view;
  const numbers = stepNumbers(steps);
  const lines = steps.map((step, at) => {
    const word = colors[OUTCOME_COLOR[step.outcome]](STEP_WORD[step.outcome].padEnd(WORD_WIDTH));
    return `${word} ${numbers[at]}. ${safeLine(step.label)}  ${colors.dim(stepFacts(step, view))}`;
  });
  return [colors.dim("steps:"), ...indent(lines)];
}

function partLines(part: ExchangePart, view: View, detail: Detail): string[] {
  const { colors } = view;
  const title = colors.dim(`${part.title}:`);
  // On a line of its own, so that selecting the line selects the command.
  if (part.kind === "command") return [part.note ? `${title} ${colors.dim(part.note)}` : title, ...indent([part.line])];
  const headers = detail === "long" ? (part.headers ?? []) : [];
  const body = part.body ? limited(part.body, MOST_BODY_LINES[detail], view) : [];
  return [
    part.summary === undefined ? title : `${title} ${colors.bold(safeLine(part.summary))}`,
    ...indent(paragraphs([headers.flatMap((header) => limited(header, 2, view)).map(colors.dim), body])),
  ];
}

/** The exchange of each step that failed. With more than one failure, each is headed by its step. */
export function exchangeLines(steps: readonly StepResult[] = [], view: View, detail: Detail = "long"): string[] {
  const numbers = stepNumbers(steps);
  const needsHeadings = steps.filter(({ outcome }) => isFailing(outcome)).length > 1;
  return paragraphs(
    steps.map((step, at) => {
      const lines = isFailing(step.outcome) ? exchangeParts(step).flatMap((part) => partLines(part, view, detail)) : [];
      if (lines.length === 0) return [];
      return needsHeadings ? [view.colors.bold(`${numbers[at]}. ${safeLine(step.label)}`), ...indent(lines)] : lines;
    }),
  );
}
