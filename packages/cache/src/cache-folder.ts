import { mkdirSync, readFileSync, readdirSync, rmSync, rmdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { TEMPORARY_SUFFIX, writeAtomically } from "./write-atomically.ts";

const FORMAT_VERSION = 1;

const MARKERS = {
  ".gitignore": "# Written by yamlsuite.\n*\n",
  "CACHEDIR.TAG":
    "Signature: 8a477f597d28d172789f06886806bc55\n# A cache folder of yamlsuite. See https://bford.info/cachedir/\n",
  // `version` is written last, so that its presence means that the other markers exist too.
  version: `${FORMAT_VERSION}\n`,
};

/**
 * The cache's subfolders: `v` for values, `d` for plugins' folders, `escaped` for either when the name needs escaping,
 * `derived` for results that can be computed again, and `locks`.
 */
const AREAS = ["v", "d", "escaped", "derived", "locks"];

export interface CacheOptions {
  /** Read what is there, and write nothing. */
  readOnly?: boolean;
  /** Called at most once, when the folder turns out to be unusable. */
  onWarning?: (message: string) => void;
}

/**
 * The cache's folder on disk. A run works without a cache, so a failed read is a miss, and a failed write a warning.
 */
export class CacheFolder {
  readonly path: string;
  readonly #onWarning: CacheOptions["onWarning"];
  #writable: boolean;
  #version: number | undefined;

  constructor(path: string, { readOnly, onWarning }: CacheOptions) {
    this.path = path;
    this.#writable = !readOnly;
    this.#onWarning = onWarning;
  }

  read(relative: string): Buffer | undefined {
    return this.#understood() ? this.#readFile(relative) : undefined;
  }

  write(relative: string, content: string | Uint8Array): void {
    if (this.makeDir(dirname(relative))) this.attempt(() => writeAtomically(join(this.path, relative), content));
  }

  /** False if the folder cannot be written. */
  makeDir(relative: string): boolean {
    if (!this.#understood()) return false;
    return this.attempt(() => {
      mkdirSync(join(this.path, relative), { recursive: true });
      if (this.#version) return;
      for (const [name, text] of Object.entries(MARKERS)) writeAtomically(join(this.path, name), text);
      this.#version = FORMAT_VERSION;
    });
  }

  /** Every file below a folder, as a sorted path with `/`. */
  files(relative: string): string[] {
    return this.entries(relative).flatMap(({ name, isFolder }) =>
      isFolder ? this.files(`${relative}/${name}`).map((file) => `${name}/${file}`) : name,
    );
  }

  entries(relative: string): { name: string; isFolder: boolean }[] {
    try {
      return readdirSync(join(this.path, relative), { withFileTypes: true })
        .filter(({ name }) => !name.endsWith(TEMPORARY_SUFFIX))
        .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }))
        .toSorted((a, b) => (a.name < b.name ? -1 : 1));
    } catch {
      return [];
    }
  }

  /** Whether the path exists with exactly this letter case. `existsSync` would ignore case on Windows and macOS. */
  hasExactly(relative: string): boolean {
    const names = relative.split("/");
    return names.every((name, at) => this.entries(names.slice(0, at).join("/")).some((entry) => entry.name === name));
  }

  remove(relative: string): void {
    this.attempt(() => rmSync(join(this.path, relative), { recursive: true, force: true, maxRetries: 3 }));
  }

  /** Removes what yamlsuite wrote, and the folder itself if nothing else is in it. */
  clear(): boolean {
    for (const name of [...AREAS, ...Object.keys(MARKERS)]) this.remove(name);
    this.#version = undefined;
    try {
      if (this.#writable) rmdirSync(this.path);
    } catch {
      // The folder is gone already, or holds files that yamlsuite did not write.
    }
    return this.#writable;
  }

  attempt(write: () => void): boolean {
    if (!this.#writable) return false;
    try {
      write();
      return true;
    } catch (error) {
      this.giveUp(error);
      return false;
    }
  }

  giveUp(error: unknown): void {
    const reason = (error as NodeJS.ErrnoException).code ?? String(error);
    this.#stop(`The cache in ${this.path} cannot be written (${reason}), so this run is not remembered.`);
  }

  #stop(message: string): void {
    if (this.#writable) this.#onWarning?.(message);
    this.#writable = false;
  }

  #understood(): boolean {
    this.#version ??= Number(this.#readFile("version")?.toString()) || 0;
    if (this.#version <= FORMAT_VERSION) return true;
    this.#stop(
      `The cache in ${this.path} has the newer format ${this.#version} and is not used. Upgrade yamlsuite, or clear it.`,
    );
    return false;
  }

  #readFile(relative: string): Buffer | undefined {
    try {
      return readFileSync(join(this.path, relative));
    } catch {
      return undefined;
    }
  }
}
