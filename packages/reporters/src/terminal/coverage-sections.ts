// What the tests reached: the operations of the OpenAPI document, the project's code, and the places of results.
import type { CodeCoverage, OperationCoverage, Report } from "@yamlsuite/core/model";
import { plural } from "@yamlsuite/core/text";
import { auditOf } from "../render/audit-text.ts";
import { COVERAGE_KINDS, operationsReached, percentOf, uncoveredRanges } from "../render/coverage-text.ts";
import { indent } from "../render/layout.ts";
import { safeLine } from "../render/safe-text.ts";
import { auditLines } from "./audit-lines.ts";
import { section, type Page } from "./sections.ts";

const MOST_OPERATIONS = 50;
/** In a longer table, the files with nothing to show are only counted. */
const SHORT_TABLE = 10;
const MOST_RANGE_LINES = 3;
const LEAST_RANGE_WIDTH = 24;
const COUNTS_WIDTH = "100.0%".length;

function operationLines(openapi: OperationCoverage, { view }: Page): string[] {
  const { missing } = openapi;
  if (missing.length === 0) return [`${operationsReached(openapi)}.`];
  const shown = view.whole ? missing : missing.slice(0, MOST_OPERATIONS);
  const lines = shown.map((operation) => view.colors.yellow(safeLine(operation)));
  if (shown.length < missing.length)
    lines.push(view.colors.dim(`… ${missing.length - shown.length} more; -vv shows them`));
  return [`${operationsReached(openapi)}. No test reached:`, ...indent(lines)];
}

function wrapRanges(ranges: string[], width: number, { view }: Page): string[] {
  const rows: string[][] = [];
  for (const range of ranges) {
    const row = rows.at(-1);
    if (row && [...row, range].join(", ").length <= width) row.push(range);
    else rows.push([range]);
  }
  const lines = rows.map((row) => view.colors.yellow(row.join(", ")));
  if (view.whole || rows.length <= MOST_RANGE_LINES + 1) return lines;
  const more = rows.slice(MOST_RANGE_LINES).flat().length;
  return [...lines.slice(0, MOST_RANGE_LINES), view.colors.dim(`… ${more} more; -vv shows them`)];
}

function tableLines({ total, files }: CodeCoverage, page: Page): string[] {
  const { view } = page;
  const withGaps = files.filter((file) => COVERAGE_KINDS.some((kind) => file[kind].covered < file[kind].total));
  const shown = view.whole || files.length <= SHORT_TABLE ? files : withGaps;
  const names = shown.map(({ file }) => safeLine(view.path(file)));
  const nameWidth = names.reduce((widest, name) => Math.max(widest, name.length), "total".length);
  const row = (name: string, cell: (kind: (typeof COVERAGE_KINDS)[number]) => string): string =>
    [
      name.padEnd(nameWidth),
      ...COVERAGE_KINDS.map((kind) => cell(kind).padStart(Math.max(COUNTS_WIDTH, kind.length))),
    ].join("  ");

  const heading = row("file", (kind) => kind);
  const rangeWidth = Math.max(LEAST_RANGE_WIDTH, page.width - heading.length - 2);
  const lines = [view.colors.dim(`${heading}  uncovered lines`)];
  for (const [at, file] of shown.entries()) {
    const [first = "", ...rest] = wrapRanges(uncoveredRanges(file), rangeWidth, page);
    lines.push(`${row(names[at]!, (kind) => percentOf(file[kind]))}  ${first}`.trimEnd());
    lines.push(...rest.map((ranges) => `${" ".repeat(heading.length)}  ${ranges}`));
  }
  if (shown.length < files.length)
    lines.push(view.colors.dim(`… ${plural(files.length - shown.length, "file")} fully covered`));
  return [...lines, view.colors.bold(row("total", (kind) => percentOf(total[kind])))];
}

export function coverageSections(report: Report, page: Page): string[] {
  const { openapi, coverage } = report;
  const audit = auditOf(report);
  return [
    ...section("OpenAPI", openapi ? operationLines(openapi, page) : [], page),
    ...section("coverage", coverage ? tableLines(coverage, page) : [], page),
    ...section("audit", audit ? auditLines(audit, page) : [], page),
  ];
}
