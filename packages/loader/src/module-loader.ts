// Node links and runs the project's modules. This installs the hooks that find its files and compile its TypeScript.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { CacheFolder } from "@yamlsuite/cache/internal";
import type { Problem } from "@yamlsuite/core/model";
import type { PlainCode } from "./compiler/plain-code.ts";
import { isScript, relativeTo, statOf } from "./files/paths.ts";
import { hasSyncHooks } from "./hooks/install-hooks.ts";
import { InstalledLoader } from "./hooks/installed-loader.ts";
import { namespaceHolder, urlOfSource } from "./modules/generated-modules.ts";
import { compiledStore } from "./modules/module-records.ts";
import { ProjectFiles, type ProjectSettings } from "./modules/project-files.ts";
import { ProjectModules } from "./modules/project-modules.ts";
import { programLaunch, type ProgramLaunch, type ProgramOptions } from "./program/program-launch.ts";
import { CommonJs } from "./runtime/commonjs-internals.ts";
import { addPlaceOfLinkError } from "./runtime/source-maps.ts";

export interface LoaderOptions extends Omit<ProjectSettings, "libraryNames" | "usedFilesLog"> {
  /** What `import … from "yamlsuite"` gives. */
  library: object;
  warn(problem: Problem): void;
}

/** Exports pass through promises in this box, since a module may export a function named `then`. */
export interface Imported {
  exports: Record<string, unknown>;
}

/** The hooks are the process's, so only one loader can have them. */
let uninstall: (() => void) | undefined;

/** Leaves the process as it was before the first import. */
export function closeLoader(): void {
  uninstall?.();
  uninstall = undefined;
}

/** Such a loader sees a file only if it is imported, even where the file is CommonJS. */
const hasPreloadedLoader = (): boolean =>
  /--(import|loader|experimental-loader)\b/.test(`${process.execArgv.join(" ")} ${process.env.NODE_OPTIONS}`);

export class ModuleLoader {
  /**
   * Told of each of the project's files that is used, and of each call of `import`. While the compiler works, it hears
   * the latest file again and again, which tells a long compile from an import that hangs.
   */
  onFile: (path: string, isEntry: boolean) => void = () => {};
  readonly #modules: ProjectModules;
  readonly #library: object;
  readonly #used = new Set<string>();
  readonly #imported = new Map<string, Promise<Imported>>();
  #latestFile: string | undefined;
  #installed: InstalledLoader | undefined;

  constructor({ library, warn, ...settings }: LoaderOptions) {
    const files = new ProjectFiles(
      { ...settings, libraryNames: Object.keys(library) },
      {
        onFile: (path) => this.#noteUse(path),
        onProgress: () => this.#noteProgress(),
        onWarning: (problem) => warn({ ...problem, file: relativeTo(settings.root, problem.file!) }),
      },
    );
    this.#modules = new ProjectModules(files, hasSyncHooks);
    this.#library = Object.defineProperty({ ...library }, "__esModule", { value: true });
  }

  /** Runs a file, once. For CommonJS, the exports are the whole of `module.exports`. */
  import(given: string): Promise<Imported> {
    const path = realpathSync.native(given);
    if (!this.#imported.has(path)) this.#imported.set(path, this.#run(path));
    return this.#imported.get(path)!;
  }

  /** The file that `import(specifier)` would load in `importer`, which need not exist. */
  find(specifier: string, importer: string): string | undefined {
    return this.#modules.files.finder.find(specifier, importer, "import");
  }

  /** The source lines of an imported file's declarations. */
  linesOf(path: string): Record<string, number> {
    return this.#modules.files.records.facts(realpathSync.native(path)).lines;
  }

  /** A file without its types and JSX, for a parser. Throws if its syntax is wrong. */
  plainCode(path: string): PlainCode {
    return this.#modules.files.records.plainCode(path);
  }

  /** What Node needs to run one of the project's files as a program, with this loader's settings and cache. */
  programLaunch(options: Pick<ProgramOptions, "usedFilesLog"> = {}): ProgramLaunch {
    return programLaunch({ ...this.#modules.files.settings, ...options });
  }

  /** Removes from the cache some of what was compiled from files that are gone. */
  evict(): void {
    const { root, cache, build } = this.#modules.files.settings;
    const inUse = Array.from(this.#used, (path) => relativeTo(root, path));
    const store = compiledStore(new CacheFolder(cache.path, { readOnly: cache.readOnly }), build);
    store.evict(inUse, (file) => statOf(resolve(root, file)) !== undefined);
  }

  #noteUse(path: string): void {
    if (this.#used.has(path)) return;
    this.#used.add(path);
    this.#latestFile = path;
    this.#installed?.noteUse(path);
    this.onFile(path, false);
  }

  #noteProgress(): void {
    if (this.#latestFile !== undefined) this.onFile(this.#latestFile, false);
  }

  async #run(path: string): Promise<Imported> {
    const { files, formats } = this.#modules;
    this.#installed ??= this.#install();
    const hooks = this.#installed.importHooks;
    files.adopt(path);
    hooks.adopt(path);
    this.onFile(path, true);
    try {
      const isCommonJs = !isScript(path) || (!hasPreloadedLoader() && formats.of(path) === "commonjs");
      if (isCommonJs) return { exports: createRequire(import.meta.url)(path) ?? {} };
      const { namespace } = await import(urlOfSource(namespaceHolder(this.#modules.urlOf(path))));
      return { exports: CommonJs._cache[path]?.exports ?? namespace };
    } catch (error) {
      addPlaceOfLinkError(error);
      throw error;
    } finally {
      hooks.flush();
    }
  }

  #install(): InstalledLoader {
    closeLoader();
    const installed = new InstalledLoader(this.#modules, { library: () => this.#library, isMain: () => false });
    uninstall = () => {
      this.#installed = undefined;
      installed.remove();
    };
    return installed;
  }
}
