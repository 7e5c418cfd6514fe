import { createRequire } from "node:module";

/**
 * Loads one of the bundled files when it is first needed. They are CommonJS, since a hook cannot await, and all lie in
 * one folder.
 */
export function lazyBundle<Exports>(file: string): () => Exports {
  let exports: Exports | undefined;
  return () => (exports ??= createRequire(import.meta.url)(`./${file}`) as Exports);
}
