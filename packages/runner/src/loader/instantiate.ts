import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { IMPORTS, SERVICES, errorAt, type Compiled } from "./compiled.ts";
import { explain } from "./explained-assert.ts";
import { createNamespace, forward, type Exports } from "./native-modules.ts";

/** How a module reaches others while it runs. */
export interface Host {
  require(specifier: string): unknown;
  load(specifier: string): Promise<Exports>;
  resolve(specifier: string): string;
}

export interface Instance {
  exports: unknown;
  /** The namespace of each static import, to be filled in before `run`. */
  imports: Exports[];
  /** Runs the body. It gives a promise if that has a top-level await. */
  run(): unknown;
}

function callee(value: unknown, name: string): unknown {
  return value === undefined || value === null || typeof value === "function"
    ? value
    : () => {
        throw new TypeError(`${name} is not a function`);
      };
}

function evaluate(code: string, path: string): (...members: unknown[]) => () => Iterator<void> {
  try {
    return runInThisContext(code, { filename: path });
  } catch (error) {
    // Valid syntax that this Node does not know yet. V8 puts its place on the stack's first line.
    const line = /^.*:(\d+)\n/.exec((error as Error).stack ?? "")?.[1];
    throw line ? errorAt(error as Error, path, Number(line)) : error;
  }
}

/** Makes a module's exports, without running its body yet. */
export function instantiate(path: string, { code, isEsm, isAsync }: Compiled, host: Host): Instance {
  const namespace = createNamespace();
  const require = Object.assign((specifier: string) => host.require(specifier), createRequire(path));
  const module = { id: path, filename: path, require, exports: isEsm ? namespace : {}, imports: [] };
  const services = {
    explain,
    callee,
    export(getters: [string, () => unknown][]): void {
      for (const [name, get] of getters) Object.defineProperty(namespace, name, { enumerable: true, get });
    },
    exportAll: (source: Exports) =>
      forward(
        namespace,
        source,
        Object.keys(source).filter((key) => key !== "default"),
      ),
    load: (specifier: unknown) => host.load(String(specifier)),
    meta: { url: pathToFileURL(path).href, filename: path, dirname: dirname(path), resolve: host.resolve },
  };
  // The inner function lets a module declare its own `require` or `__dirname`.
  const head = `(exports, require, module, __filename, __dirname, ${SERVICES}, ${IMPORTS}) => ${isAsync ? "async " : ""}function${isEsm ? "*" : ""} () {`;
  const wrap = evaluate(`${head}${code}\n}`, path);
  const body = wrap(module.exports, require, module, path, dirname(path), services, module.imports);
  if (!isEsm) return Object.assign(module, { run: () => body.call(module.exports) });
  const steps = body();
  steps.next();
  return Object.assign(module, { run: () => steps.next() });
}
