// Faults in static imports, placed at their line. Node's own errors name only the importing file.
import { didYouMean } from "@yamlsuite/core/text";
import type { StaticImport } from "../compiler/facts.ts";
import { relativeTo } from "../files/paths.ts";

function placed(error: Error, path: string, { line, column }: StaticImport): Error {
  error.stack = `${error.name}: ${error.message}\n    at ${path}:${line}:${column}`;
  return error;
}

export function missingExport(path: string, from: StaticImport, name: string, offered: string[]): Error {
  const message = `"${from.specifier}" has no export named "${name}". ${didYouMean(name, offered) ?? ""}`;
  return placed(new SyntaxError(message.trim()), path, from);
}

/** Node's error, with its `code`, which those who import optional packages look at. */
export function missingModule(error: unknown, root: string, path: string, from: StaticImport): Error {
  const { code, message } = error as NodeJS.ErrnoException;
  if (!code?.endsWith("MODULE_NOT_FOUND")) return placed(error as Error, path, from);
  const reworded = new Error(`Cannot find "${from.specifier}", imported by ${relativeTo(root, path)}`);
  // The package is there, and its package.json leads nowhere.
  if (message.includes("node_modules") && !message.includes(from.specifier)) reworded.message += `: ${message}`;
  return placed(Object.defineProperty(reworded, "code", { value: code }), path, from);
}
