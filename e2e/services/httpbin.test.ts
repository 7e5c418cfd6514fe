// $http against httpbin, a server that was written with no thought of yamlsuite. It needs Debian's python3-httpbin.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "../support/project.ts";
import { freePort } from "../support/servers.mjs";

const service = (name) => `  ${name}:
    run: [/usr/bin/python3, -m, httpbin.core, --port, !ref ${name}.port, --host, 127.0.0.1]
    ready: {http: /get}`;

const config = (...names) => `services:\n${names.map(service).join("\n")}\nhttp: {base_url: !ref bin.url}\n`;

test("requests arrive as they are written, and responses are read as they were sent", async () => {
  const { report } = await project({
    "yamlsuite.config.yml": config("bin", "other"),
    "test_httpbin.yml": readFileSync(new URL("httpbin.yml", import.meta.url)),
    "note.txt": "from a file",
  }).run();
  expect(report.tests.flatMap(({ title, message }) => (message ? `${title}: ${message}` : []))).toEqual([]);
  expect(report).toMatchObject({ exitCode: 0, summary: { passed: 30 }, errors: [], warnings: [] });
});

test("what should fail does, with its cause and without the secret", async () => {
  const [secret, closedPort] = ["s3cr&t p/ss", await freePort()];
  const { byTitle, report, all } = await project({
    "yamlsuite.config.yml": `${config("bin")}vars: {key: !secret KEY}\n`,
    "test_a.yml": `tests:
- status: {$http: /status/418}
- order only:
    $http: {method: POST, url: /post, json: [{a: 1, b: 2}, {a: 2}]}
    $expect: {body: !at {$.json: !unordered [{a: 2}, {a: 1}]}}
- big integer:
    $http: {method: POST, url: /post, json: 9223372036854775807}
    $expect: {body: !at {$.json: 9223372036854775806}}
- bad JSON: {$http: {url: /stream/2}, $expect: {body: !like {id: 0}}}
- endless: {$http: {url: /redirect/21, follow: true}}
- slow: {$http: {url: /delay/3, timeout: 0.2}}
- refused: {$http: "http://127.0.0.1:${closedPort}/a"}
- secret:
    $http: {method: POST, url: /anything, query: {k: !ref key}, auth: {basic: [me, !ref key]}, json: {k: !ref key}}
    $expect: {body: {}}
- clean-up:
    $steps: [{$http: /status/500}, {$http: /get}]
    $finally: [{$http: /status/204}]
`,
  }).run(["--show-secrets", "-vv"], { env: { KEY: secret } });
  expect(report.summary).toMatchObject({ failed: 9, passed: 0 });
  expect(byTitle).toMatchObject({
    status: { message: expect.stringContaining("The status is 418") },
    "order only": { message: expect.stringContaining("$.json") },
    "big integer": { message: expect.stringContaining("9223372036854775807") },
    "bad JSON": { message: expect.stringContaining("body is '{") },
    endless: { message: expect.stringContaining("after 20 redirects") },
    slow: { message: expect.stringContaining("timeout of 0.2 s") },
    refused: { message: `GET http://127.0.0.1:${closedPort}/a failed: the connection was refused (ECONNREFUSED).` },
    secret: { message: expect.stringContaining("body") },
    "clean-up": { steps: [{ outcome: "failed" }, { outcome: "not-run" }, { outcome: "passed" }] },
  });
  const shown = all + JSON.stringify(report);
  expect(shown).toContain("Basic ");
  expect(["s3cr", btoa(`me:${secret}`).slice(4, 16)].filter((part) => shown.includes(part))).toEqual([]);
});

test("--update keeps the matchers that still hold", async () => {
  const text = (word) => `tests:
- a:
    $http: {url: /response-headers, query: {word: new}}
    $expect: {status: !range {max: 299}, body: !like {Content-Type: !regex json$, word: ${word}}}
`;
  const p = project({ "yamlsuite.config.yml": config("bin"), "test_a.yml": text("old") });
  expect([(await p.run(["--update"])).code, p.read("test_a.yml")]).toEqual([0, text("new")]);
});
