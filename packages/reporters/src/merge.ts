import { AuditTally, auditShortfall } from "@yamlsuite/core/audit-tally";
import {
  EXIT,
  GRADES,
  SUMMARY_KEY,
  UsageError,
  emptySummary,
  exitCodeOf,
  isMapping,
  problemKey,
  type Audit,
  type OperationCoverage,
  type Report,
  type ReportedProblem,
  type RunFacts,
} from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";

export interface Part {
  /** For messages. */
  name: string;
  report: Report;
}

const ABORTED_BY: Record<number, RunFacts["aborted"]> = {
  [EXIT.interrupted]: "interrupted",
  [EXIT.internal]: "internal",
  [EXIT.usage]: "usage",
};

const isListOfTexts = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

function isAudit({ audit, auditDetails }: Partial<Report>): boolean {
  return (
    Array.isArray(audit) &&
    audit.every((each) => typeof each?.subject === "string" && GRADES.every((grade) => isListOfTexts(each[grade]))) &&
    Array.isArray(auditDetails?.subjects) &&
    auditDetails.subjects.every((each) => Array.isArray(each?.rows) && Array.isArray(each.sample))
  );
}

export function parseReport(name: string, text: string): Part {
  const refuse = (why: string): UsageError =>
    new UsageError(`${name} is not a yamlsuite report: ${why}`, { hint: "Give the files that --json wrote." });
  let report: Partial<Report>;
  try {
    report = JSON.parse(text);
  } catch (error) {
    throw refuse(messageOf(error));
  }
  if (!isMapping(report) || report.version !== 1) throw refuse("it does not have version 1.");
  const { tests, errors, warnings, summary, exitCode } = report as Partial<Report>;
  const hasLists = Array.isArray(tests) && Array.isArray(errors) && Array.isArray(warnings);
  if (
    !hasLists ||
    !isMapping(summary) ||
    typeof exitCode !== "number" ||
    !tests.every((test) => Object.hasOwn(SUMMARY_KEY, test?.outcome))
  ) {
    throw refuse("its tests, errors, warnings or summary are missing or damaged.");
  }
  const { openapi } = report as Partial<Report>;
  if (openapi !== undefined && !(isListOfTexts(openapi?.covered) && isListOfTexts(openapi.missing)))
    throw refuse("its openapi is damaged.");
  if (report.audit !== undefined && !isAudit(report)) throw refuse("its audit is damaged.");
  return { name, report: report as Report };
}

function checkShards(parts: Part[]): void {
  const hint = "Give the report of every shard of one run, each once.";
  const total = parts.find(({ report }) => report.shard)?.report.shard!.total;
  if (total === undefined) return;
  for (const { name, report } of parts) {
    if (!report.shard)
      throw new UsageError(
        `${name} is not the report of a shard that got as far as its tests. ${report.errors[0]?.message ?? ""}`.trim(),
        { hint },
      );
    if (report.shard.total !== total)
      throw new UsageError(`${name} is one of ${report.shard.total} shards, but another is one of ${total}.`, { hint });
  }
  for (let index = 1; index <= total; index++) {
    const names = parts.filter(({ report }) => report.shard!.index === index).map(({ name }) => name);
    if (names.length === 0) throw new UsageError(`Shard ${index}/${total} is missing.`, { hint });
    if (names.length > 1)
      throw new UsageError(`Shard ${index}/${total} is repeated: ${names.join(" and ")}.`, { hint });
  }
}

/** Every shard reads every file, and so reports the same problems. */
function distinct(problems: ReportedProblem[]): ReportedProblem[] {
  return [...new Map(problems.map((problem) => [problemKey(problem), problem])).values()];
}

function mergeOperations(reports: Report[]): OperationCoverage | undefined {
  const parts = reports.flatMap(({ openapi }) => openapi ?? []);
  if (parts.length === 0) return undefined;
  const covered = new Set(parts.flatMap((part) => part.covered));
  const missing = new Set(parts.flatMap((part) => part.missing).filter((operation) => !covered.has(operation)));
  return { covered: [...covered], missing: [...missing] };
}

/** Ignored places have been left out by each part. */
function mergeAudits(parts: Part[]): Audit | undefined {
  const audits = parts.flatMap(({ report }) => (report.audit ? [report as Audit] : []));
  if (audits.length === 0) return undefined;
  const without = parts.find(({ report }) => report.shard && !report.audit && !ABORTED_BY[report.exitCode]);
  if (without)
    throw new UsageError(`${without.name} was run without --audit, but other shards were run with it.`, {
      hint: "Run every shard with the same flags.",
    });
  const tally = new AuditTally();
  for (const audit of audits) tally.join(audit);
  const limits = audits.flatMap(({ auditDetails }) => auditDetails.failUnder ?? []);
  return tally.result({ isIgnored: () => false, failUnder: limits.length > 0 ? Math.max(...limits) : undefined });
}

/**
 * The report that one whole run would have written. Reports that are not shards are joined if no test repeats.
 * Code coverage is left out: counts do not say whether two shards ran the same branches or different ones.
 */
export function mergeReports(parts: Part[]): Report {
  checkShards(parts);
  const reports = parts.map(({ report }) => report);
  const tests = reports
    .flatMap((report) => report.tests)
    .toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0))
    .map(({ order: _order, ...test }) => test);
  const seen = new Set<string>();
  for (const { id, target } of tests) {
    const key = `${id}\0${target}`;
    if (seen.has(key)) {
      throw new UsageError(`The test ${id} is repeated among the reports.`, { hint: "Give each report once." });
    }
    seen.add(key);
  }

  const aborted = reports.map(({ exitCode }) => ABORTED_BY[exitCode]).find(Boolean);
  const count = new Set(tests.map(({ id }) => id)).size;
  const odd = parts.find(({ report }) => report.shard && report.shard.tests !== count);
  if (odd && !aborted) {
    const hint = "Run every shard on the same commit, with the same paths and filters.";
    throw new UsageError(
      `${odd.name} is a shard of ${odd.report.shard!.tests} tests, but together the reports hold ${count}.`,
      { hint },
    );
  }

  const summary = emptySummary();
  for (const { outcome } of tests) summary[SUMMARY_KEY[outcome]]++;
  // A shard counts the other shards' tests as deselected too.
  const [first] = reports as [Report];
  const inOtherShards = first.shard ? first.shard.tests - new Set(first.tests.map(({ id }) => id)).size : undefined;
  summary.deselected =
    inOtherShards === undefined
      ? reports.reduce((sum, report) => sum + report.summary.deselected, 0)
      : first.summary.deselected - inOtherShards;

  const errors = distinct(reports.flatMap((report) => report.errors));
  const audit = mergeAudits(parts);
  // A report that is no shard has been held against the limit already.
  const shortfall = audit && first.shard && !aborted && auditShortfall(audit);
  if (shortfall) errors.push(shortfall);
  const warnings = distinct(reports.flatMap((report) => report.warnings));
  const exitCode = exitCodeOf({
    summary,
    errors: errors.length,
    aborted,
    mayBeEmpty: reports.every((report) => report.exitCode === EXIT.passed),
  });
  const openapi = mergeOperations(reports);
  return {
    version: 1,
    exitCode,
    duration: Math.max(...reports.map(({ duration }) => duration)),
    summary,
    tests,
    errors,
    warnings,
    ...(openapi && { openapi }),
    ...audit,
  };
}
