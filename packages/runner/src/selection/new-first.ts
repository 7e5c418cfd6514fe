// Remembers which tests each file has held, and puts new ones first under --nf.
import type { Item } from "@yamlsuite/project/api";
import { fileExists, statOf } from "@yamlsuite/project/files";
import type { Environment } from "@yamlsuite/project/workspace";
import type { BuiltInPlugin } from "./built-in-plugin.ts";
import { storedEntries } from "./cached-entries.ts";

type Sources = Pick<Environment, "root" | "cache" | "config">;

const KEY = "cache/names";

export class NewFirst implements BuiltInPlugin {
  readonly name = "newfirst";
  readonly hooks: BuiltInPlugin["hooks"] = { sessionFinish: () => this.#save() };
  readonly #project: Sources;
  readonly #known: Map<string, string[]>;
  readonly #changed = new Map<string, string[]>();
  readonly #read = new Set<string>();

  constructor(project: Sources) {
    this.#project = project;
    this.#known = storedEntries(project.cache.get(KEY, {}), Array.isArray);
    if (project.config.getOption("--nf")) this.hooks.modifyItems = (items) => this.#sort(items);
  }

  /** How many tests a file held when it was last read. */
  countIn(file: string): number {
    return this.#known.get(file)?.length ?? 0;
  }

  onFile(file: string, items: readonly Item[], isWhole: boolean): void {
    this.#read.add(file);
    const known = this.#known.get(file);
    const same = known?.length === items.length && items.every(({ name }, at) => name === known[at]);
    if (isWhole && !same)
      this.#changed.set(
        file,
        items.map(({ name }) => name),
      );
  }

  #sort(items: Item[]): Item[] {
    const files = new Map<string, { modified: number; names: Set<string> }>();
    for (const { file, path } of items) {
      if (!files.has(file))
        files.set(file, { modified: statOf(path)?.mtimeMs ?? 0, names: new Set(this.#known.get(file)) });
    }
    const isOld = ({ file, name }: Item): number => Number(files.get(file)!.names.has(name));
    return items.toSorted((a, b) => isOld(a) - isOld(b) || files.get(b.file)!.modified - files.get(a.file)!.modified);
  }

  #save(): void {
    const { root, cache, config } = this.#project;
    const kept = [...this.#known].filter(([file]) => this.#read.has(file) || fileExists(root, file));
    if (config.getOption("--collect-only") || (this.#changed.size === 0 && kept.length === this.#known.size)) return;
    cache.set(KEY, Object.fromEntries([...kept, ...this.#changed]));
  }
}
