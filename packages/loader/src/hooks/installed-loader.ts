// Everything that the loader changes in its process, and how to change it back.
import { isBuiltin } from "node:module";
import { isInstalled, isScript } from "../files/paths.ts";
import type { ProjectModules } from "../modules/project-modules.ts";
import { CommonJs } from "../runtime/commonjs-internals.ts";
import { ModuleRuntime, type RuntimeHost } from "../runtime/module-runtime.ts";
import { RUNTIME } from "../runtime/runtime-name.ts";
import { SourceMaps } from "../runtime/source-maps.ts";
import { installImportHooks, type InstalledHooks } from "./install-hooks.ts";
import { RequireHooks } from "./require-hooks.ts";

function isForRequire({ files, formats }: ProjectModules, specifier: string, importer: string): boolean {
  if (isBuiltin(specifier) || specifier === "yamlsuite") return true;
  const path = specifier.startsWith("file:") ? undefined : files.targetOf(specifier, importer, "require");
  return path !== undefined && (!isScript(path) || formats.of(path) === "commonjs");
}

export class InstalledLoader {
  readonly importHooks: InstalledHooks;
  readonly #requireHooks: RequireHooks;
  readonly #sourceMaps = new SourceMaps();
  readonly #outerRuntime = Object.getOwnPropertyDescriptor(globalThis, RUNTIME);
  readonly #requiredBefore = new Set(Object.keys(CommonJs._cache));

  constructor(modules: ProjectModules, { library, isMain }: Pick<RuntimeHost, "library" | "isMain">) {
    const { records } = modules.files;
    this.importHooks = installImportHooks(modules);
    this.#requireHooks = new RequireHooks(modules, library);
    const runtime = new ModuleRuntime({
      library,
      isMain,
      isForRequire: (specifier, importer) => isForRequire(modules, specifier, importer),
      mutableExports: () =>
        [...this.#requireHooks.loaded].filter(isScript).map((path) => [path, records.facts(path).exports.mutable]),
    });
    Object.defineProperty(globalThis, RUNTIME, { value: runtime, configurable: true });
    this.#sourceMaps.enable(false);
  }

  /** A file that we compile needs its source map even inside a package. */
  noteUse(path: string): void {
    if (isInstalled(path) && isScript(path)) this.#sourceMaps.enable(true);
  }

  remove(): void {
    this.importHooks.remove();
    this.#requireHooks.remove();
    this.#sourceMaps.restore();
    if (this.#outerRuntime) Object.defineProperty(globalThis, RUNTIME, this.#outerRuntime);
    else Reflect.deleteProperty(globalThis, RUNTIME);
    for (const path of this.#requireHooks.loaded) if (!this.#requiredBefore.has(path)) delete CommonJs._cache[path];
  }
}
