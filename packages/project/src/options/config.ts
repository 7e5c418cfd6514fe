import { UsageError, type Cache, type Setting } from "@yamlsuite/core/model";
import { didYouMean } from "@yamlsuite/core/text";
import type { Config } from "../api/public-types.ts";
import type { CommandLine, Declarations } from "./declarations.ts";
import { optionValue, settingValue } from "./values.ts";

interface ConfigParts extends Pick<Config, "root" | "cwd" | "configFile"> {
  cache: Cache;
  declarations: Declarations;
  values: CommandLine["values"];
  settings: readonly Setting[];
}

function lookUp(kind: string, values: Map<string, unknown>, name: string, spellings: string[]): unknown {
  const found = spellings.find((spelling) => values.has(spelling));
  if (found !== undefined) return values.get(found);
  const hint = didYouMean(name, values.keys()) ?? "Declare it in the addOptions hook of a conftest.";
  throw new UsageError(`No ${kind} "${name}" is declared. ${hint}`);
}

/** For each config, the names of the newer built-in options and settings that its project has declared for itself. */
const takenNames = new WeakMap<Config, ReadonlySet<string>>();

/** The value of a built-in option that yields to a project's own. Where it has yielded, it is off. */
export function builtInOption<T>(config: Config, flag: string): T | undefined {
  return takenNames.get(config)?.has(flag) ? undefined : config.getOption<T>(flag);
}

/** Of the config's entries, those that are not a project's own under the name of a newer built-in one. */
export function builtInSettings(config: Config, settings: readonly Setting[]): Setting[] {
  return settings.filter(({ name }) => !takenNames.get(config)?.has(name));
}

/** Builds the `config` of hooks, fixtures and handlers. Every value is checked now, so that none fails mid-run. */
export function createConfig({ root, cwd, configFile, cache, declarations, values, settings }: ConfigParts): Config {
  const options = new Map<string, unknown>();
  for (const option of declarations.options) {
    const value = optionValue(option, { values });
    for (const flag of option.flags) options.set(flag, value);
  }
  const typed = new Map(declarations.settings.map((setting) => [setting.name, settingValue(setting, settings, root)]));
  const config: Config = {
    root,
    cwd,
    configFile,
    cache: {
      get: (key, fallback) => cache.get(key, fallback),
      set: (key, value) => cache.set(key, value),
      makeDir: (name) => cache.makeDir(name),
    },
    getOption: <T>(name: string) => lookUp("option", options, name, [name, `--${name}`, `-${name}`]) as T,
    getSetting: <T>(name: string) => lookUp("setting", typed, name, [name]) as T,
  };
  takenNames.set(config, declarations.taken);
  return config;
}

export const maxFailures = (config: Config): number =>
  config.getOption("-x") || config.getOption("--stepwise")
    ? 1
    : config.getOption<number | undefined>("--maxfail") || Infinity;

/** What `--inspect` and `--inspect-brk` ask for. */
export interface Debugging {
  port: number;
  /** Nothing runs until a debugger has attached. */
  waits: boolean;
}

const DEBUGGER_PORT = 9229;

export function debuggingOf(config: Config): Debugging | undefined {
  const waiting = builtInOption<boolean | number>(config, "--inspect-brk") ?? false;
  const chosen = waiting === false ? (builtInOption<boolean | number>(config, "--inspect") ?? false) : waiting;
  if (chosen === false) return undefined;
  return { port: chosen === true ? DEBUGGER_PORT : chosen, waits: waiting !== false };
}

/** Node prints the debugger's address in the worker, and someone at a breakpoint wants to see what is printed. */
export const capturesOutput = (config: Config): boolean => !config.getOption("--nocapture") && !debuggingOf(config);

/** Seconds; 0 for none. */
export function defaultTimeout(config: Config): number {
  if (debuggingOf(config)) return 0;
  return config.getOption<number | undefined>("--timeout") ?? config.getSetting<number>("timeout");
}

/** Seconds that a worker gets to import a file. A timeout meant for one quick test would be too tight for that. */
export function loadTimeout(config: Config): number {
  const timeout = defaultTimeout(config);
  const chosen = config.getOption("--timeout") !== undefined || timeout !== 300;
  return chosen ? timeout && Math.max(timeout, 5) : 30;
}
