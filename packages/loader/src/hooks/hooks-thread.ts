// Bundled apart. Before Node 22.15, the hooks for `import` run on a thread of their own, and this is its code.
import { receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import type { Problem } from "@yamlsuite/core/model";
import { ProjectFiles, type ProjectListener, type ProjectSettings } from "../modules/project-files.ts";
import { ProjectModules } from "../modules/project-modules.ts";
import { ModuleRuntime } from "../runtime/module-runtime.ts";
import { RUNTIME } from "../runtime/runtime-name.ts";
import { ImportHooks, type Hook, type HookContext, type Loaded, type Resolved } from "./import-hooks.ts";

/** A thread cannot be removed. Without settings, it lets everything pass. */
export type ToThread = { settings: ProjectSettings | undefined } | { adopt: string };
export type FromThread = { file: string } | { warning: Problem } | { progress: true };

type Next<Result> = (specifierOrUrl: string, context: HookContext) => Promise<Result>;

let port: MessagePort;
let files: ProjectFiles | undefined;
let hooks: ImportHooks | undefined;

function configure(settings: ProjectSettings | undefined): void {
  const tell = (message: FromThread): void => port.postMessage(message);
  const listener: ProjectListener = {
    onFile: (file) => tell({ file }),
    onWarning: (warning) => tell({ warning }),
    onProgress: () => tell({ progress: true }),
  };
  files = settings && new ProjectFiles(settings, listener);
  hooks = files && new ImportHooks(new ProjectModules(files, false));
}

/** A message that was sent before an import must count for it, so this does not wait for an event. */
function currentHooks(): ImportHooks | undefined {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
    const message = next.message as ToThread;
    if ("adopt" in message) files?.adopt(message.adopt);
    else configure(message.settings);
  }
  return hooks;
}

async function run<Result>(hook: Hook<Result>, next: Next<Result>): Promise<Result> {
  let step = hook.next();
  while (!step.done) {
    step = await next(...step.value).then(
      (result) => hook.next(result),
      (error: unknown) => hook.throw(error),
    );
  }
  return step.value;
}

export function initialize(data: { port: MessagePort }): void {
  ({ port } = data);
  // A loader that is registered later runs on this thread, and what it imports passes through our hooks.
  const value = new ModuleRuntime({
    library: () => ({}),
    isMain: () => false,
    isForRequire: () => false,
    mutableExports: () => [],
  });
  Object.defineProperty(globalThis, RUNTIME, { value });
}

export function resolve(specifier: string, context: HookContext, next: Next<Resolved>): Promise<Resolved> {
  const current = currentHooks();
  return current ? run(current.resolve(specifier, context), next) : next(specifier, context);
}

export function load(url: string, context: HookContext, next: Next<Loaded>): Promise<Loaded> {
  const current = currentHooks();
  return current ? run(current.load(url, context), next) : next(url, context);
}
