// The types that users write conftests, plugins, fixtures and handlers against.
import type { CaseContext } from "@yamlsuite/core/judging";
import type { Cache, RunEvent, Summary } from "@yamlsuite/core/model";

type Awaitable<T> = T | Promise<T>;

/** The run's options, settings and cache. Each process has its own. */
export interface Config {
  /** The config's folder. */
  readonly root: string;
  /** Where the command was typed. */
  readonly cwd: string;
  readonly configFile: string | undefined;
  readonly cache: Cache;
  /** The value of a command-line option, by any of its flags. */
  getOption<T = unknown>(flag: string): T;
  getSetting<T = unknown>(name: string): T;
}

export interface OptionSpec {
  /** Defaults to the type of `default`, else `string`. */
  type?: "string" | "number" | "boolean";
  default?: unknown;
  choices?: readonly unknown[];
  /** The option may be repeated, and its value is a list. */
  multiple?: boolean;
  /** Turns the text typed into the value. What it throws is a usage error. */
  parse?: (text: string) => unknown;
  help?: string;
}

export interface SettingSpec {
  /** `paths` is a list, made absolute from the config's folder. */
  type?: "string" | "number" | "boolean" | "list" | "paths";
  default?: unknown;
  help?: string;
}

export interface OptionParser {
  /** `flags` is one flag, such as `"--api"`, or several spellings of one option. */
  addOption(flags: string | readonly string[], spec?: OptionSpec): void;
  addSetting(name: string, spec?: SettingSpec): void;
}

export interface Session {
  readonly config: Config;
  /** The counts so far. */
  readonly summary: Readonly<Summary>;
}

/** Anything runnable. `modifyItems` may change the members that are not read-only. */
export interface Item {
  readonly id: string;
  readonly kind: "yaml" | "code" | "custom";
  /** Absolute. */
  readonly path: string;
  /** Relative to the root, with `/`. */
  readonly file: string;
  readonly line: number | undefined;
  /** The id without the file. */
  readonly name: string;
  /** As typed. */
  readonly title: string;
  /** The test type of a YAML case. */
  readonly type: string | undefined;
  /** A copy of a YAML case's row. */
  readonly testInfo: Record<string, unknown> | undefined;
  tags: string[];
  skip: string | boolean | undefined;
  xfail: string | boolean | undefined;
  /** Seconds. */
  timeout: number | undefined;
  retries: number | undefined;
}

export interface MonkeyPatch {
  setEnv(name: string, value: string): void;
  deleteEnv(name: string): void;
  chdir(path: string): void;
  setProperty<Target extends object, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void;
  deleteProperty<Target extends object>(target: Target, key: keyof Target): void;
}

export interface Capture {
  /** What the test has printed since the last call. */
  read(): { stdout: string; stderr: string };
}

/** The fixtures by name. Augment this interface to type your own. */
export interface Fixtures {
  /** An empty folder of this test's own. */
  tmpPath: string;
  /** Changes that are undone after the test. */
  monkeypatch: MonkeyPatch;
  capture: Capture;
}

/** The argument of a code test, and of a custom item's `run`. */
export interface TestContext extends Fixtures {
  config: Config;
  item: Item;
  /** Aborted on timeout or cancel. */
  signal: AbortSignal;
}

export interface HandlerContext<Info = Record<string, unknown>, Vars = Record<string, unknown>>
  extends TestContext, CaseContext<Info, Vars> {}

/** Runs the YAML cases of a test type. It fails by throwing, or by returning `false` with no `$expect`. */
export type Handler<Info = Record<string, unknown>, Vars = Record<string, unknown>> = (
  context: HandlerContext<Info, Vars>,
) => unknown;

export interface FixtureOptions {
  scope?: "case" | "file" | "worker" | "run";
  /** Every test in reach uses it, asked for or not. */
  auto?: boolean;
  /** Each test that uses the fixture runs once for each value, which the fixture gets as `param`. */
  params?: readonly unknown[];
  /** Shown by `--fixtures`. */
  description?: string;
}

/** Sets up, awaits `use(value)`, then tears down. Only `case` fixtures may take the test's own members. */
export type FixtureFunction<Value = unknown> = (
  context: HandlerContext & {
    /** One of `params`. Its type fits any use; annotate or cast it to look inside. */
    param: never;
  },
  use: (value: Value) => Promise<void>,
) => unknown;

export type Fixture<Value = unknown> = FixtureFunction<Value> | readonly [FixtureFunction<Value>, FixtureOptions];

/** The type of a `fixtures` export. */
export type FixtureDefinitions = { [Name in keyof Fixtures]?: Fixture<Fixtures[Name]> };

/** A test that `collectFile` makes. */
export interface CustomItem {
  name: string;
  line?: number;
  description?: string;
  tags?: string[];
  run(context: TestContext): unknown;
  /** The whole text of a failure. Return nothing for the usual report. */
  reprFailure?(error: unknown): Awaitable<string | undefined>;
}

/** What a conftest or plugin may export. */
export interface Hooks {
  addOptions(parser: OptionParser): Awaitable<void>;
  configure(config: Config): Awaitable<void>;
  sessionStart(session: Session): Awaitable<void>;
  sessionFinish(session: Session, exitCode: number): Awaitable<void>;
  /** Globs, relative to the conftest. */
  collectIgnore: readonly string[];
  ignoreCollect(path: string, config: Config): Awaitable<boolean | undefined>;
  collectFile(path: string, config: Config): Awaitable<CustomItem[] | undefined>;
  modifyItems(items: Item[], config: Config): Awaitable<Item[] | void>;
  setupItem(item: Item): Awaitable<void>;
  teardownItem(item: Item): Awaitable<void>;
  onEvent(event: RunEvent): Awaitable<void>;
  reportHeader(config: Config): Awaitable<string | string[] | undefined>;
  fixtures: FixtureDefinitions;
  plugins: readonly string[];
}
