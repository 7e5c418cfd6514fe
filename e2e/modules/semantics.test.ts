// Each probe gives what Node gives for TypeScript's own output.
import { test } from "vitest";
import { CJS, ESM, expectProbes, tsconfig } from "../support/probes.ts";

const DUAL = {
  "node_modules/dual/package.json": '{ "exports": { "import": "./i.mjs", "require": "./r.cjs" } }',
  "node_modules/dual/i.mjs": 'export const kind = "import";',
  "node_modules/dual/r.cjs": 'exports.kind = "require";',
};
const dual = (files, gives, extension = "ts") => ({
  files: { ...DUAL, ...files },
  code: 'import { kind } from "dual";',
  value: "kind",
  extension,
  gives,
});

test("a file is CommonJS or an ES module as tsc would make it", () =>
  expectProbes({
    "type module": dual(ESM, "import"),
    "type commonjs": dual(CJS, "require"),
    "no type": dual({}, "require"),
    "module commonjs": dual({ ...ESM, ...tsconfig({ module: "CommonJS" }) }, "require"),
    "module esnext": dual(tsconfig({ module: "ESNext" }), "import"),
    "module nodenext": dual({ ...ESM, ...tsconfig({ module: "nodenext" }) }, "import"),
    mts: dual(CJS, "import", "mts"),
    cts: dual(ESM, "require", "cts"),
    "import() under module commonjs": {
      files: { ...DUAL, ...tsconfig({ module: "commonjs" }), "a.ts": "export default 1;" },
      value: '[(await import("dual")).kind, (await import("./a")).default]',
      gives: ["require", 1],
    },
    "import() under nodenext": {
      files: { ...DUAL, ...tsconfig({ module: "nodenext" }), "a.ts": "export default 1;" },
      value: '[(await import("dual")).kind, (await import("./a.js")).default.default]',
      gives: ["import", 1],
    },
    "a callable namespace without esModuleInterop": {
      files: { ...tsconfig({ module: "commonjs" }), "node_modules/f/index.js": "module.exports = () => 7;" },
      code: 'import * as f from "f";\nimport path from "node:path";',
      value: "[f(), typeof path.join]",
      gives: [7, "function"],
    },
    "checks for CommonJS in an ES module": {
      files: ESM,
      value: '[typeof require, typeof __dirname !== "undefined" ? __dirname : "none", typeof module]',
      gives: ["undefined", "none", "undefined"],
    },
  }));

test("Node links the modules", () =>
  expectProbes({
    "a cycle through a barrel": {
      files: {
        ...ESM,
        "all.ts": 'export * from "./size.ts";\nexport * from "./box.ts";',
        "size.ts": "export const SIZE = 4;",
        "box.ts": 'import { SIZE } from "./all.ts";\nexport const area = SIZE * SIZE;',
      },
      code: 'import { area } from "./all.ts";',
      value: "area",
      gives: 16,
    },
    "a namespace object": {
      files: { ...ESM, "a.ts": "export const b = 1, a = 2;\nexport interface T {}\nexport default function () {}" },
      code: 'import * as a from "./a.ts";',
      value: "[Object.keys(a), Object.isExtensible(a), a.default.name]",
      gives: [["a", "b", "default"], false, "default"],
    },
    "one instance for import, require and a package": {
      files: {
        ...ESM,
        "state.ts": 'import { start } from "./start";\nexport const state: object = { start };',
        "start.ts": "export const start = 1;",
        "node_modules/loads/index.js": "exports.load = (url) => import(url);",
      },
      code: 'import { createRequire } from "node:module";\nimport { load } from "loads";\nimport { state } from "./state.ts";',
      value:
        '[createRequire(import.meta.url)("./state.ts").state === state, (await load(import.meta.resolve("./state.ts"))).state === state]',
      gives: [true, true],
    },
    "required first and imported later": {
      files: {
        ...ESM,
        "state.ts":
          'import "./first";\nimport { skip } from "yamlsuite";\nimport { n } from "./n.json";\nimport old from "./old.cts";\nexport const state = { n, old, skip: typeof skip, first: globalThis.first };',
        "first.ts": "globalThis.first = import.meta.url.endsWith('first.ts');",
        "old.cts": "export = 5;",
        "n.json": '{ "n": 2 }',
      },
      code: 'const { state } = require("./state.ts");',
      value: '[state, (await import("./state.ts")).state === state]',
      extension: "cjs",
      commonJs: true,
      gives: [{ n: 2, old: 5, skip: "function", first: true }, true],
    },
    "CommonJS that imports a cycle of ES modules": {
      files: {
        "lib/package.json": '{ "type": "module" }',
        "lib/a.ts": 'import { b } from "./b.ts";\nexport function a() { return 1; }\nexport { b };',
        "lib/b.ts": 'import { a } from "./a.ts";\nexport const b = a() + 1;',
      },
      code: 'import { b } from "./lib/a";',
      value: "b",
      gives: 2,
    },
    "require.cache and a file that changes": {
      files: CJS,
      code: `import { writeFileSync } from "node:fs";
        const load = (n: number) => {
          writeFileSync(__dirname + "/made.ts", "export const n: number = " + n);
          delete require.cache[require.resolve("./made")];
          return require("./made").n;
        };`,
      value: "[load(1), load(2)]",
      gives: [1, 2],
    },
    "a query gives a new instance": {
      files: { ...ESM, "a.ts": "export const a = {};" },
      value: '(await import("./a.ts?1")).a === (await import("./a?2")).a',
      gives: false,
    },
    "imported CommonJS has a real require": {
      files: { ...ESM, "a.cjs": "exports.has = [typeof require.cache, typeof require.extensions];" },
      code: 'import { has } from "./a.cjs";',
      value: "has",
      gives: ["object", "object"],
    },
    "a package's folder comes before its TypeScript source": {
      files: {
        "node_modules/p/index.js": 'exports.from = require("./x");',
        "node_modules/p/x.ts": 'export = "source";',
        "node_modules/p/x/index.js": 'module.exports = "built";',
      },
      code: 'import { from } from "p";',
      value: "from",
      gives: "built",
    },
    "an optional package that is missing": {
      files: ESM,
      value: 'import("absent").catch(({ code, message }) => [code, message.startsWith("Cannot find package")])',
      gives: ["ERR_MODULE_NOT_FOUND", true],
    },
    "import.meta.resolve of a folder and of nothing": {
      files: { ...ESM, "assets/index.js": "" },
      value:
        '[import.meta.resolve("./assets/"), import.meta.resolve("./absent.txt")].map((url) => url.split("-nothing")[1])',
      gives: ["/assets/", "/absent.txt"],
    },
    "JavaScript is not touched": {
      files: ESM,
      code: "const f = ( a,b )=>/*c*/a;",
      value: "String(f)",
      extension: "js",
      gives: "( a,b )=>/*c*/a",
    },
    "a module that exports then": { files: ESM, code: "export const then = () => {};", value: "1", gives: 1 },
  }));

const METADATA =
  "(Reflect as any).metadata = (key, value) => () => void (key.endsWith('paramtypes') && seen.push(...value));";

test("TypeScript is compiled under the file's own tsconfig", () =>
  expectProbes({
    "decorator metadata, with an imported interface": {
      files: {
        ...ESM,
        ...tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true, strict: true }),
        "a.ts": "export interface Shape {}\nexport class Real {}",
      },
      code: `import { Shape, Real } from "./a";\nconst seen: any[] = [];\n${METADATA}
        @((c: any) => c) class C { constructor(a: Shape, b: Real, c: string, d: string | null) {} }`,
      value: "seen.map(({ name }) => name)",
      gives: ["Object", "Real", "String", "Object"],
    },
    "standard decorators and accessor": {
      code: `const doubled = (_: any, { kind }: any) => ({ init: (n: number) => kind + n * 2 });
        class C { @doubled accessor n = 2; }`,
      value: "new C().n",
      gives: "accessor4",
    },
    "await using": {
      code: `const log: string[] = [];
        async function f() { await using r = { async [Symbol.asyncDispose]() { log.push("closed"); } }; log.push("open"); }`,
      value: "f().then(() => log)",
      gives: ["open", "closed"],
    },
    "merged namespaces and const enums": {
      files: { ...ESM, "e.ts": "export const enum E { E = 3 }" },
      code: 'import { E } from "./e";\nfunction f() {}\nnamespace f.inner { export const n = E.E; }',
      value: "f.inner.n",
      gives: 3,
    },
    "fields follow the target, through extends": {
      files: {
        "base.json": '{ "compilerOptions": { "target": "es2021" } }',
        "tsconfig.json": '{ "extends": "./base" }',
      },
      code: "class C { a?: number; }",
      value: "Object.keys(new C())",
      gives: [],
    },
    "fields are JavaScript's own with no tsconfig": {
      code: "class C { a?: number; }",
      value: "Object.keys(new C())",
      gives: ["a"],
    },
    "a JSX factory": {
      files: {
        ...tsconfig({ jsx: "react", jsxFactory: "h" }),
        "h.ts": "export const h = (tag) => tag;",
        "v.tsx": 'import { h } from "./h";\nexport default <b />;',
      },
      code: 'import view from "./v";',
      value: "view",
      gives: "b",
    },
    "a referenced tsconfig decides": {
      files: {
        "tsconfig.json": '{ "files": [], "references": [{ "path": "./conf" }] }',
        "conf/tsconfig.json":
          '{ "compilerOptions": { "paths": { "~/*": ["../src/*"] }, "target": "es2015" }, "include": ["../src"] }',
        "src/a.ts": 'import { C } from "~/c";\nexport const keys = Object.keys(new C());',
        "src/c.ts": "export class C { a?: number; }",
      },
      code: 'import { keys } from "./src/a";',
      value: "keys",
      gives: [],
    },
    "the columns of a stack trace": {
      files: ESM,
      code: "enum A { B }\nconst made = <T,>(value: T): Error =>    new Error();",
      value: 'made(1).stack!.split("\\n")[1].match(/probe.ts:(\\d+:\\d+)/)![1]',
      gives: "2:42",
    },
  }));

test("what plain Node refuses", () =>
  expectProbes({
    "require and __dirname in an ES module": {
      files: { ...ESM, "a.js": "export const name = require('node:path').basename(__filename);" },
      code: 'import { name } from "./a.js";\nimport os = require("node:os");',
      value: "[name, typeof os.cpus, __dirname === import.meta.dirname]",
      gives: ["a.js", "function", true],
    },
    "module.exports under type module": {
      files: {
        ...ESM,
        "a.js": "module.exports = { n: 1 };",
        "b.js": 'import { n } from "./a.js";\nexports.m = n + 1;',
      },
      code: 'import { n } from "./a.js";\nimport { m } from "./b.js";',
      value: "[n, m]",
      gives: [1, 2],
    },
    "export in a .js file under type commonjs": {
      files: { ...CJS, "a.js": "export const n = 1;" },
      code: 'import { n } from "./a";',
      value: "n",
      gives: 1,
    },
    "a top-level await behind two imports": {
      files: { ...CJS, "a.ts": 'export { n } from "./b";', "b.ts": "export const n = await 4;" },
      code: 'import { n } from "./a";',
      value: "n",
      gives: 4,
    },
    "a top-level await deep in a package": {
      files: {
        "node_modules/p/package.json": '{ "type": "module", "exports": "./i.js" }',
        "node_modules/p/i.js": 'export { n } from "./n.js";',
        "node_modules/p/n.js": "export const n = await 5;",
      },
      code: 'import { n } from "p";',
      value: "n",
      gives: 5,
    },
    "a file with import.meta still sees CommonJS as tsc would": {
      files: {
        ...CJS,
        "count.ts": "export let count = 0;\nexport default function raise() { count++; }",
        "all.ts": 'export { count, default } from "./count";',
      },
      code: 'import raise, { count } from "./all";\nimport * as all from "./all";\nraise();',
      value: "[count, all.count, typeof import.meta.url]",
      gives: [1, 1, "string"],
    },
    "a name that CommonJS has taken": { files: CJS, code: "const module = 3;", value: "module", gives: 3 },
    "the default of TypeScript that states no format": {
      files: { "a.ts": "export default 6;" },
      code: 'import n from "./a.ts";',
      value: "n",
      extension: "mjs",
      gives: 6,
    },
    "JSON by name, with an attribute and by import()": {
      files: { ...ESM, "a.json": '{ "n": 1, "two words": 2 }', "b.json": '{ "m": 3 }' },
      code: 'import a, { "two words" as two } from "./a.json";\nimport { m } from "./b.json" with { type: "json" };',
      value: '[two, m, (await import("./a.json")).default === a]',
      gives: [2, 3, true],
    },
    "types that are passed on": {
      files: {
        ...ESM,
        "a.ts": "export interface A {}\ntype B = 1;\nexport { B };\nexport const n = 1;",
        "b.ts": 'export * from "./a";',
        "c.ts":
          'import { B } from "./b";\nexport { B };\nexport { A as Other, n } from "./b";\nexport { T, v } from "typed";',
        "node_modules/typed/package.json": '{ "type": "module", "exports": "./i.js" }',
        "node_modules/typed/i.js": "export const v = 2;",
      },
      code: 'import * as c from "./c";',
      value: "c",
      gives: { n: 1, v: 2 },
    },
    "names that Node cannot detect": {
      files: { ...ESM, "node_modules/d/index.js": 'for (const name of ["f", "g"]) exports[name] = () => name;' },
      code: 'import { f } from "d";\nimport * as d from "d";',
      value: "[f(), d.g()]",
      gives: ["f", "g"],
    },
    "a package that offers only require, or only import": {
      files: {
        ...ESM,
        "node_modules/r/package.json": '{ "exports": { "require": "./r.js" } }',
        "node_modules/r/r.js": "exports.r = 1;",
        "node_modules/i/package.json": '{ "exports": { "import": "./i.mjs" } }',
        "node_modules/i/i.mjs": "export const i = 2;",
      },
      code: 'import { r } from "r";',
      value: '[r, require("i").i]',
      gives: [1, 2],
    },
    "imports that name the built file": {
      files: { "package.json": '{ "type": "module", "imports": { "#a": "./a.js" } }', "a.ts": "export const a = 1;" },
      code: 'import { a } from "#a";',
      value: "a",
      gives: 1,
    },
    "TypeScript in node_modules": {
      files: {
        "node_modules/t/package.json": '{ "main": "i.ts" }',
        "node_modules/t/i.ts": 'export { n } from "./n";',
        "node_modules/t/n.ts": "export const n: number = 1;",
      },
      code: 'import { n } from "t";',
      value: "n",
      gives: 1,
    },
  }));

test("where CommonJS and ES modules meet", () =>
  expectProbes({
    "an imported package has the whole of require": {
      files: {
        ...ESM,
        "node_modules/outer/package.json": '{ "type": "module", "main": "index.js" }',
        "node_modules/outer/index.js": 'export { kinds } from "inner";',
        "node_modules/inner/index.js": "exports.kinds = [typeof require.cache, typeof require.extensions];",
      },
      code: 'import { kinds } from "outer";',
      value: "kinds",
      gives: ["object", "object"],
    },
    "a cycle of TypeScript and JavaScript with no type": {
      files: {
        "a.js": 'import { b } from "./b";\nexport const a = () => 1;\nexport const both = () => b();',
        "b.ts": 'import { a } from "./a";\nexport const b = (): number => a() + 1;',
      },
      code: 'import { both } from "./a";',
      value: "both()",
      gives: 2,
    },
    "a cycle of mts and cts": {
      files: {
        "a.mts": 'import { b } from "./b.cjs";\nexport const a = () => 1;\nexport const both = () => b();',
        "b.cts": 'import { a } from "./a.mjs";\nexport const b = (): number => a() + 1;',
      },
      code: 'import { both } from "./a.mjs";',
      value: "both()",
      gives: 2,
    },
    "an undetected name behind barrels": {
      files: {
        ...ESM,
        "node_modules/made/index.js": "Object.assign(exports, { made: 1 });",
        "inner.ts": 'export * from "made";\nexport * from "node:path";',
        "outer.ts": 'export * from "./inner";\nexport let count = 0;\nexport default () => count++;',
      },
      code: 'import bump, { made, count, posix } from "./outer";',
      value: "[made, (bump(), count), posix.sep]",
      gives: [1, 1, "/"],
    },
  }));

test.skipIf(process.platform === "win32")("a file's name may hold what a URL may not", () =>
  expectProbes({
    "type module": {
      files: {
        ...ESM,
        "a#b.ts": "export const a = 1;",
        "c?d.ts": "export const c = 2;",
        "e%f.ts": "export const e = 3;",
      },
      code: 'import { a } from "./a#b";\nimport { c } from "./c?d.js";\nimport { e } from "./e%f";',
      value: "[a, c, e]",
      gives: [1, 2, 3],
    },
  }),
);
