// YAML cases inside node:test, with only @yamlsuite/core. Run it with: node --test cases.test.mjs
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseConfig, parseTestFile, runCase } from "@yamlsuite/core";

const read = (name) => readFileSync(new URL(name, import.meta.url));
const handlers = { split: ({ testInfo }) => testInfo.text.split(testInfo.at) };

const config = parseConfig(read("yamlsuite.config.yml"), "yamlsuite.config.yml");
const { cases, problems } = parseTestFile(read("test_split.yml"), "test_split.yml");
assert.deepEqual([...config.problems, ...problems], []);

for (const testCase of cases) {
  test(testCase.id, async (context) => {
    const { outcome, message } = await runCase(testCase, config.testTypes, handlers);
    if (outcome === "skipped") context.skip(message);
    else if (outcome === "failed" || outcome === "error") assert.fail(message);
  });
}
