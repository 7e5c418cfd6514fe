import type { DerivedStore } from "@yamlsuite/cache/internal";
import type { Problem } from "@yamlsuite/core/model";

/** What commands and services need to know of the project. */
export interface ProcessHost {
  /** Absolute. */
  root: string;
  /** How to run a JavaScript or TypeScript program with this Node and the project's loader. */
  launchNode(): { flags: string[]; env: Record<string, string> };
  /** Told of each file that a result depends on, by its absolute path. */
  onFile(path: string): void;
}

/** What reading an OpenAPI document needs. */
export interface DocumentHost extends Pick<ProcessHost, "root" | "onFile"> {
  /** The area of the cache that has this name. */
  derivedStore<Value>(area: string): Pick<DerivedStore<Value>, "get" | "set">;
}

/** What requests need to know of the project. */
export interface HttpHost extends ProcessHost, DocumentHost {
  /** Told of each operation of the OpenAPI document, as `GET /books/{id}`, when a request first reaches it. */
  onOperation(name: string): void;
  /** Makes a warning of the run. The same one is reported once, however often it is given. */
  warn(warning: Omit<Problem, "severity">): void;
  /** Whether the value of a `!secret` is in a text, in any of its encodings. */
  holdsSecret(text: string): boolean;
}

/** What actions need to know of the project. */
export interface ActionHost extends HttpHost {
  findModule(specifier: string, importerPath: string): string | undefined;
  /** `exports` is the namespace of an ES module, or the `module.exports` of a CommonJS one. */
  importModule(path: string): Promise<{ exports: Record<string, unknown> }>;
}
