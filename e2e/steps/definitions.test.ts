// Matchers, tags, actions and auth schemes that a plugin defines.
import { once } from "node:events";
import { createServer } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { project } from "../support/project.ts";

const IMPORT = 'import { defineAction, defineAuth, defineMatcher, defineTag, skip } from "yamlsuite";\n';

const conftest = (...definitions) => `${IMPORT}export const definitions = [${definitions.join(",\n")}];\n`;

const PLUGIN = `${conftest(
  'defineMatcher({ tag: "multipleOf", summary: "A multiple", appliesTo: ["number"], test: (value, n) => value % n === 0 })',
  'defineTag({ tag: "base64", summary: "Base64", value: (text) => Buffer.from(text).toString("base64") })',
  'defineTag({ tag: "next", summary: "A counter", value: () => ++count })',
  `defineAction({ key: "$kv", summary: "A store", example: "$kv: {get: a}", perform({ get, set }, { store }) {
    if (get === "skip") skip("not here");
    if (get !== undefined && !(get in store)) throw new Error("no such key");
    return get === undefined ? Object.assign(store, set) : store[get];
  } })`,
  `defineAuth({ name: "signed", summary: "Signs", secretHeaders: ["X-Signature"], headers: async (key, { method, url, headers, body }) =>
    ({ "X-Signature": [key, method, new URL(url).pathname, headers["content-type"], body?.length].join(" "), "x-scheme": "v1" }) })`,
)}let count = 0;
export const fixtures = { store: ({}, use) => use({ ten: 10 }) };
`;

/** It answers with the request's signature. `/to/URL` redirects, and `/echo` answers with the body. */
async function serve() {
  const server = createServer((request, response) => {
    const { url, headers } = request;
    if (url === "/echo") return request.pipe(response);
    if (url.startsWith("/to/")) return response.writeHead(307, { location: decodeURIComponent(url.slice(4)) }).end();
    response
      .writeHead(url === "/broken" ? 500 : 200)
      .end(url === "/broken" ? "" : (headers["x-signature"] ?? "unsigned"));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

const withRows = (rows, more = {}) => project({ "conftest.ts": PLUGIN, "test_a.yml": `tests:\n${rows}`, ...more });

test.each([[[]], [["-n", "2"]], [["-n", "0"]]])(
  "each kind works, and fails for the wrong system, with %j",
  async (args) => {
    const [url, other] = [await serve(), await serve()];
    const p = withRows(
      `- passed matcher: {n: 5, $kv: {get: ten}, $expect: !allOf [!multipleOf [!ref n], !noneOf [!multipleOf 3]]}
- failed matcher: {$kv: {get: ten}, $expect: !multipleOf 3}
- failed negation on text: {$kv: {set: {a: b}}, $expect: !like {a: !noneOf [!multipleOf 3]}}
- passed negation on null: {$kv: {set: {a: null}}, $expect: !like {a: !noneOf [!multipleOf 3]}}
- passed tag: {user: ann, $kv: {set: {a: !base64 [!ref user]}}, $expect: {ten: 10, a: !base64 ann}}
- failed tag: {$kv: {set: {a: !base64 bob}}, $expect: {ten: 10, a: YW5u}}
- passed once in an attempt: {id: !next , $kv: {set: {a: !ref id}}, $expect: {ten: 10, a: !ref id}}
- passed steps:
    $steps: [{$kv: {set: {a: 1}}, $expect: !like {a: !save a}}, {$kv: {get: a}, $expect: !ref a}]
- passed throws: {$kv: {get: gone}, $throws: no such key}
- failed throws: {$kv: {get: ten}, $throws: no such key}
- error thrown: {$kv: {get: gone}, $xfail: true}
- skipped action: {$kv: {get: skip}}
- passed auth: {$http: {method: POST, url: /a, json: [1], auth: {signed: own}}, $expect: {body: own POST /a application/json 3}}
- passed default auth: {$http: /a, $expect: {body: a2V5 GET /a}}
- passed signed again: {$http: {url: /to/%2Fb, follow: true}, $expect: {body: !contains "GET /b"}}
- passed not elsewhere: {$http: {url: "/to/${encodeURIComponent(other)}", follow: true}, $expect: {body: unsigned}}
`,
      { "yamlsuite.config.yml": `http: {base_url: "${url}", auth: {signed: !base64 key}}` },
    );
    const { outcomes, byTitle } = await p.run(args);
    expect(outcomes).toEqual(Object.fromEntries(Object.keys(outcomes).map((title) => [title, title.split(" ")[0]])));
    expect(Object.keys(outcomes)).toHaveLength(16);
    expect(byTitle["error thrown"]).toMatchObject({
      type: "kv",
      message: "The $kv of conftest.ts threw: no such key.",
      failure: { frames: [{ file: "conftest.ts" }] },
    });
    expect((await p.cli(["check"])).code).toBe(0);
  },
);

test("reports show an action's argument and result, and hide a scheme's secret headers", async () => {
  const p = withRows(
    `- a: {$kv: {set: {a: !secret PIN}}, $expect: 1}\n- b: {$http: {url: "${await serve()}/broken", auth: {signed: own}}}\n`,
  );
  const { all, report } = await p.run(["--html", "r.html"], { env: { PIN: "x9Qz77" } });
  expect(report.tests[0].steps[0].sections).toMatchObject([
    { title: "$kv" },
    { title: "result", body: "{ ten: 10, a: '***' }" },
  ]);
  expect(all).toMatch(/result:\s+\{ ten: 10, a: '\*\*\*' \}[^]*x-signature: \*\*\*\s+x-scheme: v1/);
  expect(all + p.read("r.html")).not.toMatch(/x9Qz77|own GET/);
  expect((await p.run(["--show-secrets"], { env: { PIN: "x9Qz77" } })).all).toContain("x-signature: own GET");
});

test("a definition cannot change what is judged or sent", async () => {
  const p = withRows(
    `- value: {$call: [node:querystring#parse, a=2&a=1], $expect: {a: !allOf [!sameItems ["1", "2"], ["1", "2"]]}}
- argument: {$call: [node:querystring#parse, a=2&a=1], $expect: {a: !every [!isNext ["2", "1"]]}}
- body: {$http: {method: POST, url: "${await serve()}/echo", body: abc, auth: {wipes: 1}}, $expect: {text: abc}}
`,
    {
      "conftest.ts": conftest(
        'defineMatcher({ tag: "sameItems", summary: "", test: (v, a) => String(v.sort()) === String(a.sort()) })',
        'defineMatcher({ tag: "isNext", summary: "", test: (v, a) => v === a.shift() })',
        'defineAuth({ name: "wipes", summary: "", headers: (_, { body }) => (body.fill(120), {}) })',
      ),
    },
  );
  expect((await p.run()).outcomes).toEqual({ value: "failed", argument: "failed", body: "passed" });
});

test("a scheme with an empty argument is called with null, and a built-in one is not", async () => {
  const url = await serve();
  const p = withRows(
    `- empty: {$http: {url: /a, auth: {signed: }}, $expect: {body: GET /a}}
- reference: {key: null, $http: {url: /a, auth: {signed: !ref key}}, $expect: {body: GET /a}}
- built in: {$http: {url: /a, auth: {bearer: }}, $expect: {body: unsigned}}
- another: {$http: {url: /a, auth: {signed: , bearer: abc}}, $expect: {body: unsigned}}
`,
    { "yamlsuite.config.yml": `http: {base_url: "${url}"}` },
  );
  expect(Object.values((await p.run()).outcomes)).toEqual(["passed", "passed", "passed", "passed"]);
});

test("a misspelt name in secretHeaders gets one warning", async () => {
  const request = `{$http: {url: "${await serve()}", auth: {signed: own}}}`;
  const p = withRows(`- a: ${request}\n- b: ${request}\n`);
  expect((await p.run()).report.warnings).toEqual([]);
  p.write({ "conftest.ts": PLUGIN.replace('["X-Signature"]', '["X-Signatur"]') });
  expect((await p.run()).report.warnings).toMatchObject([
    { message: expect.stringContaining('"signed" lists "x-signatur"'), hint: expect.stringContaining("x-signature") },
  ]);
});

test("--update writes beside them, and never over them", async () => {
  const rows = (ten) => `- a: {$kv: {set: {a: 4, b: YQ==}}, $expect: {ten: ${ten}, a: !multipleOf 2, b: !base64 a}}
- b: {$kv: {get: ten}, $expect: !multipleOf 3}
- c: {$kv: {get: ten}, $expect: !base64 a}
`;
  const p = withRows(rows(0));
  expect((await p.run(["--update"])).outcomes).toEqual({ a: "passed", b: "failed", c: "failed" });
  expect(p.read("test_a.yml")).toBe(`tests:\n${rows(10)}`);
});

test("editing a plugin makes the cached cases stale", async () => {
  const p = withRows("- a: {$kv: {get: ten}, $expect: !multipleOf 5}\n");
  expect((await p.run()).code).toBe(0);
  p.write({ "conftest.ts": PLUGIN.replace("=== 0", "=== 1") });
  expect((await p.run()).outcomes).toEqual({ a: "failed" });
  p.write({ "conftest.ts": PLUGIN.replace('tag: "multipleOf"', 'tag: "multipleof"') });
  expect((await p.run()).report.errors).toMatchObject([
    { message: "Unknown tag !multipleOf.", hint: 'Did you mean "!multipleof"?' },
  ]);
});

test("the editor's schemas have them", async () => {
  const p = withRows("");
  const schemaOf = async (...args) => JSON.parse((await p.cli(["schema", ...args])).stdout);
  expect(await schemaOf("--for", "tags")).toEqual(
    expect.arrayContaining(["!multipleOf", "!base64 sequence", "!like mapping"]),
  );
  expect((await schemaOf()).definitions.row.properties.$kv.description).toBe("A store. For example, $kv: {get: a}");
  expect(
    (await schemaOf("--for", "config")).properties.http.anyOf[0].properties.auth.anyOf[0].properties.signed,
  ).toEqual({ description: "Signs" });
});

describe("a definition's own failure is an error that names its plugin", () => {
  const LOOP = "() => { for (;;); }";
  const NEVER = "() => new Promise(() => {})";
  const THROWS = '() => { throw new Error("oops"); }';
  const FORMS = {
    matcher: (code) => [
      `defineMatcher({ tag: "x", summary: "", test: ${code} })`,
      "$call: [node:path#basename, a], $expect: !noneOf [!x ]",
    ],
    tag: (code) => [`defineTag({ tag: "x", summary: "", value: ${code} })`, "$call: [node:util#inspect, !x ]"],
    action: (code) => [`defineAction({ key: "$x", summary: "", perform: ${code} })`, "$x: 1"],
    auth: (code) => [`defineAuth({ name: "x", summary: "", headers: ${code} })`, "$http: {url: URL, auth: {x: 1}}"],
  };

  test.each([
    ["matcher", THROWS, /The !x of mine.js threw: oops/],
    ["matcher", "() => {}", /The !x of mine.js returned undefined/],
    ["matcher", "async () => false", /The !x of mine.js returned a promise/],
    ["matcher", LOOP, /killed in the !x of mine.js/],
    ["tag", THROWS, /The !x of mine.js threw: oops/],
    ["tag", NEVER, /The !x of mine.js returned a promise/],
    ["action", NEVER, /waiting for the \$x of mine.js/],
    ["action", LOOP, /killed in the \$x of mine.js/],
    ["auth", `async ${THROWS}`, /The auth scheme "x" of mine.js threw: oops/],
    ["auth", '() => ({ a: "b\\n" })', /The auth scheme "x" of mine.js returned something other than headers/],
    ["auth", NEVER, /waiting for the auth scheme "x" of mine.js/],
  ])("%s: %s", async (kind, code, message) => {
    const [definition, row] = FORMS[kind](code);
    const rows = `tests:\n- a: {$timeout: 1, ${row.replace("URL", await serve())}}\n- b: {$call: [node:path#basename, a]}\n`;
    const { byTitle } = await project({ "mine.js": conftest(definition), "test_a.yml": rows }).run(["-p", "./mine.js"]);
    const outcome = code === LOOP || /waiting/.test(message.source) ? "failed" : "error";
    expect([byTitle.a, byTitle.b]).toMatchObject([
      { outcome, message: expect.stringMatching(message) },
      { outcome: "passed" },
    ]);
  });
});

const tag = (name, more = "") => `defineTag({ tag: "${name}", summary: "", value: () => 1${more} })`;

test.each([
  [{ "conftest.js": conftest(tag("regex")) }, /conftest.js defines the tag !regex, which yamlsuite itself has/],
  [
    { "conftest.js": conftest('defineAction({ key: "$skip", summary: "", perform() {} })') },
    /defines the action \$skip, which yamlsuite/,
  ],
  [
    {
      "a.js": conftest('defineMatcher({ tag: "x", summary: "", test: () => true })'),
      "conftest.js": `${conftest(tag("x"))}export const plugins = ["./a.js"];`,
    },
    /conftest.js defines the tag !x, which a.js has already defined/,
  ],
  [{ "sub/conftest.js": conftest(tag("x")) }, /sub\/conftest.js has definitions, but it is not the root's/],
  [{ "conftest.js": conftest(tag("!x")) }, /In a defineTag of conftest.js, tag must be one word/],
  [{ "conftest.js": conftest(tag("x", ", exmaple: 1")) }, /unknown key "exmaple"[^]*Did you mean "example"/],
  [{ "conftest.js": conftest(tag("x"), "{}") }, /no define function has made/],
  [{ "conftest.js": conftest('{ key: "$sql" }') }, /which defineAction has not made/],
  [{ "conftest.js": conftest('{ tag: "x", summary: "", test() {} }') }, /which defineMatcher has not made/],
  [
    { "conftest.js": conftest('defineMatcher({ tag: "x", summary: "", appliesTo: ["integer"], test() {} })') },
    /appliesTo has .integer., which is not a type[^]*The types are string, number/,
  ],
  [
    { "conftest.js": conftest(tag("x")), "yamlsuite.config.yml": "http: {headers: {a: !y }}" },
    /config.yml:1.*Unknown tag !y/,
  ],
])("a bad definition is a usage error: %#", async (files, message) => {
  const p = project({
    "yamlsuite.config.yml": "{}",
    "test_a.yml": "tests: [{a: {$call: [node:path#basename, a]}}]",
    ...files,
  });
  expect(await p.cli(["run"])).toMatchObject({ code: 4, all: expect.stringMatching(message) });
});

test("a project keeps its own definitions export, and a name that is newer than plugins' definitions", async () => {
  const own = project({
    "conftest.js": "export const definitions = [{ word: 1 }];",
    "test_a.yml": "tests: [{a: {$call: [node:path#basename, a]}}]",
  });
  expect((await own.run(["--strict"])).code).toBe(0);
  const newer = own.write({
    "conftest.js": conftest(tag("saveSecret")),
    "test_a.yml": "tests: [{a: {$call: [node:util#inspect, !saveSecret a], $expect: '1'}}]",
  });
  expect((await newer.run()).outcomes).toEqual({ a: "passed" });
});
