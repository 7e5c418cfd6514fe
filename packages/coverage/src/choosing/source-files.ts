// Which files are measured.
import { existsSync, readdirSync, type Dirent } from "node:fs";
import { basename, join, resolve } from "node:path";
import picomatch from "picomatch";
import {
  ancestors,
  isCodeTestName,
  isConftestName,
  isInstalled,
  isManagersName,
  isWithin,
  relativeTo,
  statOf,
} from "@yamlsuite/project/files";
import type { CoverageSettings } from "./settings.ts";

const SCRIPT = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/;
const TEST_OR_CONFIG = /^\.|\.(test|spec|test-d|bench|config|conf|min)\.\w+$|^(gulp|grunt)file\.\w+$/i;
const TEST_FOLDER = /^(tests?|__tests__|__mocks__|__fixtures__)$/;
const OUTPUT_FOLDER = /^(dist|build)$/;

/** One entry of `include` or `exclude`: a file, a folder or a glob. */
interface Pattern {
  text: string;
  /** The file or folder that it names, or the folder that comes before its first wildcard. */
  base: string;
  matches(path: string): boolean;
}

function patternOf(text: string, root: string): Pattern {
  const literal = resolve(root, text);
  // A folder may be named `[id]`, which is not meant as a glob.
  if (statOf(literal)) return { text, base: literal, matches: (path) => isWithin(literal, path) };
  const { base, glob, isGlob } = picomatch.scan(text);
  if (!isGlob) return { text, base: literal, matches: () => false };
  const folder = resolve(root, base);
  const matchesBelow = picomatch([glob, `${glob}/**`], { dot: true });
  return { text, base: folder, matches: (path) => isWithin(folder, path) && matchesBelow(relativeTo(folder, path)) };
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

const packageFolderOf = (root: string): string =>
  ancestors(root).find((folder) => ["package.json", ".git"].some((name) => existsSync(join(folder, name)))) ?? root;

export interface KnownFiles {
  /** Handlers, plugins and the files of tests. */
  testCode: ReadonlySet<string>;
  /** What cases call, and what ran as a program. */
  named: ReadonlySet<string>;
  reportFolder: string;
}

export class SourceFiles {
  readonly #root: string;
  readonly #known: KnownFiles;
  readonly #include: Pattern[] | undefined;
  readonly #exclude: Pattern[];
  /** The config may lie in a folder of tests, with the source beside that. */
  readonly #packageFolder: string;

  constructor(root: string, { include, exclude }: CoverageSettings, known: KnownFiles) {
    this.#root = root;
    this.#known = known;
    this.#include = include?.map((text) => patternOf(text, root));
    this.#exclude = exclude.map((text) => patternOf(text, root));
    this.#packageFolder = packageFolderOf(root);
  }

  has(path: string): boolean {
    if (isInstalled(path) || this.#isExcluded(path)) return false;
    const isNamed = this.#known.named.has(path);
    if (this.#include) return this.#include.some((pattern) => this.#includes(pattern, path, isNamed));
    if (!isWithin(this.#packageFolder, path)) return false;
    return isNamed || this.#isSourceBelow(isWithin(this.#root, path) ? this.#root : this.#packageFolder, path);
  }

  /** Whether it is left out only because it looks like a build's output. */
  isBuilt(path: string): boolean {
    if (this.has(path) || this.#isExcluded(path) || !isWithin(this.#packageFolder, path)) return false;
    const folders = relativeTo(this.#packageFolder, path).split("/");
    return !this.#isTestCode(path) && folders.some((name) => OUTPUT_FOLDER.test(name));
  }

  /** The scripts that are measured even if they never load. */
  findAll(): string[] {
    const bases = this.#include?.map(({ base }) => base) ?? [this.#root];
    const found = bases.flatMap((base) => (statOf(base)?.isFile() ? [base] : this.#scriptsIn(base)));
    return found.filter((path) => this.has(path));
  }

  /** The entries of `include` that take in none of these files. */
  idlePatterns(paths: string[]): string[] {
    return (this.#include ?? []).filter(({ matches }) => !paths.some(matches)).map(({ text }) => text);
  }

  #isExcluded(path: string): boolean {
    return this.#exclude.some(({ matches }) => matches(path));
  }

  /** What a pattern spells out is wanted. Below that, the usual files and folders are left out. */
  #includes({ base, matches }: Pattern, path: string, isNamed: boolean): boolean {
    return matches(path) && (isNamed || base === path || this.#isSourceBelow(base, path));
  }

  #isSourceBelow(base: string, path: string): boolean {
    const folders = ancestors(path).filter((each) => each !== path && each !== base && isWithin(base, each));
    return !this.#isTestCode(path) && !folders.some((folder) => this.#isSkippedFolder(folder));
  }

  #isTestCode(path: string): boolean {
    const name = basename(path);
    const isByName = isCodeTestName(name) || isConftestName(name) || isManagersName(name) || TEST_OR_CONFIG.test(name);
    return isByName || this.#known.testCode.has(path);
  }

  #isSkippedFolder(path: string): boolean {
    const name = basename(path);
    const isByName =
      name.startsWith(".") || name === "node_modules" || TEST_FOLDER.test(name) || OUTPUT_FOLDER.test(name);
    return isByName || path === this.#known.reportFolder;
  }

  #scriptsIn(folder: string): string[] {
    const entries = entriesOf(folder);
    // Python's environments, and the coverage reports of other projects, hold scripts that are nobody's source.
    if (entries.some(({ name }) => name === "pyvenv.cfg" || name === "sort-arrow-sprite.png")) return [];
    return entries.flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return this.#isSkippedFolder(path) ? [] : this.#scriptsIn(path);
      return entry.isFile() && SCRIPT.test(entry.name) ? [path] : [];
    });
  }
}
