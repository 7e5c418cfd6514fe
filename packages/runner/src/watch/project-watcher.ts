// Turns file changes into what must run again.
import type { Stats } from "node:fs";
import { basename, extname, resolve } from "node:path";
import picomatch from "picomatch";
import { fileDigest } from "@yamlsuite/cache/internal";
import { messageOf } from "@yamlsuite/core/text";
import {
  isCodeTestName,
  isConfigName,
  isConftestName,
  isManagersName,
  isScriptName,
  isWithin,
  isYamlTestName,
  relativeTo,
} from "@yamlsuite/project/files";
import { isNeverWalked, skipsByDefault } from "../search/walk.ts";
import { FolderWatch } from "./folder-watch.ts";

/** Editors save in several steps, and a checkout changes many files. All of that should be one run. */
const QUIET_MS = 120;
/** A change this soon after a run may still be the run's own doing. */
const ECHO_MS = 100;
/** A file that changes during this many runs in a row is taken to be written by them. */
const LOOP_RUNS = 3;

/** Everything, or these test files. */
type Change = "all" | string[];

export interface WatchListener {
  onChange(change: Change): void;
  /** Something that the user should know, because a change may go without a run. */
  onNotice(message: string): void;
}

export class ProjectWatcher {
  /** While set, any new script may be the import that was missing. */
  isBroken = false;
  readonly #root: string;
  readonly #listener: WatchListener;
  readonly #watcher: FolderWatch;
  /** For each file that results depend on: everything does, or these test files do. */
  readonly #dependants = new Map<string, "all" | Set<string>>();
  /** The globs of `!include`s, each with the folder that its matches lie under. */
  readonly #globs = new Map<string, { base: string; matches(file: string): boolean; of: string | undefined }>();
  /** Of the files that custom collectors claim, so that new ones are noticed. */
  readonly #testExtensions = new Set<string>();
  readonly #busyWrites = new Map<string, { run: number; streak: number; digest: string }>();
  /** Changed since the run began. It may yet turn out to have read one of them. */
  readonly #unclaimed = new Set<string>();
  readonly #written = new Map<string, string>();
  #run = 0;
  #busyUntil = 0;
  #pending: "all" | Set<string> = new Set();
  #timer: NodeJS.Timeout | undefined;

  constructor(root: string, listener: WatchListener) {
    this.#root = root;
    this.#listener = listener;
    this.#watcher = new FolderWatch(root, {
      ignores: (path, stats) => this.#ignores(path, stats),
      onFile: (path, cameOrWent) => this.#notice(path, cameOrWent),
      onError: (error) => listener.onNotice(`Some files cannot be watched: ${messageOf(error)}`),
    });
  }

  ready(): Promise<void> {
    return this.#watcher.ready();
  }

  /** `--update` has just written this test file, and its results are current. */
  ignoreWrite(file: string): void {
    this.#written.set(file, fileDigest(resolve(this.#root, file)));
  }

  /** With `of`, only that test file depends on the path. */
  depend(path: string, of?: string): void {
    const known = this.#dependants.get(path);
    if (known === "all" || (of !== undefined && known?.has(of))) return;
    const isConfigs = of !== undefined && isConfigName(basename(of));
    this.#dependants.set(path, of === undefined || isConfigs ? "all" : new Set([...(known ?? []), of]));
    const isTestFile = of === relativeTo(this.#root, path);
    if (isTestFile && !this.#isTestName(basename(path))) this.#testExtensions.add(extname(path));
    if (!known && this.#isOutOfSight(path)) this.#watcher.add(path);
    if (this.#unclaimed.delete(path)) this.#notice(path, false);
  }

  /** A file that is new under the glob is then a change too. */
  dependOnGlob(folder: string, pattern: string, of?: string): void {
    const key = JSON.stringify([folder, pattern, of]);
    if (this.#globs.has(key)) return;
    const scanned = picomatch.scan(pattern);
    const base = resolve(folder, scanned.base);
    this.#globs.set(key, { base, matches: picomatch(scanned.glob || "*"), of });
    // This has it watched even if it is out of sight.
    if (base !== this.#root) this.depend(base, of);
    for (const path of this.#unclaimed) this.#claimByGlob(path);
  }

  runStarted(): void {
    this.#run++;
    this.#unclaimed.clear();
    this.#busyUntil = Infinity;
  }

  runEnded(): void {
    this.#busyUntil = performance.now() + ECHO_MS;
  }

  close(): Promise<void> {
    clearTimeout(this.#timer);
    return this.#watcher.close();
  }

  #claimByGlob(path: string): void {
    for (const { base, matches, of } of this.#globs.values())
      if (isWithin(base, path) && matches(relativeTo(base, path))) this.depend(path, of);
  }

  #isTestName(name: string): boolean {
    return isYamlTestName(name) || isCodeTestName(name);
  }

  #isSkipped(name: string): boolean {
    return isNeverWalked(name) || skipsByDefault(name, "") || name === "venv";
  }

  #isOutOfSight(path: string): boolean {
    return (
      !isWithin(this.#root, path) ||
      relativeTo(this.#root, path)
        .split("/")
        .some((name) => this.#isSkipped(name))
    );
  }

  #ignores(path: string, stats: Stats | undefined): boolean {
    if (path === this.#root || !stats || this.#dependants.has(path)) return false;
    return stats.isDirectory() ? this.#isSkipped(basename(path)) : basename(path).startsWith(".");
  }

  #affectedBy(path: string, cameOrWent: boolean): "all" | Iterable<string> | undefined {
    const name = basename(path);
    if (isConfigName(name) || isConftestName(name) || isManagersName(name) || name === "package.json") return "all";
    const dependants = this.#dependants.get(path);
    if (dependants === "all") return "all";
    if (this.#isTestName(name) || (cameOrWent && this.#testExtensions.has(extname(name))))
      return [relativeTo(this.#root, path), ...(dependants ?? [])];
    // The HTML report of `--coverage` has scripts, and none of them is the missing import.
    const mayBeImport = isScriptName(name) && !isWithin(resolve(this.#root, "coverage"), path);
    return dependants ?? (this.isBroken && cameOrWent && mayBeImport ? "all" : undefined);
  }

  /** During a run, a save by the user and a write by a test look alike. Only the test does it again and again. */
  #isEcho(path: string): boolean {
    const before = this.#busyWrites.get(path);
    if (performance.now() > this.#busyUntil) {
      this.#busyWrites.delete(path);
      return false;
    }
    const streak = before && before.run >= this.#run - 1 ? before.streak + (this.#run - before.run) : 1;
    const digest = fileDigest(path);
    this.#busyWrites.set(path, { run: this.#run, streak, digest });
    if (digest === before?.digest) return true;
    if (streak >= LOOP_RUNS)
      this.#listener.onNotice(
        `Not rerun: ${relativeTo(this.#root, path)} changed in ${streak} runs in a row. If that was you, save again.`,
      );
    return streak >= LOOP_RUNS;
  }

  #notice(path: string, cameOrWent: boolean): void {
    if (cameOrWent) this.#claimByGlob(path);
    const affected = this.#affectedBy(path, cameOrWent);
    if (!affected) return void this.#unclaimed.add(path);
    if (this.#isEcho(path)) return;
    // An update stands for the write of the test file itself, not for a change in what that file includes.
    if (affected !== "all")
      for (const file of affected) if (resolve(this.#root, file) !== path) this.#written.delete(file);
    this.#pending = affected === "all" || this.#pending === "all" ? "all" : new Set([...this.#pending, ...affected]);
    const isNews = (file: string): boolean =>
      !this.#written.has(file) || this.#written.get(file) !== fileDigest(resolve(this.#root, file));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const change = this.#pending === "all" ? "all" : [...this.#pending].filter(isNews);
      this.#pending = new Set();
      this.#written.clear();
      if (change.length > 0) this.#listener.onChange(change);
    }, QUIET_MS);
  }
}
