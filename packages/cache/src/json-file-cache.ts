import { mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Cache } from "@yamlsuite/core";
import { CacheFolder, type CacheOptions } from "./cache-folder.ts";
import { toJson } from "./json-value.ts";
import { escapeKey, needsEscaping, unescapeKey } from "./stored-names.ts";

/** `v` holds values, and `d` holds plugins' folders. */
type Area = "v" | "d";

const isName = (name: string): boolean => !/^\.{0,2}$|[\\/\0]|^[a-z]:$/i.test(name);

const escapedPath = (area: Area, key: string): string => `escaped/${area}/${escapeKey(key)}`;

function checkKey(key: string): void {
  if (typeof key === "string" && key.split("/").every(isName)) return;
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
    checkKey(key);
    const content = this.folder.read(this.#pathOf("v", key));
    try {
      return content ? (JSON.parse(content.toString()) as T) : fallback;
    } catch {
      return fallback;
    }
  }

  set(key: string, value: unknown): void {
    checkKey(key);
    const json = toJson(key, value);
    this.#refuseClash(key);
    this.folder.write(this.#pathOf("v", key), json);
  }

  makeDir(name: string): string {
    if (typeof name !== "string" || !isName(name)) {
      throw new TypeError(`Bad cache folder name ${JSON.stringify(name)}: use one name, without "/" or "..".`);
    }
    const path = this.#pathOf("d", name);
    if (this.folder.makeDir(path)) return join(this.folder.path, path);
    // The cache cannot be written, but the caller needs a folder. It gets a temporary one, which is removed at exit.
    if (this.#standIn === undefined) {
      const standIn = (this.#standIn = mkdtempSync(join(tmpdir(), "yamlsuite-cache-")));
      process.once("exit", () => rmSync(standIn, { recursive: true, force: true }));
    }
    mkdirSync(join(this.#standIn, path), { recursive: true });
    return join(this.#standIn, path);
  }

  keys(): string[] {
    return [...this.folder.files("v"), ...this.folder.files("escaped/v").map(unescapeKey)].toSorted();
  }

  /** The files in the folders of `makeDir`. Each name starts with the name of its folder. */
  pluginFiles(): { name: string; path: string }[] {
    const plain = this.folder.files("d").map((file) => ({ name: file, path: join(this.folder.path, "d", file) }));
    const escaped = this.folder.files("escaped/d").map((file) => ({
      name: file.replace(/^[^/]+/, unescapeKey),
      path: join(this.folder.path, "escaped/d", file),
    }));
    return [...plain, ...escaped];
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

  /**
   * Where a key is stored. Release 0.1.0 did not escape names, so a key that exists only under its plain name keeps
   * that path.
   */
  #pathOf(area: Area, key: string): string {
    const plain = `${area}/${key}`;
    if (!needsEscaping(key)) return plain;
    const escaped = escapedPath(area, key);
    const isFromRelease = !this.folder.hasExactly(escaped) && this.folder.hasExactly(plain);
    return isFromRelease ? plain : escaped;
  }

  /** `a` and `a/b` cannot both be keys, since `a` would be a file and a folder. */
  #refuseClash(key: string): void {
    const names = key.split("/");
    for (let length = 1; length <= names.length; length++) {
      const prefix = names.slice(0, length).join("/");
      // A prefix that needs no escaping can still be a folder under `escaped`, if a longer key that starts with it
      // does.
      const isFolder = this.#isFolder(this.#pathOf("v", prefix)) ?? this.#isFolder(escapedPath("v", prefix));
      if (isFolder === undefined) return;
      if (isFolder === (prefix !== key)) continue;
      const clash = isFolder ? `other keys start with "${key}/"` : `"${prefix}" is a key already`;
      throw new TypeError(`Cannot cache "${key}": ${clash}. Choose another key.`);
    }
  }

  /** `undefined` if the path does not exist or cannot be read. */
  #isFolder(relative: string): boolean | undefined {
    try {
      return statSync(join(this.folder.path, relative), { throwIfNoEntry: false })?.isDirectory();
    } catch {
      return undefined;
    }
  }
}
