import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isInstalled, statOf } from "../project/paths.ts";
import { nativeRequire } from "./native-modules.ts";

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".json"];

const packageTools = (): typeof import("./resolve-packages.ts") => nativeRequire("./resolve-packages.cjs");

function attempt(find: () => string | undefined): string | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}

/** The file that a path means to TypeScript: `x.js` may be `x.ts`, and the extension or `index` may be left out. */
function probe(path: string, fromTypeScript: boolean): string | undefined {
  const typed = /\.[cm]?jsx?$/.test(path) ? [path.replace(/js(x?)$/, "ts$1"), path.replace(/\.js$/, ".tsx")] : [];
  const candidates = [
    ...(fromTypeScript && !isInstalled(path) ? [...typed, path] : [path, ...typed]),
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => join(path, `index${extension}`)),
  ];
  return candidates.find((candidate) => statOf(candidate)?.isFile());
}

export class Resolver {
  /** The tsconfig files that were consulted. */
  readonly tsconfigs = new Set<string>();
  readonly #matchers = new Map<string, ((specifier: string) => string[]) | null>();
  readonly #tsconfigCache = new Map<string, unknown>();

  /** The real path of the file that a specifier means. `style` picks a package's export condition. */
  resolve(specifier: string, importer: string, style: "import" | "require"): string | undefined {
    const asFile = (path: string): string | undefined => probe(path, /tsx?$/.test(importer));
    const byRequire = (): string | undefined => attempt(() => createRequire(importer).resolve(specifier));
    const byImport = (): string | undefined =>
      attempt(() => asFile(fileURLToPath(packageTools().resolveAsEsm(specifier, pathToFileURL(importer).href))));

    let path: string | undefined;
    if (specifier.startsWith("file:")) path = asFile(fileURLToPath(specifier));
    else if (/^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier)) {
      path = asFile(resolve(dirname(importer), specifier)) ?? byRequire() ?? byImport();
    } else {
      path = this.#mapped(specifier, importer).map(asFile).find(Boolean);
      path ??= style === "import" ? (byImport() ?? byRequire()) : (byRequire() ?? byImport());
    }
    return path !== undefined && isAbsolute(path) ? realpathSync(path) : undefined;
  }

  #mapped(specifier: string, importer: string): string[] {
    const folder = dirname(importer);
    if (!this.#matchers.has(folder)) {
      const { createPathsMatcher, getTsconfig } = packageTools();
      const tsconfig = isInstalled(importer) ? null : getTsconfig(folder, "tsconfig.json", this.#tsconfigCache);
      if (tsconfig) this.tsconfigs.add(resolve(tsconfig.path));
      this.#matchers.set(folder, tsconfig && createPathsMatcher(tsconfig));
    }
    return this.#matchers.get(folder)?.(specifier) ?? [];
  }
}
