// `--coverage`, from before the project's first file loads until the reports are written.
import { join } from "node:path";
import type { CodeCoverage, Problem, Setting } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";
import type { Workspace } from "@yamlsuite/project/workspace";
import libCoverage from "istanbul-lib-coverage";
import { readSettings, type CoverageSettings } from "./choosing/settings.ts";
import { SourceFiles } from "./choosing/source-files.ts";
import { countProject } from "./counting/count-project.ts";
import { Executions } from "./recording/executions.ts";
import { OtherProcesses } from "./recording/other-processes.ts";
import { OwnProcess } from "./recording/own-process.ts";
import { renderReports } from "./reports/render.ts";
import { checkReportFolder, writeReports } from "./reports/report-folder.ts";
import { shortfall, summarize } from "./reports/summary.ts";

type Report = (problem: Problem) => void;

interface Prepared {
  workspace: Workspace;
  settings: CoverageSettings;
  reportFolder: string;
  others: OtherProcesses;
}

export class CoverageMeter {
  readonly #own: OwnProcess;
  #prepared: Prepared | undefined;

  /** It counts in this process from now on. V8 cannot count in code that was loaded before. */
  constructor(bundleFolder: string) {
    this.#own = new OwnProcess(bundleFolder);
  }

  prepare(workspace: Workspace, setting: Setting | undefined): void {
    const settings = readSettings(setting);
    const reportFolder = join(workspace.root, "coverage");
    checkReportFolder(reportFolder, settings);
    const others = new OtherProcesses(workspace.root, workspace.runtime.dir);
    this.#prepared = { workspace, settings, reportFolder, others };
  }

  setVariables(): void {
    this.#prepared?.others.setVariables();
  }

  unsetVariables(): void {
    this.#prepared?.others.unsetVariables();
  }

  async finish(testCode: ReadonlySet<string>, report: Report): Promise<CodeCoverage> {
    const { workspace, settings, reportFolder } = this.#prepared!;
    const map = await this.#count(testCode, report);
    try {
      writeReports(reportFolder, renderReports(map, settings.reporters, workspace.root));
    } catch (error) {
      const message = `Cannot write the coverage reports: ${messageOf(error)}`;
      report({ severity: "error", message, hint: "Check the folder coverage." });
    }
    const coverage = summarize(map, workspace.root);
    const message = shortfall(coverage, settings.failUnder ?? 0);
    const hint = "Add cases for the lines that never ran, or lower the setting.";
    if (message !== undefined) report({ ...settings.placeOf("fail_under"), severity: "error", message, hint });
    return coverage;
  }

  close(): void {
    this.#own.close();
    this.#prepared?.others.close();
  }

  async #count(testCode: ReadonlySet<string>, report: Report): Promise<libCoverage.CoverageMap> {
    const { workspace, settings, reportFolder, others } = this.#prepared!;
    const { root, loader } = workspace;
    const warn = (problem: Omit<Problem, "severity">): void => report({ ...problem, severity: "warning" });
    const executions = new Executions();
    this.#own.addTo(executions);
    this.#own.close();
    const named = others.addTo(executions);

    const sources = new SourceFiles(root, settings, { testCode, named, reportFolder });
    const plainCodeOf = (path: string): ReturnType<typeof loader.plainCode> => loader.plainCode(path);
    const files = await countProject(executions.all, { root, sources, plainCodeOf, warn });

    const hint = "Paths and globs in coverage.include count from the config's folder.";
    for (const pattern of sources.idlePatterns(files.map(({ path }) => path)))
      warn({ ...settings.placeOf("include"), message: `coverage.include finds no code in "${pattern}".`, hint });
    if (files.length === 0 && !settings.include?.length)
      warn({ message: "Coverage found no source file.", hint: "Say where the source is, in coverage.include." });
    return libCoverage.createCoverageMap(Object.fromEntries(files.map((file) => [file.path, file])));
  }
}
