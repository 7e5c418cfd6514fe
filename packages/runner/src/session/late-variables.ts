import type { Problem } from "@yamlsuite/core/model";
import { decodeText } from "@yamlsuite/core/text";
import { relativeTo } from "@yamlsuite/project/files";
import type { Project } from "../open/project.ts";

/** The config is read before any hook runs, so its `!env` values miss what a hook sets. */
export function lateVariableWarnings(
  { root, configFile, configData, reader }: Pick<Project, "root" | "configFile" | "configData" | "reader">,
  envBefore: NodeJS.ProcessEnv,
): Problem[] {
  const late = configData.envNames.filter((name) => process.env[name] !== envBefore[name]);
  if (late.length === 0) return [];
  const file = relativeTo(root, configFile!);
  const lines = decodeText(reader.bytes(file)).split("\n");
  return late.map((name) => ({
    severity: "warning",
    file,
    line: lines.findIndex((line) => line.includes("!") && line.includes(name)) + 1 || undefined,
    message: `The config read ${name} before a hook or fixture changed it, and keeps the value that it had then.`,
    hint: "Read the variable in the handler, or in a test file, whose !env comes after sessionStart.",
  }));
}
