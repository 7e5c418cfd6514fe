import { EXIT } from "@yamlsuite/core/internal";
import { optionValue } from "@yamlsuite/project/options";
import { declareProject } from "@yamlsuite/runner";
import { builtInOption, parse } from "../base/arguments.ts";
import { stdout } from "../base/output.ts";
import { configSchema } from "../schemas/config.ts";
import { printed } from "../schemas/parts.ts";
import { testFileSchema } from "../schemas/test-file.ts";
import { invocationOf } from "./invocation.ts";

export async function printSchema(args: readonly string[], cwd: string): Promise<number> {
  // What a conftest prints on import must not end up in the schema.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  const { declarations, configData } = await declareProject(invocationOf(args, cwd));
  const subject = optionValue(builtInOption("--for"), parse(args, declarations.options));
  stdout.write(
    printed(subject === "config" ? configSchema(declarations.settings) : testFileSchema(configData.testTypes)),
  );
  return EXIT.passed;
}
