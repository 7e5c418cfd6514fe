/** Values that last between runs. A key is a path of names joined by `/`, such as `myplugin/token`. */
export interface Cache {
  /** The stored value, or `fallback` when there is none or it cannot be read. */
  get<T = unknown>(key: string, fallback: T): T;
  /** Stores anything that JSON holds without loss. */
  set(key: string, value: unknown): void;
  /** Creates a folder that lasts between runs, and returns its absolute path. */
  makeDir(name: string): string;
}
