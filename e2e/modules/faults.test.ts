// Modules that fail as they load, and tests that tamper with what the loader uses.
import { expect, test } from "vitest";
import { CJS, ESM } from "../support/probes.ts";
import { project } from "../support/project.ts";

test.each([
  ["./broken.cjs", "broken.cjs"],
  ["broken", "node_modules/broken/index.js"],
])("CommonJS that throws fails each of its importers, and nothing else: %s", async (specifier, file) => {
  const importer = `import "${specifier}";\nexport function testNothing() {}`;
  const { report, outcomes } = await project({
    ...ESM,
    [file]: 'throw new Error("at import");',
    "test_a.ts": importer,
    "test_b.ts": importer,
    "test_c.ts": "export const testLater = () => new Promise((done) => setTimeout(done, 20));",
  }).run(["-n", "1"]);
  expect(outcomes).toEqual({ testLater: "passed" });
  expect(report.errors.map(({ message }) => message)).toEqual([
    "Cannot collect test_a.ts: Error: at import",
    "Cannot collect test_b.ts: Error: at import",
  ]);
});

test.each([[ESM], [CJS]])("a test's stubs of node:fs see nothing of the loader: %j", async (manifest) => {
  const { report } = await project({
    ...manifest,
    "late.ts": "export const n: number = 1;",
    "test_a.ts": `import fs from "node:fs";
      import { skip } from "yamlsuite";
      export async function testStubs() {
        const [real, calls] = [{ ...fs }, []];
        for (const name of ["statSync", "mkdirSync", "writeFileSync"]) fs[name] = () => void calls.push(name);
        const { n } = await import("./late").finally(() => {
          for (const name of ["statSync", "mkdirSync", "writeFileSync"]) fs[name] = real[name];
        });
        skip(JSON.stringify([n, calls]));
      }`,
  }).run();
  expect(report).toMatchObject({ errors: [], tests: [{ message: "[1,[]]" }] });
});
