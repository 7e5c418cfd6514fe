import { fileURLToPath } from "node:url";
import { requireCompiled } from "@yamlsuite/cache/internal";

/**
 * Loads one of the bundled files when it is first needed. They are CommonJS, since a hook cannot await, and all lie in
 * one folder.
 */
export function lazyBundle<Exports>(file: string): () => Exports {
  let exports: Exports | undefined;
  return () => (exports ??= requireCompiled<Exports>(fileURLToPath(new URL(file, import.meta.url))));
}
