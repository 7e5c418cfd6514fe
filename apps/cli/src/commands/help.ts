import type { CAC } from "cac";
import { EXIT, isUsageError, problemOf } from "@yamlsuite/core/model";
import {
  BUILT_IN_OPTIONS,
  BUILT_IN_SETTINGS,
  type DeclaredOption,
  type DeclaredSetting,
} from "@yamlsuite/project/options";
import { safeLine } from "@yamlsuite/reporters";
import { declareProject } from "@yamlsuite/runner";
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

function lineOf([, name, text]: Row): string {
  const left = name.length > NAME_WIDTH ? `${name}\n  ${" ".repeat(NAME_WIDTH)}` : name.padEnd(NAME_WIDTH);
  return `  ${left}  ${safeLine(text)}`.trimEnd();
}

/** cac would put all options in one list. It has no groups, by topic or by plugin, and knows nothing of settings. */
function sectionsOf(rows: Row[]): { title: string; body: string }[] {
  const titles = new Set(rows.map(([group]) => group));
  return Array.from(titles, (title) => {
    const lines = rows.filter(([group]) => group === title).map(lineOf);
    return { title, body: lines.join("\n") };
  });
}

export async function help(cli: CAC, args: readonly string[], cwd: string): Promise<number> {
  // A user with a broken project needs the help too. It then lists only the built-in options and settings.
  const project = await declareProject(invocationOf(args, cwd)).catch((error: unknown) => {
    if (!isUsageError(error)) throw error;
    printProblem({ ...problemOf(error), severity: "warning" });
  });
  const { options, settings } = project?.declarations ?? { options: BUILT_IN_OPTIONS, settings: BUILT_IN_SETTINGS };
  cli.help((standard) => [
    { body: `yamlsuite ${version}` },
    ...standard.filter(({ title }) => title === "Usage" || title === "Commands"),
    ...sectionsOf([...options.map(optionRow), ...settings.map(settingRow)]),
  ]);
  cli.outputHelp();
  return EXIT.passed;
}
