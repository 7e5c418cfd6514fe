import { EXIT } from "@yamlsuite/core/model";
import { optionValue } from "@yamlsuite/project/options";
import { declareProject } from "@yamlsuite/runner";
import { builtInOption, parse } from "../base/arguments.ts";
import { stdout } from "../base/output.ts";
import { configSchema } from "../schemas/config.ts";
import { customTags } from "../schemas/custom-tags.ts";
import { printed } from "../schemas/parts.ts";
import { testFileSchema } from "../schemas/test-file.ts";
import { invocationOf } from "./invocation.ts";

export async function printSchema(args: readonly string[], cwd: string): Promise<number> {
  // What a conftest prints on import must not end up in the schema.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  const { declarations, definitions, configData } = await declareProject(invocationOf(args, cwd));
  const subject = optionValue(builtInOption("--for"), parse(args, declarations.options));
  if (subject === "tags") stdout.write(printed(customTags(definitions)));
  else if (subject === "config") stdout.write(printed(configSchema(declarations.settings, definitions)));
  else stdout.write(printed(testFileSchema(configData.testTypes, definitions)));
  return EXIT.passed;
}
