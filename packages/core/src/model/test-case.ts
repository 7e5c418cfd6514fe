export type Dialect = "1.2" | "pyyaml";

export type Data = Record<string, unknown>;

/** Keys and list positions that lead to a value. */
export type DataPath = (string | number)[];

/** A parsed `$expect` or `$throws`. Plain data, so that it can be cached and sent to a worker. */
export type Expectation =
  | { kind: "value"; value: unknown }
  | { kind: "list"; items: Expectation[] }
  | { kind: "mapping"; entries: [string, Expectation][] }
  | { kind: "any"; type?: string }
  | { kind: "approx"; value: number; tolerance: number }
  | { kind: "regex"; source: string; flags: string }
  | { kind: "contains"; part: Expectation }
  /** An empty `$expect:`, which waits for `--update`. */
  | { kind: "blank" };

/** How any kind of test is to be run. */
export interface Marks {
  skip?: string | boolean;
  xfail?: string | boolean;
  tags?: string[];
  /** Seconds; 0 for none. */
  timeout?: number;
  retries?: number;
}

/** What a row's `$` keys say. */
export interface Controls extends Marks {
  expect?: Expectation;
  throws?: Expectation;
}

/** Where a case's row is written, when that is in a file which its test file includes. */
export interface Origin {
  /** Relative to the root, with `/`. */
  file: string;
  line: number;
  column: number;
}

/** One row of a test file, after `$defaults`, `$each` and `$matrix`. */
export interface TestCase {
  /** `file::name`. */
  id: string;
  file: string;
  line: number;
  /** As typed. */
  title: string;
  /** The title with what makes it unique in its file: `title[a=1]`, `title (2)`. */
  name: string;
  /** The row without its `$` keys. */
  data: Data;
  /** @internal */
  origin?: Origin;
  /** @internal */
  controls?: Controls;
  /** @internal The row's position among all rows of its file. */
  row: number;
  /** @internal The position in `$each` that the case came from. */
  each?: number;
}

/** One entry of the config's `test_types`. */
export interface TestType {
  title: string;
  line: number;
  method: string;
  requiredKeys: string[];
  requiredFiles: string[];
  requiredInTitle?: string;
  variables: Data;
  timeout?: number;
  retries?: number;
  concurrency?: number;
  schema?: Data;
}

export function isMapping(value: unknown): value is Data {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Assignment, except that `__proto__` is an ordinary key. */
export function setKey(target: Data, key: string, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Copies YAML data with each leaf passed through `leaf`. Values shared through an alias come apart. */
export function mapData(value: unknown, leaf: (value: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapData(item, leaf));
  if (!isMapping(value)) return leaf(value);
  const copy: Data = {};
  for (const key of Object.keys(value)) setKey(copy, key, mapData(value[key], leaf));
  return copy;
}

const copyLeaf = (value: unknown): unknown => (value instanceof Uint8Array ? Uint8Array.from(value) : value);

export function copyData(data: Data): Data {
  return mapData(data, copyLeaf) as Data;
}
