import { readFileSync } from "node:fs";
import { UsageError } from "@yamlsuite/core/model";
import { decodeText, messageOf } from "@yamlsuite/core/text";
import { statOf } from "@yamlsuite/project/files";

export interface DotenvFile {
  /** Absolute. */
  path: string;
  /** It was named on the command line. One that the config names is often absent, as in CI. */
  mustExist: boolean;
}

export interface DotenvVariable {
  name: string;
  value: string;
  /** Of the file that gives the value. */
  path: string;
}

/** The variables of these files. A later file wins over an earlier one. */
export async function readDotenv(files: DotenvFile[]): Promise<DotenvVariable[]> {
  const variables = new Map<string, DotenvVariable>();
  for (const { path } of files.filter((file) => file.mustExist || statOf(file.path))) {
    const { parse } = await import("dotenv");
    try {
      const parsed = parse(decodeText(readFileSync(path)));
      for (const [name, value] of Object.entries(parsed)) variables.set(name, { name, value, path });
    } catch (error) {
      const hint = "Name a text file of NAME=value lines.";
      throw new UsageError(`Cannot read the variables in ${path}: ${messageOf(error)}`, { hint });
    }
  }
  return [...variables.values()];
}
