import { newRunId } from "../fixtures/tmp-path.ts";
import { capturesOutput, debuggingOf } from "../options/config.ts";
import type { PluginReference } from "../plugins/plugin-loader.ts";
import type { Plugin } from "../plugins/plugin.ts";
import { inlineTarget } from "../pool/inline-target.ts";
import { processTarget } from "../pool/process-target.ts";
import type { Target, WorkerSetup } from "../pool/protocol.ts";
import type { OutputMode } from "../pool/spawn-worker.ts";
import { findManagers } from "../project/locate.ts";
import type { Project } from "../project/open-project.ts";
import { relativeTo } from "../project/paths.ts";

/** With `needsHandlers`, a worker imports the handlers at once, so that a missing one is known before any test runs. */
export async function createWorkerSetup(project: Project, needsHandlers: boolean): Promise<WorkerSetup> {
  const { root, config, configData, configFile } = project;
  const referTo = ({ name, file, folder }: Plugin): PluginReference => ({
    name,
    file: file!,
    folder: folder && relativeTo(root, folder),
  });
  const testTypes = needsHandlers ? configData.testTypes : [];
  const managers = testTypes.some(({ method }) => !method.includes("#"))
    ? await findManagers(root, config.cwd, project.skips)
    : undefined;
  return {
    root,
    cwd: config.cwd,
    configFile: configFile && relativeTo(root, configFile),
    runId: newRunId(),
    values: project.commandLine.values,
    settings: configData.settings,
    plugins: project.plugins.all.map(referTo),
    bystanders: project.bystanders.map(referTo),
    testTypes,
    managers: managers && relativeTo(root, managers),
    failuresLeft: Infinity,
  };
}

export function outputModeOf({ config }: Project): OutputMode {
  if (capturesOutput(config)) return "capture";
  return config.getOption("--json") === "-" ? "stderr" : "inherit";
}

/** What `-n` asks for. */
export function localTargets(project: Project): [Target, ...Target[]] {
  const asked = project.config.getOption<number>("-n");
  if (asked === 0) return [inlineTarget(project)];
  // A debugger attaches to one process.
  const count = debuggingOf(project.config) ? 1 : asked;
  const target = processTarget(project.runtime.dir, outputModeOf(project));
  return Array.from({ length: count }, (_, at) => ({ ...target, label: `worker${at + 1}` })) as [Target];
}
