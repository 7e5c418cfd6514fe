import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { EXIT, UsageError, messageOf } from "@yamlsuite/core/internal";
import { readConfig } from "@yamlsuite/core/reading";
import { isConfigName, isManagersName } from "@yamlsuite/project/files";
import { BUILT_IN_SETTINGS } from "@yamlsuite/project/options";
import { filesIn } from "@yamlsuite/runner";
import { stdout } from "../base/output.ts";
import { operands } from "./invocation.ts";
import { configSchema, printed, testFileSchema } from "./json-schemas.ts";

const CONFIG = `# yaml-language-server: $schema=.yamlsuite/config.schema.json
test_types:
- Addition:
    required_keys: [x, y]
    method: add
`;

const MANAGERS = `import type { Handler } from "yamlsuite";

export const add: Handler<{ x: number; y: number }> = ({ testInfo }) => testInfo.x + testInfo.y;
`;

const TESTS = `# yaml-language-server: $schema=.yamlsuite/tests.schema.json
tests:
- small numbers: {x: 5, y: 7, $expect: 12}
- fractions:
    x: 0.1
    y: 0.2
    $expect: !approx 0.3
`;

export function init(args: readonly string[], cwd: string): number {
  const [typed = "."] = operands("init", args, 0, 1);
  const folder = resolve(cwd, typed);
  // The three files only work together, and a second config or managers file would break the project that is there.
  const [existing] = filesIn(folder, (name) => isConfigName(name) || isManagersName(name));
  if (existing) {
    stdout.write(
      `${basename(existing)} already exists, so nothing was written. yamlsuite schema prints schemas for this project.\n`,
    );
    return EXIT.passed;
  }
  const files = {
    "yamlsuite.config.yml": CONFIG,
    "yamlsuite.managers.ts": MANAGERS,
    "test_example.yml": TESTS,
    ".yamlsuite/config.schema.json": printed(configSchema(BUILT_IN_SETTINGS)),
    ".yamlsuite/tests.schema.json": printed(testFileSchema(readConfig(CONFIG, "yamlsuite.config.yml").testTypes)),
  };
  for (const [name, content] of Object.entries(files)) {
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
