// Runs the project's own modules, TypeScript or not, and leaves installed packages to Node.
// Node 20 has loader hooks only on a second thread, which every process would pay to start. Running the modules
// here also lets ESM and CommonJS mix freely, and tells watch mode exactly which files were used.
import { readFileSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { pathToFileURL } from "node:url";
import type { CacheFolder } from "@yamlsuite/cache/internal";
import { didYouMean } from "@yamlsuite/core/internal";
import { DerivedStore, digestOf } from "../project/derived.ts";
import { fileExists, isInstalled, isWithin, relativeTo } from "../project/paths.ts";
import type { Runtime } from "../runtime.ts";
import { errorAt, type Compiled, type StaticImport } from "./compiled.ts";
import { instantiate, type Instance } from "./instantiate.ts";
import {
  asNamespace,
  createNamespace,
  forward,
  importNatively,
  isNamespace,
  nativeRequire,
  type Exports,
  type Loaded,
} from "./native-modules.ts";
import { Resolver } from "./resolve.ts";

interface Module {
  path: string;
  compiled: Compiled;
  instance: Instance;
  /** Settles when it has run. Absent while a `require` is running it. */
  done?: Promise<unknown>;
  finished: boolean;
  waitsFor?: Module;
}

function waitsFor(from: Module | undefined, target: Module): boolean {
  return from !== undefined && (from === target || waitsFor(from.waitsFor, target));
}

export class ModuleLoader {
  /** Called with each of the project's files as it is read. */
  onFile: (path: string) => void = () => {};
  readonly #root: string;
  readonly #runtime: Runtime;
  readonly #library: Exports;
  readonly #store: DerivedStore<Compiled>;
  readonly #resolver = new Resolver();
  readonly #modules = new Map<string, Module>();
  readonly #json = new Map<string, unknown>();

  constructor(root: string, runtime: Runtime, cache: CacheFolder) {
    this.#root = root;
    this.#runtime = runtime;
    this.#library = forward(createNamespace(), runtime.library);
    this.#store = new DerivedStore(cache, "compiled", runtime.build);
  }

  /** Runs a file here even if it is installed, so that a plugin's `import "yamlsuite"` gives the running copy. */
  async import(path: string): Promise<{ exports: Exports }> {
    const { exports } = await this.#importOwn(realpathSync(path), undefined);
    return { exports: (exports ?? {}) as Exports };
  }

  /** What `import(specifier)` would give in that file. */
  async #importFrom(specifier: string, importer: string): Promise<Exports> {
    return asNamespace((await this.#link(specifier, importer, undefined)).exports);
  }

  find(specifier: string, importer: string): string | undefined {
    return isBuiltin(specifier) ? undefined : this.#resolve(specifier, importer, "import");
  }

  /** The source lines of an imported file's declarations. */
  linesOf(path: string): Record<string, number> {
    return this.#modules.get(realpathSync(path))?.compiled.lines ?? {};
  }

  evict(): void {
    const files = [...this.#modules.keys()].map((path) => relativeTo(this.#root, path));
    this.#store.evict(files, (file) => fileExists(this.#root, file));
  }

  #resolve(specifier: string, importer: string, style: "import" | "require"): string | undefined {
    const path = this.#resolver.resolve(specifier, importer, style);
    for (const tsconfig of this.#resolver.tsconfigs) this.onFile(tsconfig);
    this.#resolver.tsconfigs.clear();
    return path;
  }

  #locate(specifier: string, importer: string, style: "import" | "require"): string {
    const path = this.#resolve(specifier, importer, style);
    if (path) return path;
    const error = new Error(`Cannot find "${specifier}", imported by ${relativeTo(this.#root, importer)}`);
    throw Object.assign(error, { code: style === "import" ? "ERR_MODULE_NOT_FOUND" : "MODULE_NOT_FOUND" });
  }

  #isOwn(path: string): boolean {
    if (/\.[cm]?tsx?$/.test(path)) return true;
    return /\.[cm]?jsx?$/.test(path) && !isInstalled(path) && !isWithin(this.#runtime.dir, path);
  }

  /** The modules that need no file of the project. */
  #provided(specifier: string): unknown {
    return specifier === "yamlsuite" ? this.#library : isBuiltin(specifier) ? nativeRequire(specifier) : undefined;
  }

  async #link(specifier: string, importer: string, parent: Module | undefined): Promise<Loaded> {
    const provided = this.#provided(specifier);
    if (provided) return { exports: provided };
    if (specifier.startsWith("data:")) return importNatively(specifier);
    const path = this.#locate(specifier, importer, "import");
    if (this.#isOwn(path)) return this.#importOwn(path, parent, /\?.*/.exec(specifier)?.[0]);
    return /\.(json|node)$/.test(path) ? { exports: this.#requireData(path) } : importNatively(path);
  }

  /** A `query` asks for a fresh instance, as it does in Node. */
  async #importOwn(path: string, parent: Module | undefined, query = ""): Promise<Loaded> {
    let module = this.#modules.get(path + query);
    // In a cycle, the importer gets the exports as they stand.
    if (module && parent && waitsFor(module, parent)) return module.instance;
    const isNew = !module;
    module ??= this.#create(path, query);
    if (parent) parent.waitsFor = module;
    if (isNew) module.done = this.#linkAndRun(module);
    await module.done;
    if (parent) parent.waitsFor = undefined;
    return module.instance;
  }

  async #linkAndRun(module: Module): Promise<void> {
    for (const taken of module.compiled.imports) {
      const { exports } = await this.#link(taken.specifier, module.path, module).catch((error: unknown) => {
        const isMissing = (error as NodeJS.ErrnoException | undefined)?.code === "ERR_MODULE_NOT_FOUND";
        throw isMissing ? errorAt(new Error((error as Error).message), module.path, taken.line) : error;
      });
      this.#checkNames(module, taken, exports);
      module.instance.imports.push(asNamespace(exports));
    }
    await module.instance.run();
    module.finished = true;
  }

  #checkNames({ path }: Module, { specifier, line, names }: StaticImport, exports: unknown): void {
    if (!isNamespace(exports)) return;
    const missing = names.find((name) => !(name in exports));
    if (
      missing === undefined ||
      [...this.#modules.values()].some((other) => other.instance.exports === exports && !other.finished)
    )
      return;
    const hint = didYouMean(missing, Object.keys(exports)) ?? "";
    throw errorAt(new SyntaxError(`"${specifier}" has no export named "${missing}". ${hint}`.trim()), path, line);
  }

  #require(specifier: string, importer: string): unknown {
    const provided = this.#provided(specifier);
    if (provided) return provided;
    const path = this.#locate(specifier, importer, "require");
    if (!this.#isOwn(path)) return this.#requireData(path);
    const known = this.#modules.get(path);
    if (known) return known.instance.exports;
    const module = this.#create(path, "");
    try {
      if (module.compiled.isAsync)
        throw new Error(`"${specifier}" has a top-level await, so it must be imported, not required.`);
      for (const taken of module.compiled.imports)
        module.instance.imports.push(asNamespace(this.#require(taken.specifier, path)));
      module.instance.run();
    } catch (error) {
      this.#modules.delete(path);
      throw error;
    }
    module.finished = true;
    return module.instance.exports;
  }

  #requireData(path: string): unknown {
    if (!path.endsWith(".json") || isInstalled(path)) return nativeRequire(path);
    this.onFile(path);
    if (!this.#json.has(path)) this.#json.set(path, JSON.parse(readFileSync(path, "utf8").trim()));
    return this.#json.get(path);
  }

  #create(path: string, query: string): Module {
    this.onFile(path);
    const source = readFileSync(path, "utf8");
    const [file, fingerprint] = [relativeTo(this.#root, path), digestOf(source)];
    let compiled = this.#store.get(file, fingerprint);
    if (!compiled) {
      const compiler: typeof import("./compile.ts") = nativeRequire("./compile.cjs");
      compiled = compiler.compile(source, path);
      this.#store.set(file, fingerprint, compiled);
    }
    const instance = instantiate(path, compiled, {
      require: (specifier) => this.#require(specifier, path),
      load: (specifier) => this.#importFrom(specifier, path),
      resolve: (specifier) =>
        isBuiltin(specifier) ? specifier : pathToFileURL(this.#locate(specifier, path, "import")).href,
    });
    const module: Module = { path, compiled, instance, finished: false };
    this.#modules.set(path + query, module);
    return module;
  }
}
