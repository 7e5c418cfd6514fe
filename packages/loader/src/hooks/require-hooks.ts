// The hooks for `require`. These are the ones that mocking libraries know and wrap, on every version of Node.
import { isBuiltin, type Module } from "node:module";
import { isAbsolute, join } from "node:path";
import { byRequire, isPathSpecifier, probe } from "../files/file-finder.ts";
import { isInstalled, isTypeScript, needsCompiling, statOf } from "../files/paths.ts";
import { missingModule } from "../modules/import-errors.ts";
import type { ProjectModules } from "../modules/project-modules.ts";
import { CommonJs, type CommonJsModule, type ExtensionHandler } from "../runtime/commonjs-internals.ts";
import { hasSyncHooks } from "./install-hooks.ts";
import { RequiredEsm } from "./required-esm.ts";

const COMPILED_EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".jsx"];

type Resolve = typeof CommonJs._resolveFilename;

export class RequireHooks {
  /** The own files that have been required. */
  readonly loaded = new Set<string>();
  readonly #modules: ProjectModules;
  readonly #library: () => object;
  readonly #requiredEsm: RequiredEsm | undefined;
  readonly #undo: (() => void)[] = [];
  #isActive = true;

  constructor(modules: ProjectModules, library: () => object) {
    this.#modules = modules;
    this.#library = library;
    this.#requiredEsm = hasSyncHooks ? undefined : new RequiredEsm(modules);

    const { _resolveFilename: resolve, _extensions: extensions } = CommonJs;
    const loadJs = extensions[".js"]!;
    const resolveHook: Resolve = (...args) =>
      this.#isActive ? this.#resolve(resolve, ...args) : resolve.apply(CommonJs, args);
    const loadHook: ExtensionHandler = (module, path) => {
      if (this.#isActive) this.#watchCompile(module, path);
      return loadJs.call(extensions, module, path);
    };
    this.#replace(CommonJs, "_resolveFilename", resolveHook);
    this.#replace(extensions, ".js", loadHook);
    // Node sends unknown extensions to the handler of `.js` anyway, but packages look here to learn what can be required.
    // A handler that the user has preloaded is left to win.
    for (const extension of COMPILED_EXTENSIONS.filter((each) => !extensions[each])) {
      const value: ExtensionHandler = (module, path) => extensions[".js"]!(module, path);
      extensions[extension] = value;
      this.#undo.push(() => extensions[extension] === value && delete extensions[extension]);
    }
  }

  remove(): void {
    this.#isActive = false;
    for (const undo of this.#undo) undo();
    delete CommonJs._cache[this.#libraryPath];
  }

  /** A hook that something has wrapped in the meantime stays where it is, and does nothing. */
  #replace<Owner, Key extends keyof Owner>(owner: Owner, key: Key, hook: Owner[Key]): void {
    const before = owner[key];
    owner[key] = hook;
    this.#undo.push(() => owner[key] === hook && (owner[key] = before));
  }

  get #libraryPath(): string {
    return join(this.#modules.files.settings.bundleFolder, "running-copy.cjs");
  }

  /** It has no file, and is put back whenever a test has emptied `require.cache`. */
  #provideLibrary(): string {
    const filename = this.#libraryPath;
    CommonJs._cache[filename] ??= Object.assign(new CommonJs(filename), {
      filename,
      loaded: true,
      exports: this.#library(),
    });
    return filename;
  }

  #resolve(next: Resolve, ...[request, parent, isMain, options]: Parameters<Resolve>): string {
    const { files } = this.#modules;
    const askNode = (name: string): string => next.call(CommonJs, name, parent, isMain, options);
    if (request === "yamlsuite") return this.#provideLibrary();
    if (isBuiltin(request) || options?.paths) return askNode(request);
    const importer = (parent as Module | undefined)?.filename;
    const isOwn = typeof importer === "string" && files.isOwn(importer);

    // For a path in JavaScript, Node has the first word.
    const goesFirst = isOwn && (isTypeScript(importer) || !isPathSpecifier(request));
    const local = goesFirst ? files.finder.local(request, importer) : undefined;
    let path: string;
    try {
      path = askNode(local ?? request);
    } catch (error) {
      path = askNode(isOwn ? this.#findForOwn(request, importer, error) : this.#findForPackage(request, error));
    }
    // With our extensions listed, Node takes `x.ts` before `x/index.js`. JavaScript means the second.
    if (local === undefined && needsCompiling(path) && !needsCompiling(request))
      path = byRequire(`${request}/`, importer ?? path) ?? path;
    if (path.endsWith(".json") && !isInstalled(path)) this.loaded.add(path);
    files.noteUse(path);
    return path;
  }

  #findForOwn(request: string, importer: string, error: unknown): string {
    const { files } = this.#modules;
    const found = files.finder.find(request, importer, "require");
    if (found !== undefined) return found;
    const imports = this.loaded.has(importer) && statOf(importer) ? files.importsOf(importer) : [];
    const from = imports.find(({ specifier }) => specifier === request);
    throw from ? missingModule(error, files.settings.root, importer, from) : error;
  }

  /** A package may be given the path of one of the project's files without its extension. */
  #findForPackage(request: string, error: unknown): string {
    const found = isAbsolute(request) && !isInstalled(request) ? probe(request, request) : undefined;
    if (found === undefined) throw error;
    return found;
  }

  /** Node and any preloaded hooks read the file, and what they end up with arrives at `module._compile`. */
  #watchCompile(module: CommonJsModule, path: string): void {
    if (!this.#modules.files.isOwn(path)) return;
    const wrapped = Object.getOwnPropertyDescriptor(module, "_compile");
    module._compile = (source, filename, format) => {
      if (wrapped) Object.defineProperty(module, "_compile", wrapped);
      else Reflect.deleteProperty(module, "_compile");
      return this.#compile(module, source, filename, format);
    };
  }

  #compile(module: CommonJsModule, source: string, path: string, given: string | undefined): unknown {
    const modules = this.#modules;
    const { records } = modules.files;
    this.loaded.add(path);
    const isStillTypeScript = isTypeScript(path) && given !== "module" && given !== "commonjs";
    if (!isStillTypeScript && !(statOf(path) && records.isOnDisk(path, source)))
      return module._compile(source, path, given);
    records.update(path, source);
    const format = modules.formats.of(path);
    const code = modules.codeOf(path, format);
    // Node imports a main module that turns out to be an ES module, and so it meets the other hooks.
    const isMain = module.id === ".";
    if (format === "module" && this.#requiredEsm && !isMain) return this.#requiredEsm.compile(module, code, path);
    return module._compile(code, path, format);
  }
}
