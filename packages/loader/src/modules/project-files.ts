// The project's files, and what each of them imports.
import { appendFileSync } from "node:fs";
import { CacheFolder } from "@yamlsuite/cache/internal";
import type { StaticImport, Usage } from "../compiler/facts.ts";
import { FileFinder, type Style } from "../files/file-finder.ts";
import { PackageScopes } from "../files/package-scopes.ts";
import { isInstalled, isScript, isTypeScript, isWithin, statOf } from "../files/paths.ts";
import { Tsconfigs, type TsconfigListener } from "../files/tsconfigs.ts";
import { ModuleRecords, compiledStore, type RecordListener } from "./module-records.ts";

/** Plain data, since on Node 20 it travels to the hooks' thread. */
export interface ProjectSettings {
  root: string;
  /** The folder of yamlsuite's own bundles. */
  bundleFolder: string;
  build: string;
  cache: { path: string; readOnly: boolean };
  /** What `import … from "yamlsuite"` offers. */
  libraryNames: string[];
  /** A query for the URL of each ES module, which keeps a run's modules apart from those of its host. */
  runQuery: string | undefined;
  isDebugging: boolean;
  /** A file that gains a line with the absolute path of each of the project's files that is used. Lines may repeat. */
  usedFilesLog?: string;
}

export type ProjectListener = TsconfigListener & Pick<RecordListener, "onProgress">;

function appendLine(log: string, line: string): void {
  try {
    appendFileSync(log, `${line}\n`);
  } catch {
    // A program may outlive the run that kept the log, and must not fail for that.
  }
}

export class ProjectFiles {
  readonly settings: ProjectSettings;
  readonly listener: ProjectListener;
  readonly records: ModuleRecords;
  readonly tsconfigs: Tsconfigs;
  readonly finder: FileFinder;
  readonly packages = new PackageScopes();
  readonly #adopted = new Set<string>();
  readonly #used = new Set<string>();

  constructor(settings: ProjectSettings, listener: ProjectListener) {
    const { root, cache, build } = settings;
    const store = compiledStore(new CacheFolder(cache.path, { readOnly: cache.readOnly }), build);
    this.settings = settings;
    this.listener = listener;
    this.records = new ModuleRecords(root, store, {
      onRead: (path) => this.noteUse(path),
      onProgress: listener.onProgress,
    });
    this.tsconfigs = new Tsconfigs({ ...listener, onFile: (path) => this.#report(path) });
    this.finder = new FileFinder(this.tsconfigs);
  }

  /** Whether we compile the file and help it find others. Installed JavaScript is left to Node. */
  isOwn(path: string): boolean {
    if (isTypeScript(path) || this.#adopted.has(path)) return true;
    return isScript(path) && !isInstalled(path) && !isWithin(this.settings.bundleFolder, path);
  }

  /** A loader of the user's may make up a module that has a path and no file. */
  exists(path: string): boolean {
    return this.records.has(path) || (statOf(path)?.isFile() ?? false);
  }

  /** The file of a plugin counts as the project's own, even where it is installed. */
  adopt(path: string): void {
    if (isScript(path)) this.#adopted.add(path);
  }

  noteUse(path: string): void {
    if (this.isOwn(path) || (!isInstalled(path) && path.endsWith(".json"))) this.#report(path);
  }

  /** Whether the compiled file still asks for a name that it uses in this way. */
  keepsName(path: string, usage: Usage): boolean {
    if (usage === "value" || usage === "exported" || !isTypeScript(path)) return true;
    const options = this.tsconfigs.of(path)?.options;
    return Boolean(options?.verbatimModuleSyntax || (usage === "annotation" && options?.emitDecoratorMetadata));
  }

  /** The static imports that are left when the types are removed. */
  importsOf(path: string): StaticImport[] {
    return this.records
      .facts(path)
      .imports.filter(({ names }) => names.length === 0 || names.some(({ usage }) => this.keepsName(path, usage)));
  }

  /** The file that a static import leads to. The running copy of yamlsuite has none. */
  targetOf(specifier: string, importer: string, style: Style): string | undefined {
    return specifier === "yamlsuite" ? undefined : this.finder.find(specifier, importer, style);
  }

  #report(path: string): void {
    if (this.#used.has(path)) return;
    this.#used.add(path);
    if (this.settings.usedFilesLog !== undefined) appendLine(this.settings.usedFilesLog, path);
    this.listener.onFile(path);
  }
}
