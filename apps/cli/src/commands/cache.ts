import { basename } from "node:path";
import type { JsonFileCache } from "@yamlsuite/cache/internal";
import { EXIT } from "@yamlsuite/core/model";
import { statOf } from "@yamlsuite/project/files";
import { openProjectCache } from "@yamlsuite/project/workspace";
import { safeLine, safeLines } from "@yamlsuite/reporters";
import { globMatcher, locateFromArguments } from "@yamlsuite/runner";
import { parser, skim } from "../base/arguments.ts";
import { printProblem, stdout } from "../base/output.ts";

async function openCache(args: readonly string[], cwd: string): Promise<JsonFileCache> {
  const { root } = await locateFromArguments({ args, cwd, parser }, []);
  return openProjectCache(root, false, printProblem);
}

export async function cacheShow(typedGlob: string | undefined, args: readonly string[], cwd: string): Promise<number> {
  const attached = skim(args).values["--cache-show"]?.find((text) => text !== "true");
  const glob = typedGlob ?? attached ?? "**";
  const cache = await openCache(args, cwd);
  const matches = await globMatcher([glob, `${glob}/**`]);
  const wanted = (key: string): boolean => matches(key) || matches(basename(key));

  const values = cache
    .keys()
    .filter(wanted)
    .flatMap((key) => {
      const json = JSON.stringify(cache.get(key, undefined), null, 2) ?? "(not valid JSON, and so ignored)";
      return [`${safeLine(key)} contains:`, ...safeLines(json).map((line) => `  ${line}`)];
    });
  const files = cache
    .pluginFiles()
    .filter(({ name }) => wanted(name))
    .map(({ name, path }) => `${safeLine(name)} is a file of ${statOf(path)?.size ?? 0} bytes`);
  const nothing = glob === "**" ? "The cache is empty." : `Nothing in the cache matches ${safeLine(glob)}.`;
  for (const line of [
    `cachedir: ${safeLine(cache.folder.path)}`,
    ...(values.length + files.length > 0 ? [...values, ...files] : [nothing]),
  ])
    stdout.write(`${line}\n`);
  return EXIT.passed;
}

export async function cacheClear(args: readonly string[], cwd: string): Promise<number> {
  const { folder } = await openCache(args, cwd);
  if (!folder.clear()) return EXIT.failed;
  stdout.write(`Cleared ${safeLine(folder.path)}\n`);
  return EXIT.passed;
}
