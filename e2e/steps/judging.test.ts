// Rows against a real server and real commands. Each title says how its row must come out.
import { describe, expect, test } from "vitest";
import { NOT_POSIX, project } from "../support/project.ts";

const SERVER = `import { createServer } from "node:http";
const state = { deleted: [], asked: 0 };
createServer(async (request, response) => {
  let text = "";
  for await (const chunk of request) text += chunk;
  const { url, method, headers } = request;
  const send = (status, body, type = "application/json") =>
    response.writeHead(status, { "content-type": type, "set-cookie": "sid=live" }).end(body);
  console.log(method, url, headers.authorization ?? "");
  if (method === "DELETE") state.deleted.push(url);
  if (url === "/deleted") return send(200, JSON.stringify(state.deleted));
  if (url === "/echo") return send(200, text, "text/plain");
  if (url === "/latin") return send(200, Buffer.from([0xe9]), "text/plain; charset=latin1");
  if (url === "/numbers") return send(200, '{"one": 1, "long": 2936.23380448434092597}');
  if (url === "/login") return send(200, '{"token": "tok-Zq81xPlm77", "pin": "x9Qz", "user": "ann"}');
  if (url === "/ready") return send(200, JSON.stringify(++state.asked > 1));
  if (url === "/found") return send(200, '[{"id": 9, "owner": "other"}]');
  if (url === "/empty") return send(200, '{"id": ""}');
  if (url === "/taken") return send(409, '{"id": 5}');
  send(url === "/broken" ? 500 : 200, '{"id": 77, "title": "wrong"}');
}).listen(process.env.PORT, "127.0.0.1");
`;

const CONFIG = `services:
  api: {run: node server.mjs, env: {PORT: !ref api.port}}
http: {base_url: !ref api.url}
vars: {id: 1, price: 2.50}
`;

const served = (tests, more = {}) =>
  project({ "server.mjs": SERVER, "yamlsuite.config.yml": CONFIG, "test_a.yml": tests, ...more });

async function expectAsTitled(p, count) {
  const { outcomes } = await p.run();
  const titles = Object.keys(outcomes);
  expect(outcomes).toEqual(Object.fromEntries(titles.map((title) => [title, title.split(" ")[0]])));
  expect(titles).toHaveLength(count);
}

test("numbers keep their digits", async () => {
  const p = served(
    `tests:
- passed as sent:
    weight: 3.0
    $http: {method: POST, url: /echo, json: [1.0, 1., +.5e3, !ref weight, !ref price, !include n.json, !fill "{weight}"]}
    $expect: {body: '[1.0,1.0,0.5e3,3.0,2.50,{"n":0.10},"3"]'}
- passed back:
    $steps:
    - {$http: /numbers, $expect: {body: {one: 1.0, long: !save n}}}
    - {$http: {method: POST, url: /echo, json: [!ref n, !fill "{n}"]}, $expect: {body: '[2936.23380448434092597,"2936.23380448434092597"]'}}
    - {$http: /numbers, $expect: {body: !like {long: !ref n}}}
    - {$call: [./type.js#typeOf, !ref n], $expect: number}
- failed when rounded: {$http: /numbers, $expect: {body: !like {long: 2936.233804484341}}}
- failed when longer: {$http: /numbers, $expect: {body: !like {one: 1.000000000000000001}}}
- failed in a query: {$http: /numbers, $expect: !at {"$.body.one": 1.000000000000000001}}
- failed at a bound: {$http: /numbers, $expect: {body: !like {one: !range {min: 1.000000000000000001}}}}
`,
    { "n.json": '{"n": 0.10}', "type.js": "export const typeOf = (value) => typeof value;" },
  );
  await expectAsTitled(p, 6);
});

test.skipIf(NOT_POSIX)("bytes are compared as they came, and a file that is there is not absent", async () => {
  const p = served(
    String.raw`tests:
- passed body: {$http: /latin, $expect: {body: !!binary 6Q==, text: é}}
- passed file: {$run: {shell: "printf 'a\\r\\n' > o"}, $expect: {files: {o: !include {file: crlf.txt, as: bytes}}}}
- failed file: {$run: {shell: "printf 'a\\n' > o"}, $expect: {files: {o: !include {file: crlf.txt, as: bytes}}}}
- passed output: {$run: [printf, '\377'], $expect: !at {"$.stdout": !!binary /w==}}
- failed negation: {$run: [printf, 'a\r\n'], $expect: {stdout: !noneOf [!!binary YQ0K]}}
- failed search for a CR: {$run: [printf, 'a\r\n'], $expect: {stdout: !noneOf [!contains "\r"]}}
- failed pattern with a CR: {$run: [printf, 'a\r\n'], $expect: {stdout: !noneOf [!regex '\r\n']}}
- failed as text: {$run: [printf, '\377'], $expect: {stdout: "\ufffd"}}
- failed when saved:
    $steps:
    - {$run: [printf, '\377'], $expect: {stdout: !save first}}
    - {$run: [printf, '\376'], $expect: {stdout: !ref first}}
- passed glob: {$run: touch a.txt, $expect: {files: {"*.tmp": !absent , "sub/**": !absent }}}
- failed glob: {$run: touch .a.tmp, $expect: {files: {"*.tmp": !absent }}}
- failed deep glob: {$run: mkdir -p a/b.tmp, $expect: {files: {"**/*.{tmp,bak}": !absent }}}
- failed glob in a query: {$run: touch a.tmp, $expect: !at {"$.files['./*.tmp']": !absent }}
- error negated glob: {$run: touch a.tmp, $expect: {files: !noneOf [{"*.tmp": !any }]}}
- passed brackets: {$run: "touch [id].js i.js", $expect: {files: {"[id].js": ""}}}
- failed link: {$run: ln -s nowhere out, $expect: {files: {out: !absent }}}
- failed link in a glob: {$run: ln -s nowhere out, $expect: {files: {"o*": !absent }}}
`,
    { "crlf.txt": "a\r\n" },
  );
  await expectAsTitled(p, 17);
});

test("clean-up deletes what its own steps made, and nothing else", async () => {
  const remove = (name) => `{$http: {method: DELETE, url: !fill "/${name}/{id}"}}`;
  const p = served(`$setup: [{$http: /, $expect: {body: !like {id: !save id}}}]
tests:
- made: {$http: /, $expect: {body: {id: !save id, title: right}}, $finally: [${remove("made")}]}
- refused: {$http: /taken, $expect: {status: 201, body: {id: !save id}}, $finally: [${remove("refused")}]}
- broken: {$http: /broken, $expect: {body: !like {id: !save id}}, $finally: [${remove("broken")}]}
- never reached:
    $steps: [{$http: /broken}, {$http: /, $expect: {body: !like {id: !save id}}}]
    $finally: [${remove("unreached")}]
- another record: {$http: /found, $expect: {body: [{id: !save id, owner: me}]}, $finally: [${remove("found")}]}
- empty: {$http: /empty, $expect: {body: {id: !save id}}, $finally: [${remove("empty")}]}
- not its own name: {$http: /broken, $finally: [${remove("outer")}]}
---
$setup: [{$http: /taken, $expect: {status: 200, body: {id: !save id}}}]
$teardown: [${remove("teardown")}]
tests: [{blocked: {$http: /}}]
---
tests:
- deleted: {$http: /deleted, $expect: {body: [/made/77, /outer/77]}}
`);
  const { byTitle } = await p.run();
  expect(byTitle["deleted"].message).toBeUndefined();
  expect(byTitle["empty"]).toMatchObject({ outcome: "error", message: expect.stringContaining('"id" is empty') });
  expect(byTitle["refused"].steps[1]).toMatchObject({ outcome: "skipped", message: '"id" was never saved.' });
});

describe("--update", () => {
  test("writes no cookie, duration or credential", async () => {
    const kept = `tests:
- a: {$http: /, $expect: {cookies: {sid: old}}}
- b: {$http: /, $expect: {headers: {Set-Cookie: old}}}
- c: {$http: /, $expect: {duration: 9}}
- d: {$http: /, $expect: !at {"$..sid": [old]}}
`;
    const p = served(`${kept}- e: {$http: /login, $expect: }\n- f: {$http: /numbers, $expect: }\n`);
    expect(Object.values((await p.run(["--update"])).outcomes).join()).toBe(
      "failed,failed,failed,failed,passed,passed",
    );
    expect(p.read("test_a.yml"))
      .toBe(`${kept}- e: {$http: /login, $expect: {status: 200, body: {token: !any string, pin: x9Qz, user: ann}} }
- f: {$http: /numbers, $expect: {status: 200, body: {one: 1, long: 2936.23380448434092597}} }
`);
  });

  test.skipIf(NOT_POSIX)("writes bytes for output that is not UTF-8", async () => {
    const p = project({ "test_a.yml": "tests:\n- a: {$run: [printf, '\\377'], $expect: }\n" });
    await p.run(["--update"]);
    expect(p.read("test_a.yml")).toContain('stdout: !!binary "/w=="');
    expect((await p.run()).code).toBe(0);
  });

  test("acts on the last attempt only", async () => {
    const tests = (value) => `tests:
- a: {$retries: 2, $http: /ready, $expect: {body: true}}
- b: {$retries: 2, n: 0, $expect: ${value}}
`;
    const p = served(tests(0), {
      "yamlsuite.config.yml": `${CONFIG}test_types: [{count: {method: ./count.js#count}}]`,
      "count.js": "let calls = 0;\nexport const count = () => ++calls;",
    });
    expect((await p.run(["--update"])).code).toBe(0);
    expect(p.read("test_a.yml")).toBe(tests(3));
  });
});

test.each([[[]], [["-n", "0"]]])("a saved credential reaches no report, with %j", async (args) => {
  const p = served(
    `tests:
- sent later:
    login: {Authorization: !fill "Bearer {session.token}"}
    $steps:
    - {$http: /login, $expect: {body: !save session}}
    - $call: [./print.js#print, !ref session]
    - $http: {url: /broken, headers: !ref login}
- never sent:
    $steps:
    - {$http: /login, $expect: {body: !like {token: !save token, user: bob}}}
    - $http: {url: /, auth: {bearer: !ref token}}
---
$setup: [{$http: /login, $expect: {body: !like {token: !save token, pin: !saveSecret pin}}}]
tests:
- earlier row: {$http: {method: POST, url: /echo, json: [!ref token, !ref pin]}, $expect: {body: other}}
- sends it: {$http: {url: /broken, headers: {cookie: !fill "t={token}"}}}
`,
    { "print.js": "export const print = (value) => console.log(value);" },
  );
  const { all, report } = await p.run([...args, "--html", "r.html", "--junitxml", "r.xml", "--tap", "r.tap"]);
  expect(report.summary.failed).toBe(4);
  const shown = [all, JSON.stringify(report), p.read("r.html"), p.read("r.xml"), p.read("r.tap")].join();
  expect(shown).not.toContain("Zq81xPlm77");
  expect(report.tests[0].stdout).toMatch(/token: '\*\*\*'.*user: 'ann'/s);
  expect(report.tests[0].services[0].output).toContain("GET /broken Bearer ***");
  expect(JSON.stringify(report.tests[2])).not.toContain("x9Qz");
});

test("a saved secret is masked in another case's output, and in an error that comes late", async () => {
  const p = served(
    `tests:
- saves: {$steps: [{$http: /login, $expect: {body: !like {token: !saveSecret t}}}, {$call: [./late.js#leak, !ref t]}]}
- next: {$steps: [{$call: ./late.js#wait}, {$http: {url: /broken, auth: {bearer: tok-Zq81xPlm77}}}]}
`,
    {
      "late.js": `let release;
const released = new Promise((resolve) => (release = resolve));
export const leak = (token) => void released.then(() => { throw new Error(token); });
export const wait = () => (release(), new Promise((resolve) => setTimeout(resolve, 20)));`,
    },
  );
  const { report } = await p.run();
  expect(report.errors[0].message).toContain("Error: ***");
  expect(report.tests[1].services[0].output).toContain("Bearer ***");
});

test("braces around a known name in plain text get a warning", async () => {
  const p = served(`tests:
- a: {$http: "/notes/{id}"}
- b: {token: t, login: {bearer: "{{ token }}"}, $http: {url: /, auth: !ref login}}
- c: {$http: {url: "/{other}", headers: {x-a: !fill "{{id}}"}, json: "{id}"}}
`);
  const { report } = await p.run();
  expect(report.warnings).toMatchObject([
    { line: 2, message: "{id} is sent as it is typed." },
    { line: 3, hint: expect.stringContaining('!fill "{token}"') },
  ]);
});

test("check finds a missing file or program whatever its name, and beside references", async () => {
  const p = served(`tests:
- a: {$http: {method: POST, url: !fill "/{id}", file: pending.json}}
- b: {$http: {method: POST, url: /, multipart: {a: {file: !ref id}, b: {file: gone.txt}}}}
- c: {$run: !fill "pending-tool {id}"}
- d: {$run: !fill "tool{id} x"}
`);
  const { all } = await p.cli(["check"]);
  expect(all.match(/test_a.yml:\d/g)).toEqual(["test_a.yml:2", "test_a.yml:3", "test_a.yml:4"]);
});

test("a function gets the very object that was saved, and an $expect sees it as it was", async () => {
  const saved = "{$call: [./s.mjs#live], $expect: !save before}, {$call: [./s.mjs#push]}";
  const { report } = await project({
    "s.mjs":
      "const list = []; export const live = () => list, push = () => void list.push(1), isLive = (it) => it === list;",
    "test_a.yml": `tests:
- same: {$steps: [${saved}, {$call: [./s.mjs#isLive, !ref before], $expect: true}]}
- unchanged: {$steps: [${saved}, {$call: [./s.mjs#live], $expect: !ref before}]}
`,
  }).run();
  expect(report.tests.map(({ outcome }) => outcome)).toEqual(["passed", "failed"]);
});
