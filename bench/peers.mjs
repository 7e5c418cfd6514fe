// The same cases and the same check, written for each runner in the way that its users would.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
export const packageFile = (name, file) => join(dirname(require.resolve(`${name}/package.json`)), file);

export const CLI = fileURLToPath(new URL("../apps/cli/dist/bin.cjs", import.meta.url));
const ROWS_A_FILE = 100;

const CHECK = "assert.equal(row.x_add + row.y_add, row.answer)";

function script(imports, each, end = "") {
  return `import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { load } from "js-yaml";
${imports}
let count = 0;
for (const file of readdirSync("cases")) {
  for (const item of load(readFileSync("cases/" + file, "utf8")).tests) {
    const [[title, row]] = Object.entries(item);
    ${each}
  }
}
${end}
`;
}

const REGISTER = `test(title, () => { ${CHECK}; });`;

/** For each peer: its files, its arguments, and how its output says that \`count\` cases passed. */
export const PEERS = {
  "bare loop": {
    files: { "loop.mjs": script("", `${CHECK}; count++;`, "console.log(count + ' passed');") },
    args: ["loop.mjs"],
    passed: (count) => `${count} passed`,
  },
  uvu: {
    files: { "uvu.mjs": script('import { test } from "uvu";', REGISTER, "test.run();") },
    args: ["uvu.mjs"],
    passed: (count) => `Passed:    ${count}`,
  },
  mocha: {
    files: { "mocha.mjs": script("const test = globalThis.it;", REGISTER) },
    args: [packageFile("mocha", "bin/mocha.js"), "--reporter", "dot", "mocha.mjs"],
    passed: (count) => `${count} passing`,
  },
  "node:test": {
    files: { "node.mjs": script('import { test } from "node:test";', REGISTER) },
    args: ["--test-reporter=tap", "node.mjs"],
    passed: (count) => `# pass ${count}`,
  },
  vitest: {
    files: { "vitest.test.mjs": script("const test = globalThis.test;", REGISTER) },
    args: [packageFile("vitest", "vitest.mjs"), "run", "--globals", "--reporter=dot", "--no-cache"],
    passed: (count) => `${count} passed`,
  },
};

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export function rowsFile(
  from,
  count,
  body = (n) => `    x_add: ${n}\n    y_add: ${n % 97}\n    answer: ${n + (n % 97)}\n`,
) {
  return `tests:\n${Array.from({ length: count }, (_, at) => `- case ${from + at}:\n${body(from + at)}`).join("")}`;
}

export function yamlsuiteFiles(body = CHECK) {
  return {
    "package.json": '{ "type": "module" }',
    "yamlsuite.config.yml": "test_types:\n- Addition:\n    required_keys: [x_add, y_add]\n    method: testAddition\n",
    "yamlsuite.managers.ts": `import assert from "node:assert/strict";
import type { Handler } from "yamlsuite";
export const testAddition: Handler<{ x_add: number; y_add: number; answer: number }> = ${body.includes("await") ? "async " : ""}({ testInfo: row }) => {
  ${body};
};
`,
  };
}

export function caseFiles(count) {
  const files = {};
  for (let from = 0; from < count; from += ROWS_A_FILE) {
    files[`cases/test_${String(from).padStart(6, "0")}.yml`] = rowsFile(from, Math.min(ROWS_A_FILE, count - from));
  }
  return files;
}

/** A project that yamlsuite and every peer can run. */
export function writeSharedProject(folder, count) {
  writeFiles(
    folder,
    Object.assign({ ...yamlsuiteFiles(), ...caseFiles(count) }, ...Object.values(PEERS).map(({ files }) => files)),
  );
  linkPeers(folder);
}

export function linkPeers(folder) {
  symlinkSync(fileURLToPath(new URL("node_modules", import.meta.url)), join(folder, "node_modules"), "junction");
}
