// What the other packages of this repository share. Not published.
export type { CacheFolder } from "./cache-folder.ts";
export { JsonFileCache } from "./json-file-cache.ts";
export { writeAtomically } from "./write-atomically.ts";
