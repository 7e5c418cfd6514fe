// Installs the hooks for `import`, in the way that this Node offers.
import Module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import type { ProjectModules } from "../modules/project-modules.ts";
import type { FromThread, ToThread } from "./hooks-thread.ts";
import { ImportHooks, type Hook, type HookContext, type Loaded, type Resolved } from "./import-hooks.ts";

type Next<Result> = (specifierOrUrl: string, context: HookContext) => Result;
type SyncHook<Result> = (specifierOrUrl: string, context: HookContext, next: Next<Result>) => Result;

const { registerHooks } = Module as {
  registerHooks?(hooks: { resolve: SyncHook<Resolved>; load: SyncHook<Loaded> }): { deregister(): void };
};

export const hasSyncHooks = registerHooks !== undefined;

export interface InstalledHooks {
  adopt(path: string): void;
  /** Passes on what the hooks have to tell so far. */
  flush(): void;
  remove(): void;
}

function run<Result>(hook: Hook<Result>, next: Next<Result>): Result {
  let step = hook.next();
  while (!step.done) {
    let result: Result;
    try {
      result = next(...step.value);
    } catch (error) {
      step = hook.throw(error);
      continue;
    }
    step = hook.next(result);
  }
  return step.value;
}

/**
 * Early versions of `registerHooks` refuse a result that has no source. Yet that is what `node:test` gives to `require`,
 * and what an asynchronous loader gives for CommonJS.
 */
function allowingNoSource(next: Next<Loaded>): Next<Loaded> {
  return (url, context) => {
    try {
      return next(url, context);
    } catch (error) {
      const { code, message } = Object(error) as NodeJS.ErrnoException;
      if (code !== "ERR_INVALID_RETURN_PROPERTY_VALUE" || !/"source".*got (null|undefined)/.test(message)) throw error;
      const isBuiltin = context.format === "builtin";
      return isBuiltin ? { format: "builtin", source: "", shortCircuit: true } : { format: "commonjs" };
    }
  };
}

/** These hooks are also called for `require`, which has no attributes and is left to the CommonJS hooks. */
function installInThisThread(modules: ProjectModules): InstalledHooks {
  const hooks = new ImportHooks(modules);
  const registered = registerHooks!({
    resolve: (specifier, context, next) =>
      context.importAttributes ? run(hooks.resolve(specifier, context), next) : next(specifier, context),
    load(url, context, strictNext) {
      const next = allowingNoSource(strictNext);
      return context.importAttributes ? run(hooks.load(url, context), next) : next(url, context);
    },
  });
  return { adopt() {}, flush() {}, remove: () => registered.deregister() };
}

let threadPort: MessagePort | undefined;

function startThread(bundleFolder: string): MessagePort {
  if (threadPort) return threadPort;
  const { port1, port2 } = new (process.getBuiltinModule("node:worker_threads").MessageChannel)();
  const url = pathToFileURL(join(bundleFolder, "hooks-thread.mjs"));
  Module.register(url, { data: { port: port2 }, transferList: [port2] });
  return (threadPort = port1);
}

/** Starts the hooks' thread where one is needed. A process that will load modules can do so while it has time to spare. */
export function prepareHooks(bundleFolder: string): void {
  if (!hasSyncHooks) startThread(bundleFolder);
}

function installInOwnThread({ files: { settings, listener } }: ProjectModules): InstalledHooks {
  const { receiveMessageOnPort } = process.getBuiltinModule("node:worker_threads");
  const port = startThread(settings.bundleFolder);
  const tell = (message: ToThread): void => port.postMessage(message);
  function hear(message: FromThread): void {
    if ("file" in message) listener.onFile(message.file);
    else if ("warning" in message) listener.onWarning(message.warning);
    else listener.onProgress();
  }
  port.on("message", hear).unref();
  tell({ settings });
  return {
    adopt: (path) => tell({ adopt: path }),
    flush() {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) hear(next.message);
    },
    remove() {
      tell({ settings: undefined });
      port.off("message", hear);
    },
  };
}

export function installImportHooks(modules: ProjectModules): InstalledHooks {
  return hasSyncHooks ? installInThisThread(modules) : installInOwnThread(modules);
}
