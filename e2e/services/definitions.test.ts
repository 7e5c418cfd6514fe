// A plugin's definitions, and a token that `$setup` saves, over real ssh and through the real queue.
import { expect, test } from "vitest";
import { notesServer } from "../support/notes.ts";
import { project } from "../support/project.ts";
import { redis, sshd, worker } from "./support.ts";

async function argsFor(mode, p) {
  if (mode === "ssh") return (await sshd()).args("ssh=one");
  const { url } = await redis();
  await worker(p, url);
  return ["--queue", url];
}

const PLUGIN = `import { defineAction, defineAuth, defineMatcher, defineTag } from "yamlsuite";
export const fixtures = { store: ({}, use) => use({ stock: 10 }) };
export const definitions = [
  defineMatcher({ tag: "multipleOf", summary: "s", appliesTo: ["number"], test: (value, factor) => value % factor === 0 }),
  defineTag({ tag: "upper", summary: "s", value: (text) => text.toUpperCase() }),
  defineAction({ key: "$get", summary: "s", perform: (name, { store }) => store[name] }),
  defineAuth({ name: "numbered", summary: "s", headers: (number) => ({ authorization: "Bearer t-" + number }) }),
];`;

const DEFINITIONS = `tests:
- action: {$get: stock, $expect: 10}
- wrong action: {$get: stock, $expect: 11}
- matcher: {$get: stock, $expect: !multipleOf 5}
- wrong matcher: {$get: stock, $expect: !multipleOf 3}
- tag: {name: ann, $call: [node:util#format, !upper [!ref name]], $expect: ANN}
- broken tag: {$call: [node:util#format, !upper 1]}
- auth: {$http: {method: POST, url: /notes, json: {}, auth: {numbered: 1}}, $expect: {status: 201}}
- wrong auth: {$http: {method: POST, url: /notes, json: {}, auth: {numbered: 2}}}
`;

test.each(["ssh", "queue"])("all four kinds of definition work over %s", async (mode) => {
  const { config } = await notesServer();
  const p = project({
    "package.json": "{}",
    "yamlsuite.config.yml": config,
    "conftest.ts": PLUGIN,
    "test_a.yml": DEFINITIONS,
  });
  const { outcomes, byTitle, report, all } = await p.run(await argsFor(mode, p));
  expect([report.errors, report.warnings]).toEqual([[], []]);
  expect(outcomes).toEqual({
    action: "passed",
    "wrong action": "failed",
    matcher: "passed",
    "wrong matcher": "failed",
    tag: "passed",
    "broken tag": "error",
    auth: "passed",
    "wrong auth": "failed",
  });
  expect(byTitle["wrong matcher"].message).toContain("!multipleOf 3");
  expect(byTitle["broken tag"].message).toContain("conftest.ts");
  expect(byTitle["wrong auth"].message).toContain("401");
  expect(all + JSON.stringify(report)).not.toContain("Bearer t-2");
});

test.each(["ssh", "queue"])("--audit grades a plugin's action over %s", async (mode) => {
  const p = project({
    "package.json": "{}",
    "conftest.ts": PLUGIN,
    "test_a.yml": "tests:\n- a: {$get: stock, $expect: !multipleOf 5}\n- b: {$call: [node:path#parse, a.b]}\n",
  });
  const { report } = await p.run(["--audit", ...(await argsFor(mode, p))]);
  expect(report.audit).toMatchObject([
    { subject: "$get", exact: ["result"] },
    { subject: "node:path#parse", exact: [], unchecked: expect.arrayContaining(["result.ext"]) },
  ]);
});

const TOKEN = "Kq7vXw2mZp9rTb4n";

/** The login makes the token from two halves, so that no file which is copied or quoted holds it. */
const LOGIN = `export const login = () => "${TOKEN.slice(0, 8)}" + "${TOKEN.slice(8)}";`;

// The server echoes the token in its body, where only knowing the value can mask it.
const sending = (auth) => `$setup:
- $call: ./login.js#login
  $expect: !save token
tests:
- arrives:
    $http: {url: /echo, auth: ${auth}}
    $expect: {body: !like {headers: {authorization: !fill "Bearer {token}"}}}
- echoed: {$http: {url: /echo, auth: ${auth}}, $expect: {body: {}}}
- printed: {$call: [node:console#log, !ref token], $expect: 1}
`;

test.each([
  ["ssh", "bearer"],
  ["ssh", "custom"],
  ["queue", "bearer"],
  ["queue", "custom"],
])("over %s, a token that $setup saves and a row sends as %s auth is masked", async (mode, scheme) => {
  const { config } = await notesServer();
  const p = project({
    "package.json": "{}",
    "yamlsuite.config.yml": config,
    "conftest.ts": `import { defineAuth } from "yamlsuite";
      export const definitions = [defineAuth({ name: "custom", summary: "s", headers: (token) => ({ authorization: "Bearer " + token }) })];`,
    "login.js": LOGIN,
    "test_a.yml": sending(`{${scheme}: !ref token}`),
  });
  const { outcomes, byTitle, report, all } = await p.run(["-vv", ...(await argsFor(mode, p))]);
  expect(outcomes).toEqual({ arrives: "passed", echoed: "failed", printed: "failed" });
  expect(all).toContain('"Bearer ***"');
  expect(JSON.stringify(byTitle.printed)).toContain("***\\n");
  expect(all + JSON.stringify(report)).not.toContain(TOKEN);
});
