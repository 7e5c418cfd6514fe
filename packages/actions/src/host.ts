/** What commands and services need to know of the project. */
export interface ProcessHost {
  /** Absolute. */
  root: string;
  /** How to run a JavaScript or TypeScript program with this Node and the project's loader. */
  launchNode(): { flags: string[]; env: Record<string, string> };
  /** Told of each file that a result depends on, by its absolute path. */
  onFile(path: string): void;
}

/** What actions need to know of the project. */
export interface ActionHost extends ProcessHost {
  findModule(specifier: string, importerPath: string): string | undefined;
  /** `exports` is the namespace of an ES module, or the `module.exports` of a CommonJS one. */
  importModule(path: string): Promise<{ exports: Record<string, unknown> }>;
}
