import type { Cache } from "@yamlsuite/core";
import type { CacheOptions } from "./cache-folder.ts";
import { JsonFileCache } from "./json-file-cache.ts";

export type { Cache, CacheOptions };

/** Opens the cache in a folder, which is created at the first write. */
export function openCache(folder: string, options: CacheOptions = {}): Cache {
  return new JsonFileCache(folder, options);
}
