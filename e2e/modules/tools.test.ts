// Tools that expect Node's own module system: loaders, mocks, coverage and the debugger.
import { once } from "node:events";
import { cpSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { CJS, ESM } from "../support/probes.ts";
import { CLI, NODE, REPO, project, start, until } from "../support/project.ts";

const withTools = (files) => project(files).link("node_modules", join(REPO, "e2e/node_modules"));
const LIBRARY = pathToFileURL(join(dirname(CLI), "index.mjs")).href;

const GREETER = {
  "name.ts": 'export const name = (): string => "real";',
  "greet.ts": 'import { name } from "./name";\nexport const greet = (): string => `hi ${name()}`;',
};

test("proxyquire and testdouble replace what a CommonJS file imports", async () => {
  const { outcomes } = await withTools({
    ...CJS,
    ...GREETER,
    "test_a.ts": `import proxyquire from "proxyquire";
      import * as td from "testdouble";
      export const testProxyquire = () => proxyquire("./greet", { "./name": { name: () => "a" } }).greet() === "hi a";
      export function testDouble() {
        td.replace("./name", { name: () => "b" });
        const greeting = require("./greet").greet();
        td.reset();
        return greeting === "hi b";
      }
      export const testReal = () => require("./greet").greet() === "hi real";`,
  }).run();
  expect(outcomes).toEqual({ testProxyquire: "passed", testDouble: "passed", testReal: "passed" });
});

test("testdouble replaces an ES module", async () => {
  const { report } = await withTools({
    ...ESM,
    ...GREETER,
    "test_a.ts": `import * as td from "testdouble";
      export async function testDouble() {
        await td.replaceEsm("./name.ts", { name: () => "b" });
        return (await import("./greet.ts")).greet() === "hi b";
      }`,
  }).run();
  expect(report).toMatchObject({ errors: [], tests: [{ outcome: "passed" }] });
});

test.each([[ESM], [CJS]])("mock.module works, given Node's flag: %j", async (manifest) => {
  const p = project({
    ...manifest,
    ...GREETER,
    "test_a.ts": `import { mock } from "node:test";
      export async function testMock() {
        mock.module("./name.ts", { namedExports: { name: () => "c" } });
        return (await import("./greet.ts")).greet() === "hi c";
      }`,
  });
  const { stdout } = await start(NODE, ["--experimental-test-module-mocks", CLI, "run"], { cwd: p.root }).done;
  expect(stdout).toContain("1 passed");
});

test.each([[ESM], [CJS]])("a preloaded tsx compiles the files: %j", async (manifest) => {
  // esbuild writes functions with no space to spare, and TypeScript does not.
  const { report } = await withTools({
    ...manifest,
    ...GREETER,
    "test_a.ts": `import { skip } from "yamlsuite";\nimport { greet } from "./greet";
      export const testWho = () => skip(greet() + String((a: number) => a));`,
  }).run([], { env: { NODE_OPTIONS: "--import tsx" } });
  expect(report).toMatchObject({ errors: [], tests: [{ message: "hi reala=>a" }] });
});

test("a preload shares its modules with the tests, and its hook sees their files", async () => {
  const p = project({
    ...ESM,
    "state.js": "export const state = {};",
    "hook.js": `export const load = (url, context, next) =>
      url.endsWith("/name.ts") ? { format: "module", source: 'export const name = () => "hooked";', shortCircuit: true } : next(url, context);`,
    "preload.js": `import { register } from "node:module";\nimport { state } from "./state.js";
      state.ready = true;\nregister("./hook.js", import.meta.url);`,
    ...GREETER,
    "tests/test_a.ts": `import { state } from "../state.js";\nimport { greet } from "../greet";
      export const testBoth = () => state.ready === true && greet() === "hi hooked";`,
  });
  const script = `const { runSuite } = await import("${LIBRARY}");
    console.log((await runSuite({ cwd: "tests" })).tests[0].outcome);`;
  const flags = ["--import", "./preload.js"];
  expect((await start(NODE, [...flags, CLI, "run"], { cwd: p.root }).done).stdout).toContain("1 passed");
  expect((await start(NODE, [...flags, "--input-type=module", "-e", script], { cwd: p.root }).done).all).toMatch(
    /^passed\n/,
  );
});

test.each([[ESM], [CJS]])("c8 names the lines that never ran: %j", async (manifest) => {
  const p = project({
    ...manifest,
    "sign.ts": [
      'import assert from "node:assert";',
      "interface Unused {",
      "  a: 1;",
      "}",
      "enum Sign { Plus, Minus }",
      "export function sign(n: number): Sign {",
      "  assert(n !== 0);",
      "  if (n < 0) {",
      "    return Sign.Minus;",
      "  }",
      "  return Sign.Plus;",
      "}",
    ].join("\n"),
    "test_a.mts": 'import { sign } from "./sign.ts";\nexport const testSign = () => sign(1) === 0;',
  });
  const c8 = [join(REPO, "e2e/node_modules/c8/bin/c8.js"), "--include=sign.ts"];
  for (const _ of ["cold", "warm"])
    expect((await start(NODE, [...c8, NODE, CLI, "run"], { cwd: p.root }).done).stdout).toMatch(/sign\.ts .*\| 9-10 /);
});

test("--inspect-brk waits for a debugger, whose breakpoint outlasts any timeout", async () => {
  const p = project({
    ...ESM,
    "yamlsuite.config.yml": "test_types: [{T: {method: ./h.ts#h}}]",
    "h.ts": "type Gone = 1;\n\nexport function h({ testInfo }: any) {\n  return testInfo.n;\n}",
    "test_a.yml": "tests: [{a: {n: 7, $expect: 7, $timeout: 0.01}}]",
  });
  const run = p.start(["run", "--inspect-brk=0", "-n", "3"]);
  const socket = new WebSocket(await until(() => /ws:\/\/127\.0\.0\.1:\S+/.exec(run.output.stderr)![0]));
  const heard = [];
  socket.on("message", (data) => heard.push(JSON.parse(String(data)))).on("error", () => {});
  await once(socket, "open");
  let id = 0;
  const ask = (method, params = {}) => {
    const mine = ++id;
    socket.send(JSON.stringify({ id: mine, method, params }));
    return until(() => heard.find((message) => message.id === mine).result);
  };
  const pause = (at) =>
    until(() => heard.filter(({ method }) => method === "Debugger.paused")[at].params.callFrames[0]);
  const url = pathToFileURL(p.path("h.ts")).href;

  await ask("Debugger.enable");
  await ask("Runtime.runIfWaitingForDebugger");
  await pause(0);
  // Line 4 of the source is line 2 of the compiled code. An editor learns that from the script's map.
  await ask("Debugger.setBreakpointByUrl", { url, lineNumber: 1 });
  await ask("Debugger.resume");
  const { callFrameId } = await pause(1);
  const { sourceMapURL } = heard.find(
    ({ method, params }) => method === "Debugger.scriptParsed" && params.url === url,
  ).params;
  const map = JSON.parse(atob(sourceMapURL.split(",")[1]));
  const { SourceMap } = await import("node:module");
  expect([new SourceMap(map).findEntry(1, 4).originalLine + 1, map.sources, map.sourcesContent]).toEqual([
    4,
    ["h.ts"],
    [p.read("h.ts")],
  ]);
  expect((await ask("Debugger.evaluateOnCallFrame", { callFrameId, expression: "testInfo.n" })).result.value).toBe(7);
  socket.send(JSON.stringify({ id: ++id, method: "Debugger.resume" }));
  expect(await run.done).toMatchObject({ code: 0, stdout: expect.stringContaining("1 passed") });
});

test("a project's own --inspect outranks the built-in one", async () => {
  const { stderr, outcomes } = await project({
    "conftest.ts": 'export const addOptions = (parser) => parser.addOption("--inspect", { type: "string" });',
    "test_a.ts": 'export const testOwn = ({ config }) => config.getOption("--inspect") === "deep";',
  }).run(["--inspect", "deep"]);
  expect([stderr, outcomes]).toEqual(["", { testOwn: "passed" }]);
});

test("runSuite with -n 0 gives each run new modules, and leaves its host as it was", async () => {
  const p = project({
    ...ESM,
    "n.ts": "export const n: number = 1;",
    "m.cjs": "exports.m = 1;",
    "test_a.ts": `import { skip } from "yamlsuite";\nimport { n } from "./n";\nimport { m } from "./m.cjs";
      export const testN = () => skip(String([n, m]));`,
    "host.js": `import { writeFileSync } from "node:fs";
      import Module from "node:module";
      import { runSuite } from "${LIBRARY}";
      const state = () => [Module._resolveFilename, Module._extensions[".js"], Object.getOwnPropertyNames(Module._extensions).join(),
        process.sourceMapsEnabled, Object.getOwnPropertyNames(globalThis).join()];
      const run = async () => (await runSuite({ args: ["-n", "0"] })).tests[0].message;
      const [before, first] = [state(), await run()];
      writeFileSync("n.ts", "export const n: number = 2;");
      writeFileSync("m.cjs", "exports.m = 2;");
      const second = await run();
      const refused = await import("./n").catch(({ code }) => code);
      console.log(JSON.stringify([first, second, refused, state().map((value, at) => value === before[at])]));`,
  });
  const { all } = await start(NODE, ["host.js"], { cwd: p.root }).done;
  expect(all).toBe('["1,1","2,2","ERR_MODULE_NOT_FOUND",[true,true,true,true,true]]\n');
});

test("a warm run needs no compiler, until a tsconfig changes", async () => {
  const p = project({
    "tsconfig.json": '{ "extends": "./base.json" }',
    "base.json": '{ "compilerOptions": { "target": "es2022" } }',
    "test_a.ts":
      'import assert from "node:assert";\nclass C { a?: 1; }\nexport const testField = () => assert("a" in new C());',
  });
  cpSync(dirname(CLI), p.path(".copy"), { recursive: true });
  const run = async () => (await start(NODE, [p.path(".copy/bin.cjs"), "run"], { cwd: p.root }).done).stdout;
  expect(await run()).toContain("1 passed");
  p.write({ "base.json": '{ "compilerOptions": { "target": "es2020" } }' });
  expect(await run()).toContain("1 failed");
  rmSync(p.path(".copy/compiler.cjs"));
  expect(await run()).toMatch(/assert\("a" in new C\(\)\)[^]*1 failed/);
});

test("the import time limit counts from the last file that was loaded", async () => {
  const slow = (next) => `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3500);\n${next}`;
  const { outcomes } = await project({
    ...CJS,
    "a.js": slow('require("./b");'),
    "b.js": slow(""),
    "test_a.js": 'require("./a");\nexports.testLoaded = () => {};',
  }).run(["--timeout", "1", "--collect-only"]);
  expect(Object.keys(outcomes)).toEqual(["testLoaded"]);
});

test.each([[ESM], [CJS]])("watch mode notices each kind of file that a test used: %j", async (manifest) => {
  const versions = (n) => ({
    ".used/static.ts": `export const a: number = ${n};`,
    ".used/dynamic.ts": `export const b: number = ${n};`,
    ".used/data.json": `{ "c": ${n} }`,
    ".used/base.json": `{ "compilerOptions": { "maxNodeModuleJsDepth": ${n} } }`,
  });
  const p = project({
    ...manifest,
    ...versions(1),
    "tsconfig.json": '{ "extends": "./.used/base.json" }',
    "test_a.ts": `import { a } from "./.used/static";\nimport { c } from "./.used/data.json";
      export const testSum = async () => a + (await import("./.used/dynamic")).b + c > 0;`,
  });
  const { output } = p.start(["run", "--looponfail"]);
  const runs = () => output.stdout.split("1 passed").length - 1;
  await until(() => expect(runs()).toBe(1));
  for (const [name, text] of Object.entries(versions(2))) {
    const before = runs();
    p.write({ [name]: text });
    await until(() => expect(runs()).toBeGreaterThan(before));
  }
});

test("the import time limit does not count a long compile of files that were all read first", async () => {
  const p = project({
    ...CJS,
    "slow1.ts": 'import "./slow2";',
    "slow2.ts": "export {};",
    "test_a.ts": 'import "./slow1";\nexport function testLoaded() {}',
  });
  cpSync(dirname(CLI), p.path(".copy"), { recursive: true });
  p.write({
    ".copy/real.cjs": p.read(".copy/compiler.cjs"),
    ".copy/compiler.cjs": `const real = require("./real.cjs");
      module.exports = { ...real, compile(source, path, ...rest) {
        if (/slow\\d/.test(path)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3500);
        return real.compile(source, path, ...rest);
      } };`,
  });
  const args = [p.path(".copy/bin.cjs"), "run", "--timeout", "1"];
  expect((await start(NODE, args, { cwd: p.root }).done).stdout).toContain("1 passed");
});
