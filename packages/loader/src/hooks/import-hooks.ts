// The `resolve` and `load` hooks for `import`. They are generators, because Node runs hooks synchronously since 22.15
// and asynchronously before: each `yield` calls the next hook in the chain, which ends with Node's own.
import { isBuiltin } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isPathSpecifier } from "../files/file-finder.ts";
import { isInstalled, isScript, isTypeScript, needsCompiling, statOf } from "../files/paths.ts";
import { libraryModule, sourceOfUrl, urlOfSource } from "../modules/generated-modules.ts";
import { missingModule } from "../modules/import-errors.ts";
import type { ProjectModules } from "../modules/project-modules.ts";

export interface HookContext {
  parentURL?: string;
  format?: string | null;
  importAttributes?: Record<string, string | undefined>;
}

export interface Resolved {
  url: string;
  format?: string | null;
  shortCircuit?: boolean;
}

export interface Loaded {
  format?: string | null;
  source?: string | ArrayBuffer | NodeJS.TypedArray | null;
  shortCircuit?: boolean;
}

export type Hook<Result> = Generator<[specifierOrUrl: string, context: HookContext], Result, Result>;

/** Each URL comes by several times, and parsing one is slow. */
const pathsOfUrls = new Map<string, string>();

function pathOf(url: string | undefined): string | undefined {
  if (!url?.startsWith("file:")) return undefined;
  try {
    if (!pathsOfUrls.has(url)) pathsOfUrls.set(url, fileURLToPath(url));
    return pathsOfUrls.get(url);
  } catch {
    // Node words the error, if it is one.
    return undefined;
  }
}

/** `./a.ts?fresh` asks for a new instance of `./a.ts`. */
function splitQuery(specifier: string): [name: string, query: string] {
  const at = specifier.slice(1).search(/[?#]/) + 1;
  return at === 0 ? [specifier, ""] : [specifier.slice(0, at), specifier.slice(at)];
}

function textOf(source: Loaded["source"]): string | undefined {
  if (source === undefined || source === null || typeof source === "string") return source ?? undefined;
  return Buffer.from(source as Uint8Array).toString();
}

const asModule = (source: string): Loaded => ({ format: "module", source, shortCircuit: true });

export class ImportHooks {
  readonly #modules: ProjectModules;
  /** Files that a loader of the user's has changed. Their imports are that loader's business. */
  readonly #takenOver = new Set<string>();
  /** JSON files and addons that an own file has imported. */
  readonly #wantedByOwn = new Set<string>();

  constructor(modules: ProjectModules) {
    this.#modules = modules;
  }

  *resolve(specifier: string, context: HookContext): Hook<Resolved> {
    const { files } = this.#modules;
    if (specifier === "yamlsuite")
      return { url: urlOfSource(libraryModule(files.settings.libraryNames)), shortCircuit: true };
    if (sourceOfUrl(specifier) !== undefined) return { url: specifier, shortCircuit: true };
    const importer = pathOf(context.parentURL);
    const isOwn = importer !== undefined && files.isOwn(importer) && !isBuiltin(specifier);
    if (!isOwn) return this.#forThisRun(yield [specifier, context]);

    const resolved = yield* this.#findFile(specifier, importer, context);
    const target = pathOf(resolved.url);
    if (target === undefined) return resolved;
    files.noteUse(target);
    if (/\.(json|node)$/.test(target)) this.#wantedByOwn.add(target);
    const mayAdapt = !this.#takenOver.has(importer) && files.exists(target) && files.exists(importer);
    const adapter = mayAdapt ? this.#modules.adapterFor(importer, specifier, target) : undefined;
    return adapter === undefined ? this.#forThisRun(resolved) : { url: adapter, shortCircuit: true };
  }

  *load(url: string, context: HookContext): Hook<Loaded> {
    const generated = sourceOfUrl(url);
    if (generated !== undefined) return asModule(generated);
    const path = pathOf(url);
    if (path === undefined) return yield [url, context];
    if (context.importAttributes?.type !== undefined) return yield [url, context];
    if (this.#wantedByOwn.has(path)) return yield* this.#loadOtherKind(url, path, context);
    if (!isScript(path)) return yield [url, context];
    const { files } = this.#modules;
    if (files.isOwn(path) && files.exists(path)) return yield* this.#loadOwn(url, path, context);
    return this.#withStandIn(path, yield [url, context]);
  }

  /**
   * Node's own way to import CommonJS has two faults. An error that the file throws reaches only its first importer,
   * and then comes up again as a rejection. And under early versions of `registerHooks`, `require` lacks its `cache`.
   */
  #withStandIn(path: string, loaded: Loaded): Loaded {
    const { files } = this.#modules;
    if (loaded.format !== "commonjs" || !files.exists(path)) return loaded;
    const text = textOf(loaded.source);
    if (text !== undefined && !files.records.isOnDisk(path, text)) return loaded;
    return asModule(this.#modules.standInFor(path));
  }

  *#findFile(specifier: string, importer: string, context: HookContext): Hook<Resolved> {
    const { files } = this.#modules;
    const [name, query] = splitQuery(specifier);
    const asSpecifier = (path: string): string => pathToFileURL(path).href + query;
    const isUrl = isPathSpecifier(name) || name.startsWith("file:");
    const literal = isUrl ? pathOf(new URL(name, context.parentURL).href) : undefined;
    const local = this.#isOnlyLocated(specifier, importer) ? undefined : files.finder.local(literal ?? name, importer);
    try {
      return yield [local === undefined || local === literal ? specifier : asSpecifier(local), context];
    } catch (error) {
      if (this.#isOnlyLocated(specifier, importer) || !files.exists(importer)) throw error;
      // To TypeScript, a `#` or `?` is part of the file's name.
      const named = query === "" ? undefined : files.finder.local(specifier, importer);
      if (named !== undefined) return yield [pathToFileURL(named).href, context];
      const found = files.finder.find(name, importer, "import");
      if (found !== undefined) return yield [asSpecifier(found), context];
      const from = files.importsOf(importer).find((each) => each.specifier === specifier);
      throw from ? missingModule(error, files.settings.root, importer, from) : error;
    }
  }

  /** `import.meta.resolve("./assets/")` means the folder, even if that has an index. */
  #isOnlyLocated(specifier: string, importer: string): boolean {
    const { files } = this.#modules;
    if (!isPathSpecifier(specifier) || this.#takenOver.has(importer) || !files.exists(importer)) return false;
    const { located, imports } = files.records.facts(importer);
    if (!located.includes(specifier) || imports.some((each) => each.specifier === specifier)) return false;
    return statOf(pathOf(new URL(specifier, pathToFileURL(importer)).href) ?? "")?.isDirectory() ?? false;
  }

  #forThisRun(resolved: Resolved): Resolved {
    const { files } = this.#modules;
    const { runQuery } = files.settings;
    const path = runQuery === undefined ? undefined : pathOf(resolved.url);
    if (path === undefined || !(files.isOwn(path) || (path.endsWith(".json") && !isInstalled(path)))) return resolved;
    const url = new URL(resolved.url);
    if (!url.search.includes(runQuery!)) url.search += (url.search ? "&" : "") + runQuery;
    return { ...resolved, url: url.href };
  }

  /** Node refuses JSON without its attribute, and addons. A loader of the user's may not. */
  *#loadOtherKind(url: string, path: string, context: HookContext): Hook<Loaded> {
    try {
      return yield [url, context];
    } catch (error) {
      if (!/^ERR_(IMPORT_|UNKNOWN_FILE_EXTENSION)/.test(String((error as NodeJS.ErrnoException).code))) throw error;
      return asModule(this.#modules.standInFor(path));
    }
  }

  *#loadOwn(url: string, path: string, context: HookContext): Hook<Loaded> {
    const modules = this.#modules;
    const { records } = modules.files;
    modules.files.noteUse(path);
    // With no format, Node would refuse the extension, or parse the file to find one.
    const hint = context.format ?? (needsCompiling(path) ? "module-typescript" : modules.formats.of(path));
    const loaded = yield [url, { ...context, format: hint }];
    const text = textOf(loaded.source);
    const isStillTypeScript = isTypeScript(path) && String(loaded.format).endsWith("typescript");
    if (text !== undefined && !isStillTypeScript && !records.isOnDisk(path, text)) {
      this.#takenOver.add(path);
      return loaded;
    }
    // The CommonJS hooks see it next, and among them the user's.
    if (text === undefined && needsCompiling(path) && loaded.format === "commonjs")
      return asModule(modules.standInFor(path));
    if (text !== undefined) records.update(path, text);

    const isModule = modules.formats.of(path) === "module";
    return asModule(isModule ? modules.codeOf(path, "module") : modules.standInFor(path));
  }
}
