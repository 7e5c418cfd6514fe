import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { EXIT, STRICT_ERROR, UsageError, isUsageError, messageOf, type Report } from "@yamlsuite/core/internal";
import { isOn } from "@yamlsuite/project/options";
import {
  countsLine,
  coverageSections,
  createView,
  mergeReports,
  parseReport,
  summarySection,
  unfinishedReport,
} from "@yamlsuite/reporters";
import { parse, printsJson } from "../base/arguments.ts";
import { stderr, stdout } from "../base/output.ts";
import { operands } from "./invocation.ts";
import { Reporting } from "./reporting.ts";

function readReport(name: string, cwd: string): string {
  try {
    return readFileSync(resolve(cwd, name), "utf8").trim();
  } catch (error) {
    throw new UsageError(`Cannot read the report ${name}: ${messageOf(error)}`, {
      hint: "Did that shard run, and was its report fetched?",
    });
  }
}

function failOnWarnings(report: Report): void {
  const { message, hint } = STRICT_ERROR;
  if (report.warnings.length === 0 || report.errors.some((error) => error.message === message)) return;
  report.errors.push({ message, hint });
  if (report.exitCode === EXIT.passed || report.exitCode === EXIT.empty) report.exitCode = EXIT.failed;
}

export async function merge(args: readonly string[], cwd: string): Promise<number> {
  const { values } = parse(args);
  const names = operands("merge-reports", args, 1, Infinity);
  const clash = names.find((name) => values["--json"]?.some((out) => resolve(cwd, out) === resolve(cwd, name)));
  if (clash)
    throw new UsageError(`${clash} is both a report to merge and the --json to write.`, {
      hint: "Write the result elsewhere.",
    });
  const reporting = new Reporting({ cwd });
  await reporting.configure(values);

  let report: Report;
  try {
    report = mergeReports(names.map((name) => parseReport(name, readReport(name, cwd))));
  } catch (error) {
    if (isUsageError(error))
      reporting.write({ ...unfinishedReport(), exitCode: EXIT.usage, errors: [{ message: error.message }] });
    throw error;
  }
  if (isOn({ values }, "--strict")) failOnWarnings(report);
  reporting.write(report);

  const output = printsJson(values) ? stderr : stdout;
  const view = createView({ color: output.usesColor(values["--color"]?.at(-1)) });
  const counts = countsLine(
    report.summary,
    { problems: report.errors.length, warnings: report.warnings.length },
    view.colors,
  );
  const page = { view, width: output.width, rerunArgs: [] };
  for (const line of [...coverageSections(report, page), ...summarySection(report, "fE", page), counts])
    output.write(`${line}\n`);
  return report.exitCode;
}
