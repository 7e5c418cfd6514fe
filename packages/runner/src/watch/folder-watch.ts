import { once } from "node:events";
import { readdirSync, type Stats } from "node:fs";
import { join } from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { isWithin, statOf } from "@yamlsuite/project/files";

const SETTLE_MS = 50;

interface FolderWatchOptions {
  ignores(path: string, stats: Stats | undefined): boolean;
  onFile(path: string, cameOrWent: boolean): void;
  onError(error: unknown): void;
}

const stampOf = (stats: Stats | undefined): string => `${stats?.mtimeMs}:${stats?.size}`;

/**
 * Reports changed files. chokidar goes deaf to a folder that is removed and made again at once, as a change of branch
 * does. So whenever a folder appears, the watch starts afresh, and what it then finds is compared with what it knew.
 */
export class FolderWatch {
  readonly #paths: string[];
  readonly #options: FolderWatchOptions;
  readonly #stamps = new Map<string, string>();
  #watcher: FSWatcher | undefined;
  #timer: NodeJS.Timeout | undefined;
  /** The last start or restart. They take turns. */
  #opening: Promise<void>;
  #isClosed = false;

  constructor(root: string, options: FolderWatchOptions) {
    this.#paths = [root];
    this.#options = options;
    this.#opening = this.#open(true);
  }

  ready(): Promise<void> {
    return this.#opening;
  }

  add(path: string): void {
    // chokidar would wait for it by watching its folder for that name alone, and then miss every other new file there.
    if (!statOf(path) && this.#paths.slice(1).some((added) => isWithin(added, path))) return;
    this.#paths.push(path);
    // What is there already is no news when chokidar finds it.
    this.#eachFile(path, (file, stats) => this.#stamps.set(file, stampOf(stats)));
    // Only a start says when the watch is in place.
    if (statOf(path)?.isDirectory()) this.#restartSoon();
    else this.#watcher?.add(path);
  }

  #eachFile(path: string, visit: (file: string, stats: Stats) => void): void {
    const stats = statOf(path);
    if (!stats || this.#options.ignores(path, stats)) return;
    if (!stats.isDirectory()) return visit(path, stats);
    try {
      for (const name of readdirSync(path)) this.#eachFile(join(path, name), visit);
    } catch (error) {
      this.#options.onError(error);
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    await this.#opening;
    await this.#watcher?.close();
  }

  async #open(isFirst: boolean): Promise<void> {
    await this.#watcher?.close();
    if (this.#isClosed) return;
    const { ignores, onFile, onError } = this.#options;
    let isSilent = isFirst;
    const seen = (path: string, stats: Stats | undefined, isChange: boolean): void => {
      const before = this.#stamps.get(path);
      this.#stamps.set(path, stampOf(stats));
      if (!isSilent && (isChange || before !== stampOf(stats))) onFile(path, before === undefined);
    };
    const gone = (path: string): void => {
      if (this.#stamps.delete(path)) onFile(path, true);
    };

    this.#watcher = watch([...this.#paths], { alwaysStat: true, ignorePermissionErrors: true, ignored: ignores })
      .on("add", (path, stats) => seen(path, stats, false))
      .on("change", (path, stats) => seen(path, stats, true))
      .on("unlink", gone)
      .on(
        "raw",
        (event, name, details) =>
          event === "rename" &&
          this.#restartIfFolder(join((details as { watchedPath: string }).watchedPath, name ?? "")),
      )
      .on("error", onError);
    await once(this.#watcher, "ready").catch(() => {});
    isSilent = false;
    if (isFirst) return;
    for (const path of this.#stamps.keys()) if (!statOf(path)) gone(path);
    // chokidar reads a folder before it watches it, and misses what comes in between.
    for (const path of this.#paths.slice(1)) this.#eachFile(path, (file, stats) => seen(file, stats, false));
  }

  #restartIfFolder(path: string): void {
    const stats = statOf(path);
    if (stats?.isDirectory() && !this.#options.ignores(path, stats)) this.#restartSoon();
  }

  #restartSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.#opening = this.#opening.then(() => this.#open(false))), SETTLE_MS);
  }
}
