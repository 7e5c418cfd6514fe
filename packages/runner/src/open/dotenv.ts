import { readFileSync } from "node:fs";
import { UsageError, decodeText, messageOf } from "@yamlsuite/core/internal";
import { statOf } from "@yamlsuite/project/files";

export interface DotenvFile {
  /** Absolute. */
  path: string;
  /** It was named on the command line. One that the config names is often absent, as in CI. */
  mustExist: boolean;
}

/** The variables of these files that `env` lacks. A later file wins over an earlier one. */
export async function readDotenv(files: DotenvFile[], env: NodeJS.ProcessEnv): Promise<Record<string, string>> {
  const variables: Record<string, string> = {};
  for (const { path } of files.filter((file) => file.mustExist || statOf(file.path))) {
    const { parse } = await import("dotenv");
    try {
      Object.assign(variables, parse(decodeText(readFileSync(path))));
    } catch (error) {
      const hint = "Name a text file of NAME=value lines.";
      throw new UsageError(`Cannot read the variables in ${path}: ${messageOf(error)}`, { hint });
    }
  }
  return Object.fromEntries(Object.entries(variables).filter(([name]) => env[name] === undefined));
}
