// Finds the file that a specifier means to TypeScript. Packages are found by Node's own rules.
import { realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { lazyBundle } from "./lazy-bundle.ts";
import { isInstalled, isTypeScript, statOf } from "./paths.ts";
import { Tsconfigs } from "./tsconfigs.ts";

const importResolver = lazyBundle<typeof import("./import-resolver-bundle.ts")>("import-resolver.cjs");

const TYPESCRIPT = [".ts", ".tsx", ".mts", ".cts"];
const JAVASCRIPT = [".js", ".jsx", ".mjs", ".cjs"];

/** It picks a package's export condition. */
export type Style = "import" | "require";

export const isPathSpecifier = (specifier: string): boolean =>
  /^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier);

const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

function attempt(find: () => string | undefined): string | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}

/** Our own hook for `require` asks this module in turn. Naming `paths` tells it to stand back. */
export function byRequire(specifier: string, importer: string): string | undefined {
  const path = attempt(() => createRequire(importer).resolve(specifier, { paths: [dirname(importer)] }));
  return path !== undefined && isAbsolute(path) ? path : undefined;
}

/** The `--conditions` that this process was started with. */
function chosenConditions(): string[] {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS ?? ""].join(" ");
  return Array.from(flags.matchAll(/(?:^|\s)(?:--conditions|-C)[= ]"?([^\s"]+)/g), (match) => match[1]!);
}

/** `x.js` may be `x.ts`, and the extension or `index` may be left out. An importer prefers its own language. */
export function probe(path: string, importer: string): string | undefined {
  const prefersTypeScript = isTypeScript(importer) && (!isInstalled(path) || isInstalled(importer));
  const extensions = prefersTypeScript
    ? [...TYPESCRIPT, ...JAVASCRIPT, ".json"]
    : [...JAVASCRIPT, ".json", ...TYPESCRIPT];
  const sources = /\.[cm]?jsx?$/.test(path) ? [path.replace(/js(x?)$/, "ts$1"), path.replace(/\.js$/, ".tsx")] : [];
  const named = prefersTypeScript ? [...sources, path] : [path, ...sources];
  const file = named.find(isFile) ?? extensions.map((extension) => path + extension).find(isFile);
  if (file !== undefined || !statOf(path)?.isDirectory()) return file;
  const hasManifest = isFile(join(path, "package.json"));
  const main = hasManifest ? byRequire(path, importer) : undefined;
  return main ?? extensions.map((extension) => join(path, `index${extension}`)).find(isFile);
}

export class FileFinder {
  readonly #tsconfigs: Tsconfigs;
  /** Only what was found is remembered, since a test may yet write a file and import it. */
  readonly #found = new Map<string, string>();

  constructor(tsconfigs = new Tsconfigs()) {
    this.#tsconfigs = tsconfigs;
  }

  /** The file that a path, or a name that the tsconfig maps to one, leads to. */
  local(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith("file:")) return attempt(() => probe(fileURLToPath(specifier), importer));
    if (isPathSpecifier(specifier)) {
      const namesFolder = /(^|\/)\.{0,2}$/.test(specifier);
      const path = resolve(dirname(importer), specifier) + (namesFolder ? "/" : "");
      return this.#remembered(`${isTypeScript(importer)}\0${path}`, () => probe(path, importer));
    }
    for (const path of this.#tsconfigs.of(importer)?.mapped(specifier) ?? []) {
      const file = this.#remembered(`${isTypeScript(importer)}\0${path}`, () => probe(path, importer));
      if (file !== undefined && !/\.d\.[cm]?ts$/.test(file)) return file;
    }
    return undefined;
  }

  /** Any file, as its real path. A package that offers nothing in this style is tried in the other. */
  find(specifier: string, importer: string, style: Style): string | undefined {
    if (isBuiltin(specifier)) return undefined;
    const path =
      this.local(specifier, importer) ??
      this.inPackage(specifier, importer, style) ??
      this.inPackage(specifier, importer, style === "import" ? "require" : "import");
    return path && this.#remembered(`real\0${path}`, () => realpathSync.native(path));
  }

  /** By the `exports` and `imports` of packages, whose targets may name `x.js` for `x.ts`. */
  inPackage(specifier: string, importer: string, style: Style): string | undefined {
    return this.#remembered(`${style}\0${dirname(importer)}\0${specifier}`, () => {
      const required = style === "require" ? byRequire(specifier, importer) : undefined;
      return required ?? this.#byConditions(specifier, importer, style);
    });
  }

  #byConditions(specifier: string, importer: string, style: Style): string | undefined {
    const conditions = new Set(["node", style, "module-sync", ...chosenConditions()]);
    let url: URL | string | undefined;
    try {
      url = importResolver().moduleResolve(specifier, pathToFileURL(importer), conditions);
    } catch (error) {
      // The rules led to a place where there is no file.
      url = (error as { url?: string }).url;
    }
    return url === undefined ? undefined : attempt(() => probe(fileURLToPath(url), importer));
  }

  #remembered(key: string, find: () => string | undefined): string | undefined {
    const path = this.#found.get(key) ?? find();
    if (path !== undefined) this.#found.set(key, path);
    return path;
  }
}
