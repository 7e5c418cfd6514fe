import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import type { CacheFolder } from "./cache-folder.ts";

export function digestOf(content: string | Uint8Array): string {
  return hash("sha256", content, "base64url");
}

/** The digest of a file's current content. Every file that cannot be read has the same digest. */
export function fileDigest(path: string): string {
  try {
    return digestOf(readFileSync(path));
  } catch {
    return "missing";
  }
}

const STALE_SWEEP = 8;

/**
 * What was worked out from a file, such as its parsed cases or compiled code. There is one entry for each
 * file, so an edit replaces the old entry rather than adding to the cache.
 */
export class DerivedStore<Value> {
  readonly #folder: CacheFolder;
  readonly #area: string;
  readonly #build: string;

  constructor(folder: CacheFolder, area: string, build: string) {
    this.#folder = folder;
    this.#area = `derived/${area}`;
    this.#build = build;
  }

  /** `fingerprint` must change with every input of the value. The store itself adds yamlsuite's build id. */
  get(file: string, fingerprint: string): Value | undefined {
    const entry = this.#read(this.#pathOf(file));
    return entry?.fingerprint === this.#build + fingerprint ? entry.value : undefined;
  }

  set(file: string, fingerprint: string, value: Value): void {
    this.#folder.write(this.#pathOf(file), serialize({ file, fingerprint: this.#build + fingerprint, value }));
  }

  /**
   * Removes entries whose source file no longer exists. Reading every entry would be slow, so this skips those in use,
   * starts at a random one of the rest, and stops once it has found `STALE_SWEEP` that are still valid.
   */
  evict(inUse: Iterable<string>, exists: (file: string) => boolean): void {
    const used = new Set(Array.from(inUse, (file) => this.#pathOf(file)));
    const others = this.#folder
      .entries(this.#area)
      .map(({ name }) => `${this.#area}/${name}`)
      .filter((path) => !used.has(path));
    const from = Math.floor(Math.random() * others.length);
    let kept = 0;
    for (const path of [...others.slice(from), ...others.slice(0, from)]) {
      const entry = this.#read(path);
      if (!entry || !exists(entry.file)) this.#folder.remove(path);
      else if (++kept === STALE_SWEEP) return;
    }
  }

  #pathOf(file: string): string {
    return `${this.#area}/${hash("sha1", file)}`;
  }

  #read(path: string): { file: string; fingerprint: string; value: Value } | undefined {
    const content = this.#folder.read(path);
    try {
      return content && deserialize(content);
    } catch {
      return undefined;
    }
  }
}
