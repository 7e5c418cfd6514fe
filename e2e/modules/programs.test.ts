// A user's program, run by a Node of its own with the loader.
import { cpSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { programLaunch } from "../../packages/loader/src/index.ts";
import { CJS, ESM, tsconfig } from "../support/probes.ts";
import { CLI, NODE, REPO, project, start } from "../support/project.ts";

function launchFor(p, bundleFolder = dirname(CLI)) {
  return programLaunch({
    root: p.root,
    bundleFolder,
    build: "test",
    cache: { path: p.path(".yamlsuite_cache"), readOnly: false },
    libraryNames: ["skip"],
    isDebugging: false,
    usedFilesLog: p.path("log"),
  });
}

function runProgram(p, file, args = [], { flags, env } = launchFor(p)) {
  return start(NODE, [...flags, p.path(file), ...args], { cwd: p.root, env }).done;
}

const KIND = { "kind.ts": "export enum Kind { Seven = 7 }" };

test.each([
  ["main.ts", CJS],
  ["main.ts", ESM],
  ["main.cts", ESM],
  ["main.ts", { ...ESM, ...tsconfig({ module: "commonjs" }) }],
  ["main.ts", { ...CJS, ...tsconfig({ module: "esnext" }) }],
  ["main.js", CJS],
])("%s is the main module, with its arguments and exit code: %j", async (file, manifest) => {
  const p = project({
    ...manifest,
    ...KIND,
    "other.cjs": "exports.isMain = require.main === module;",
    [file]: `const { Kind } = require("./kind");
      console.log(JSON.stringify([require.main === module, require("./other.cjs").isMain, ...process.argv.slice(1)]));
      process.exitCode = Kind.Seven;
      ${file.endsWith(".js") ? "" : "export {};"}`,
  });
  const { code, all } = await runProgram(p, file, ["--flag", "a b"]);
  expect([code, all]).toEqual([7, `${JSON.stringify([true, false, p.path(file), "--flag", "a b"])}\n`]);
});

test.each([[ESM], [{ "package.json": "{}" }]])("a program may await, and runs once: %j", async (manifest) => {
  const p = project({
    ...manifest,
    ...KIND,
    "main.ts": `import { skip } from "yamlsuite";\nimport { Kind } from "./kind";
      console.log(import.meta.url, await Kind.Seven, typeof skip);`,
  });
  const { code, stdout } = await runProgram(p, "main.ts");
  expect([code, stdout]).toEqual([0, `${pathToFileURL(p.path("main.ts"))} 7 function\n`]);
});

test.each([[ESM], [CJS]])("an assert is Node's own, and an uncaught error has its line: %j", async (manifest) => {
  const { code, stdout, stderr } = await runProgram(
    project({
      ...manifest,
      "main.ts": `import assert from "node:assert";
        interface Gone {}
        let n: number = 0;
        try { assert(++n === 2, "mine"); } catch (error: any) { console.log(n, error.code, error.message); }
        throw new RangeError("late" as string);`,
    }),
    "main.ts",
  );
  expect([code, stdout]).toEqual([1, "1 ERR_ASSERTION mine\n"]);
  expect(stderr).toMatch(/"late" as string[^]*RangeError: late\n.*main\.ts:5:15/);
});

test.each([[ESM], [CJS]])("a program can fork itself, with any environment: %j", async (manifest) => {
  const p = project({
    ...manifest,
    ...KIND,
    "main.ts": `import { fork } from "node:child_process";
      import { Kind } from "./kind";
      const [, self, depth = "0"] = process.argv;
      console.log(depth, Kind.Seven);
      if (depth === "0") fork(self, ["1"]);
      if (depth === "1") fork(self, ["2"], { env: {} });`,
  });
  expect((await runProgram(p, "main.ts")).stdout).toBe("0 7\n1 7\n2 7\n");
});

test.each([[ESM], [CJS]])("the files used are logged, and a warm start needs no compiler: %j", async (manifest) => {
  const p = project({
    ...manifest,
    ...KIND,
    "tsconfig.json": '{ "extends": "./base.json" }',
    "base.json": "{}",
    "data.json": "{}",
    "unused.ts": "",
    "node_modules/installed/index.js": "",
    "main.ts":
      'import "installed";\nimport "./data.json";\nimport("./kind").then(({ Kind }) => process.exit(Kind.Seven));',
  });
  cpSync(dirname(CLI), p.path(".copy"), { recursive: true });
  const used = ["base.json", "data.json", "kind.ts", "main.ts", "tsconfig.json"].map((name) => p.path(name));
  for (const _ of ["cold", "warm"]) {
    expect(await runProgram(p, "main.ts", [], launchFor(p, p.path(".copy")))).toMatchObject({ code: 7, all: "" });
    expect([...new Set(p.log())].toSorted()).toEqual(used);
    for (const name of ["log", ".copy/compiler.cjs"]) rmSync(p.path(name), { force: true });
  }
});

test.each([[ESM], [CJS]])("c8 names the lines of a program that never ran: %j", async (manifest) => {
  const p = project({
    ...manifest,
    "main.ts": [
      'import assert from "node:assert";',
      "interface Unused {",
      "  a: 1;",
      "}",
      "assert(process.argv.length > 0);",
      "if (process.argv.length > 9) {",
      '  console.log("many");',
      "}",
      'console.log("done");',
    ].join("\n"),
  });
  const { flags, env } = launchFor(p);
  const c8 = [join(REPO, "e2e/node_modules/c8/bin/c8.js"), "--include=main.ts", NODE];
  expect((await runProgram(p, "main.ts", [], { flags: [...c8, ...flags], env })).stdout).toMatch(/main\.ts .*\| 7-8 /);
});
