// Bundled apart, and preloaded into a user's program. It installs the hooks, and Node then starts the program itself.
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isMainThread } from "node:worker_threads";
import { byRequire } from "../files/file-finder.ts";
import { hasSyncHooks } from "../hooks/install-hooks.ts";
import { InstalledLoader } from "../hooks/installed-loader.ts";
import { ProjectFiles, type ProjectSettings } from "../modules/project-files.ts";
import { ProjectModules } from "../modules/project-modules.ts";
import { SETTINGS_VARIABLE } from "./program-launch.ts";

const bundle = fileURLToPath(import.meta.url);

const loadLibrary = (): object => createRequire(bundle)("./index.mjs");

function readSettings(): ProjectSettings {
  const given = process.env[SETTINGS_VARIABLE];
  if (given !== undefined) return JSON.parse(given);
  // A fork that is given an environment of its own inherits only the flag. It does without a cache.
  return {
    root: process.cwd(),
    bundleFolder: dirname(bundle),
    build: "",
    cache: { path: join(dirname(bundle), "no-cache"), readOnly: true },
    libraryNames: Object.keys(loadLibrary()),
    runQuery: undefined,
    isDebugging: false,
  };
}

function register(): void {
  const files = new ProjectFiles(readSettings(), {
    onFile: (path) => installed.noteUse(path),
    onProgress() {},
    onWarning: ({ file, message }) => process.emitWarning(`${file}: ${message}`),
  });
  let library: object | undefined;
  let main: string | undefined;
  const installed: InstalledLoader = new InstalledLoader(new ProjectModules(files, hasSyncHooks), {
    library: () => (library ??= Object.defineProperty({ ...loadLibrary() }, "__esModule", { value: true })),
    isMain: (path) => path === main,
  });
  // Only now does `require` know the extensions of TypeScript, which the command may have left out.
  if (process.argv[1] !== undefined) main = byRequire(resolve(process.argv[1]), bundle);
}

// Node also preloads this into each thread, and that of the hooks must not start another.
if (isMainThread) register();
