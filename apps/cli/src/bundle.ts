import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

declare const YAMLSUITE_VERSION: string;
declare const YAMLSUITE_BUILD: string;

export const version = YAMLSUITE_VERSION;
export const build = YAMLSUITE_BUILD;

/** All bundled files lie in one folder, so this is the same whichever of them this code ends up in. */
export const dir = dirname(fileURLToPath(import.meta.url));

export function loadMain(): typeof import("./entries/main.ts") {
  return createRequire(import.meta.url)(join(dir, "main.cjs"));
}

/** Ink needs a top-level await, and so a bundle of its own that is an ES module. */
export function loadApp(): Promise<typeof import("@yamlsuite/tui")> {
  return import(pathToFileURL(join(dir, "tui.mjs")).href);
}
