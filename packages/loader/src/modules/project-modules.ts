// What the hooks hand to Node: the code of each of the project's files, and adapters for imports that Node would refuse.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { CompileSettings, Compiled, StaticImport } from "../compiler/facts.ts";
import type { Format } from "../files/package-scopes.ts";
import { isScript, isTypeScript } from "../files/paths.ts";
import { WHOLE_EXPORTS } from "../runtime/commonjs-internals.ts";
import { ExportLookup } from "./export-lookup.ts";
import { barrelAdapter, commonJsAdapter, commonJsNamesImport, urlOfSource } from "./generated-modules.ts";
import { missingExport } from "./import-errors.ts";
import { ModuleFormats } from "./module-formats.ts";
import type { ProjectFiles } from "./project-files.ts";

const OTHER_KINDS = /\.(json|node)$/;

/** Newer versions of Node add that name to the namespace of a CommonJS module. */
const NAMES_WHOLE_EXPORTS = Number.parseInt(process.versions.node) >= 23;

/** A debugger may be unable to read the source from the disk, so under one the map carries it. */
function sourceMapComment(map: string, source: string | undefined): string {
  const json = source === undefined ? map : JSON.stringify({ ...JSON.parse(map), sourcesContent: [source] });
  // In two pieces, or tools would take this line for the comment of our own bundle.
  return `\n//# sourceMapping${"URL"}=data:application/json;base64,${Buffer.from(json).toString("base64")}`;
}

function keysOfJson(path: string): string[] {
  try {
    const value: unknown = JSON.parse(readFileSync(path, "utf8").trim());
    return typeof value === "object" && value !== null && !Array.isArray(value) ? Object.keys(value) : [];
  } catch {
    // `require` reports it, with the file's name.
    return [];
  }
}

export class ProjectModules {
  readonly files: ProjectFiles;
  readonly formats: ModuleFormats;
  readonly #lookup: ExportLookup;

  constructor(files: ProjectFiles, canRequireCycles: boolean) {
    this.files = files;
    this.formats = new ModuleFormats(files, canRequireCycles);
    this.#lookup = new ExportLookup(files, this.formats);
  }

  /** The URL under which this run imports an own file. */
  urlOf(path: string): string {
    const { runQuery } = this.files.settings;
    return pathToFileURL(path).href + (runQuery === undefined ? "" : `?${runQuery}`);
  }

  /** The JavaScript of an own file. */
  codeOf(path: string, format: Format): string {
    const { records, settings } = this.files;
    const source = records.source(path);
    const { code = source, map } = this.#compiled(path, format);
    const names = format === "module" ? records.facts(path).commonJsNames : [];
    const withNames = names.length > 0 ? code + commonJsNamesImport(path, names) : code;
    return map === undefined ? withNames : withNames + sourceMapComment(map, settings.isDebugging ? source : undefined);
  }

  /** An ES module in place of a file that is none: CommonJS, an addon, or JSON with no attribute. */
  standInFor(path: string): string {
    const asWritten = isScript(path) && this.formats.isAssumed(path);
    const names = this.#namesOf(path);
    if (NAMES_WHOLE_EXPORTS && isScript(path) && !asWritten) names.push(WHOLE_EXPORTS);
    return this.#forThisRun(commonJsAdapter(path, names, asWritten));
  }

  /** The URL of an adapter, if `importer` takes something from `target` that Node would not give it. */
  adapterFor(importer: string, specifier: string, target: string): string | undefined {
    const { files, formats } = this;
    const imports = files.importsOf(importer).filter((each) => each.specifier === specifier);
    const isCommonJs = OTHER_KINDS.test(target) || (isScript(target) && formats.of(target) === "commonjs");
    if (imports.length === 0) return undefined;
    if (!isCommonJs) return files.isOwn(target) ? this.#barrelAdapterFor(importer, imports, target) : undefined;

    // A promoted file keeps the view of CommonJS that tsc would have given it.
    const isPromoted = formats.isPromoted(importer);
    const wanted = imports
      .flatMap(({ names, members, calledMembers }) => [
        ...names.filter(({ usage }) => files.keepsName(importer, usage)).map(({ name }) => name),
        ...(isPromoted ? members : calledMembers),
      ])
      .filter((name) => name !== "*" && name !== "default")
      .filter((name) => !files.isOwn(target) || this.#lookup.kindOf(target, name) === "unknown");
    if (wanted.length === 0 && !isPromoted) return undefined;

    const offered = OTHER_KINDS.test(target) ? [] : this.#namesOf(target);
    const asWritten = isPromoted && offered.includes("__esModule");
    if (!asWritten && wanted.every((name) => offered.includes(name))) return undefined;
    const isAssumed = isScript(target) && files.isOwn(target) && formats.isAssumed(target);
    const names = [...this.#namesOf(target), ...wanted];
    return urlOfSource(this.#forThisRun(commonJsAdapter(target, names, asWritten || isAssumed)));
  }

  /** `export *` passes on only the names that Node detects in CommonJS. This adds the others that are imported. */
  #barrelAdapterFor(importer: string, imports: StaticImport[], barrel: string): string | undefined {
    const sources = this.#lookup.commonJsBehind(barrel);
    if (sources.length === 0) return undefined;
    const offered = new Set([...this.#lookup.valuesOf(barrel), ...sources.flatMap((path) => this.#namesOf(path))]);
    const undetected = imports
      .flatMap(({ names }) => names)
      .filter(({ name, usage }) => name !== "*" && name !== "default" && this.files.keepsName(importer, usage))
      .map(({ name }) => name)
      .filter((name) => !offered.has(name));
    if (undetected.length === 0) return undefined;
    const hasDefault = this.#lookup.valuesOf(barrel).includes("default");
    const source = barrelAdapter(this.urlOf(barrel), hasDefault, sources, undetected);
    return urlOfSource(source);
  }

  /** Node keeps a generated module for good, and the next run in this process needs its own. */
  #forThisRun(source: string): string {
    return `/*${this.files.settings.runQuery ?? ""}*/${source}`;
  }

  /** The names that Node would find in a file that is not an ES module. */
  #namesOf(path: string, seen = new Set<string>()): string[] {
    const { files, formats } = this;
    if (path.endsWith(".json")) return keysOfJson(path).filter((key) => key.isWellFormed());
    if (seen.has(path) || !isScript(path)) return [];
    seen.add(path);
    if (formats.of(path) === "module") return files.isOwn(path) ? this.#lookup.valuesOf(path) : [];
    const code = files.isOwn(path) ? this.#compiled(path, "commonjs").code : undefined;
    const { exports = [], reexports = [] } = files.records.detectedExports(path, code) ?? {};
    const behind = reexports.flatMap((specifier) => files.targetOf(specifier, path, "require") ?? []);
    return [...exports, ...behind.filter(isScript).flatMap((target) => this.#namesOf(target, seen))];
  }

  #compiled(path: string, format: Format): Compiled {
    const { records, tsconfigs } = this.files;
    const hasOptions = isTypeScript(path) || path.endsWith(".jsx");
    const options = hasOptions ? tsconfigs.of(path)?.options : undefined;
    const keepsImportCalls = format === "module" || /^node/i.test(options?.module ?? "") || /\.c?js$|\.cts$/.test(path);
    return records.compiled(path, {
      format,
      options,
      types: isTypeScript(path) ? this.#checkImports(path) : [],
      importsByRequire: !keepsImportCalls && records.facts(path).hasDynamicImport,
    });
  }

  /** Returns the imported names that are types, and throws for a value that one of the project's files lacks. */
  #checkImports(path: string): CompileSettings["types"] {
    const { files } = this;
    const types: CompileSettings["types"] = [];
    for (const from of files.importsOf(path)) {
      const { specifier } = from;
      for (const { name, usage } of from.names) {
        if (name === "*" || !files.keepsName(path, usage)) continue;
        if (usage !== "value") {
          const kind = this.#lookup.kindOf(files.targetOf(specifier, path, "import"), name);
          if (kind === "type" || kind === "missing") types.push({ specifier, name });
          continue;
        }
        const target = files.finder.local(specifier, path) && files.targetOf(specifier, path, "import");
        // CommonJS offers its whole `exports` as a default.
        if (target === undefined || name === "default" || this.#lookup.kindOf(target, name) !== "missing") continue;
        throw missingExport(path, from, name, this.#lookup.valuesOf(target));
      }
    }
    return types;
  }
}
