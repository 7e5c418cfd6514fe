import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { defineConfig, type Rolldown, type UserConfig } from "tsdown";
import manifest from "../../package.json" with { type: "json" };
import { reportPageConstants } from "./report-page.ts";
import { thirdPartyLicenses } from "./third-party-licenses.ts";

/** Changes whenever the bundled code could, and so retires everything that an older build cached. */
function buildId(): string {
  const hash = createHash("sha256").update(readFileSync("../../pnpm-lock.yaml"));
  for (const name of readdirSync("../../packages").toSorted()) {
    const folder = `../../packages/${name}/src`;
    for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" }).toSorted()) {
      if (/\.(tsx?|pl)$/.test(file)) hash.update(readFileSync(join(folder, file)));
    }
  }
  return hash.digest("hex").slice(0, 16);
}

/**
 * A test may stub the functions of `node:fs` while it imports a file. CommonJS looks them up at each call, so our own
 * reads and writes would go to the stubs. This gives each bundle a copy of the module, taken as it loads.
 */
const ownCopyOfFs = {
  name: "own-copy-of-fs",
  renderChunk: (code: string): string =>
    code.replaceAll(
      'require("node:fs")',
      'Object.defineProperties({}, Object.getOwnPropertyDescriptors(require("node:fs")))',
    ),
};

/** Where each `import()` starts. Text that only looks like one, as in the script that genscript writes, is left out. */
function importsIn(node: unknown): number[] {
  if (typeof node !== "object" || node === null) return [];
  const { type, start } = node as { type?: string; start: number };
  return [...(type === "ImportExpression" ? [start] : []), ...Object.values(node).flatMap(importsIn)];
}

/** A bundle that is loaded with V8's code cache gets `import()` from the code that loads it. */
const importThroughLoader: Rolldown.Plugin = {
  name: "import-through-loader",
  renderChunk(code) {
    if (!code.includes("import(")) return code;
    const starts = new Set(importsIn(this.parse(code)));
    return code.replaceAll("import(", (text, at: number) => (starts.has(at) ? "nativeImport(" : text));
  },
};

/** istanbul's HTML report copies these from its package at run time. Ours has them in the bundle, in base64. */
function coverageAssets(): Record<string, string> {
  const folder = "../../packages/coverage/node_modules/istanbul-reports/lib/html/assets";
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => extname(path) !== "");
  return Object.fromEntries(paths.map((path) => [basename(path), readFileSync(join(folder, path), "base64")]));
}

const LOADER = "../../packages/loader/src";
const BUILD = buildId();
const REPORT_PAGE = await reportPageConstants();
const licenses = thirdPartyLicenses();

/**
 * Each entry is bundled by itself, with what it loads lazily in chunks of its own. Shared chunks would make the
 * package smaller, but every extra file and the ES module loader itself cost start-up time in every process.
 */
function bundle(name: string, entry: string, format: "cjs" | "esm"): UserConfig {
  return {
    entry: { [name]: entry },
    format,
    platform: "node",
    target: "node20",
    tsconfig: "../../tsconfig.json",
    // Everything is bundled, so that the package has no dependencies and can be copied to another machine.
    deps: { alwaysBundle: () => true, onlyBundle: false },
    inputOptions: {
      // Extra exports let lazy chunks share the entry's code, but those of the index are public.
      preserveEntrySignatures: name === "index" ? "strict" : "allow-extension",
      resolve: { conditionNames: ["yamlsuite-source", "import", "node", "default"], mainFields: ["module", "main"] },
    },
    outputOptions: { chunkFileNames: `${name}-[name]-[hash].${format === "cjs" ? "cjs" : "mjs"}`, comments: false },
    define: {
      YAMLSUITE_VERSION: JSON.stringify(manifest.version),
      YAMLSUITE_BUILD: JSON.stringify(BUILD),
      ...REPORT_PAGE,
      YAMLSUITE_COVERAGE_ASSETS: JSON.stringify(coverageAssets()),
      "process.env.NODE_ENV": '"production"',
      // Ink looks for React's developer tools when this is set.
      "process.env.DEV": '"false"',
    },
    // The text is in the bundle, so that genscript and the ssh copy have no other kind of file to carry.
    loader: { ".pl": "text" },
    alias: { "react-devtools-core": join(process.cwd(), "no-devtools.ts") },
    plugins: [licenses, ownCopyOfFs],
    report: false,
    dts: false,
  };
}

/** For `requireCompiled`. All that it needs at its start is in the entry, where the bundler would make twenty chunks. */
function cachedBundle(name: string): UserConfig {
  const config = bundle(name, `src/entries/${name}.ts`, "cjs");
  return {
    ...config,
    outputOptions: { ...config.outputOptions, codeSplitting: { groups: [{ name: "start", tags: ["$initial"] }] } },
    plugins: [config.plugins, importThroughLoader],
  };
}

function compilerBundle(): UserConfig {
  const config = bundle("compiler", `${LOADER}/compiler/compiler-bundle.ts`, "cjs");
  return {
    ...config,
    // TypeScript is 9 MB as it is published.
    minify: true,
    // In a browser it does not look at the file system, which a test may have stubbed.
    define: { ...config.define, "process.browser": "true" },
  };
}

export default defineConfig([
  ...["bin", "script", "controller", "worker", "agent"].map((name) => bundle(name, `src/entries/${name}.ts`, "cjs")),
  cachedBundle("main"),
  cachedBundle("worker-main"),
  compilerBundle(),
  bundle("tsconfig", `${LOADER}/files/tsconfig-bundle.ts`, "cjs"),
  bundle("import-resolver", `${LOADER}/files/import-resolver-bundle.ts`, "cjs"),
  bundle("register", `${LOADER}/program/register-bundle.ts`, "cjs"),
  bundle("coverage-probe", "../../packages/coverage/src/probe/probe-bundle.ts", "cjs"),
  bundle("hooks-thread", `${LOADER}/hooks/hooks-thread.ts`, "esm"),
  bundle("tui", "../../packages/tui/src/index.ts", "esm"),
  bundle("index", "src/library/index.ts", "esm"),
  {
    ...bundle("index", "src/library/index.ts", "esm"),
    dts: { emitDtsOnly: true, eager: true, tsconfig: "../../tsconfig.json" },
  },
]);
