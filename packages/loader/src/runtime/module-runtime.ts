// What rewritten and generated code calls while it runs.
import { createRequire, type Module } from "node:module";
import { dirname } from "node:path";
import { AssertParts } from "./assert-parts.ts";
import { CommonJs, WHOLE_EXPORTS } from "./commonjs-internals.ts";

type Exports = Record<string, unknown>;

export interface RuntimeHost {
  library(): object;
  /** Whether Node was started to run this file. */
  isMain(path: string): boolean;
  /** Whether the specifier leads `require` to something other than an ES module. */
  isForRequire(specifier: string, importer: string): boolean;
  /** The `export let` names of each own file that has run as CommonJS. */
  mutableExports(): [path: string, names: string[]][];
}

/** What `import * as` gives in code that tsc has compiled: the default is all of it, unless it was an ES module. */
export function asNamespace(exports: unknown): Exports {
  if (Object(exports) !== exports) return { default: exports };
  const source = exports as Exports;
  if (source["__esModule"] || Object.prototype.toString.call(source) === "[object Module]") return source;
  const view: Exports = {};
  for (const key of Object.getOwnPropertyNames(source).filter((name) => name !== "default")) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(source, key);
    Object.defineProperty(view, key, { enumerable, get: () => source[key] });
  }
  return Object.assign(view, { default: exports });
}

function readExport(exports: unknown, name: string, asWritten: boolean): unknown {
  if (name === WHOLE_EXPORTS) return exports;
  const members = exports as Exports | undefined;
  try {
    const isWhole = name === "default" && !(asWritten && members?.["__esModule"] && "default" in members);
    return isWhole ? exports : members?.[name];
  } catch {
    // Node too passes over a getter that throws.
    return undefined;
  }
}

export class ModuleRuntime {
  readonly #host: RuntimeHost;
  readonly #liveViews: (() => void)[] = [];

  constructor(host: RuntimeHost) {
    this.#host = host;
  }

  get library(): object {
    return this.#host.library();
  }

  parts(callee: string, test: string): AssertParts {
    return new AssertParts(callee, test);
  }

  commonJsNames(path: string): Exports {
    const require = createRequire(path);
    const module = { id: path, filename: path, path: dirname(path), exports: {}, require };
    // A program may ask `require.main === module` before it starts.
    if (this.#host.isMain(path)) Object.assign(require, { main: module });
    return { require, module, exports: module.exports, __filename: path, __dirname: dirname(path) };
  }

  /** Runs a CommonJS file as an `import` would, and hands the values of these names to an adapter. */
  bindExports(path: string, names: string[], asWritten: boolean, take: (values: unknown[]) => void): void {
    const exports = CommonJs._load(path, undefined, this.#host.isMain(path));
    const refresh = (): void => take(names.map((name) => readExport(exports, name, asWritten)));
    refresh();
    if (!asWritten) return;
    this.#liveViews.push(refresh);
    // Through a barrel, the value may be that of any file.
    for (const [file, mutable] of this.#host.mutableExports())
      for (const name of mutable) this.#refreshOnChange(CommonJs._cache[file]?.exports, name);
  }

  /** The barrel itself has the name if it comes from one of Node's own modules. */
  starredExport(barrel: Exports, sources: string[], name: string): unknown {
    if (name in barrel) return barrel[name];
    for (const path of sources) {
      const exports = Object(CommonJs._load(path, undefined)) as Exports;
      if (name in exports) return exports[name];
    }
    return undefined;
  }

  importByRequire(module: Module, importNatively: (specifier: unknown, options: unknown) => Promise<unknown>): unknown {
    return async (specifier: unknown, options: unknown): Promise<unknown> => {
      // The importer runs to its end first, as it does with a real `import()`.
      await Promise.resolve();
      const canRequire = this.#host.isForRequire(String(specifier), module.filename);
      return canRequire ? asNamespace(module.require(String(specifier))) : importNatively(specifier, options);
    };
  }

  #refreshOnChange(exports: object | undefined, name: string): void {
    const property = exports && Object.getOwnPropertyDescriptor(exports, name);
    if (!property?.writable || !property.configurable) return;
    let { value } = property;
    Object.defineProperty(exports, name, {
      get: () => value,
      set: (changed) => {
        value = changed;
        for (const refresh of this.#liveViews) refresh();
      },
    });
  }
}
