import { chmodSync, readFileSync, readdirSync, statSync } from "node:fs";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { CONFIG, MANAGERS, NODE, project, rows, start, suite } from "./support/project.ts";

const withFile = (text, more = {}) => suite({}, { "test_a.yml": text, ...more });

test("a mismatch names the path, marks its line and shows a diff", async () => {
  const { stdout } = await withFile(
    "tests:\n- t:\n    js: 'return { id: 9, items: [{ price: 3 }] }'\n    $expect:\n      id: !any number\n      items:\n      - price: 2\n",
  ).run();
  expect(stdout).toMatch(
    /> 7 \| {7}- price: 2\n\n\$expect: items\[0\].price is 3; expected 2\n[^]*\n {4}id: 9,[^]*\n- +price: 2\n\+ +price: 3\n/,
  );
});

describe("--update", () => {
  test.each([[[]], [["-n", "2", "--concurrency", "4"]]])(
    "writes the values, which then pass, with %j",
    async (flags) => {
      const file = (value) =>
        `# head\r\ntests:\r\n${Array.from({ length: 12 }, (_, n) => `- t${n}:\r\n    js: await sleep(${12 - n}); return '0${n}'\r\n    $expect:${value(n)} # note\r\n`).join("")}`;
      const p = withFile(file(() => ""));
      chmodSync(p.path("test_a.yml"), 0o664);
      expect((await p.run()).report.summary.failed).toBe(12);
      expect(await p.run(["--update", ...flags])).toMatchObject({
        code: 0,
        stdout: expect.stringContaining("12 passed, 12 updated"),
      });
      expect(p.read("test_a.yml")).toBe(file((n) => ` "0${n}"`));
      expect((await p.run()).code).toBe(0);
      if (process.platform !== "win32") expect(statSync(p.path("test_a.yml")).mode & 0o777).toBe(0o664);
    },
  );

  test("says what it leaves alone, and never touches a case that threw", async () => {
    const table = {
      threw: { js: "throw 1", $expect: 0 },
      shared: { js: "return 1", $expect: 0, $matrix: { n: [1] } },
      date: { js: "return new Date()", $expect: 0 },
      known: { js: "return 1", $expect: 0, $xfail: true },
    };
    const p = suite(table);
    const { code, report } = await p.run(["--update"]);
    expect([code, p.read("test_a.yml"), report.summary.failed]).toEqual([1, rows(table), 3]);
    expect([report.tests[1].message, report.tests[2].message]).toEqual([
      expect.stringMatching(/left it alone.*\$matrix/),
      expect.stringMatching(/left it alone: YAML cannot hold/),
    ]);
  });

  test("does not write the value of an !env", async () => {
    const p = withFile("tests:\n- t: {js: return 'Bearer ' + testInfo.v, v: !env TOKEN, $expect: }\n- u: {}\n");
    const { stdout } = await p.run(["--update", "-q"], { env: { TOKEN: "top-secret" } });
    expect([stdout, p.read("test_a.yml")]).toEqual([
      expect.stringMatching(/value of !env TOKEN/),
      expect.not.stringContaining("secret"),
    ]);
  });

  test.each([
    ["return 'Bearer ' + testInfo.v, v: !secret TOKEN", "failed", "$expect: }"],
    ["'return { token: testInfo.v }', v: !env TOKEN", "passed", "{token: !any string}"],
    ["return 'Bearer k3Jd9sLq', v: !env TOKEN", "passed", "$expect: !any string"],
  ])("never writes a credential: %s", async (keys, outcome, written) => {
    const p = withFile(`tests:\n- t: {js: ${keys}, $expect: }\n`);
    const { outcomes, all, report } = await p.run(["--update"], { env: { TOKEN: "top-secret" } });
    expect([outcomes.t, p.read("test_a.yml")]).toEqual([outcome, expect.stringContaining(written)]);
    expect(all + JSON.stringify(report)).not.toMatch(/top-secret|standsFor/);
  });

  test("refuses a file that changed during the run", async () => {
    const p = suite({ t: { js: "std.fs.appendFileSync('test_a.yml', '# edit'); return 1", $expect: 0 } });
    expect((await p.run(["--update"])).byTitle.t).toMatchObject({
      outcome: "failed",
      message: expect.stringContaining("test_a.yml has changed since it was read"),
    });
    expect(p.read("test_a.yml")).toMatch(/"\$expect":0.*\n# edit$/);
  });
});

test("the parse cache follows included files and the dialect", async () => {
  const p = withFile("tests:\n- t: {js: log(testInfo.v), v: !include v.yml}\n", { "v.yml": "no" });
  await p.run();
  await p.write({ "v.yml": "on" }).run();
  await p.write({ "yamlsuite.config.yml": `${CONFIG}yaml_dialect: pyyaml\n` }).run();
  expect(p.log()).toEqual(["no", "on", "true"]);
});

test("!env is read on every run, and its values never reach the cache", async () => {
  const p = withFile("tests:\n- t: {js: 'log(testInfo.v, testTypeVars.v); fail()', $matrix: {v: [!env TOKEN]}}\n", {
    "yamlsuite.config.yml": `${CONFIG}    variables: {v: !env TOKEN}\n`,
  });
  for (const TOKEN of ["secret-1", "secret-2"]) await p.run([], { env: { TOKEN } });
  expect(p.log()).toEqual(["secret-1 secret-1", "secret-2 secret-2"]);
  const files = readdirSync(p.path(".yamlsuite_cache"), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  expect(files.map(({ name }) => name)).toContain("lastfailed");
  expect(files.filter(({ parentPath, name }) => readFileSync(`${parentPath}/${name}`).includes("secret"))).toEqual([]);
});

const SCHEMA =
  "test_types:\n- Priced:\n    required_keys: price\n    method: script\n    schema:\n      $defs: {money: {type: number}}\n      properties: {js: true, price: {$ref: '#/$defs/money'}}\n      additionalProperties: false\n";

test("a row that breaks its type's schema fails before its handler runs, pointing at the key", async () => {
  const p = withFile(
    "tests:\n- good: {js: log(1), price: 1}\n- bad:\n    js: log(2)\n    price: free\n- extra:\n    price: 1\n    prize: 2\n",
    { "yamlsuite.config.yml": SCHEMA },
  );
  expect((await p.run()).report.tests).toMatchObject([
    { outcome: "passed" },
    { outcome: "failed", message: expect.stringContaining("price must be number"), excerpt: { marked: 5 } },
    { outcome: "failed", message: expect.stringContaining("prize is not an allowed key"), excerpt: { marked: 8 } },
  ]);
  expect(p.log()).toEqual(["1"]);
  expect(await p.write({ "yamlsuite.config.yml": SCHEMA.replace("properties", "propertys") }).run()).toMatchObject({
    code: 4,
    stderr: expect.stringContaining("propertys"),
  });
});

test("check reports all that collection can know, and runs no test", async () => {
  const p = withFile("tests:\n- t: {js: log(1), price: 1}\n- t: {price: free}\n- lost: {}\n", {
    "yamlsuite.config.yml": `${SCHEMA}- Hidden: {required_keys: [price, x], method: script}\n- Idle: {required_keys: y, method: absent}\n`,
    "test_bad.yml": "]",
  });
  const { code, stdout } = await p.cli(["check"]);
  expect([code, p.log()]).toEqual([1, []]);
  for (const text of [
    /test_bad.yml:1:1: error/,
    /test_a.yml:3: error: .*schema/,
    /test_a.yml:4: error: .*No test type/,
    /config.yml:10: error: .*"absent"/,
    /:9: warning: .*unreachable/,
    /:10: warning: .*unused/,
    /test_a.yml:3: warning: .*repeated/,
  ]) {
    expect(stdout).toMatch(text);
  }
  expect(await suite({ t: "fail()" }).cli(["check"])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^1 test checked in/),
  });
});

test("schema describes this project's test files and config", async () => {
  const p = withFile("", {
    "yamlsuite.config.yml": SCHEMA,
    "conftest.ts":
      'console.log("noise");\nexport const addOptions = (parser) => parser.addSetting("level", { type: "number" });',
  });
  const validator = async (...args) =>
    new Ajv({ strict: false }).compile(JSON.parse((await p.cli(["schema", ...args])).stdout));
  const [tests, config] = [await validator(), await validator("--for", "config")];
  expect(
    [{ price: 1, $skip: true }, { price: "free" }, { $timeout: "x" }, { title: "x" }].map((row) =>
      tests({ tests: [{ t: row }] }),
    ),
  ).toEqual([true, false, false, false]);
  expect(
    [{ level: 1, test_types: [{ T: { method: "m" } }] }, { level: "x" }, { test_types: [{ T: {} }] }].map((value) =>
      config(value),
    ),
  ).toEqual([true, false, false]);
});

test("init writes a project that passes, and overwrites nothing", async () => {
  const p = project();
  expect([(await p.cli(["init"])).code, (await p.run()).report.summary.passed, (await p.cli(["check"])).code]).toEqual([
    0, 2, 0,
  ]);
  const schemaFile = /\$schema=(.*)/.exec(p.read("test_example.yml"))[1];
  expect(p.read(schemaFile)).toBe((await p.cli(["schema"])).stdout);
  await p.write({ "yamlsuite.config.yml": "mine", "sub/test_example.yml": "mine" }).cli(["init"]);
  await p.cli(["init", "sub"]);
  expect([p.read("yamlsuite.config.yml"), p.read("sub/test_example.yml")]).toEqual(["mine", "mine"]);
});

test("genscript writes one file that runs a TypeScript suite with bare node", async () => {
  const p = project({
    "package.json": '{ "type": "module" }',
    "yamlsuite.config.yml": CONFIG,
    "yamlsuite.managers.ts": MANAGERS,
    "test_a.yml": rows({ good: "", bad: "fail()" }),
    "tmp/.keep": "",
  });
  await p.cli(["genscript", "run.js"]);
  const script = (...args) => start(NODE, ["run.js", ...args], { cwd: p.root, env: { TMPDIR: p.path("tmp") } }).done;
  expect(await script("-n2", "--junitxml", "j.xml")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("1 failed, 1 passed"),
  });
  expect(await script("--queue", "redis://127.0.0.1:1")).toMatchObject({
    code: 4,
    stderr: expect.stringContaining("BullMQ, which is not installed"),
  });
  expect([p.has("j.xml"), readdirSync(p.path("tmp")), (await p.cli(["genscript", "test_a.yml"])).code]).toEqual([
    true,
    [".keep"],
    4,
  ]);
});

test("check points into an included file", async () => {
  const p = withFile("tests:\n- t: {$each: !include rows.json}\n", {
    "yamlsuite.config.yml": SCHEMA,
    "rows.json": '[\n  {"price": 1},\n  {\n    "price": "free"\n  }\n]\n',
  });
  expect((await p.cli(["check"])).stdout).toMatch(/^rows.json:4: error: .*price must be number.\n +4 \| +"price"/);
});

test("a long text shows where it differs, and spaces at a line's end", async () => {
  const [head, long] = ["a line of the report\n".repeat(30), "x".repeat(700)];
  const { stdout } = await suite({
    whole: { js: `return ${JSON.stringify(`${head}sum  \nend`)}`, $expect: `${head}sum\nend` },
    nested: { js: `return { out: ${JSON.stringify(`${head}net \nend`)} }`, $expect: { out: `${head}net\nend` } },
    asserted: `assert.equal("${long}1", "${long}2")`,
  }).run();
  expect(stdout).toMatch(/\n- sum\n\+ sum··\n[^]*\n\+ +'net·\\n' \+\n/);
  expect(stdout).toMatch(/FAILED test_a.yml::whole - .*sum··.*expected .*sum\\n/);
  expect(stdout).toMatch(/FAILED test_a.yml::asserted - AssertionError: got …x+1', expected …x+2'/);
});
