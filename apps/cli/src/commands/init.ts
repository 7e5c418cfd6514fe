import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { BUILT_IN_DEFINITIONS } from "@yamlsuite/core/definitions";
import { EXIT, UsageError } from "@yamlsuite/core/model";
import { readConfig } from "@yamlsuite/core/reading";
import { messageOf } from "@yamlsuite/core/text";
import { isConfigName, isManagersName } from "@yamlsuite/project/files";
import { BUILT_IN_SETTINGS, optionValue, type CommandLine } from "@yamlsuite/project/options";
import { filesIn } from "@yamlsuite/runner";
import { INIT_OPTIONS, builtInOption, parse } from "../base/arguments.ts";
import { stdout } from "../base/output.ts";
import { configSchema } from "../schemas/config.ts";
import { printed } from "../schemas/parts.ts";
import { testFileSchema } from "../schemas/test-file.ts";
import { openApiSuite } from "./init-openapi.ts";
import { CONFIG_FILE, TEMPLATES, type Files } from "./init-templates.ts";

/** The template's files, and the schemas that their first lines point to. */
function withSchemas(files: Files): Files {
  const config = files[CONFIG_FILE];
  const testTypes = config === undefined ? [] : readConfig(config, CONFIG_FILE).testTypes;
  return {
    ...files,
    ...(config !== undefined && {
      ".yamlsuite/config.schema.json": printed(configSchema(BUILT_IN_SETTINGS, BUILT_IN_DEFINITIONS)),
    }),
    ".yamlsuite/tests.schema.json": printed(testFileSchema(testTypes, BUILT_IN_DEFINITIONS)),
  };
}

function chooseFiles(line: CommandLine, cwd: string, folder: string): Files {
  const document = line.values["--openapi"]?.at(-1);
  if (document === undefined)
    return TEMPLATES[optionValue(builtInOption("--template"), line) as keyof typeof TEMPLATES];
  if (line.values["--template"])
    throw new UsageError("--openapi and --template each choose what init writes.", { hint: "Give only one of them." });
  return openApiSuite(document, cwd, folder);
}

export function init(typed: string, args: readonly string[], cwd: string): number {
  const folder = resolve(cwd, typed);
  const files = chooseFiles(parse(args, INIT_OPTIONS), cwd, folder);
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
