import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createView, exchangeLines, githubReporter } from "../src/index.ts";
import { junitXml } from "../src/junit.ts";
import { indentJson } from "../src/render/indent-json.ts";
import { failureSection } from "../src/terminal/sections.ts";
import { SCENARIO, reportOf } from "./samples.ts";

const view = createView({});
const shown = (style, one = SCENARIO) => failureSection([one], style, { view, width: 60, rerunArgs: [] }).join("\n");
const failedStep = (exchange, more = {}): any => ({ label: "it", outcome: "failed", exchange, ...more });
const RUN = { kind: "run", folder: realpathSync(tmpdir()), env: {}, exitCode: 2, signal: null, stdout: "", stderr: "" };
/** Skips a test that expects lines for a POSIX shell. On Windows they are written for cmd.exe. */
const NOT_POSIX = process.platform === "win32";

const pasted = (exchange) => {
  const lines = exchangeLines([failedStep(exchange)], view);
  const line = lines[lines.findIndex((each) => /^(command|send it again):/.test(each)) + 1];
  return execFileSync("bash", ["--norc", "-c", line], {
    encoding: "utf8",
    env: { PATH: process.env.PATH, GONE: "here" },
  });
};

test.skipIf(NOT_POSIX)(
  "a failure shows its steps, the exchange of the one that failed, and what services printed",
  () => {
    expect(shown("long")).toMatchInlineSnapshot(`
    "_______________________ read a book ________________________
    test_a.yml:2 (test type: steps)
    > 3 |     $steps: [*add, !include shared/read.yml]

    steps:
      passed  1. add  test_a.yml:3, 12ms, 2 tries
      FAILED  2. GET /books/1  shared/read.yml:3, 3ms
      not run 3. list  test_a.yml:4
      skipped $finally 1. remove  test_a.yml:6, "id" was never saved.

    In step 2, "GET /books/1" (shared/read.yml:3): $expect: body.id differs

    - expected  + actual
    - 1
    + 9223372036854775807n

    request: GET http://api/books/1
      authorization: ***
    response: 200 OK
      content-type: application/json

      {
        "id": 9223372036854775807,
        "tags": []
      }
    send it again: Put the secret in place of each ***.
      curl http://api/books/1 -H 'authorization: ***'

    service api printed:
      GET /books/1 200

    rerun: npx yamlsuite run 'test_a.yml::read a book'
    "
  `);
  },
);

test("--tb short keeps the exchange without headers, and --tb line points at the step", () => {
  expect(shown("short")).toContain('response: 200 OK\n  {\n    "id": 9223372036854775807,');
  expect(shown("short")).not.toMatch(/steps:|content-type: application\/json\n|\$steps/);
  expect(shown("line")).toMatch(/^shared\/read\.yml:3: In step 2.*$/);
  expect(shown("no")).toBe("");
});

test("JUnit holds the same text, and GitHub is sent to the step in its own file", () => {
  expect(junitXml(reportOf([SCENARIO]))).toMatch(/FAILED {2}2\. GET[^]*curl http[^]*service api printed:/);
  let written = "";
  const report = githubReporter((text) => (written += text), "/repo");
  report({ type: "test-end", test: { ...SCENARIO, index: 0 }, result: SCENARIO });
  report({ type: "run-end" } as any);
  expect(written).toMatch(/^::error file=shared\/read\.yml,line=3,/);
});

test.skipIf(NOT_POSIX)("with two failed steps, each exchange says whose it is", () => {
  const http = { kind: "http", trips: [{ method: "GET", url: "http://a/", requestHeaders: [] }], curl: [] };
  const run = { ...RUN, folder: "/t", command: ["rm", "a b"], exitCode: null, signal: "SIGKILL", stderr: "\x1b[2Jno" };
  expect(exchangeLines([failedStep(http), failedStep(run, { phase: "finally" })], view)).toEqual([
    "1. it",
    "  request: GET http://a/",
    "  response: none came",
    "",
    "$finally 1. it",
    "  command:",
    "    (cd /t && rm 'a b')",
    "  folder: /t",
    "  ended by: SIGKILL",
    "  stderr:",
    "    no",
  ]);
});

test.skipIf(NOT_POSIX)("a pasted command gets its words, variables, input and folder unchanged", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a1 '\"\\$`!*;&|#%\n\t\r\x1b\u202eé😀") });
  fc.assert(
    fc.property(text, text, text, (word, value, stdin) => {
      const command = ["sh", "-c", 'printf "%s|" "$0" "$SET" "$GONE" "$(pwd -P)"; cat', word];
      const output = pasted({ ...RUN, command, env: { SET: value, GONE: null }, stdin });
      expect(output).toBe(`${word}|${value}||${RUN.folder}|${stdin}`);
    }),
    { seed: 15, numRuns: 20 },
  );
  expect(pasted({ ...RUN, command: "echo a | tr a b" })).toBe("b\n");
});

test.skipIf(NOT_POSIX)("a long curl line is not cut", () => {
  const body = "x".repeat(5000);
  expect(pasted({ kind: "http", trips: [], curl: ["printf", "%s", body] })).toBe(body);
});

test("JSON is indented and nothing else about it changes", () => {
  const nested = fc.array(fc.jsonValue()).map((value) => JSON.parse(JSON.stringify(value)));
  fc.assert(
    fc.property(nested, (value) => {
      expect(indentJson(JSON.stringify(value), "application/json")).toBe(JSON.stringify(value, null, 2));
    }),
    { seed: 15 },
  );
  expect(indentJson('{"a":1.0,"a":2}', "application/problem+json")).toBe('{\n  "a": 1.0,\n  "a": 2\n}');
  expect(indentJson('{"a":1,}', "application/json")).toBe('{"a":1,}');
  expect(indentJson("[1,2]", "text/plain")).toBe("[1,2]");
  expect(indentJson('[1,"a, … (90 characters cut) … 2,3]', "application/json")).toBe(
    '[\n  1,\n  "a,\n… (90 characters cut) …\n2,3]',
  );
});
