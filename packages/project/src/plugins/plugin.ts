import { UsageError, failureText, isUsageError, type Problem } from "@yamlsuite/core/model";
import { kindOf, nearest } from "@yamlsuite/core/text";
import type { Hooks } from "../api/public-types.ts";
import type { LoadedDefinition } from "../definitions/read-definitions.ts";
import type { FailureDescriber } from "../failures/describer.ts";
import { isWithin } from "../files/paths.ts";

export interface Plugin {
  /** A package name, a root-relative path, or the name of a built-in. */
  name: string;
  hooks: Partial<Hooks>;
  definitions?: LoadedDefinition[];
  /** Relative to the root; absent for a built-in. */
  file?: string;
  /** A conftest's folder, outside which its per-test and collection hooks do not apply. */
  folder?: string;
}

const DATA_HOOKS = ["collectIgnore", "fixtures", "plugins"] as const;
const FUNCTION_HOOKS = [
  "addOptions",
  "configure",
  "sessionStart",
  "sessionFinish",
  "ignoreCollect",
  "collectFile",
  "modifyItems",
  "setupItem",
  "teardownItem",
  "onEvent",
  "reportHeader",
] as const satisfies (keyof Hooks)[];

export const HOOK_NAMES: readonly string[] = [...FUNCTION_HOOKS, ...DATA_HOOKS];

export type FunctionHook = (typeof FUNCTION_HOOKS)[number];

function wantedFor(name: string, value: unknown): string | undefined {
  if (name === "fixtures") return typeof value === "object" && value && !Array.isArray(value) ? undefined : "an object";
  if (name !== "collectIgnore" && name !== "plugins") {
    if (typeof value !== "function") return "a function";
    // Calling a generator runs none of its body.
    return value.constructor.name.endsWith("GeneratorFunction")
      ? "a plain or async function, not a generator"
      : undefined;
  }
  return Array.isArray(value) && value.every((item) => typeof item === "string") ? undefined : "a list of strings";
}

/** Picks the hooks out of a module's exports, and warns about exports that nearly spell one. */
export function hooksOf(
  exports: Record<string, unknown>,
  file: string,
  warn: (problem: Problem) => void,
): Partial<Hooks> {
  const hooks: Record<string, unknown> = {};
  const { default: grouped, ...named } = exports;
  for (const [name, value] of Object.entries({ ...(typeof grouped === "object" && grouped), ...named })) {
    if (HOOK_NAMES.includes(name)) {
      const wanted = wantedFor(name, value);
      if (wanted) throw new UsageError(`The export "${name}" must be ${wanted}, but it is ${kindOf(value)}.`, { file });
      hooks[name] = value;
      continue;
    }
    const meant = nearest(name.replace(/^pytest_?/, "").replaceAll("_", ""), HOOK_NAMES, name.length > 9 ? 2 : 1);
    const message = `The export "${name}" is not a hook, and is never called.`;
    if (meant) warn({ severity: "warning", file, message, hint: `Did you mean "${meant}"?` });
  }
  return hooks;
}

/** A fault in user code, outside any test. */
export class HookError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}

export function problemInUserCode(
  what: string,
  file: string | undefined,
  error: unknown,
  describer: FailureDescriber,
): Problem {
  const failure = describer.describe(error);
  const line = failure.frames.find((frame) => frame.file === file)?.line;
  return { severity: "error", file, line, message: `${what}: ${failureText(failure)}`, failure };
}

let running: string | undefined;

/** The hook that this process is waiting for, to name it if the run ends there. */
export const runningHook = (): string | undefined => running;

/** The same for other user code in the controller. Call it with nothing when that is over. */
export function noteRunning(what?: string): void {
  running = what;
}

/** The plugins in use, outermost first: installed and named ones, then conftests from the top folder down. */
export class PluginSet {
  readonly all: Plugin[] = [];
  readonly #describer: FailureDescriber;

  constructor(describer: FailureDescriber) {
    this.#describer = describer;
  }

  with(hook: keyof Hooks): Plugin[] {
    return this.all.filter((plugin) => plugin.hooks[hook] !== undefined);
  }

  /** Those with this hook that apply to a path, nearest first. */
  at(path: string, hook: keyof Hooks): Plugin[] {
    return this.with(hook)
      .filter(({ folder }) => folder === undefined || isWithin(folder, path))
      .toReversed();
  }

  /** Calls a hook, if the plugin has it. What it throws comes back naming the file and the hook. */
  async call<Name extends FunctionHook>(
    plugin: Plugin,
    hook: Name,
    ...args: Parameters<Hooks[Name]>
  ): Promise<Awaited<ReturnType<Hooks[Name]>> | undefined> {
    if (plugin.hooks[hook] && plugin.file !== undefined) running = `the ${hook} hook of ${plugin.name}`;
    try {
      return await (plugin.hooks[hook] as ((...values: unknown[]) => never) | undefined)?.(...args);
    } catch (error) {
      throw this.blame(plugin, hook, error);
    } finally {
      running = undefined;
    }
  }

  blame({ name, file }: Plugin, hook: FunctionHook, error: unknown): unknown {
    if (file === undefined) return error;
    if (isUsageError(error)) return new UsageError(error.message, { file, ...error.details });
    return new HookError(problemInUserCode(`The ${hook} hook of ${name} failed`, file, error, this.#describer));
  }
}
