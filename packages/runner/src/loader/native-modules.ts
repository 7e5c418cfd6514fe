import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

export type Exports = Record<string, unknown>;

/** Relative paths are those of the bundled files, which all lie in one folder. */
export const nativeRequire = createRequire(import.meta.url);

/** A live view of an ES module, marked the way that compiled `import` statements expect. */
export function asEsModule(namespace: object): Exports {
  const view: Exports = Object.defineProperty({}, "__esModule", { value: true });
  for (const key of Object.keys(namespace)) {
    if (key !== "__esModule")
      Object.defineProperty(view, key, { enumerable: true, get: () => (namespace as Exports)[key] });
  }
  return view;
}

export function isEsModule(exports: unknown): exports is Exports {
  return (exports as Exports | null | undefined)?.["__esModule"] === true;
}

const views = new WeakMap<object, Exports>();

/** Imports through Node. A CommonJS module gives its whole `module.exports`, so that any name can be imported. */
export async function importNatively(pathOrUrl: string): Promise<unknown> {
  const namespace: Exports = await import(pathOrUrl.startsWith("data:") ? pathOrUrl : pathToFileURL(pathOrUrl).href);
  const commonJs = nativeRequire.cache[pathOrUrl];
  if (commonJs && commonJs.exports === namespace.default) return commonJs.exports;
  if (!views.has(namespace)) views.set(namespace, asEsModule(namespace));
  return views.get(namespace);
}

/** What `await import()` gives for any kind of module. */
export function asNamespace(exports: unknown): Exports {
  if (isEsModule(exports)) return exports;
  return { ...(typeof exports === "object" || typeof exports === "function" ? exports : {}), default: exports };
}
