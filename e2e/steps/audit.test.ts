import { expect, test } from "vitest";
import { project } from "../support/project.ts";

const LIB = `
export const echo = (value) => value;
export const other = (value) => value;
export const big = () => ({ rows: Array.from({ length: 6000 }, (_, n) => ({ n, name: "x" })) });
export const loop = () => { const value = { name: "a" }; value.self = value; return value; };
`;

const withRows = (rows, more = {}) =>
  project({ "lib.mjs": LIB, "test_a.yml": `tests:\n${rows.map((row, n) => `- r${n}: ${row}\n`).join("")}`, ...more });

const echo = (value, expected, name = "echo") => `{$call: [./lib.mjs#${name}, ${value}], $expect: ${expected} }`;

/** Each place of the audit with its grade. */
const gradesIn = ({ audit }, at = 0) =>
  Object.fromEntries(
    ["exact", "shape", "unchecked"].flatMap((grade) => audit[at][grade].map((place) => [place, grade])),
  );

test("a matcher earns the grade of what it would notice", async () => {
  const table = [
    ["5", "5", "exact"],
    ["5", "!any number", "shape"],
    ["1", "!range {min: 1}", "shape"],
    ["[1, 5]", "!every [!range {min: 1, max: 5}]", "shape"],
    ["1.5", "!approx [1.5, 0.1]", "shape"],
    ["hello", "!contains hello", "shape"],
    ["hello", "!regex '^hello$'", "exact"],
    ["hello", "!noneOf [error]", "shape"],
    ["[b, a]", "!unordered [a, b]", "exact"],
    ["[a, b]", "!length 2", "shape"],
    ["true", "!any boolean", "shape"],
    ["null", "null", "exact"],
    ["[]", "[]", "exact"],
    ["[]", "!any array", "shape"],
    [`'{"a": 1, "b": 2}'`, "!json {a: 1, b: 2}", "exact"],
    [`'{"a": 1, "b": 2}'`, "!like [!json {a: 1}]", "shape"],
  ];
  const listed = (value, matcher) => (matcher.startsWith("!like") ? `[${value}]` : value);
  const rows = table.map(([value, matcher], n) =>
    echo(`{field${n}: ${listed(value, matcher)}}`, `{field${n}: ${matcher} }`),
  );
  const { report } = await withRows(rows).run(["--audit"]);
  const grades = gradesIn(report);
  expect([
    report.exitCode,
    ...table.map((row, n) => [row[1], grades[`result.field${n}`] ?? grades[`result.field${n}[*]`]]),
  ]).toEqual([0, ...table.map(([, matcher, grade]) => [matcher, grade])]);
});

const SPREAD = [
  echo("{a: 1, b: 2, c: 3, d: null}", "!like {a: 1}"),
  echo("{a: 1, b: 2, c: 3, d: {e: 1}}", "!like {b: !any number, d: {e: 1}}"),
  echo("{a: 1, b: 2, c: 3}", "!like {c: 4}"),
  echo("1", "1", "other"),
];
const BEST = [
  { subject: "./lib.mjs#echo", exact: ["result.a", "result.d.e"], shape: ["result.b"], unchecked: ["result.c"] },
  { subject: "./lib.mjs#other", exact: ["result"], shape: [], unchecked: [] },
];

test.each([[[]], [["-n", "0"]], [["-n", "2"]]])("the best passing case counts, and verdicts stay: %j", async (args) => {
  const p = withRows(SPREAD);
  const [plain, { report, stdout }] = [await p.run(args), await p.run(["--audit", ...args])];
  expect([report.audit, report.summary, plain.report.audit]).toEqual([BEST, plain.report.summary, undefined]);
  expect(report.tests.filter((each) => "audit" in each)).toEqual([]);
  expect(stdout).toContain(
    "5 places in 2 subjects: 3 exact, 1 shape, 1 unchecked.\n./lib.mjs#echo\n  unchecked in test_a.yml:2\n    result.c\n",
  );
});

test("shards are joined, and fail_under waits for that", async () => {
  const p = withRows(SPREAD.toSpliced(2, 1), { "yamlsuite.config.yml": "audit: {fail_under: 81}" });
  for (const n of [1, 2])
    expect((await p.cli(["run", "--audit", "--shard", `${n}/2`, "--json", `${n}.json`])).code).toBe(0);
  const { code, all } = await p.cli(["merge-reports", "1.json", "2.json", "--json", "all.json"]);
  expect([code, JSON.parse(p.read("all.json")).audit]).toEqual([1, BEST]);
  expect(all).toContain("The tests check 80% of the places");
  await p.cli(["run", "--shard", "2/2", "--json", "2.json"]);
  expect((await p.cli(["merge-reports", "1.json", "2.json"])).all).toContain("2.json was run without --audit");
});

test.each([
  ["{fail_under: 80}", 0, "1 unchecked"],
  ["{fail_under: 81}", 1, "below audit.fail_under (81%)"],
  ["{fail_under: 100, ignore: '*.c'}", 0, "0 unchecked"],
  ["{fail_under: 100, ignore: ['./lib.mjs#other result.c']}", 1, "1 unchecked"],
  ["{fail_under: 1, ignore: result}", 1, "found no places"],
  ["{fail_under: most}", 4, "a number from 0 to 100"],
  ["{ignor: x}", 4, 'Did you mean "ignore"'],
])("audit: %s", async (setting, code, text) => {
  const p = withRows(SPREAD.toSpliced(2, 1), { "yamlsuite.config.yml": `audit: ${setting}` });
  expect(await p.cli(["run", "--audit"])).toMatchObject({ code, all: expect.stringContaining(text) });
});

test("ids are merged, and no secret is in a place or a sample", async () => {
  const value =
    "{users: {17: {age: 1}, 18: {age: 2}}, by: {user-1: 1, user-2: 2}, at: {x1: 1, y1: 2}, key: !secret KEY, password: hunter2}";
  const p = withRows(
    [
      echo(value, "!like {users: {17: {age: 1}}}"),
      "{$call: [./lib.mjs#other, !secret KEY]}",
      "{$call: [./keyed.mjs#keyed, !secret KEY]}",
    ],
    {
      "keyed.mjs": "export const keyed = (key) => ({ [key]: { ok: true } });",
    },
  );
  const { report, stdout } = await p.run(["--audit", "--html", "a.html"], { env: { KEY: "open-sesame" } });
  expect([gradesIn(report, 0), gradesIn(report, 1)]).toEqual([
    { "result[*].ok": "unchecked" },
    {
      "result.users[*].age": "exact",
      "result.by[*]": "unchecked",
      "result.at.x1": "unchecked",
      "result.at.y1": "unchecked",
      "result.key": "unchecked",
      "result.password": "unchecked",
    },
  ]);
  expect(stdout + JSON.stringify(report) + p.read("a.html")).not.toContain("open-sesame");
  expect(JSON.stringify(report)).not.toContain("hunter2");
});

test("a large result is sampled and says so, and one that holds itself ends", async () => {
  const p = withRows([
    "{$call: [./lib.mjs#big], $expect: {rows: !every [!like {name: x}]}}",
    "{$call: [./lib.mjs#loop]}",
  ]);
  const { report, stdout } = await p.run(["--audit"]);
  expect([gradesIn(report, 0), gradesIn(report, 1)]).toEqual([
    { "result.rows[*].name": "exact", "result.rows[*].n": "unchecked" },
    { "result.name": "unchecked" },
  ]);
  expect(stdout.match(/.* was sampled/g)).toEqual(["./lib.mjs#big was sampled"]);
});

test("commands, handlers and a plugin's action are audited", async () => {
  const p = withRows(
    [
      `{$run: [node, -p, "6 * 7"], $expect: {stdout: "42\\n"}}`,
      "{n: 2, $expect: !like {double: 4}}",
      "{n: 3}",
      "{$twice: 2, $expect: !any array}",
    ],
    {
      "yamlsuite.config.yml": "test_types:\n- Doubling: {required_keys: n, method: ./h.mjs#double}\n",
      "h.mjs": "export const double = ({ testInfo: { n } }) => (n === 2 ? { n, double: 2 * n } : undefined);",
      "conftest.mjs": `import { defineAction } from "yamlsuite";
export const definitions = [defineAction({ key: "$twice", summary: "Twice", example: "$twice: 1", perform: (n) => [n, n] })];`,
    },
  );
  const { report, stdout } = await p.run(["--audit"]);
  expect(report.audit).toEqual([
    { subject: "$twice", exact: [], shape: [], unchecked: ["result[*]"] },
    { subject: "Doubling", exact: ["result.double"], shape: [], unchecked: ["result.n"] },
    { subject: "node", exact: ["exitCode", "stdout"], shape: [], unchecked: ["stderr"] },
  ]);
  expect(stdout).toContain("Left out: 1 handler case without $expect.");
});

test("requests are grouped by their path as written, and a check of the text counts for the body", async () => {
  const p = withRows(
    [
      "{$http: /books/7?full=1}",
      `{$http: /books/8, $expect: {text: !contains '"id": 1'}}`,
      "{name: ann, $http: !fill '/users/{name}', $expect: {status: 200}}",
    ],
    {
      "yamlsuite.config.yml":
        "services: {api: {run: node s.cjs, env: {PORT: !ref api.port}}}\nhttp: {base_url: !ref api.url}",
      "s.cjs": `require("node:http").createServer((_, response) => response.setHeader("content-type", "application/json")
  .end('{"id": 1, "title": "Emma"}')).listen(process.env.PORT, "127.0.0.1");`,
    },
  );
  expect((await p.run(["--audit"])).report.audit).toEqual([
    { subject: "GET /books/{id}", exact: ["body.id"], shape: ["status"], unchecked: ["body.title"] },
    { subject: "GET /users/{name}", exact: ["status"], shape: [], unchecked: ["body.id", "body.title"] },
  ]);
});

test("odd values neither change a verdict nor count as checked, and no getter is called", async () => {
  const names = ["shared", "sparse", "counted", "revoked"];
  const rows = names.map((name) => `{$call: [./odd.mjs#${name}], $expect: !like {a: 1}}`);
  const p = withRows([...rows, "{$call: [./odd.mjs#count], $expect: 0}"], {
    "odd.mjs": `let calls = 0;
export const count = () => calls;
export const counted = () => ({ a: 1, b: 2, get next() { return ++calls; } });
export const sparse = () => ({ a: 1, list: new Array(2 ** 31) });
export function shared() { let o = { v: 1 }; for (let n = 0; n < 40; n++) o = { l: o, r: o }; return { a: 1, o }; }
export function revoked() { const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); return { a: 1, proxy }; }`,
  });
  const { report } = await p.run(["--audit"]);
  const holesOf = (name) => report.audit.find(({ subject }) => subject.endsWith(name)).unchecked;
  expect([report.summary.passed, holesOf("counted"), holesOf("sparse"), holesOf("revoked")]).toEqual([
    5,
    ["result.b"],
    ["result.list"],
    ["result"],
  ]);
});

test("a secret path, and a secret that an earlier case has saved, stay masked; a whole text checks the body", async () => {
  const p = withRows(
    [
      "{$http: /first, $expect: {body: !like {word: !saveSecret word}}}",
      "{$http: {url: !secret HOOK}}",
      `{$http: /whole, $expect: {text: '{"word":"open-sesame","open-sesame":"a\\/b"}'}}`,
    ],
    {
      "yamlsuite.config.yml":
        "services: {api: {run: node s.cjs, env: {PORT: !ref api.port}}}\nhttp: {base_url: !ref api.url}",
      "s.cjs": `require("node:http").createServer((_, response) => response.setHeader("content-type", "application/json")
  .end(String.raw\`{"word":"open-sesame","open-sesame":"a\\/b"}\`)).listen(process.env.PORT, "127.0.0.1");`,
    },
  );
  const { report, stdout } = await p.run(["--audit"], { env: { HOOK: "/hook/hidden/12?x=1" } });
  expect(report.audit.at(-1)).toMatchObject({ subject: "GET /whole", exact: ["body.word", "body[*]"] });
  expect(stdout + JSON.stringify(report)).not.toMatch(/open-sesame|hidden/);
});

test("a slow audit waits for the other cases in flight, whose time it would use up", async () => {
  const p = withRows(["{$call: [./c.mjs#first], $expect: !slow }", "{$call: [./c.mjs#second], $expect: true}"], {
    "c.mjs": `const pause = (ms) => new Promise((done) => setTimeout(done, ms));
export const first = () => pause(50).then(() => ({ a: 1, b: 2, c: 3 }));
export async function second() { for (let n = 0; n < 30; n++) await pause(20); return (globalThis.judged ?? 0) <= 2; }`,
    "conftest.mjs": `import { defineMatcher } from "yamlsuite";
function test() { globalThis.judged = (globalThis.judged ?? 0) + 1; for (const end = Date.now() + 60; Date.now() < end; ); return true; }
export const definitions = [defineMatcher({ tag: "slow", summary: "Anything, slowly", test })];`,
  });
  const { report } = await p.run(["--audit", "--concurrency", "2"]);
  expect([report.summary.passed, report.audit[0].unchecked]).toEqual([2, ["result.a", "result.b", "result.c"]]);
});
