// The packages as users get them. These tests need the npm registry, and the git install takes what is committed.
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { expect, test } from "vitest";
import { REPO, project, start } from "../support/project.ts";
import { freePort } from "../support/servers.mjs";

async function succeed(cwd, file, ...args) {
  const { code, stdout, all } = await start(file, args, { cwd }).done;
  if (code !== 0) throw new Error(`${file} ${args.join(" ")} exited with ${code}:\n${all}`);
  return stdout;
}

async function packed(folder) {
  const { root } = project();
  const tarball = join(
    root,
    (await succeed(join(REPO, folder), "npm", "pack", "--silent", "--pack-destination", root)).trim(),
  );
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    level: "warning",
  });
  expect(messages).toEqual([]);
  return tarball;
}

async function installed(spec, files) {
  const p = project({ "package.json": '{ "private": true }', ...files });
  await succeed(p.root, "npm", "install", spec);
  return p;
}

function typeCheck(p, file) {
  const flags = [
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "--types",
    "node",
    "--typeRoots",
    join(REPO, "node_modules/@types"),
  ];
  return succeed(p.root, process.execPath, join(REPO, "node_modules/typescript/bin/tsc"), ...flags, file);
}

const TYPED = `import { mark, raises, runSuite, type FixtureDefinitions, type Handler, type Report } from "yamlsuite";
declare module "yamlsuite" {
  interface Fixtures { port: number }
}
export const fixtures: FixtureDefinitions = { port: [({ tmpPath }, use) => use(tmpPath.length), { scope: "case" }] };
export const handler: Handler<{ x: number }> = ({ testInfo, port, config }) => testInfo.x + port + config.getOption<number>("--n");
// @ts-expect-error The row has no such key.
export const wrong: Handler<{ x: number }> = ({ testInfo }) => testInfo.y;
// @ts-expect-error The fixture is a number.
export const mistyped: FixtureDefinitions = { port: (_context, use) => use("80") };
export const testA = mark({ tags: "a" }, async () => (await raises(RangeError, async () => {})).message);
export const testB = mark({ each: [{ n: 1 }] }, ({ tmpPath }, row) => tmpPath.length + row.n + raises(() => JSON.parse("")).message);
export const ported: FixtureDefinitions = { port: [({ param }, use) => use(param), { params: [80] }] };
export const report: Promise<Report> = runSuite({ args: [] });
`;

test.each([
  ["the tarball", () => packed(".")],
  ["git", async () => `git+${pathToFileURL(REPO).href.replace(/\/$/, "")}`],
])("installed from %s, yamlsuite runs and has types", async (_name, spec) => {
  const p = await installed(await spec(), { "typed.mts": TYPED });
  await succeed(p.root, "npx", "--no", "yamlsuite", "init");
  expect(await succeed(p.root, "npx", "--no", "yamlsuite")).toContain("2 passed");
  expect([await typeCheck(p, "typed.mts"), p.has("node_modules/@yamlsuite"), p.has("node_modules/bullmq")]).toEqual([
    "",
    false,
    false,
  ]);
});

const CORE = `import { matchTestType, parseConfig, parseTestFile, runCase } from "@yamlsuite/core";
const { testTypes } = parseConfig("test_types: [{Sum: {method: add}}]", "yamlsuite.config.yml");
const { cases } = parseTestFile("tests: [{t: {$expect: 2}}]", "test_a.yml");
console.log(matchTestType(cases[0], testTypes)?.title, (await runCase(cases[0], testTypes, { add: () => 2 })).outcome);
`;

const CACHE = `import { openCache } from "@yamlsuite/cache";
openCache("cache").set("a/b", 1);
console.log(openCache("cache").get("a/b", 0) + 1);
`;

test.each([
  ["core", CORE, "Sum passed\n"],
  ["cache", CACHE, "2\n"],
])("@yamlsuite/%s works alone, and has types", async (name, source, printed) => {
  const p = await installed(await packed(`packages/${name}`), { "use.mjs": source, "use.mts": source });
  expect([await succeed(p.root, process.execPath, "use.mjs"), await typeCheck(p, "use.mts")]).toEqual([printed, ""]);
});

test.each([
  ["bullmq@5", /needs BullMQ 6, but 5\.\S+ is installed/],
  ["ioredis@4", /needs BullMQ, which is not installed/],
  ["bullmq@6", /needs ioredis, which is not installed/],
])("yamlsuite installs beside %s, and only --queue objects", async (other, reason) => {
  const p = project({ "package.json": '{ "private": true }' });
  await succeed(p.root, "npm", "install", "--ignore-scripts", other);
  await succeed(p.root, "npm", "install", await packed("."));
  await succeed(p.root, "npx", "--no", "yamlsuite", "init");
  expect(await succeed(p.root, "npx", "--no", "yamlsuite")).toContain("2 passed");
  const queued = ["--no", "yamlsuite", "run", "--queue", `redis://127.0.0.1:${await freePort()}`];
  expect(await start("npx", queued, { cwd: p.root }).done).toMatchObject({
    code: 4,
    stderr: expect.stringMatching(reason),
  });
});

test("@yamlsuite/core exposes only its main entry, and ships no source", async () => {
  const p = await installed(await packed("packages/core"), {});
  const folder = "node_modules/@yamlsuite/core";
  expect(Object.keys(JSON.parse(p.read(`${folder}/package.json`)).exports)).toEqual(["."]);
  const shipped = readdirSync(p.path(folder), { recursive: true, encoding: "utf8" });
  expect(shipped.filter((file) => /^src\b|(?<!\.d)\.m?ts$/.test(file))).toEqual([]);

  const entries = readdirSync(join(REPO, "packages/core/src/entries")).map((file) => basename(file, ".ts"));
  const subpaths = [...entries, "src/index.ts", "dist/index.mjs"];
  p.write({
    "use.mjs": `for (const subpath of ${JSON.stringify(subpaths)})
      console.log(await import("@yamlsuite/core/" + subpath).then(() => subpath, (error) => error.code));`,
  });
  expect(await succeed(p.root, process.execPath, "use.mjs")).toBe(
    "ERR_PACKAGE_PATH_NOT_EXPORTED\n".repeat(subpaths.length),
  );
});

test("a consumer's tsc accepts the guide's plugin, and rejects a matcher whose test returns a string", async () => {
  const [, plugin] = /^```ts\n([^]*?)^```/m.exec(readFileSync(join(REPO, "docs/plugins.md"), "utf8"));
  const p = await installed(await packed("."), {
    "plugin.mts": plugin,
    "wrong.mts": `import { defineMatcher } from "yamlsuite";
export const wrong = defineMatcher({ tag: "even", summary: "An even number", test: () => "yes" });
`,
  });
  await expect(typeCheck(p, "wrong.mts")).rejects.toThrow(
    /wrong\.mts\(2,.*'string' is not assignable to type 'boolean'/,
  );
  expect(await typeCheck(p, "plugin.mts")).toBe("");
});
