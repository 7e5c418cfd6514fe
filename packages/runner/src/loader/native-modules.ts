import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

export type Exports = Record<string, unknown>;

/** Exports pass through promises in this box, since a module may export a function named `then`. */
export interface Loaded {
  exports: unknown;
}

/** Relative paths are those of the bundled files, which all lie in one folder. */
export const nativeRequire = createRequire(import.meta.url);

/** An empty ES module namespace. `__esModule` tells compiled CommonJS code that requires it what it is. */
export function createNamespace(): Exports {
  return Object.defineProperties({}, { __esModule: { value: true }, [Symbol.toStringTag]: { value: "Module" } });
}

export function isNamespace(exports: unknown): exports is Exports {
  return Object.prototype.toString.call(exports) === "[object Module]";
}

/** Adds live views of the keys that the namespace does not have yet. */
export function forward(namespace: Exports, source: object, keys = Object.keys(source)): Exports {
  for (const key of keys) {
    if (!Object.hasOwn(namespace, key))
      Object.defineProperty(namespace, key, { enumerable: true, get: () => (source as Exports)[key] });
  }
  return namespace;
}

/** Imports through Node. A CommonJS module gives its whole `module.exports`, so that any name can be imported. */
export async function importNatively(pathOrUrl: string): Promise<Loaded> {
  const namespace: Exports = await import(pathOrUrl.startsWith("data:") ? pathOrUrl : pathToFileURL(pathOrUrl).href);
  const commonJs = nativeRequire.cache[pathOrUrl];
  return commonJs && commonJs.exports === namespace.default ? commonJs : { exports: namespace };
}

/** What `import` sees of any kind of module. The default of CommonJS is all of it, unless it was compiled from ESM. */
export function asNamespace(exports: unknown): Exports {
  if (isNamespace(exports)) return exports;
  if (Object(exports) !== exports) return { default: exports };
  const source = exports as Exports;
  const view = source["__esModule"] && "default" in source ? {} : { default: exports };
  // By its prototype the view also has what is inherited, or added later in a cycle.
  return Object.setPrototypeOf(forward(view, source), source);
}
