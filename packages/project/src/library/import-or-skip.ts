import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeError, skip } from "@yamlsuite/core/judging";
import { FileFinder, importWhole } from "@yamlsuite/loader/import-package";
import { ancestors, statOf } from "../files/paths.ts";

function installedVersion(path: string): string | undefined {
  for (const manifest of ancestors(dirname(path))
    .map((folder) => join(folder, "package.json"))
    .filter(statOf)) {
    const { version } = JSON.parse(readFileSync(manifest, "utf8"));
    if (typeof version === "string") return version;
  }
  return undefined;
}

/** The file that called into this module, so that a name is found as an `import` there would find it. */
function callerFile(): string {
  const frames = describeError(new Error("caller")).frames.map(({ file }) =>
    file.startsWith("file:") ? fileURLToPath(file) : file,
  );
  return frames.find((file) => file !== frames[0] && statOf(file)) ?? join(process.cwd(), "index.js");
}

/**
 * Imports a package, or skips the test if it is not installed or is older than `minVersion`.
 * A package that is there but fails to load is an error, not a skip.
 */
export async function importOrSkip<Module = Record<string, unknown>>(
  name: string,
  options: { minVersion?: string } = {},
): Promise<Module> {
  const importer = callerFile();
  const path = isBuiltin(name)
    ? undefined
    : (new FileFinder().find(name, importer, "import") ?? skip(`could not import "${name}"`));
  if (options.minVersion !== undefined) {
    const version = path === undefined ? process.versions.node : (installedVersion(path) ?? "of no known version");
    const { isAtLeast } = await import("../system/versions.ts");
    if (!isAtLeast(version, options.minVersion))
      skip(`"${name}" is ${version}, but ${options.minVersion} or later is needed`);
  }
  return (path === undefined ? await import(name) : await importWhole(path)) as Module;
}
