// Loads one of yamlsuite's own bundles with V8's code cache, which spares each process most of the time to compile it.
// Node's own compile cache is not used: it would apply to the user's modules too, and Node 20 has none.
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { Module, createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { writeAtomically } from "./write-atomically.ts";

/**
 * V8 caches only the functions that have run, and different runs use different ones. So an entry is saved again after
 * each of its first few runs. The entry's first byte is the number of runs so far.
 */
const RUNS_TO_LEARN = 3;
const ENTRIES_KEPT = 200;

// These modules are loaded on first use. bin.cjs includes this file, and an import would delay its start of the first
// worker.
const sha1 = (text: string): string => process.getBuiltinModule("node:crypto").hash("sha1", text);
const cachedDataVersionTag = (): number => process.getBuiltinModule("node:v8").cachedDataVersionTag();

function entryPath(path: string, source: string): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (NODE_DISABLE_COMPILE_CACHE) return undefined;
  // The name covers the source, because V8 checks only its length before it accepts an entry. It covers the path,
  // because an entry holds the file name for stack traces, which would be wrong for a copy of the bundle elsewhere.
  const name = `${sha1(path + source)}-${process.version}-${process.arch}-${cachedDataVersionTag()}`;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "yamlsuite", name);
}

/** Ignores any error. The bundle also loads without the cache, and the home folder may be missing or read-only. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function save(path: string, script: Script, runs: number): void {
  const folder = dirname(path);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeAtomically(path, Buffer.concat([Buffer.of(runs), script.createCachedData()]));
  const entries = readdirSync(folder).map((name) => ({ name, time: statSync(join(folder, name)).mtimeMs }));
  for (const { name } of entries.toSorted((a, b) => b.time - a.time).slice(ENTRIES_KEPT)) rmSync(join(folder, name));
}

const savesAtExit: (() => void)[] = [];

function saveAtExit(path: string, script: Script, runs: number): void {
  const flagsAtStart = cachedDataVersionTag();
  // V8 rejects an entry that was made under other flags. So if this process has changed one, it saves nothing.
  const count = savesAtExit.push(() => cachedDataVersionTag() === flagsAtStart && save(path, script, runs));
  if (count === 1) process.once("exit", () => savesAtExit.splice(0).forEach(attempt));
}

/** Like `require`. A script that V8 has cached cannot use `import()`, so such a bundle calls `nativeImport` instead. */
export function requireCompiled<Exports>(path: string): Exports {
  const require = createRequire(path);
  const loaded = require.cache[path];
  if (loaded) return loaded.exports;

  const source = readFileSync(path, "utf8");
  const entry = attempt(() => entryPath(path, source));
  const cached = entry === undefined ? undefined : attempt(() => readFileSync(entry));
  const wrapped = `(function (exports, require, module, __filename, __dirname, nativeImport) {${source}\n})`;
  const script = new Script(wrapped, { filename: path, cachedData: cached?.subarray(1) });
  const runs = script.cachedDataRejected ? 0 : (cached?.[0] ?? 0);
  if (entry !== undefined && runs < RUNS_TO_LEARN) saveAtExit(entry, script, runs + 1);

  const requireChunk = (name: string): unknown =>
    name.startsWith("./") ? requireCompiled(join(dirname(path), name)) : require(name);
  // The module is registered before it runs, because its lazy chunks require it and must get this same instance.
  const module = (require.cache[path] = Object.assign(new Module(path), { filename: path }));
  script.runInThisContext()(
    module.exports,
    Object.assign(requireChunk, require),
    module,
    path,
    dirname(path),
    (url: string) => import(url),
  );
  module.loaded = true;
  return module.exports;
}
