import { expect, test } from "vitest";
import { REPO, project } from "../support/project.ts";

const DEPENDENCIES = {
  "node_modules/old/package.json": '{ "main": "main.js" }',
  "node_modules/old/main.js": 'module.exports = Object.assign(() => "called", { ["dyn" + "amic"]: 1 });',
  "node_modules/old/deep.js": "exports.deep = 2;",
  "node_modules/modern/package.json": '{ "type": "module", "exports": { ".": { "import": "./index.js" } } }',
  "node_modules/modern/index.js": "export default await Promise.resolve(3); export const named = 4;",
};

test.each([["module"], ["commonjs"]])("TypeScript needs no build step in a package of type %s", async (type) => {
  const p = project({
    ...DEPENDENCIES,
    "package.json": JSON.stringify({ type, imports: { "#own": "./src/b.ts" } }),
    "tsconfig.json": '{ // comment\n "extends": "./base.json" }',
    "base.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "src/a.ts":
      'import { b } from "./b.js";\nexport enum Kind { First = 5 }\nexport interface Shape {}\nexport const both = () => b + 1;',
    "src/b.ts":
      'import { both } from "./a";\nexport const b: number = await Promise.resolve(6);\nexport const back = () => both();',
    "src/folder/index.mts": 'export * from "../a"; export { Shape } from "../a";',
    "src/legacy.cts": 'import path = require("node:path");\nexport = { name: path.basename(__filename) };',
    "src/data.json": '\ufeff{ "n": 8 }',
    "test_all.ts": `import assert from "node:assert/strict";
      import { createRequire } from "node:module";
      import call, { dynamic } from "old";
      import { deep } from "old/deep";
      import modern, { named } from "modern";
      import { Kind, type Shape } from "@/folder";
      import { back } from "#own";
      import data from "./src/data.json" with { type: "json" };
      import legacy from "./src/legacy.cjs";
      const require = createRequire(import.meta.url);
      export async function testAll(): Promise<void> {
        const later = await import("./src/b");
        assert.deepEqual([call(), dynamic, deep, modern, named, Kind.First, later.b, back(), data.n], ["called", 1, 2, 3, 4, 5, 6, 7, 8]);
        assert.deepEqual([legacy.name, require("old").dynamic, import.meta.dirname], ["legacy.cts", 1, __dirname]);
      }`,
    "plain_test.cjs":
      'const { skip } = require("yamlsuite");\nconst { name } = require("./src/legacy.cts");\nexports.testPlain = () => skip(name);',
  });
  for (const _ of ["cold", "warm"]) {
    const { report } = await p.run();
    expect(report).toMatchObject({
      errors: [],
      tests: [{ outcome: "skipped", message: "legacy.cts", line: 3 }, { outcome: "passed" }],
    });
  }
});

test("a package of a pnpm workspace is loaded from its TypeScript source", async () => {
  const p = project({
    "package.json": "{}",
    "pnpm-workspace.yaml": "packages: [packages/*]",
    "packages/lib/package.json": '{ "name": "@w/lib", "exports": "./src/index.ts" }',
    "packages/lib/src/index.ts": "export const n: number = 1;",
    "packages/app/package.json": "{}",
    "packages/app/test_app.ts": 'import { n } from "@w/lib";\nexport const testN = () => n === 1;',
  });
  p.link("packages/app/node_modules/@w/lib", p.path("packages/lib"));
  expect((await p.run([], { cwd: "packages/app" })).outcomes).toEqual({ testN: "passed" });
  p.write({ "packages/lib/src/index.ts": "export const n: number = 2;" });
  expect((await p.run([], { cwd: "packages/app" })).outcomes).toEqual({ testN: "failed" });
});

test.each([
  ["\nconst a: = 1;", /SyntaxError/],
  ['\nimport { x } from "./absent";\nx();', /Cannot find ".\/absent"/],
  ['\nimport { tabel } from "./lib";\ntabel();', /no export named "tabel". Did you mean "table"/],
  ['\nthrow new Error("at import");', /at import/],
])("a module that fails on import is a collection error at its line: %j", async (source, message) => {
  const { code, report } = await project({
    "lib.ts": "export const table = 1;",
    "test_bad.ts": source,
    "test_good.ts": "export function testGood() {}",
  }).run();
  expect([code, report.summary.passed]).toEqual([1, 1]);
  expect(report.errors).toMatchObject([{ file: "test_bad.ts", line: 2, message: expect.stringMatching(message) }]);
});

test("errors of node:assert, chai and expect all get a diff", async () => {
  const p = project({
    "test_diff.ts": `import assert from "node:assert";
      import { expect as chai } from "chai";
      import { expect as jest } from "expect";
      export const testNode = () => assert.deepStrictEqual({ n: 1 }, { n: 2 });
      export const testChai = () => chai({ n: 1 }).to.deep.equal({ n: 2 });
      export const testJest = () => jest({ n: 1 }).toEqual({ n: 2 });`,
  }).link("node_modules", `${REPO}/e2e/node_modules`);
  const { stdout } = await p.run();
  expect(stdout.match(/- expected {2}\+ actual\n {2}\{\n- {3}n: 2\n\+ {3}n: 1\n/g)).toHaveLength(3);
  expect(stdout).not.toContain("node_modules");
});

test("a plain assert shows its parts in a handler, a conftest and a code test", async () => {
  const check =
    'import assert from "node:assert";\ninterface Unused {}\nconst a: any = { x: 1, y: 2, answer: 4 };\nconst check = () => {\n  assert(a.x + a.y === a.answer);\n};\n';
  const { report } = await project({
    "yamlsuite.config.yml": "test_types:\n- T: {method: ./handler.ts#check}\n",
    "handler.ts": `${check}export { check };`,
    "test_a.yml": "tests:\n- row: {}\n",
    "test_b.ts": `${check}export const testCode = check;`,
    "z/conftest.ts": `${check}export const setupItem = check;`,
    "z/test_c.ts": "export function testHook() {}",
  }).run();
  expect(report.tests.map(({ message }) => /a\.x \+ a\.y = 3\n {2}a\.answer = 4/.test(message) || message)).toEqual([
    true,
    true,
    true,
  ]);
  expect(report.tests.map(({ failure }) => failure.frames.map(({ line }) => line))).toEqual([[5], [5], [5]]);
});
