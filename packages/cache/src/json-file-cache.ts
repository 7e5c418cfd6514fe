import { mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Cache } from "@yamlsuite/core";
import { CacheFolder, type CacheOptions } from "./cache-folder.ts";
import { toJson } from "./json-value.ts";

const isName = (name: string): boolean => !/^\.{0,2}$|[\\/\0]|^[a-z]:$/i.test(name);

function valuePath(key: string): string {
  if (typeof key === "string" && key.split("/").every(isName)) return `v/${key}`;
  throw new TypeError(
    `Bad cache key ${JSON.stringify(key)}: it must stay inside the cache folder. Use names joined by "/", such as "myplugin/token".`,
  );
}

/** Keeps each value in a JSON file of its own. */
export class JsonFileCache implements Cache {
  readonly folder: CacheFolder;
  #standIn: string | undefined;

  constructor(path: string, options: CacheOptions = {}) {
    this.folder = new CacheFolder(resolve(path), options);
  }

  get<T = unknown>(key: string, fallback: T): T {
    const content = this.folder.read(valuePath(key));
    try {
      return content ? (JSON.parse(content.toString()) as T) : fallback;
    } catch {
      return fallback;
    }
  }

  set(key: string, value: unknown): void {
    const [path, json] = [valuePath(key), toJson(key, value)];
    this.#refuseClash(key);
    this.folder.write(path, json);
  }

  makeDir(name: string): string {
    if (typeof name !== "string" || !isName(name)) {
      throw new TypeError(`Bad cache folder name ${JSON.stringify(name)}: use one name, without "/" or "..".`);
    }
    if (this.folder.makeDir(`d/${name}`)) return join(this.folder.path, "d", name);
    // The caller still needs somewhere to write, if only until the process ends.
    if (this.#standIn === undefined) {
      const standIn = (this.#standIn = mkdtempSync(join(tmpdir(), "yamlsuite-cache-")));
      process.once("exit", () => rmSync(standIn, { recursive: true, force: true }));
    }
    mkdirSync(join(this.#standIn, name), { recursive: true });
    return join(this.#standIn, name);
  }

  /** Changes a value under a lock, so that two processes do not undo each other's change. */
  async update(key: string, change: (stored: unknown) => unknown): Promise<void> {
    if (!this.folder.makeDir("locks")) return;
    const { lock } = await import("proper-lockfile");
    const giveUp = (error: unknown): undefined => void this.folder.giveUp(error);
    const release = await lock(join(this.folder.path, "locks", encodeURIComponent(key)), {
      realpath: false,
      stale: 5000,
      retries: { retries: 200, minTimeout: 10, maxTimeout: 100, randomize: true },
      onCompromised: giveUp,
    }).catch(giveUp);
    try {
      if (release) this.set(key, change(this.get(key, undefined)));
    } finally {
      await release?.().catch(giveUp);
    }
  }

  /** `a` and `a/b` cannot both be keys, since `a` would be a file and a folder. */
  #refuseClash(key: string): void {
    const names = key.split("/");
    for (let length = 1; length <= names.length; length++) {
      const prefix = names.slice(0, length).join("/");
      let isFolder: boolean;
      try {
        isFolder = statSync(join(this.folder.path, "v", prefix)).isDirectory();
      } catch {
        return;
      }
      if (isFolder === (prefix !== key)) continue;
      const clash = isFolder ? `other keys start with "${key}/"` : `"${prefix}" is a key already`;
      throw new TypeError(`Cannot cache "${key}": ${clash}. Choose another key.`);
    }
  }
}
