// All that the compiler has said about each file, kept in the cache so that a warm run never loads it.
import { readFileSync } from "node:fs";
import { DerivedStore, digestOf, type CacheFolder } from "@yamlsuite/cache/internal";
import type { CompileSettings, Compiled, DetectedExports, Facts } from "../compiler/facts.ts";
import type { PlainCode } from "../compiler/plain-code.ts";
import { lazyBundle } from "../files/lazy-bundle.ts";
import { relativeTo } from "../files/paths.ts";

const compiler = lazyBundle<typeof import("../compiler/compiler-bundle.ts")>("compiler.cjs");

/** Each answer, with what it depends on apart from the file's text. */
type Answers = Record<string, { key: string; value: unknown }>;

interface FileRecord {
  source: string;
  digest: string;
  answers: Answers;
}

export interface RecordListener {
  onRead(path: string): void;
  /** The compiler is given another file. */
  onProgress(): void;
}

export function compiledStore(cache: CacheFolder, build: string): DerivedStore<Answers> {
  return new DerivedStore(cache, "compiled", build);
}

export class ModuleRecords {
  readonly #root: string;
  readonly #store: DerivedStore<Answers>;
  readonly #listener: RecordListener;
  readonly #records = new Map<string, FileRecord>();

  constructor(root: string, store: DerivedStore<Answers>, listener: RecordListener) {
    this.#root = root;
    this.#store = store;
    this.#listener = listener;
  }

  has(path: string): boolean {
    return this.#records.has(path);
  }

  /** Whether this text is the file's own, and not something that another loader has made of it. */
  isOnDisk(path: string, source: string): boolean {
    return source === this.#records.get(path)?.source || source === readFileSync(path, "utf8");
  }

  /** A file that is loaded again may have been changed by a test. */
  update(path: string, source: string): void {
    if (source === this.#records.get(path)?.source) return;
    this.#listener.onRead(path);
    const digest = digestOf(source);
    const answers = this.#store.get(relativeTo(this.#root, path), digest) ?? {};
    this.#records.set(path, { source, digest, answers });
  }

  source(path: string): string {
    return this.#record(path).source;
  }

  facts(path: string): Facts {
    return this.remember(path, "facts", "", (source) => compiler().readFacts(source.replace(/^\ufeff/, ""), path));
  }

  compiled(path: string, settings: CompileSettings): Compiled {
    // Which syntax is valid depends on the version of Node.
    const key = digestOf(process.version + JSON.stringify(settings));
    return this.remember(path, "compiled", key, (source) =>
      compiler().compile(source, path, this.facts(path), settings),
    );
  }

  /** Of the file as it is on the disk now. */
  plainCode(path: string): PlainCode {
    this.update(path, readFileSync(path, "utf8"));
    return this.remember(path, "plain", "", (source) => compiler().plainCode(source, path));
  }

  /** `code` is what the file is compiled to, if it is. Nothing is detected in an ES module. */
  detectedExports(path: string, code?: string): DetectedExports | undefined {
    const key = code === undefined ? "" : digestOf(code);
    return this.remember(path, "detected", key, (source) => compiler().detectExports(code ?? source));
  }

  /** Facts that are needed once, to work out something that is kept. */
  passingFacts(path: string): Facts {
    this.#listener.onProgress();
    return compiler().readFacts(readFileSync(path, "utf8"), path);
  }

  remember<Value>(path: string, question: string, key: string, answer: (source: string) => Value): Value {
    const { source, digest, answers } = this.#record(path);
    if (answers[question]?.key !== key) {
      this.#listener.onProgress();
      answers[question] = { key, value: answer(source) };
      this.#store.set(relativeTo(this.#root, path), digest, answers);
    }
    return answers[question]!.value as Value;
  }

  #record(path: string): FileRecord {
    if (!this.#records.has(path)) this.update(path, readFileSync(path, "utf8"));
    return this.#records.get(path)!;
  }
}
