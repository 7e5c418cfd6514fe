import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { EXIT, STRICT_ERROR, UsageError, isUsageError, type Report } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";
import { isOn, type CommandLine } from "@yamlsuite/project/options";
import {
  countsLine,
  coverageSections,
  createView,
  mergeReports,
  parseReport,
  summarySection,
  unfinishedReport,
} from "@yamlsuite/reporters";
import { parse } from "../base/arguments.ts";
import { FIXED_FLAGS, YIELDING_FLAGS } from "./report-files.ts";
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

function refuseOverwriting(names: string[], values: CommandLine["values"], cwd: string): void {
  for (const flag of [...FIXED_FLAGS, ...YIELDING_FLAGS]) {
    const clash = names.find((name) => values[flag]?.some((out) => resolve(cwd, out) === resolve(cwd, name)));
    if (clash === undefined) continue;
    throw new UsageError(`${clash} is both a report to merge and the ${flag} to write.`, {
      hint: "Write the result elsewhere.",
    });
  }
}

export async function merge(names: string[], args: readonly string[], cwd: string): Promise<number> {
  const { values } = parse(args);
  refuseOverwriting(names, values, cwd);
  const reporting = new Reporting({ cwd });

  let report: Report;
  try {
    // No project is opened here, so every option is the built-in one.
    await reporting.configure(values).finally(() => reporting.settle(new Set()));
    report = mergeReports(names.map((name) => parseReport(name, readReport(name, cwd))));
  } catch (error) {
    if (isUsageError(error))
      reporting.write({ ...unfinishedReport(), exitCode: EXIT.usage, errors: [{ message: error.message }] });
    throw error;
  }
  if (isOn({ values }, "--strict")) failOnWarnings(report);
  reporting.write(report);

  const { output } = reporting;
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
