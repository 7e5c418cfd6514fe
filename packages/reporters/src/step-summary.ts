// The Markdown that GitHub shows on the page of a workflow run.
import { appendFileSync, mkdirSync, readFileSync, statSync, truncateSync } from "node:fs";
import { dirname } from "node:path";
import { EXIT, isFailing, type Report } from "@yamlsuite/core/model";
import { cutMiddle } from "@yamlsuite/core/text";
import { countsLine, verdictOf } from "./render/counts.ts";
import { auditCounts, auditOf } from "./render/audit-text.ts";
import { operationsReached, percentOf } from "./render/coverage-text.ts";
import { escapeHtml } from "./render/escape-html.ts";
import { problemLines, testFailureLines } from "./render/failure-lines.ts";
import { faultLocation, placeOf, titleOf, type View } from "./render/view.ts";

// GitHub drops a summary of more than 1 MiB. These keep it below that, even at three bytes a character.
const MOST_FAILURES = 50;
const LONGEST_DETAILS = 4000;
const LONGEST_TITLE = 200;
const MOST_OPEN = 5;

const UNFINISHED = "\n### ❌ yamlsuite: The run did not finish\n\n";

export interface SummaryPlaces {
  /** Its paths are relative to the checkout. */
  view: View;
  /** The address of the commit's files, if it is known. */
  filesUrl?: string;
}

interface Entry {
  file?: string;
  line?: number;
  title: string;
  lines(): string[];
}

/** A fence longer than any run of backticks in the text, so that the text cannot close it. */
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}

function placeLink({ file, line }: Entry, { view, filesUrl }: SummaryPlaces): string {
  if (file === undefined) return "";
  const code = `<code>${escapeHtml(placeOf({ file, line }, view))}</code>`;
  const steps = view.path(file).toWellFormed().split("/");
  if (filesUrl === undefined || steps[0] === "..") return `${code} `;
  const url = `${filesUrl}/${steps.map(encodeURIComponent).join("/")}${line === undefined ? "" : `#L${line}`}`;
  return `<a href="${escapeHtml(url)}">${code}</a> `;
}

/** Markdown is not read in a line that starts a block of HTML, so a title needs only HTML's escapes. */
function entryMarkdown(entry: Entry, isOpen: boolean, places: SummaryPlaces): string {
  const summary = placeLink(entry, places) + escapeHtml(cutMiddle(entry.title, LONGEST_TITLE));
  const details = fenced(cutMiddle(entry.lines().join("\n"), LONGEST_DETAILS));
  return `<details${isOpen ? " open" : ""}><summary>${summary}</summary>\n\n${details}\n\n</details>`;
}

function entriesOf({ tests, errors }: Report, view: View): Entry[] {
  const problems = errors.map((error) => ({
    file: error.file,
    line: error.line,
    title: "error",
    lines: () => problemLines(error, "error", view),
  }));
  const failures = tests
    .filter(({ outcome }) => isFailing(outcome))
    .map((test) => ({ ...faultLocation(test, test), title: titleOf(test), lines: () => testFailureLines(test, view) }));
  return [...problems, ...failures];
}

export function stepSummary(report: Report, places: SummaryPlaces): string {
  const { exitCode, duration, summary, errors, warnings, tests, openapi, coverage } = report;
  const flaky = tests.filter((test) => test.flaky).length;
  const counts = countsLine(summary, { problems: errors.length, warnings: warnings.length, flaky }, places.view.colors);
  const parts = [
    `### ${exitCode === EXIT.passed ? "✅" : "❌"} yamlsuite: ${verdictOf(report)}`,
    `**${counts}** in ${duration.toFixed(2)}s`,
  ];
  if (openapi) parts.push(`OpenAPI: ${operationsReached(openapi)}`);
  if (coverage) parts.push(`Coverage: ${percentOf(coverage.total.lines)} of lines`);
  const audit = auditOf(report);
  if (audit) parts.push(`Audit: ${auditCounts(audit)}`);
  const entries = entriesOf(report, places.view);
  parts.push(...entries.slice(0, MOST_FAILURES).map((entry, at) => entryMarkdown(entry, at < MOST_OPEN, places)));
  if (entries.length > MOST_FAILURES) parts.push(`The other ${entries.length - MOST_FAILURES} are in this step's log.`);
  return `\n${parts.join("\n\n")}\n\n`;
}

/** Other commands of the step write to the same file, so nothing in it is ours but what we append. */
export function claimStepSummary(path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  appendFileSync(path, "");
  if (statSync(path).isFile()) appendFileSync(path, UNFINISHED);
}

/** Takes back what `claimStepSummary` wrote, and appends the summary. */
export function finishStepSummary(path: string, markdown: string): void {
  const content = statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : Buffer.alloc(0);
  const at = content.lastIndexOf(UNFINISHED);
  if (at !== -1) {
    truncateSync(path, at);
    appendFileSync(path, content.subarray(at + Buffer.byteLength(UNFINISHED)));
  }
  appendFileSync(path, markdown);
}
