import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { requireCompiled } from "@yamlsuite/cache/internal";
import type { RunEvent } from "@yamlsuite/core/model";
import type { EarlyWorker } from "@yamlsuite/runner/spawn";

declare const YAMLSUITE_VERSION: string;
declare const YAMLSUITE_BUILD: string;

export const version = YAMLSUITE_VERSION;
export const build = YAMLSUITE_BUILD;

/** The directory of the bundles. They are all in one, so it does not matter which bundle includes this module. */
export const dir = dirname(fileURLToPath(import.meta.url));

/**
 * The exports of the controller's bundle. Other bundles load that file by its path, so that they do not each include a
 * copy of the controller.
 */
export interface MainBundle {
  main(argv: readonly string[], options: { interactive: boolean; early?: EarlyWorker }): Promise<never>;
  serveParent(early: EarlyWorker | undefined): Promise<never>;
  runAsGuest(request: { args: readonly string[]; cwd: string; onEvent(event: RunEvent): void }): Promise<number>;
}

export function loadMain(): MainBundle {
  return requireCompiled(join(dir, "main.cjs"));
}

export function loadWorker(): { startWorker(): void } {
  return requireCompiled(join(dir, "worker-main.cjs"));
}

/** Ink needs a top-level await, and so a bundle of its own that is an ES module. */
export function loadApp(): Promise<typeof import("@yamlsuite/tui")> {
  return import(pathToFileURL(join(dir, "tui.mjs")).href);
}
