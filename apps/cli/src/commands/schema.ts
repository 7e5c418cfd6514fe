import { EXIT, UsageError } from "@yamlsuite/core/internal";
import { optionValue } from "@yamlsuite/project/options";
import { declareProject } from "@yamlsuite/runner";
import { builtInOption, parse } from "../base/arguments.ts";
import { stdout } from "../base/output.ts";
import { invocationOf } from "./invocation.ts";
import { configSchema, printed, testFileSchema } from "./json-schemas.ts";

export async function printSchema(args: readonly string[], cwd: string): Promise<number> {
  // What a conftest prints on import must not end up in the schema.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  const { declarations, configData, configFile } = await declareProject(invocationOf(args, cwd));
  const subject = optionValue(builtInOption("--for"), parse(args, declarations.options));
  if (subject === "tests" && configFile === undefined) {
    throw new UsageError("There is no config to build a schema from.", {
      hint: "Run this in a project, or name its config with -c.",
    });
  }
  stdout.write(
    printed(subject === "config" ? configSchema(declarations.settings) : testFileSchema(configData.testTypes)),
  );
  return EXIT.passed;
}
