import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { DerivedStore, digestOf, type CacheFolder } from "@yamlsuite/cache/internal";
import { Definitions, StepKeys, type PluginDefinition } from "@yamlsuite/core/definitions";
import { isError, type Problem, type TestCase } from "@yamlsuite/core/model";
import type { ConfigFile, IncludedGlob, ParsedTestFile, ReadOptions } from "@yamlsuite/core/reading";
import { Masker } from "@yamlsuite/core/secrets";
import { conditionsOf } from "@yamlsuite/core/selecting";
import { DecodeError, checkFileSize, messageOf } from "@yamlsuite/core/text";
import { fileExists, statOf } from "@yamlsuite/project/files";
import { restoreCases, storeCases, type StoredCases } from "./stored-cases.ts";

type Reading = typeof import("@yamlsuite/core/reading");
type Parsed = Pick<ParsedTestFile, "problems" | "includes" | "globs" | "envNames"> & {
  cases?: TestCase[];
  secrets?: string[];
};

/** What of the config decides how a test file is read. */
export type ReadingRules = Pick<ConfigFile, "dialect" | "testTypes">;

/** Digests of files' bytes, by root-relative path. */
export type Digests = Record<string, string>;

interface Entry {
  parsed: Parsed;
  cases?: StoredCases;
  /** Without a digest, what matters is that there is no such file. */
  included: Partial<Digests>;
}

const NOTHING = { includes: [], envNames: [] };

/** Reads the config and test files through the cache, and remembers what it has read. */
export class YamlReader {
  readonly digests: Digests = {};
  /** For each file that includes others, which. */
  readonly includes = new Map<string, string[]>();
  /** The same for their globs. */
  readonly globs = new Map<string, IncludedGlob[]>();
  readonly errorLines = new Map<string, number[]>();
  readonly envNames = new Set<string>();
  /** The values of every `!secret` that has been read. */
  readonly secrets = new Set<string>();
  readonly masker = new Masker();
  /** What `!env` reads. */
  readonly env: NodeJS.ProcessEnv;
  /** What the plugins define. Set it before a test file is read. */
  pluginDefinitions: readonly PluginDefinition[] = [];
  readonly #root: string;
  readonly #build: string;
  readonly #sizes = new Map<string, number>();
  /** Loaded before the first file that may have a glob. */
  #globbing: typeof import("./find-included.ts") | undefined;
  #store: DerivedStore<Entry>;
  #lastParsed: Parameters<DerivedStore<Entry>["set"]> | undefined;

  constructor(root: string, cache: CacheFolder, build: string, env = process.env) {
    this.env = env;
    this.#root = root;
    this.#build = build;
    this.#store = new DerivedStore(cache, "parsed", build);
  }

  /** Moves on from the read-only cache that the config was read with, and stores that config in this one. */
  withCache(cache: CacheFolder): this {
    this.#store = new DerivedStore(cache, "parsed", this.#build);
    if (this.#lastParsed) this.#store.set(...this.#lastParsed);
    return this;
  }

  config(file: string, profile?: string): Promise<ConfigFile> {
    const unreadable = (problems: Problem[]): ConfigFile => ({
      ...NOTHING,
      problems,
      testTypes: [],
      settings: [],
      dialect: "1.2",
    });
    return this.#read(file, `config ${JSON.stringify(profile)}`, unreadable, (reading, content) =>
      reading.readConfig(content, file, { ...this.options(), profile, defersTags: true }),
    );
  }

  testFile(file: string, rules: ReadingRules): Promise<ParsedTestFile> {
    const unreadable = (problems: Problem[]): ParsedTestFile => ({ ...NOTHING, problems, cases: [] });
    const { keepingTypes } = new StepKeys(new Definitions(this.pluginDefinitions), rules.testTypes);
    const variant = rules.dialect + JSON.stringify([keepingTypes.map(conditionsOf), this.pluginDefinitions]);
    return this.#read(file, variant, unreadable, (reading, content) =>
      reading.parseTestFile(content, file, this.options(rules)),
    );
  }

  options(rules?: ReadingRules): ReadOptions {
    return {
      dialect: rules?.dialect,
      testTypes: rules?.testTypes,
      pluginDefinitions: rules && this.pluginDefinitions,
      env: this.env,
      readFile: (file) => this.bytes(file),
      findFiles: (folder, pattern) => this.#findFiles(folder, pattern),
    };
  }

  bytes(file: string): Buffer {
    const path = resolve(this.#root, file);
    const stats = statOf(path);
    if (!stats?.isFile()) throw new Error(stats ? "it is not a regular file" : "there is no such file");
    checkFileSize(stats.size);
    const content = readFileSync(path);
    this.digests[file] = digestOf(content);
    this.#sizes.set(file, content.length);
    return content;
  }

  evict(): void {
    this.#store.evict(Object.keys(this.digests), (file) => fileExists(this.#root, file));
  }

  async #read<Result extends Parsed>(
    file: string,
    variant: string,
    unreadable: (problems: Problem[]) => Result,
    parse: (reading: Reading, content: Buffer) => Result,
  ): Promise<Result> {
    let content: Buffer;
    try {
      content = this.bytes(file);
    } catch (error) {
      const hint = error instanceof DecodeError ? error.hint : "Check the file and its permissions.";
      return unreadable([{ severity: "error", file, message: `Cannot read the file: ${messageOf(error)}`, hint }]);
    }
    const fingerprint = variant + this.digests[file];
    const cached = this.#store.get(file, fingerprint);
    if (cached?.parsed.globs) await this.#loadGlobbing();
    const fresh = cached && this.#isFresh(cached);
    // In UTF-16, the tag is spelled with zero bytes.
    if (!fresh && (content.includes("!include") || content.includes(0))) await this.#loadGlobbing();
    const parsed = fresh
      ? ({ ...cached.parsed, ...(cached.cases && { cases: restoreCases(cached.cases, file) }) } as Result)
      : parse(await import("@yamlsuite/core/reading"), content);

    if (parsed.includes.length > 0) this.includes.set(file, parsed.includes);
    if (parsed.globs) this.globs.set(file, parsed.globs);
    const errors = parsed.problems.filter(isError);
    if (errors.length > 0)
      this.errorLines.set(
        file,
        errors.map(({ line }) => line ?? 0),
      );
    for (const name of parsed.envNames) this.envNames.add(name);
    for (const secret of parsed.secrets ?? []) this.secrets.add(secret);
    this.masker.add(parsed.secrets ?? []);
    // Values from the environment are often secrets, and must not reach the disk.
    if (!fresh && parsed.envNames.length === 0 && errors.length === 0) {
      const included = Object.fromEntries(parsed.includes.map((path) => [path, this.digests[path]]));
      const size = parsed.includes.reduce((sum, path) => sum + (this.#sizes.get(path) ?? 0), content.length);
      const { cases, ...rest } = parsed;
      this.#lastParsed = [file, fingerprint, { parsed: rest, cases: cases && storeCases(cases, size), included }];
      this.#store.set(...this.#lastParsed);
    }
    return parsed;
  }

  async #loadGlobbing(): Promise<void> {
    this.#globbing ??= await import("./find-included.ts");
  }

  #findFiles(folder: string, pattern: string): string[] {
    return this.#globbing!.findIncluded(resolve(this.#root, folder), pattern);
  }

  #isFresh({ included, parsed: { globs = [] } }: Entry): boolean {
    const matchesTheSame = ({ folder, pattern, matches }: IncludedGlob): boolean =>
      isDeepStrictEqual(this.#findFiles(folder, pattern).toSorted(), matches);
    return (
      globs.every(matchesTheSame) && Object.entries(included).every(([path, digest]) => this.#isUnchanged(path, digest))
    );
  }

  #isUnchanged(file: string, digest: string | undefined): boolean {
    if (digest === undefined) return !statOf(resolve(this.#root, file))?.isFile();
    try {
      if (this.digests[file] === undefined) this.bytes(file);
      return this.digests[file] === digest;
    } catch {
      return false;
    }
  }
}
