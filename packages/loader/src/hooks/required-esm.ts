// Before Node 22.15, an ES module that is loaded by `require` has its imports linked without any hook. So they are
// loaded ahead of it, in their order, and its specifiers are spelled out. Node then finds each in its cache.
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { StaticImport } from "../compiler/facts.ts";
import { isScript, needsCompiling } from "../files/paths.ts";
import { libraryModule, urlOfSource } from "../modules/generated-modules.ts";
import type { ProjectModules } from "../modules/project-modules.ts";
import { reaches } from "../modules/search-graph.ts";
import { CommonJs, type CommonJsModule } from "../runtime/commonjs-internals.ts";

const SPECIFIER = /(\b(?:from|import)\s*)(["'])(.*?)\2/g;

export class RequiredEsm {
  readonly #modules: ProjectModules;
  readonly #needsHelp = new Map<string, boolean>();
  readonly #underWay = new Set<string>();
  #evaluated = 0;

  constructor(modules: ProjectModules) {
    this.#modules = modules;
  }

  compile(module: CommonJsModule, code: string, path: string): unknown {
    if (!this.#reachesLeniency(path)) return module._compile(code, path, "module");
    const imports = this.#modules.files.importsOf(path);
    const urls = new Map(imports.map((from) => [from.specifier, this.#urlOf(from, path)]));
    const linked = code.replace(SPECIFIER, (whole, before: string, _quote, specifier: string) => {
      const url = urls.get(specifier);
      return url === undefined ? whole : before + JSON.stringify(url);
    });
    this.#underWay.add(path);
    try {
      for (const from of imports) this.#evaluate(from, path, urls.get(from.specifier));
      return module._compile(linked, path, "module");
    } catch (error) {
      throw this.#explained(error, path);
    } finally {
      this.#underWay.delete(path);
    }
  }

  #explained(error: unknown, path: string): unknown {
    const isUnlinked = (error as NodeJS.ErrnoException | undefined)?.code === "ERR_UNKNOWN_FILE_EXTENSION";
    const inCycle = this.#modules.formats.dependenciesOf(path).some((each) => this.#underWay.has(each));
    if (!isUnlinked || !inCycle) return error;
    const advice = "Load it with import, or use Node 22.15 or later.";
    return new Error(`${path} is in a cycle of ES modules in TypeScript, which this Node cannot require. ${advice}`);
  }

  #isOwnEsm(path: string | undefined): path is string {
    const { files, formats } = this.#modules;
    return path !== undefined && files.isOwn(path) && formats.of(path) === "module";
  }

  #evaluate({ specifier, hasAttributes }: StaticImport, importer: string, url: string | undefined): void {
    const target = this.#modules.files.targetOf(specifier, importer, "import");
    if (url === undefined || hasAttributes || (target !== undefined && this.#underWay.has(target))) return;
    if (this.#isOwnEsm(target)) return void CommonJs._load(target, undefined);
    const name = `${importer}.import-${++this.#evaluated}.mjs`;
    new CommonJs(name)._compile(`import ${JSON.stringify(url)};`, name, "module");
  }

  /** What the hooks for `import` would have given. */
  #urlOf({ specifier, hasAttributes }: StaticImport, importer: string): string | undefined {
    const modules = this.#modules;
    const { files } = modules;
    if (specifier === "yamlsuite") return urlOfSource(libraryModule(files.settings.libraryNames));
    const target = files.targetOf(specifier, importer, "import");
    if (target === undefined) return undefined;
    files.noteUse(target);
    if (hasAttributes) return pathToFileURL(target).href;
    const isRefused = !isScript(target) || (needsCompiling(target) && files.isOwn(target) && !this.#isOwnEsm(target));
    const standIn = isRefused ? urlOfSource(modules.standInFor(target)) : undefined;
    return modules.adapterFor(importer, specifier, target) ?? standIn ?? pathToFileURL(target).href;
  }

  /** Plain JavaScript that Node can link by itself is left to it, cycles and all. */
  #reachesLeniency(start: string): boolean {
    const { files, formats } = this.#modules;
    const isLenient = (from: StaticImport, path: string): boolean => {
      const local = files.finder.local(from.specifier, path);
      const isProbed = local !== undefined && local !== resolve(dirname(path), from.specifier);
      return isProbed || (this.#urlOf(from, path)?.startsWith("data:") ?? false);
    };
    const needsHelp = (path: string): boolean =>
      needsCompiling(path) ||
      files.records.facts(path).commonJsNames.length > 0 ||
      files.importsOf(path).some((from) => isLenient(from, path));
    const next = (path: string): string[] => formats.dependenciesOf(path).filter((each) => this.#isOwnEsm(each));
    return reaches(start, next, needsHelp, this.#needsHelp);
  }
}
