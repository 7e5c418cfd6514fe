// What a module exports, as far as its text and that of the modules behind it can tell.
import { isScript } from "../files/paths.ts";
import type { ModuleFormats } from "./module-formats.ts";
import type { ProjectFiles } from "./project-files.ts";

/** `unknown` is the answer wherever CommonJS is involved, whose exports are known only once it has run. */
export type ExportKind = "value" | "type" | "missing" | "unknown";

const STRONGEST_FIRST: ExportKind[] = ["value", "unknown", "type", "missing"];

export class ExportLookup {
  readonly #files: ProjectFiles;
  readonly #formats: ModuleFormats;
  readonly #known = new Map<string, ExportKind>();
  readonly #commonJsBehind = new Map<string, string[]>();

  constructor(files: ProjectFiles, formats: ModuleFormats) {
    this.#files = files;
    this.#formats = formats;
  }

  kindOf(path: string | undefined, name: string): ExportKind {
    const key = `${path}\0${name}`;
    let kind = this.#known.get(key);
    // A test may yet write the name into the file.
    if (kind !== "value") this.#known.set(key, (kind = this.#search(path, name, new Set())));
    return kind;
  }

  /** The names of the values of a module that is written with `export`. */
  valuesOf(path: string, seen = new Set<string>()): string[] {
    if (seen.has(path) || !this.#isWrittenWithExports(path)) return [];
    seen.add(path);
    const { values, forwarded } = this.#files.records.facts(path).exports;
    const starred = this.#starredBy(path).flatMap((target) => this.valuesOf(target, seen));
    return [...values, ...forwarded.map(({ name }) => name), ...starred.filter((name) => name !== "default")];
  }

  /** The CommonJS files whose exports an ES module passes on with `export *`, at any remove. */
  commonJsBehind(path: string): string[] {
    const known = this.#commonJsBehind.get(path);
    if (known) return known;
    const found: string[] = [];
    // A set visits what is added to it during the loop, once each.
    const reached = new Set([path]);
    for (const file of reached) {
      if (this.#formats.of(file) === "commonjs") found.push(file);
      else if (this.#files.isOwn(file)) for (const target of this.#starredBy(file)) reached.add(target);
    }
    this.#commonJsBehind.set(path, found);
    return found;
  }

  #starredBy(path: string): string[] {
    const { stars } = this.#files.records.facts(path).exports;
    return stars.flatMap((specifier) => this.#files.targetOf(specifier, path, "import") ?? []).filter(isScript);
  }

  #isWrittenWithExports(path: string): boolean {
    if (!isScript(path)) return false;
    if (!this.#files.isOwn(path)) return this.#formats.of(path) === "module";
    const { hasModuleSyntax, exportsLikeCommonJs, commonJsNames } = this.#files.records.facts(path);
    const mayAddMore = commonJsNames.includes("exports") || commonJsNames.includes("module");
    return hasModuleSyntax && !exportsLikeCommonJs && !mayAddMore;
  }

  #search(path: string | undefined, name: string, seen: Set<string>): ExportKind {
    if (path === undefined || !this.#isWrittenWithExports(path)) return "unknown";
    if (seen.has(`${path}\0${name}`)) return "missing";
    seen.add(`${path}\0${name}`);
    const { values, types, forwarded, stars, hasTypeStar } = this.#files.records.facts(path).exports;
    const searchIn = (specifier: string, wanted: string): ExportKind =>
      this.#search(this.#files.targetOf(specifier, path, "import"), wanted, seen);

    if (values.includes(name)) return "value";
    const source = forwarded.find((each) => each.name === name);
    if (source) return source.imported === "*" ? "value" : searchIn(source.specifier, source.imported);
    const kinds = new Set<ExportKind>([types.includes(name) || hasTypeStar ? "type" : "missing"]);
    if (name !== "default")
      for (const specifier of stars) if (!kinds.has("value")) kinds.add(searchIn(specifier, name));
    return STRONGEST_FIRST.find((kind) => kinds.has(kind))!;
  }
}
