// What the other packages of this repository share. Not published.
export { CacheFolder } from "./cache-folder.ts";
export { requireCompiled } from "./compiled-bundle.ts";
export { DerivedStore, digestOf, fileDigest } from "./derived-store.ts";
export { JsonFileCache } from "./json-file-cache.ts";
export { writeAtomically } from "./write-atomically.ts";
