import type { Expectation } from "./expectation.ts";
import type { DataPath, Origin } from "./position.ts";
import type { Scenario } from "./scenario.ts";
import type { Variables } from "./template.ts";

export type { DataPath, Expectation, Origin };

export type Dialect = "1.2" | "pyyaml";

export type Data = Record<string, unknown>;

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
  /** @internal If it has one, it runs as a `ScenarioRun`, and its `$expect` or `$throws` is there and not in `controls`. */
  scenario?: Scenario;
  /** @internal The keys of `data` that hold references. Only a case with a scenario has any. */
  references?: Variables["references"];
  /** @internal Its document's `$setup` and `$teardown`: one object for all of that document's cases. */
  setup?: Scenario;
  /** @internal The values of its file's `!secret` tags, for `runCase` to mask. Not enumerable, so never printed or sent. */
  secrets?: string[];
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

/** Its own keys and what its class gives, such as getters, but not what every object has. */
export function hasMember(owner: object, key: string): boolean {
  return Object.hasOwn(owner, key) || (key in owner && !(key in Object.prototype));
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
  // A spread copies the shape at once, which is several times faster than adding the keys one by one.
  const copy = { ...value };
  for (const key of Object.keys(copy)) {
    const mapped = mapData(copy[key], leaf);
    if (!Object.is(mapped, copy[key])) setKey(copy, key, mapped);
  }
  return copy;
}

const copyLeaf = (value: unknown): unknown => (value instanceof Uint8Array ? Uint8Array.from(value) : value);

export function copyData(data: Data): Data {
  return mapData(data, copyLeaf) as Data;
}
