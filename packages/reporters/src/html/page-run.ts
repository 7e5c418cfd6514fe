// What the page needs as soon as it opens.
import { basename } from "node:path";
import { EXIT, GRADES, type CodeCoverage, type Report, type ReportedTest, type RunStart } from "@yamlsuite/core/model";
import type { CoverageRow, ListedCase, PageRun } from "../../page/model.ts";
import { auditCounts, auditOf, worstFirst } from "../render/audit-text.ts";
import { verdictOf } from "../render/counts.ts";
import { COVERAGE_KINDS, operationsReached, percentOf, uncoveredRanges } from "../render/coverage-text.ts";
import { problemLines } from "../render/failure-lines.ts";
import { gist, headline } from "../render/headline.ts";
import { showSeconds } from "../render/layout.ts";
import { safeLine } from "../render/safe-text.ts";
import { createView, titleOf } from "../render/view.ts";

const LONGEST_HEADLINE = 200;

const view = createView({ whole: true });

function listedCase(test: ReportedTest): ListedCase {
  const { file, line, outcome, duration, type, tags, message, flaky, updated } = test;
  // A title goes into its case's link, and half a surrogate pair cannot.
  const listed: ListedCase = { file: safeLine(file), line, title: titleOf(test).toWellFormed(), outcome, duration };
  if (type !== undefined) listed.type = safeLine(type);
  if (tags) listed.tags = tags.map(safeLine);
  if (message) listed.headline = gist(headline(test), LONGEST_HEADLINE);
  if (flaky) listed.badge = "flaky";
  if (updated) listed.badge = "updated";
  return listed;
}

function coverageRow(counts: CodeCoverage["files"][number]): CoverageRow {
  const { covered, total } = counts.lines;
  return {
    file: safeLine(counts.file),
    percents: COVERAGE_KINDS.map((kind) => percentOf(counts[kind])),
    share: total === 0 ? 1 : covered / total,
    uncovered: uncoveredRanges(counts).join(", "),
  };
}

function pageAudit(report: Report): PageRun["audit"] {
  const audit = auditOf(report);
  if (!audit) return undefined;
  const subjects = worstFirst(audit).map((each) => {
    const grades = new Map(GRADES.flatMap((grade) => each[grade].map((place) => [place, grade] as const)));
    return {
      subject: safeLine(each.subject),
      counts: { exact: each.exact.length, shape: each.shape.length, unchecked: each.unchecked.length },
      rows: each.rows.map(({ file, line, places }) => ({
        at: safeLine(`${file}:${line}`),
        places: places.map(safeLine),
      })),
      sample: each.sample.map(({ text, place }) => ({ text: safeLine(text), grade: grades.get(place ?? "") })),
      isSampled: each.sampled === true,
    };
  });
  return { summary: auditCounts(audit), subjects };
}

function factsOf({ duration, shard, summary }: Report, start: RunStart | undefined): string[] {
  const facts = [
    start && safeLine(basename(start.root)),
    `${new Date().toISOString().slice(0, 16).replace("T", " ")} UTC`,
    duration > 0 && `took ${showSeconds(duration)}`,
    shard && `shard ${shard.index} of ${shard.total}`,
    summary.deselected > 0 && `${summary.deselected} deselected`,
    start && `yamlsuite ${start.version}`,
  ];
  return facts.filter((fact) => typeof fact === "string");
}

export function pageRun(report: Report, start: RunStart | undefined): PageRun {
  const { exitCode, tests, errors, warnings, openapi, coverage } = report;
  return {
    verdict: verdictOf(report),
    hasPassed: exitCode === EXIT.passed,
    facts: factsOf(report, start),
    errors: errors.map((error) => problemLines(error, "error", view).join("\n")),
    warnings: warnings.map((warning) => problemLines(warning, "warning", view).join("\n")),
    openapi: openapi && {
      summary: operationsReached(openapi),
      covered: openapi.covered.map(safeLine),
      missing: openapi.missing.map(safeLine),
    },
    coverage: coverage && {
      total: coverageRow({ ...coverage.total, file: "Total", uncovered: [] }),
      files: coverage.files.map(coverageRow),
    },
    audit: pageAudit(report),
    cases: tests.map(listedCase),
  };
}
