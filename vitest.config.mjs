import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const conditions = ["yamlsuite-source", "import", "node", "default"];

/** As the `paths` of tsconfig.json. Core's entry points are not in its package.json, so that it does not publish them. */
const core = fileURLToPath(new URL("packages/core/src", import.meta.url));
const alias = [
  { find: /^@yamlsuite\/core$/, replacement: `${core}/index.ts` },
  { find: /^@yamlsuite\/core\/(.+)$/, replacement: `${core}/entries/$1.ts` },
];

/** Imports a Perl file as a string, as the bundler does. */
const perlAsText = {
  name: "perl-as-text",
  transform: (text, path) => (path.endsWith(".pl") ? `export default ${JSON.stringify(text)};` : undefined),
};

const project = (name, include, options) => ({
  plugins: [perlAsText],
  resolve: { conditions, alias },
  ssr: { resolve: { conditions } },
  test: { name, include: [include], testTimeout: 60_000, hookTimeout: 60_000, ...options },
});

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      project("unit", "{packages,apps}/*/test/**/*.test.{ts,tsx}"),
      project("e2e", "e2e/{,modules/,steps/}*.test.ts"),
      project("linked", "e2e/{discovery,selection,plugins}.test.ts", { env: { YAMLSUITE_TEST_LINK: "1" } }),
      project("services", "e2e/services/*.test.ts", { testTimeout: 120_000 }),
      project("windows", "e2e/windows/*.test.ts", {
        testTimeout: 300_000,
        globalSetup: "e2e/windows/set-up-wine.ts",
        // On rare occasions, Wine itself fails to start a program.
        retry: 2,
      }),
      project("install", "e2e/install/*.test.ts", { testTimeout: 600_000, hookTimeout: 600_000 }),
    ],
  },
});
