// Decides whether a file is CommonJS or an ES module. That is settled before anything runs, so nothing runs twice.
import { dirname } from "node:path";
import type { Format } from "../files/package-scopes.ts";
import { isScript, isTypeScript } from "../files/paths.ts";
import type { ProjectFiles } from "./project-files.ts";
import { reaches } from "./search-graph.ts";

function formatOfExtension(path: string): Format | undefined {
  if (/\.m[jt]s$/.test(path)) return "module";
  return /\.c[jt]s$/.test(path) ? "commonjs" : undefined;
}

/** `node16` and its successors go by the package.json, as Node does. */
function formatOfModuleOption(module: string | undefined, packageType: Format | undefined): Format | undefined {
  if (module === undefined) return packageType;
  if (/^node/i.test(module)) return packageType ?? "commonjs";
  return /^(es|preserve)/i.test(module) ? "module" : "commonjs";
}

export class ModuleFormats {
  readonly #files: ProjectFiles;
  readonly #canRequireCycles: boolean;
  readonly #mustImport = new Map<string, boolean>();
  readonly #dependencies = new Map<string, string[]>();

  /** Before Node 22.15, `require` cannot load a cycle of ES modules that need our help. */
  constructor(files: ProjectFiles, canRequireCycles: boolean) {
    this.#files = files;
    this.#canRequireCycles = canRequireCycles;
  }

  /** Of any script, installed or not. */
  of(path: string): Format {
    const { records } = this.#files;
    if (!this.#files.isOwn(path)) return this.#stated(path) ?? (records.detectedExports(path) ? "commonjs" : "module");
    const facts = records.facts(path);
    if (facts.hasTopLevelAwait || formatOfExtension(path) === "module") return "module";
    if (facts.exportsLikeCommonJs && !facts.isInvalidAsCommonJs) return "commonjs";
    if (facts.isInvalidAsCommonJs) return "module";
    if (!facts.hasModuleSyntax) return facts.commonJsNames.length > 0 ? "commonjs" : (this.#stated(path) ?? "commonjs");
    if (!isTypeScript(path) || this.#stated(path) === "module") return "module";
    return this.#needsImport(path) ? "module" : "commonjs";
  }

  /** TypeScript that tsc would make CommonJS, but that can run only as an ES module. */
  isPromoted(path: string): boolean {
    return isTypeScript(path) && this.#stated(path) !== "module" && this.of(path) === "module";
  }

  /** TypeScript with `import` and `export` that is CommonJS only because nothing says which it should be. */
  isAssumed(path: string): boolean {
    return isTypeScript(path) && this.#stated(path) === undefined && this.#files.records.facts(path).hasModuleSyntax;
  }

  /** The scripts that an own file imports statically. */
  dependenciesOf(path: string): string[] {
    const files = this.#files;
    if (!files.isOwn(path)) return [];
    if (!this.#dependencies.has(path)) {
      const style = isTypeScript(path) && this.#stated(path) !== "module" ? "require" : "import";
      const targets = files.importsOf(path).flatMap(({ specifier }) => files.targetOf(specifier, path, style) ?? []);
      this.#dependencies.set(path, targets.filter(isScript));
    }
    return this.#dependencies.get(path)!;
  }

  /** What the file's name, its tsconfig or its package.json says. */
  #stated(path: string): Format | undefined {
    const module = isTypeScript(path) ? this.#files.tsconfigs.of(path)?.options.module : undefined;
    return formatOfExtension(path) ?? formatOfModuleOption(module, this.#files.packages.of(dirname(path)).type);
  }

  #needsImport(path: string): boolean {
    const next = (from: string): string[] => this.dependenciesOf(from);
    return reaches(path, next, (each) => this.#defeatsRequire(each), this.#mustImport);
  }

  /** Those who import such a file must be ES modules, and so must those who import them. */
  #defeatsRequire(path: string): boolean {
    if (!this.#files.isOwn(path)) return this.#stated(path) === "module" && this.#isAsyncPackage(path);
    const facts = this.#files.records.facts(path);
    if (facts.hasTopLevelAwait) return true;
    if (!isTypeScript(path)) return false;
    // Its neighbours go with it, since no cycle may hold both kinds of module.
    if (this.#stated(path) !== "module") return facts.isInvalidAsCommonJs || this.#isInCycleWithEsm(path);
    return !this.#canRequireCycles && this.#isInCycle(path);
  }

  #isInCycle(path: string): boolean {
    return this.#leadsTo(path, path);
  }

  #isInCycleWithEsm(path: string): boolean {
    return this.dependenciesOf(path).some((each) => this.#isEsmByItself(each) && this.#leadsTo(each, path));
  }

  /** An own file that is an ES module whatever it imports. */
  #isEsmByItself(path: string): boolean {
    if (!this.#files.isOwn(path) || (isTypeScript(path) && this.#stated(path) !== "module")) return false;
    return this.of(path) === "module";
  }

  #leadsTo(start: string, target: string): boolean {
    const next = (from: string): string[] => this.dependenciesOf(from);
    return reaches(start, next, (each) => next(each).includes(target));
  }

  /** Whether an installed ES module, or one that it imports, has a top-level await. */
  #isAsyncPackage(entry: string): boolean {
    const { records, packages, finder } = this.#files;
    return records.remember(entry, "async", packages.of(dirname(entry)).version ?? "", () => {
      const seen = new Set([entry]);
      for (const path of seen) {
        const { hasTopLevelAwait, imports } = records.passingFacts(path);
        if (hasTopLevelAwait) return true;
        for (const { specifier } of imports) {
          const target = finder.find(specifier, path, "import");
          if (target !== undefined && isScript(target) && this.#stated(target) === "module") seen.add(target);
        }
      }
      return false;
    });
  }
}
