import type { RunStart } from "@yamlsuite/core/model";
import { relativeTo } from "@yamlsuite/project/files";
import { HOOK_NAMES, type Plugin } from "@yamlsuite/project/plugins";
import type { Project } from "../open/project.ts";

/** Options that change how a test behaves, as opposed to which tests run and how they are shown. */
const RERUN_OPTIONS = [
  "--config",
  "--plugin",
  "--confcutdir",
  "--timeout",
  "--strict-xfail",
  "--profile",
  "--var",
  "--dotenv",
];

function rerunArgs({ declarations, typed, plugins, optionOnlyPlugins }: Project): string[] {
  const own = new Set([...plugins.all, ...optionOnlyPlugins].map(({ name }) => name));
  return declarations.options
    .filter(({ flags, group }) => own.has(group) || RERUN_OPTIONS.includes(flags[0]))
    .flatMap(({ flags: [flag], type }) =>
      (typed.values[flag] ?? []).map((text) => (type === "boolean" && text === "true" ? flag : `${flag}=${text}`)),
    );
}

function traceConfig({ plugins, config }: Project): string[] {
  if (!config.getOption("--trace-config")) return [];
  const describe = ({ name, hooks, folder }: Plugin): string =>
    `${folder === undefined ? "plugin" : "conftest"} ${name}: ${HOOK_NAMES.filter((hook) => hook in hooks).join(", ") || "no hooks"}`;
  return plugins.all.length > 0 ? plugins.all.map(describe) : ["no plugins or conftests"];
}

/** With no workers yet, and none of the header lines that hooks add. */
export function startEvent(project: Project): RunStart {
  const { root, config, configFile, runtime } = project;
  return {
    type: "run-start",
    version: runtime.version,
    root,
    cwd: config.cwd,
    configFile: configFile && relativeTo(root, configFile),
    testTypes: project.configData.testTypes.map(({ title, method, requiredKeys, requiredFiles, requiredInTitle }) => ({
      title,
      method,
      requiredKeys,
      requiredFiles,
      requiredInTitle,
    })),
    workers: 0,
    header: traceConfig(project),
    rerunArgs: rerunArgs(project),
  };
}
