import { isBuiltin } from "node:module";
import { isAbsolute, resolve } from "node:path";
import type { ActionOutcome, CallAction } from "@yamlsuite/core/actions";
import { messageOf } from "@yamlsuite/core/text";
import { nameAsSource } from "@yamlsuite/project/coverage-request";
import type { AttemptTools, Driver } from "../driver.ts";
import { Mistake, faultOf } from "../fault.ts";
import type { ActionHost } from "../host.ts";
import { notReturned, untilAborted } from "../until-aborted.ts";
import { findFunction, type Callable } from "./find-function.ts";

interface Module {
  exports: unknown;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

const resultOf = (value: unknown): ActionOutcome => ({ kind: "result", value });
const thrown = (error: unknown): ActionOutcome => ({ kind: "thrown", error });

function outcomeOf(callable: Callable, args: unknown[]): ActionOutcome | Promise<ActionOutcome> {
  try {
    const value = callable(args);
    return isThenable(value) ? Promise.resolve(value).then(resultOf, thrown) : resultOf(value);
  } catch (error) {
    return thrown(error);
  }
}

const targetOf = ({ module, name }: CallAction): string => `${module}#${name}`;

const moduleKey = ({ importer, module }: CallAction): string => `${importer}\0${module}`;

/** Carries out `$call`. */
export class Calls implements Driver<CallAction> {
  readonly #host: ActionHost;
  /** Finding and importing a module again would cost more than most calls do. */
  readonly #modules = new Map<string, Module>();

  constructor(host: ActionHost) {
    this.#host = host;
  }

  async check(action: CallAction): Promise<void> {
    const { exports } = this.#modules.get(moduleKey(action)) ?? (await this.#load(action));
    findFunction(exports, action);
  }

  /** Without a promise where none is needed, since a data set makes very many calls. */
  perform(action: CallAction, _attempt: AttemptTools, signal: AbortSignal): ActionOutcome | Promise<ActionOutcome> {
    if (signal.aborted) return notReturned(targetOf(action));
    const call = ({ exports }: Module): ActionOutcome | Promise<ActionOutcome> => {
      try {
        return signal.aborted ? notReturned(targetOf(action)) : outcomeOf(findFunction(exports, action), action.args);
      } catch (error) {
        return faultOf(error);
      }
    };
    const loaded = this.#modules.get(moduleKey(action));
    const outcome = loaded ? call(loaded) : this.#load(action).then(call);
    return outcome instanceof Promise ? untilAborted(outcome, targetOf(action), signal) : outcome;
  }

  async #load(action: CallAction): Promise<Module> {
    const module = await this.#import(action);
    this.#modules.set(moduleKey(action), module);
    return module;
  }

  async #import(action: CallAction): Promise<Module> {
    if (isBuiltin(action.module)) return { exports: process.getBuiltinModule(action.module) };
    const path = this.#find(action);
    this.#host.onFile(path);
    nameAsSource(path);
    // What a module throws as it loads is a fault, so that `$throws` cannot take it for the function's.
    return this.#host.importModule(path).catch((error) => {
      throw new Mistake(`Cannot import "${action.module}": ${messageOf(error)}`);
    });
  }

  #find({ module, importer }: CallAction): string {
    const importerPath = resolve(this.#host.root, importer);
    const isBare = !/^\.\.?[\\/]/.test(module) && !isAbsolute(module);
    let path = this.#host.findModule(module, importerPath);
    if (isBare) path ??= this.#host.findModule(`./${module}`, importerPath);
    if (path !== undefined) return path;
    throw new Mistake(`Cannot find "${module}". Name a file relative to ${importer}, or an installed package.`);
  }
}
