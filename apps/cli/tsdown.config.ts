import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type UserConfig } from "tsdown";
import manifest from "../../package.json" with { type: "json" };
import { thirdPartyLicenses } from "./third-party-licenses.ts";

/** Changes whenever the bundled code could, and so retires everything that an older build cached. */
function buildId(): string {
  const hash = createHash("sha256").update(readFileSync("../../pnpm-lock.yaml"));
  for (const folder of ["../../packages/core/src", "../../packages/runner/src"]) {
    for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" }).toSorted()) {
      if (file.endsWith(".ts")) hash.update(readFileSync(join(folder, file)));
    }
  }
  return hash.digest("hex").slice(0, 16);
}

const licenses = thirdPartyLicenses();

const shared: UserConfig = {
  platform: "node",
  target: "node20",
  tsconfig: "../../tsconfig.json",
  // Everything is bundled, so that the package has no dependencies and can be copied to another machine.
  deps: { alwaysBundle: (id) => !/^(bullmq|ioredis)$/.test(id), neverBundle: ["bullmq", "ioredis"], onlyBundle: false },
  inputOptions: {
    resolve: { conditionNames: ["yamlsuite-source", "import", "node", "default"], mainFields: ["module", "main"] },
  },
  plugins: [licenses],
  report: false,
};

export default defineConfig([
  {
    ...shared,
    entry: {
      index: "src/index.ts",
      main: "src/main.ts",
      bin: "src/entries/bin.ts",
      worker: "src/entries/worker.ts",
      controller: "src/entries/controller.ts",
      agent: "src/entries/agent.ts",
    },
    define: {
      YAMLSUITE_VERSION: JSON.stringify(manifest.version),
      YAMLSUITE_BUILD: JSON.stringify(buildId()),
      "process.env.NODE_ENV": '"production"',
    },
    // Ink asks for this only when DEV is set.
    alias: { "react-devtools-core": join(process.cwd(), "no-devtools.ts") },
    dts: false,
  },
  { ...shared, entry: { compile: "../../packages/runner/src/loader/compile.ts" }, format: "cjs", dts: false },
  { ...shared, entry: "src/index.ts", dts: { emitDtsOnly: true, eager: true, tsconfig: "../../tsconfig.json" } },
]);
