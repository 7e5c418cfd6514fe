// Needs no hooks, so it also works in a program that only imports the library.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { asNamespace } from "./runtime/module-runtime.ts";

export { FileFinder } from "./files/file-finder.ts";

/** Imports a file. A CommonJS module offers all of its `module.exports`, whether Node can detect the names or not. */
export async function importWhole(path: string): Promise<Record<string, unknown>> {
  const namespace = await import(pathToFileURL(path).href);
  const commonJs = createRequire(path).cache[path];
  return commonJs && commonJs.exports === namespace.default ? asNamespace(commonJs.exports) : namespace;
}
