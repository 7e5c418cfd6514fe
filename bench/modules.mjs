// A project whose cost is in loading its TypeScript, for each way of running that.
import { mkdirSync, rmSync } from "node:fs";
import { packageFile } from "./peers.mjs";

/** Each module imports the next two of a binary tree, so the first one reaches all. */
function moduleText(n, count) {
  const children = [2 * n + 1, 2 * n + 2].filter((child) => child < count);
  return `${children.map((child) => `import { total as total${child} } from "./module-${child}.ts";`).join("\n")}

export interface Entry {
  readonly name: string;
  amount: number;
  labels?: string[];
}

export type Filter<T extends Entry> = (entry: T) => boolean;

export class Ledger<T extends Entry = Entry> {
  private readonly entries = new Map<string, T>();

  add(entry: T): this {
    if (this.entries.has(entry.name)) throw new Error(\`\${entry.name} is in ledger ${n} already\`);
    this.entries.set(entry.name, entry);
    return this;
  }

  sum(filter: Filter<T> = () => true): number {
    return [...this.entries.values()].filter(filter).reduce((sum, { amount }) => sum + amount, 0);
  }
}

export function total(amount: number): number {
  return new Ledger().add({ name: "own", amount }).sum()${children.map((child) => ` + total${child}(amount)`).join("")};
}
`;
}

export function modulesFiles(count) {
  const imports = 'import assert from "node:assert/strict";\nimport { total } from "./src/module-0.ts";';
  const modules = Array.from({ length: count }, (_, n) => [`src/module-${n}.ts`, moduleText(n, count)]);
  return {
    ...Object.fromEntries(modules),
    "package.json": '{ "type": "module" }',
    "test_total.yml": `tests:\n- total: {$call: [./src/module-0.ts#total, 1], $expect: ${count}}\n`,
    "script.ts": `${imports}\nassert.equal(total(1), ${count});\nconsole.log("1 passed");\n`,
    "total.test.ts": `${imports}\ntest("total", () => assert.equal(total(1), ${count}));\n`,
  };
}

/** tsx keeps no cache if the folder for it is missing. */
function emptyFolder(path) {
  rmSync(path, { recursive: true, force: true });
  mkdirSync(path, { mode: 0o700 });
}

/** Each peer twice, with its cache turned on: emptied before each run, and kept. */
export function modulesPeers(cwd) {
  const vitest = [packageFile("vitest", "vitest.mjs"), "run", "--globals", "--pool=threads"];
  const peers = {
    tsx: (cache) => ({ args: ["--import", "tsx", "script.ts"], env: { TMPDIR: cache, TEMP: cache } }),
    vitest: (cache) => ({
      args: [...vitest, "--experimental.fsModuleCache", `--experimental.fsModuleCachePath=${cache}`],
    }),
  };
  if (process.features.typescript)
    peers["node, stripping types"] = (cache) => ({ args: ["script.ts"], env: { NODE_COMPILE_CACHE: cache } });
  return Object.entries(peers).flatMap(([name, withCache], at) => {
    const [cold, warm] = [`${cwd}-cold-${at}`, `${cwd}-warm-${at}`];
    emptyFolder(warm);
    const before = () => emptyFolder(cold);
    return [
      { name: `${name}, cold`, cwd, expected: "1 passed", before, ...withCache(cold) },
      { name: `${name}, warm`, cwd, expected: "1 passed", ...withCache(warm) },
    ];
  });
}
