import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { EXIT, UsageError, messageOf } from "@yamlsuite/core/internal";
import { readConfig } from "@yamlsuite/core/reading";
import { isConfigName, isManagersName } from "@yamlsuite/project/files";
import { BUILT_IN_SETTINGS, optionValue } from "@yamlsuite/project/options";
import { filesIn } from "@yamlsuite/runner";
import { builtInOption, parse } from "../base/arguments.ts";
import { stdout } from "../base/output.ts";
import { configSchema } from "../schemas/config.ts";
import { printed } from "../schemas/parts.ts";
import { testFileSchema } from "../schemas/test-file.ts";
import { CONFIG_FILE, TEMPLATES, type Files } from "./init-templates.ts";
import { operands } from "./invocation.ts";

/** The template's files, and the schemas that their first lines point to. */
function withSchemas(files: Files): Files {
  const config = files[CONFIG_FILE];
  const testTypes = config === undefined ? [] : readConfig(config, CONFIG_FILE).testTypes;
  return {
    ...files,
    ...(config !== undefined && { ".yamlsuite/config.schema.json": printed(configSchema(BUILT_IN_SETTINGS)) }),
    ".yamlsuite/tests.schema.json": printed(testFileSchema(testTypes)),
  };
}

export function init(args: readonly string[], cwd: string): number {
  const [typed = "."] = operands("init", args, 0, 1);
  const folder = resolve(cwd, typed);
  const files = TEMPLATES[optionValue(builtInOption("--template"), parse(args)) as keyof typeof TEMPLATES];
  // A config only works with its own files, and a second config or managers file would break the project that is there.
  const [existing] = filesIn(folder, (name) => isConfigName(name) || isManagersName(name));
  if (existing && CONFIG_FILE in files) {
    stdout.write(
      `${basename(existing)} already exists, so nothing was written. yamlsuite schema prints schemas for this project.\n`,
    );
    return EXIT.passed;
  }
  for (const [name, content] of Object.entries(withSchemas(files))) {
    const path = join(folder, name);
    try {
      const isTaken = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
      mkdirSync(dirname(path), { recursive: true });
      if (!isTaken) writeFileSync(path, content, { flag: "wx" });
      stdout.write(`${isTaken ? "kept   " : "created"} ${join(typed, name)}\n`);
    } catch (error) {
      throw new UsageError(`Cannot write ${path}: ${messageOf(error)}`, { hint: "Choose another folder." });
    }
  }
  stdout.write(`\nRun it with: npx yamlsuite${typed === "." ? "" : ` ${typed}`}\n`);
  return EXIT.passed;
}
