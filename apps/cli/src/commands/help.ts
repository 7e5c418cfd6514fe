import { EXIT, isUsageError, problemOf } from "@yamlsuite/core/internal";
import {
  BUILT_IN_OPTIONS,
  BUILT_IN_SETTINGS,
  type DeclaredOption,
  type DeclaredSetting,
} from "@yamlsuite/project/options";
import { safeLine } from "@yamlsuite/reporters";
import { declareProject } from "@yamlsuite/runner";
import { printHelp } from "../base/arguments.ts";
import { version } from "../base/bundle.ts";
import { printProblem } from "../base/output.ts";
import { invocationOf } from "./invocation.ts";

const NAME_WIDTH = 30;

type Row = [group: string, name: string, help: string];

function describe(
  { help = "", default: fallback }: DeclaredOption | DeclaredSetting,
  choices?: readonly unknown[],
): string {
  const facts = [choices?.join(", "), fallback !== undefined && `default: ${String(fallback)}`]
    .filter(Boolean)
    .join("; ");
  return `${help}${facts && ` (${facts})`}`.trim();
}

function optionRow(option: DeclaredOption): Row {
  const value = option.type === "boolean" ? "" : ` ${option.valueName ?? (option.type === "number" ? "N" : "VALUE")}`;
  const group = BUILT_IN_OPTIONS.includes(option) ? option.group : `Options of ${option.group}`;
  return [group, option.flags.join(", ") + value, describe(option, option.choices)];
}

function settingRow(setting: DeclaredSetting): Row {
  return [
    BUILT_IN_SETTINGS.includes(setting) ? "Settings in the config" : `Settings of ${setting.group}`,
    `${setting.name} (${setting.type})`,
    describe(setting),
  ];
}

export async function help(args: readonly string[], cwd: string): Promise<number> {
  // Help is wanted most when the project is broken, so that only costs its own options.
  const project = await declareProject(invocationOf(args, cwd)).catch((error: unknown) => {
    if (!isUsageError(error)) throw error;
    printProblem({ ...problemOf(error), severity: "warning" });
  });
  const { options, settings } = project?.declarations ?? { options: BUILT_IN_OPTIONS, settings: BUILT_IN_SETTINGS };
  const rows = [...options.map(optionRow), ...settings.map(settingRow)];
  const line = ([, name, text]: Row): string =>
    `  ${name.length > NAME_WIDTH ? `${name}\n  ${" ".repeat(NAME_WIDTH)}` : name.padEnd(NAME_WIDTH)}  ${safeLine(text)}`.trimEnd();
  const groups = [...new Set(rows.map(([group]) => group))];
  printHelp(
    version,
    groups.map((title) => ({
      title,
      body: rows
        .filter(([group]) => group === title)
        .map(line)
        .join("\n"),
    })),
  );
  return EXIT.passed;
}
