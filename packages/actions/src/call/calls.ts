import { isBuiltin } from "node:module";
import { isAbsolute, resolve } from "node:path";
import { messageOf, type ActionOutcome, type CallAction } from "@yamlsuite/core/internal";
import { nameAsSource } from "@yamlsuite/project/coverage-request";
import { Mistake, faultOf } from "../fault.ts";
import type { ActionHost } from "../host.ts";
import { findFunction, type Callable } from "./find-function.ts";

async function outcomeOf(callable: Callable, args: unknown[]): Promise<ActionOutcome> {
  try {
    return { kind: "result", value: await callable(args) };
  } catch (error) {
    return { kind: "thrown", error };
  }
}

/** Carries out `$call`. */
export class Calls {
  readonly #host: ActionHost;

  constructor(host: ActionHost) {
    this.#host = host;
  }

  async check(action: CallAction): Promise<void> {
    await this.#load(action);
  }

  /** A function cannot be stopped, so on an abort it is only no longer waited for. */
  perform(action: CallAction, signal: AbortSignal): Promise<ActionOutcome> {
    return new Promise((settle) => {
      const onAbort = (): void => settle(faultOf(new Error(`${action.module}#${action.name} had not returned.`)));
      if (signal.aborted) return onAbort();
      signal.addEventListener("abort", onAbort);
      void this.#load(action)
        .then(async (callable) => {
          if (!signal.aborted) settle(await outcomeOf(callable, action.args));
        })
        .catch((error) => settle(faultOf(error)))
        .finally(() => signal.removeEventListener("abort", onAbort));
    });
  }

  async #load(action: CallAction): Promise<Callable> {
    if (isBuiltin(action.module)) return findFunction(process.getBuiltinModule(action.module), action);
    const path = this.#find(action);
    this.#host.onFile(path);
    nameAsSource(path);
    // What a module throws as it loads is a fault, so that `$throws` cannot take it for the function's.
    const { exports } = await this.#host.importModule(path).catch((error) => {
      throw new Mistake(`Cannot import "${action.module}": ${messageOf(error)}`);
    });
    return findFunction(exports, action);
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
