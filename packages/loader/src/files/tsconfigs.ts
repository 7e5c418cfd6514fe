import { dirname, join, resolve } from "node:path";
import type { TsConfigJsonResolved } from "get-tsconfig";
import type { Problem } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";
import { lazyBundle } from "./lazy-bundle.ts";
import { isInstalled, statOf } from "./paths.ts";

const reader = lazyBundle<typeof import("./tsconfig-bundle.ts")>("tsconfig.cjs");

export type CompilerOptions = NonNullable<TsConfigJsonResolved["compilerOptions"]>;

export interface Tsconfig {
  /** With `extends` applied, and the defaults that one option implies for another. */
  options: CompilerOptions;
  /** The paths that `paths` and `baseUrl` offer for a specifier. */
  mapped(specifier: string): string[];
  includes(path: string): boolean;
  references: string[];
}

export interface TsconfigListener {
  onFile(path: string): void;
  /** `file` is absolute. */
  onWarning(problem: Problem): void;
}

/** get-tsconfig tells which files it has read only through the keys of its cache. */
function filesRead(cache: Map<string, unknown>): string[] {
  return [...cache.keys()].flatMap((key) => /^readFileSync:(.*):utf8$/s.exec(key)?.[1] ?? []);
}

function referencedFile(tsconfig: string, reference: string): string {
  const path = resolve(dirname(tsconfig), reference);
  return statOf(path)?.isDirectory() ? join(path, "tsconfig.json") : path;
}

/** Finds the tsconfig that governs a file, as an editor does. */
export class Tsconfigs {
  readonly #listener: TsconfigListener | undefined;
  readonly #nearest = new Map<string, string | undefined>();
  readonly #parsed = new Map<string, Tsconfig | undefined>();
  readonly #chosen = new Map<string, Tsconfig | undefined>();

  constructor(listener?: TsconfigListener) {
    this.#listener = listener;
  }

  /** The nearest one, or one of its `references` that includes the file. Test files are often included by none. */
  of(path: string): Tsconfig | undefined {
    if (!this.#chosen.has(path)) this.#chosen.set(path, isInstalled(path) ? undefined : this.#choose(path));
    return this.#chosen.get(path);
  }

  #choose(path: string): Tsconfig | undefined {
    const file = this.#nearestFile(dirname(path));
    const nearest = file === undefined ? undefined : this.#parse(file);
    if (!nearest || nearest.references.length === 0) return nearest;
    // A set visits what is added to it during the loop, once each.
    const candidates = new Set([file!]);
    for (const candidate of candidates) {
      const tsconfig = this.#parse(candidate);
      if (tsconfig?.includes(path)) return tsconfig;
      for (const reference of tsconfig?.references ?? []) if (statOf(reference)) candidates.add(reference);
    }
    return nearest;
  }

  #nearestFile(folder: string): string | undefined {
    if (!this.#nearest.has(folder)) {
      const [file, parent] = [join(folder, "tsconfig.json"), dirname(folder)];
      if (statOf(file)) this.#nearest.set(folder, file);
      else this.#nearest.set(folder, parent === folder ? undefined : this.#nearestFile(parent));
    }
    return this.#nearest.get(folder);
  }

  #parse(file: string): Tsconfig | undefined {
    if (this.#parsed.has(file)) return this.#parsed.get(file);
    const { parseTsconfig, createPathsMatcher, createFilesMatcher } = reader();
    const cache = new Map<string, string>();
    let tsconfig: Tsconfig | undefined;
    try {
      const config = parseTsconfig(file, cache);
      const mapped = createPathsMatcher({ path: file, config });
      let matcher: ReturnType<typeof createFilesMatcher> | undefined;
      tsconfig = {
        options: config.compilerOptions ?? {},
        mapped: (specifier) => mapped?.(specifier).map((path) => resolve(path)) ?? [],
        includes: (path) => (matcher ??= createFilesMatcher({ path: file, config }))(path) !== undefined,
        references: (config.references ?? []).map(({ path }) => referencedFile(file, path)),
      };
    } catch (error) {
      this.#listener?.onWarning({
        severity: "warning",
        file,
        message: `This tsconfig cannot be read, so its options and paths are not used: ${messageOf(error)}`,
        hint: "Correct it, or install what it extends.",
      });
    }
    for (const read of [file, ...filesRead(cache)]) this.#listener?.onFile(resolve(read));
    this.#parsed.set(file, tsconfig);
    return tsconfig;
  }
}
