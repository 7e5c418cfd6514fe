import { problemKey, type Problem } from "../model/problem.ts";
import type { Dialect, TestType } from "../model/test-case.ts";
import { Definitions } from "../plugins/definitions.ts";
import type { PluginDefinition } from "../plugins/plugin-definition.ts";
import { Masker } from "../secrets/masker.ts";
import { LimitError, ReadError, type Source } from "../yaml/source.ts";
import { MAX_VALUES, tooMany, type YamlNode } from "../yaml/tree.ts";
import type { Place } from "./place.ts";
import { StepKeys } from "../plugins/step-keys.ts";

/** Each copy of a long text costs memory too, so it counts as many values. */
export const valuesIn = (text: string | Uint8Array): number => 1 + (text.length >> 6);

export interface ReadOptions {
  /** Defaults to `"1.2"`. */
  dialect?: Dialect;
  /** What `!env` reads. */
  env?: Readonly<Record<string, string | undefined>>;
  /** What `!include` reads, given a path relative to the same folder as the file name. Throws if it cannot. */
  readFile?: (path: string) => Uint8Array | string;
  /** What a glob in `!include` matches: files, relative to `folder`, with `/`. `folder` is a path as for `readFile`. */
  findFiles?: (folder: string, pattern: string) => string[];
  /** For a test file: a key such as `$run` stays data in the rows of a type whose `required_keys` names it. */
  testTypes?: readonly TestType[];
  /** For a config: the profile to merge over its other settings. */
  profile?: string;
  /** @internal For a test file: what the project's plugins define. */
  pluginDefinitions?: readonly PluginDefinition[];
  /** @internal For a config, which is read before the plugins are known: an unknown tag under `http` may be theirs. */
  defersTags?: boolean;
}

/** A glob of an `!include`, and what it matched, in name order. */
export interface IncludedGlob {
  folder: string;
  pattern: string;
  matches: string[];
}

interface Findings {
  problems: Problem[];
  includes: string[];
  globs?: IncludedGlob[];
  envNames: string[];
  secrets: string[];
}

/** A value that is built once however often it is used, and what each use costs against the limits. */
export interface Shared {
  value: unknown;
  values: number;
  height: number;
}

/** The state of reading one file and everything that it includes. */
export class ReadState {
  readonly options: ReadOptions;
  readonly problems: Problem[] = [];
  readonly includes = new Set<string>();
  readonly globs: IncludedGlob[] = [];
  /** Whether there is a file with a name that could also be a glob or hold a pointer. */
  readonly existing = new Map<string, boolean>();
  /** Included files as they were parsed, since many pointers may lead into one. */
  readonly trees = new Map<string, { source: Source; root: YamlNode | undefined }>();
  readonly envNames = new Set<string>();
  readonly secrets = new Set<string>();
  readonly definitions: Definitions;
  readonly stepKeys: StepKeys;
  /** Anchored nodes, and included files by path. */
  readonly shared = new Map<object | string, Shared | ReadError | "building">();
  /** Where each mapping of an included file is written. It goes by identity, so it follows a row into any list. */
  readonly includedPlaces = new WeakMap<object, Place>();
  /** The same for the file itself, if it is a config or may have steps. Other files do not pay for this. */
  ownPlaces: WeakMap<object, Place> | undefined;
  /** Whether a variable that is not set is an error only once its value is used. */
  defersUnset = false;
  /** Whether a tag that is not known is read as a plugin's. */
  defersTags = false;
  /** Whether any value is a reference, or a matcher that needs a library. */
  mayNeedScenarios = false;
  /** Whether any value needs `toPlain`. */
  hasPlaceholders = false;
  values = 0;
  deepest = 0;
  readonly #reported = new Set<string>();

  constructor(options: ReadOptions) {
    this.options = options;
    this.definitions = new Definitions(options.pluginDefinitions);
    this.stepKeys = new StepKeys(this.definitions, options.testTypes ?? []);
  }

  placeOf(mapping: object): Place | undefined {
    return this.includedPlaces.get(mapping) ?? this.ownPlaces?.get(mapping);
  }

  /** What was read besides the values. A problem may quote a value or its line, so problems are masked. */
  findings(): Findings {
    const problems = new Masker(this.secrets).record(this.problems);
    const findings = {
      problems,
      includes: [...this.includes],
      envNames: [...this.envNames],
      secrets: [...this.secrets],
    };
    return this.globs.length > 0 ? { ...findings, globs: this.globs } : findings;
  }

  count(values: number, source: Source, offset: number): void {
    this.values += values;
    if (this.values > MAX_VALUES) throw tooMany(source, offset);
  }

  /** A fault in an anchor is met by every row that uses it, and reported once. */
  report(problem: Problem, key = problemKey(problem)): void {
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    this.problems.push(problem);
  }

  /** Reads one part of the file. A fault in it is reported and the rest goes on, unless it is a limit. */
  part<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ReadError) || error instanceof LimitError) throw error;
      this.report(error.problem);
      return undefined;
    }
  }

  whole<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      this.report(error.problem);
      return undefined;
    }
  }
}
